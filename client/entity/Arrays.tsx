import type { ReactElement } from 'react';
import { Link, useLocation } from 'react-router';
import { ARRAYS } from '../../rules/displays/arrays.ts';
import { CREATOR_TYPES, isOneOf, LEVEL_TYPES } from '../../rules/entity.ts';
import type { ArraySummary, Results } from '../../projections/answers/lists.ts';
import type { Reference } from '../../projections/answers/entities.ts';
import { limitsIn, useSettings, useToggles } from '../address.ts';
import { useCatalog, usePages, withParameters } from '../api.ts';
import { Disclosure } from '../parts/Disclosure.tsx';
import { Limits } from '../parts/Limits.tsx';
import { ResultList } from '../parts/ResultList.tsx';
import { Loaded } from '../parts/Status.tsx';
import { useOverview } from './Overviews.tsx';
import { Timeline } from './Timeline.tsx';

/** An array this short is open from the start. */
const FEW = 8;

function Members({ entity, name, main }: { entity: Reference; name: string; main: boolean }) {
  const [settings] = useSettings();
  const limits = main ? limitsIn(settings) : {};
  const { timeline } = useOverview(
    main && isOneOf(CREATOR_TYPES, entity.type) ? entity.id : undefined,
  );
  const path = `/entities/${entity.id}/arrays/${name}`;
  const pages = usePages<Results>(path, { ...limits, counts: main || undefined });
  return (
    <Loaded query={pages}>
      {({ pages: [first] }) => (
        <>
          {main && name === 'works' && <Timeline decades={timeline} />}
          {main && (
            <div className="controls">
              <Limits counts={first?.limits} />
              <Link to={withParameters('/search', { within: entity.id, in: 'keywords' })}>
                Search within these
              </Link>
            </div>
          )}
          <ResultList
            pages={pages}
            parameters={limits}
            all={{ array: { entity: entity.id, name, ...limits } }}
            introduced={/^related|^see-also/.test(name)}
            under={['works', 'parts'].includes(name) ? entity.heading : undefined}
          />
        </>
      )}
    </Loaded>
  );
}

export function Arrays({ entity }: { entity: Reference }): ReactElement {
  const arrays = useCatalog<{ arrays: ArraySummary[] }>(`/entities/${entity.id}/arrays`);
  const [toggled, toggle] = useToggles('arrays');
  const { hash } = useLocation();
  const ownWorks = ARRAYS[entity.type].flatMap(({ name, own }) => (own ? name : []));
  return (
    <Loaded query={arrays}>
      {(data) => {
        const all = data.arrays.flatMap((array) => array.kinds ?? array);
        const first = all.find(({ name }) => ownWorks.includes(name));
        return all.map((array) => {
          const { name, label, total } = array;
          const open = (array === first || total <= FEW || hash === `#${name}`) !== toggled(name);
          // On a work's page the limits belong to its tree.
          const main = array === first && !isOneOf(LEVEL_TYPES, entity.type);
          return (
            <section key={name} id={name} aria-label={label}>
              <h2>
                <Disclosure open={open} onToggle={() => toggle(name)}>
                  {label} <span className="gloss">{total.toLocaleString('en')}</span>
                </Disclosure>
              </h2>
              {open && <Members entity={entity} name={name} main={main} />}
            </section>
          );
        });
      }}
    </Loaded>
  );
}
