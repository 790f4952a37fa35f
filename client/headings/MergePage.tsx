import { useState, type ReactElement } from 'react';
import { Link, useLocation } from 'react-router';
import { isNamed } from '../../rules/statements/equivalence.ts';
import { SUBJECT_TARGETS } from '../../rules/elements/common.ts';
import { hasFullerDates } from '../../rules/headings/fullness.ts';
import { textOf, typeLabel } from '../../rules/entity.ts';
import type { ChangePreview } from '../../server/writer/answers.ts';
import type { Editing } from '../../server/drafts/answers.ts';
import type { EntityAnswer, ShownStatement } from '../../projections/answers/entities.ts';
import { useSettings } from '../address.ts';
import { useCatalog } from '../api.ts';
import { ChangeForm } from '../changes/ChangeForm.tsx';
import { Reach } from '../changes/Reach.tsx';
import { quoted } from '../changes/summary-of.ts';
import { wordingOf } from '../history/Differences.tsx';
import { Choice } from '../parts/Choice.tsx';
import { EntityLink } from '../parts/EntityLink.tsx';
import { Failure } from '../parts/Status.tsx';
import { CollisionCounts } from './Collisions.tsx';
import { MergeChoices, USUAL_OPTIONS } from './MergeChoices.tsx';
import { EntityPicker } from './EntityPicker.tsx';
import { HeadingTask, KeepVariant, type TaskProps } from './HeadingTask.tsx';

type Choices = Record<string, 'from' | 'into'>;
type Props = TaskProps & { replacing: boolean };

function Clashes(props: {
  preview: ChangePreview;
  choices: Choices;
  onChoose: (choices: Choices) => void;
}) {
  const { preview, choices, onChoose } = props;
  const said = (all: ShownStatement[]) =>
    all.length > 0 ? <bdi className="text">{all.map(wordingOf).join(' : ')}</bdi> : <i>none</i>;
  return preview.clashes.map(({ element, label, ...sides }) => (
    <fieldset key={element}>
      <legend>{label}: only one can stand</legend>
      {(['into', 'from'] as const).map((side) => (
        <Choice
          key={side}
          name={element}
          checked={(choices[element] ?? 'into') === side}
          onChange={() => onChoose({ ...choices, [element]: side })}
        >
          {said(sides[side])}
        </Choice>
      ))}
    </fieldset>
  ));
}

function MergeForm({ entity, into, replacing, leave }: Props & { into: string }): ReactElement {
  const { data: survivor, error } = useCatalog<EntityAnswer>(`/entities/${into}`);
  const { unpublished } = useCatalog<Editing>(`/entities/${entity.id}/editing`).data ?? {};
  const [chosen, setChoices] = useState<Choices>({});
  const [options, setOptions] = useState(USUAL_OPTIONS);
  const [{ also }, change] = useSettings();
  const second = useCatalog<EntityAnswer>(also && `/entities/${also}`).data;
  // Dates that only complete the survivor's are taken, until a person says otherwise.
  const completes = survivor && hasFullerDates(textOf(entity, 'dates'), textOf(survivor, 'dates'));
  const choices: Choices = completes ? { dates: 'from', ...chosen } : chosen;
  const [keepVariant, setKeepVariant] = useState(true);
  const { pathname } = useLocation();
  if (survivor?.id === entity.id) {
    return (
      <p>
        These two are one now. <Link to={`/entities/${entity.id}`}>See it</Link>, or{' '}
        <Link to={`/entities/${entity.id}/history`}>undo that in its history</Link>.
      </p>
    );
  }
  const fields = (
    <>
      <p className="survivor">
        <span className="see">{replacing ? 'by' : 'into'}</span>{' '}
        {survivor && <EntityLink to={survivor} />}
        {second && (
          <>
            {' '}
            <span className="see">and</span> <EntityLink to={second} />
          </>
        )}
      </p>
      <p className="row small">
        <Link to={pathname}>Choose another</Link>
        {replacing && (
          <button
            type="button"
            className="plain"
            onClick={() =>
              change({ also: undefined, first: also ? undefined : into, into: also && into })
            }
          >
            {also ? 'Replace it by one only' : 'Replace it by two'}
          </button>
        )}
        {!replacing && (
          <Link to={`/entities/${into}/merge?into=${entity.id}`}>Merge the other way round</Link>
        )}
      </p>
      <Failure error={error} />
      {unpublished && (
        <p className="notice">
          The one that goes has unpublished edits. Publish them first, or they wait until this is
          undone.
        </p>
      )}
      {entity.type === 'manifestation' && (
        <p className="gloss">
          If they stand under two works or expressions, one that has no other publication is merged
          too.
        </p>
      )}
      {isNamed(entity.type) && <KeepVariant kept={keepVariant} onChange={setKeepVariant} />}
    </>
  );
  return (
    <ChangeForm
      method="POST"
      path={replacing ? '/replacements' : '/merges'}
      body={
        survivor
          ? {
              from: entity.id,
              into,
              keepVariant,
              ...(replacing ? { also: also ? [also] : undefined } : { choices, ...options }),
            }
          : null
      }
      summary={
        replacing && survivor
          ? `Replace ${quoted(entity.heading)} by ${[survivor, second ?? []]
              .flat()
              .map(({ heading }) => quoted(heading))
              .join(' and ')}`
          : undefined
      }
      action={replacing ? 'Replace' : 'Merge'}
      fields={fields}
      onCancel={leave}
    >
      {(preview) => (
        <>
          <Clashes preview={preview} choices={choices} onChoose={setChoices} />
          {also && <p>Whatever has it, alone or subdivided, gets both.</p>}
          <Reach preview={preview} own />
          {replacing ? (
            <CollisionCounts preview={preview} />
          ) : (
            <MergeChoices preview={preview} options={options} onChoose={setOptions} />
          )}
        </>
      )}
    </ChangeForm>
  );
}

function Merging(props: Props): ReactElement {
  const { entity, replacing } = props;
  const [{ into, first }] = useSettings();
  if (into) return <MergeForm key={into} {...props} into={into} />;
  const types = replacing
    ? [...SUBJECT_TARGETS, 'genre-form' as const, 'discipline' as const]
    : [entity.type];
  return (
    <>
      <p className="narrow">
        {replacing
          ? 'Wherever this is used, as a heading or a subdivision, another will stand in its place.'
          : `Its links and statements go to another ${typeLabel(entity.type)}, and its address leads there.`}{' '}
        You will see how far that reaches first, and it can be undone.
      </p>
      <EntityPicker
        entity={entity}
        types={types}
        label={first ? 'And by' : replacing ? 'Replace it by' : 'Merge it into'}
        first={first}
      />
    </>
  );
}

export default function MergePage({ replacing = false }: { replacing?: boolean }): ReactElement {
  return (
    <HeadingTask name={replacing ? 'Replace' : 'Merge'}>
      {(props) => <Merging {...props} replacing={replacing} />}
    </HeadingTask>
  );
}
