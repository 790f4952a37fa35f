import type { ReactElement } from 'react';
import type { Overview } from '../../projections/answers/editions.ts';
import type { EntityAnswer } from '../../projections/answers/entities.ts';
import type { ArraySummary } from '../../projections/answers/lists.ts';
import { dateLine } from '../../rules/displays/work-lines.ts';
import { statementsOf, textsOf } from '../../rules/entity.ts';
import { useToggles } from '../address.ts';
import { useAccount, useCatalog } from '../api.ts';
import { Disclosure } from '../parts/Disclosure.tsx';
import { EntityLink } from '../parts/EntityLink.tsx';
import { StatementValue } from '../parts/StatementValue.tsx';
import { Loaded } from '../parts/Status.tsx';
import { Description } from './Description.tsx';
import { WorkEditions } from './WorkEditions.tsx';

/** The arrays that the opening lines point to. */
const POINTED_TO = /^(?:related-(?!others)|about$|parts$)/;

function Opening({ entity, overview }: { entity: EntityAnswer; overview: Overview }): ReactElement {
  const { arrays = [] } =
    useCatalog<{ arrays: ArraySummary[] }>(`/entities/${entity.id}/arrays`).data ?? {};
  const near = arrays
    .flatMap((array) => array.kinds ?? array)
    .filter(({ name }) => POINTED_TO.test(name));
  const [summary] = statementsOf(entity, 'summary');
  const facts = [
    textsOf(entity, 'form')[0],
    dateLine(overview),
    textsOf(entity, 'language').join(', '),
  ].filter(Boolean);
  return (
    <div className="work-opening">
      <p className="small" dir="auto">
        {overview.creator && (
          <>
            By <EntityLink to={overview.creator} />
            {facts.length > 0 && ' · '}
          </>
        )}
        {facts.join(' · ')}
      </p>
      {summary && (
        <p className="clipped">
          <StatementValue statement={summary} />
        </p>
      )}
      {near.length > 0 && (
        <nav className="row small" aria-label="Related works">
          {near.map(({ name, label, total }) => (
            <a key={name} href={`#${name}`}>
              {name === 'about' ? 'Studies' : label} ({total})
            </a>
          ))}
        </nav>
      )}
    </div>
  );
}

/** A few lines on the work, its editions, and then the rest. Catalogers have that unfolded. */
export function WorkView({ entity }: { entity: EntityAnswer }): ReactElement {
  const query = useCatalog<Overview>(`/entities/${entity.id}/overview`);
  const [toggled, toggle] = useToggles('folds');
  const cataloger = !!useAccount();
  return (
    <Loaded query={query}>
      {(overview) => {
        const open = (cataloger || !overview.editions) !== toggled('description');
        return (
          <>
            {overview.editions! > 0 && <Opening entity={entity} overview={overview} />}
            <WorkEditions work={entity} overview={overview} />
            <section aria-label="Full description">
              <h2>
                <Disclosure open={open} onToggle={() => toggle('description')}>
                  Full description
                </Disclosure>
              </h2>
              {open && <Description entity={entity} />}
            </section>
          </>
        );
      }}
    </Loaded>
  );
}
