import type { ReactElement } from 'react';
import type { Editions, Overview } from '../../projections/answers/editions.ts';
import type { Reference } from '../../projections/answers/entities.ts';
import { FIRST_EDITIONS } from '../../rules/displays/work-lines.ts';
import { limitsIn, useSettings } from '../address.ts';
import { usePages } from '../api.ts';
import { Limits } from '../parts/Limits.tsx';
import { Picker, type Choice } from '../parts/Picker.tsx';
import { ListActions } from '../parts/Selecting.tsx';
import { Loaded, More } from '../parts/Status.tsx';
import { WorkFacts } from '../parts/WorkFacts.tsx';
import { EditionList } from './EditionList.tsx';
import { Timeline } from './Timeline.tsx';
import { Tree } from './Tree.tsx';
import { HeldLimit } from './HeldLimit.tsx';

const ORDERS: Choice[] = [
  ['', 'With a copy first'],
  ['newest', 'Newest first'],
  ['oldest', 'Oldest first'],
];

interface Props {
  work: Reference;
  overview: Overview;
}

function AllEditions({ work, overview, views }: Props & { views: ReactElement }): ReactElement {
  const [settings, change] = useSettings();
  const { order, q, field, held } = settings;
  const pages = usePages<Editions>(`/entities/${work.id}/editions`, {
    ...{ order, q, field, held, ...limitsIn(settings) },
    counts: true,
    limit: FIRST_EDITIONS,
  });
  const [first] = pages.data?.pages ?? [];
  const limited = [held, ...Object.values(limitsIn(settings))].some(Boolean);
  const everyEdition = { entities: [work.id], level: 'manifestation' };
  return (
    <section id="editions" aria-label="Editions">
      <div className="row">
        <h2>
          Editions <span className="gloss">{first?.total.toLocaleString('en')}</span>
        </h2>
        {views}
      </div>
      {overview.editions! > 1 && (
        <div className="controls">
          <Picker
            label="Sort by"
            value={order}
            choices={ORDERS}
            onChange={(to) => change({ order: to })}
          />
          <Limits counts={first?.limits}>
            <HeldLimit count={first?.held} />
          </Limits>
        </div>
      )}
      <ListActions total={first?.total ?? 0} all={limited ? undefined : everyEdition} />
      <Loaded query={pages}>
        {(data) => <EditionList editions={data.pages.flatMap(({ editions }) => editions)} />}
      </Loaded>
      {first?.total === 0 && <p>No edition meets these limits. Remove one.</p>}
      <More pages={pages} />
    </section>
  );
}

/** A work's editions in one list, or under its expressions. A serial opens with its titles. */
export function WorkEditions({ work, overview }: Props): ReactElement {
  const [{ view, sort, open, expand }, change] = useSettings();
  const { editions, serial, instead = [], timeline } = overview;
  const usual = serial || (sort ?? open ?? expand) ? 'versions' : 'editions';
  const grouped = !editions || (view ?? usual) === 'versions';
  const views = (
    <button className="plain" onClick={() => change({ view: grouped ? 'editions' : 'versions' })}>
      {grouped ? 'Show as one list' : 'Group by version'}
    </button>
  );
  return (
    <>
      <Timeline decades={timeline} />
      {grouped ? (
        <Tree root={work} views={editions ? views : undefined} />
      ) : (
        <AllEditions {...{ work, overview, views }} />
      )}
      {instead.length > 0 && (
        <section aria-label="Related works with a copy">
          <h2>No copy of this work, but of these</h2>
          <WorkFacts results={instead} />
        </section>
      )}
    </>
  );
}
