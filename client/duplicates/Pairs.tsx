import { useState, type ReactElement } from 'react';
import { Link } from 'react-router';
import type { Duplicate, Duplicates } from '../../projections/answers/duplicates.ts';
import { counted } from '../../rules/text/counted.ts';
import { useSettings } from '../address.ts';
import { useAccount, useIsReviewer, usePages } from '../api.ts';
import { BulkOutcome } from '../changes/BulkOutcome.tsx';
import { ChangeForm, pageOf } from '../changes/ChangeForm.tsx';
import { CollisionCounts } from '../headings/Collisions.tsx';
import { Gains } from '../headings/Gains.tsx';
import { USUAL_OPTIONS, type MergeOptions } from '../headings/MergeChoices.tsx';
import { Picker, type Choice } from '../parts/Picker.tsx';
import { Failure, Loaded, More } from '../parts/Status.tsx';
import { useTicks } from '../parts/use-ticks.tsx';
import { Worklist } from '../parts/Worklist.tsx';
import { Pair } from './Pair.tsx';
import { keyOf, useVerdicts, type Verdicts } from './use-verdicts.ts';

const TYPES = {
  creator: 'Names',
  work: 'Works',
  expression: 'Expressions',
  manifestation: 'Editions',
  subject: 'Subjects',
};

/** What a person has chosen for a pair. `into` is the side that stays. */
type Chosen = Record<string, { into?: string; options?: MergeOptions } | undefined>;

function Latest({ verdicts: { last, error } }: { verdicts: Verdicts }): ReactElement {
  return (
    <div className="latest">
      <Failure error={error} />
      {last && (
        <p className="notice row small" role="status">
          {last.merges ? (
            <span>
              <Link to={pageOf(last.written)}>{last.written.proposal ? 'Proposed' : 'Merged'}</Link>
              : <bdi>{last.pair.from.heading}</bdi> into <bdi>{last.pair.into.heading}</bdi>
            </span>
          ) : (
            <span>
              Dismissed: <bdi>{last.pair.from.heading}</bdi>
            </span>
          )}
          <button aria-keyshortcuts="u" onClick={last.undo}>
            Undo
          </button>
        </p>
      )}
    </div>
  );
}

function MergeTicked({ merges, onClose }: { merges: object[]; onClose: () => void }): ReactElement {
  return (
    <div className="card">
      <ChangeForm
        method="POST"
        path="/bulk-merges"
        body={{ merges }}
        action="Merge them"
        summary={`Merge ${counted(merges.length, 'pair')} of duplicates`}
        autoFocus
        onCancel={onClose}
        onDone={onClose}
      >
        {(preview) => (
          <>
            <BulkOutcome preview={preview} />
            <CollisionCounts preview={preview} />
            <Gains preview={preview} />
          </>
        )}
      </ChangeForm>
    </div>
  );
}

export function Pairs(): ReactElement {
  const [{ type, batch }, change] = useSettings();
  const [account, reviewer, verdicts] = [useAccount(), useIsReviewer(), useVerdicts()];
  const query = usePages<Duplicates>('/duplicates', { type, batch, limit: 20 });
  const [chosen, setChosen] = useState<Chosen>({});
  const [merging, setMerging] = useState<object[]>();
  const choose = (pair: Duplicate, choice: Chosen[string]): void =>
    setChosen({ ...chosen, [keyOf(pair)]: { into: pair.into.id, ...choice } });
  const optionsOf = (pair: Duplicate): MergeOptions =>
    chosen[keyOf(pair)]?.options ?? USUAL_OPTIONS;
  const pairs = (query.data?.pages.flatMap((page) => page.duplicates) ?? [])
    .filter((one) => !verdicts.isSettled(one))
    .map((one) =>
      chosen[keyOf(one)]?.into === one.from.id ? { ...one, from: one.into, into: one.from } : one,
    );
  const tickable = account ? pairs.filter(({ proposal }) => !proposal).map(keyOf) : [];
  const ticks = useTicks(tickable);
  const ticked = pairs.filter((one) => ticks.ticked.includes(keyOf(one)));
  const mergeTicked = (): void =>
    setMerging(ticked.map((one) => ({ from: one.from.id, into: one.into.id, ...optionsOf(one) })));

  const counts = query.data?.pages[0]?.counts ?? {};
  const choices = Object.entries(TYPES).map(([key, label]): Choice => [
    key,
    `${label} (${(counts[key] ?? 0).toLocaleString('en')})`,
  ]);
  return (
    <>
      <div className="controls">
        <Picker
          label="Type"
          value={type}
          choices={[['', 'All'], ...choices]}
          onChange={(to) => change({ type: to }, true)}
        />
        {tickable.length > 1 && (
          <button className="plain" onClick={() => ticks.set(tickable, ticked.length === 0)}>
            {ticked.length === 0 ? 'Tick all shown' : 'Untick all'}
          </button>
        )}
        {batch && (
          <span>
            Raised by <Link to={`/batches/${batch}`}>one batch</Link>
          </span>
        )}
      </div>
      {merging ? (
        <MergeTicked merges={merging} onClose={() => setMerging(undefined)} />
      ) : (
        ticked.length > 0 && (
          <div className="row verdicts pinned">
            <button onClick={mergeTicked}>Merge the {ticked.length} ticked</button>
          </div>
        )
      )}
      <Loaded query={query}>
        {({ pages }) => (
          <>
            <p role="status">
              {pages[0]!.total === 0
                ? 'No likely duplicates are waiting.'
                : `${counted(pages[0]!.total, 'pair')}, the best evidenced first.`}
            </p>
            <Worklist
              key={type}
              label="Likely duplicates"
              items={pairs}
              keyOf={keyOf}
              pages={query}
            >
              {(pair, turn) => {
                const key = keyOf(pair);
                const canTick = tickable.includes(key);
                return (
                  <Pair
                    key={key}
                    pair={pair}
                    options={optionsOf(pair)}
                    onChoose={(options) => choose(pair, { options })}
                    tick={
                      canTick && ticks.box(key, `${pair.into.heading} and ${pair.from.heading}`)
                    }
                    actions={{
                      m: account ? () => verdicts.merge(pair, optionsOf(pair)) : undefined,
                      s: () => choose(pair, { into: pair.from.id }),
                      d: reviewer ? () => verdicts.dismiss(pair) : undefined,
                      u: verdicts.last?.undo,
                      x: canTick ? () => (ticks.toggle(key), turn.onStep(1)) : undefined,
                    }}
                    {...turn}
                    focused={turn.focused && !merging}
                  />
                );
              }}
            </Worklist>
          </>
        )}
      </Loaded>
      <More pages={query} />
      <Latest verdicts={verdicts} />
    </>
  );
}
