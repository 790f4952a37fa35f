import type { ReactElement } from 'react';
import type { Overview } from '../../projections/answers/editions.ts';
import type { Reference } from '../../projections/answers/entities.ts';
import { useCatalog } from '../api.ts';
import { EntityLink } from '../parts/EntityLink.tsx';
import { WorkFacts } from '../parts/WorkFacts.tsx';

export const useOverview = (id: string | undefined): Overview =>
  useCatalog<Overview>(id && `/entities/${id}/overview`).data ?? {};

export function MainWorks({ creator }: { creator: Reference }): ReactElement | null {
  const { mainWorks = [] } = useOverview(creator.id);
  if (mainWorks.length === 0) return null;
  return (
    <section className="best" aria-label="Main works">
      <h2>Main works</h2>
      <WorkFacts results={mainWorks} under={creator.heading} />
    </section>
  );
}

export function Shelf({ id }: { id: string }): ReactElement | null {
  const { shelf = [] } = useOverview(id);
  if (shelf.length < 2) return null;
  return (
    <section aria-label="On the shelf">
      <h2>On the shelf</h2>
      <ol className="shelf">
        {shelf.map((copy) => (
          <li key={copy.id} aria-current={copy.id === id || undefined}>
            <span className="small" dir="auto">
              {copy.mark}
            </span>
            {copy.id === id ? (
              <bdi>{copy.edition.heading}</bdi>
            ) : (
              <EntityLink to={{ id: copy.id, heading: copy.edition.heading }} />
            )}
          </li>
        ))}
      </ol>
    </section>
  );
}
