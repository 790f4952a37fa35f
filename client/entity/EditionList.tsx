import type { ReactElement } from 'react';
import type { Edition, Editions } from '../../projections/answers/editions.ts';
import { editionDetail, editionLabel } from '../../rules/displays/work-lines.ts';
import { counted } from '../../rules/text/counted.ts';
import { useAccount, useCatalog } from '../api.ts';
import { AddCopy, CopyEdition } from '../parts/AddButton.tsx';
import { EntityLink } from '../parts/EntityLink.tsx';
import { Tick } from '../parts/Selecting.tsx';
import { Warnings } from './Warnings.tsx';

function Copies({ id, copies, totalCopies }: Edition): ReactElement {
  if (totalCopies === 0) return <p className="copies gloss">No copy</p>;
  const rest = totalCopies - copies.length;
  return (
    <ul className="copies small" aria-label="Copies">
      {copies.map((copy, i) => (
        <li key={i}>
          {copy.id !== id && <Tick id={copy.id} heading={copy.label} />}
          {/^https?:\/\//i.test(copy.url ?? '') ? (
            <a href={copy.url} rel="nofollow noreferrer">
              Open online
            </a>
          ) : (
            <EntityLink to={{ id: copy.id, heading: copy.label }} />
          )}
        </li>
      ))}
      {rest > 0 && (
        <li>
          <EntityLink to={{ id, heading: counted(rest, 'more copy', 'more copies') }} />
        </li>
      )}
    </ul>
  );
}

export function EditionList({ editions }: { editions: Edition[] }): ReactElement {
  const account = useAccount();
  return (
    <ul className="editions">
      {editions.map((edition) => (
        <li key={edition.id}>
          <span className="kind">{edition.format}</span>
          <div>
            <Tick id={edition.id} heading={editionLabel(edition)} />
            <EntityLink to={{ id: edition.id, heading: editionLabel(edition) }} />{' '}
            {edition.matched && <mark>Matches your search</mark>}
            <abbr className="unapi-id" title={edition.id} hidden />
            <div className="detail" dir="auto">
              {edition.title && <cite dir="auto">{edition.title}</cite>}
              {editionDetail(edition).map((part) => ` · ${part}`)}
            </div>
            <Warnings of={edition} />
            {account && (
              <div className="row small">
                <AddCopy to={edition.id} className="plain" />
                <CopyEdition to={edition.id} className="plain" />
              </div>
            )}
          </div>
          <Copies {...edition} />
        </li>
      ))}
    </ul>
  );
}

const OFFERED = 3;

/** On the page of an edition that has no copy, those of its work that have (Yee 13.5). */
export function HeldInstead({
  id,
  work,
}: {
  id: string;
  work: { id: string };
}): ReactElement | null {
  const { data } = useCatalog<Editions>(`/entities/${id}/editions`, { held: true, limit: OFFERED });
  if (!data?.total) return null;
  return (
    <section aria-label="Editions with a copy">
      <h2>No copy of this edition, but of these</h2>
      <EditionList editions={data.editions} />
      {data.total > OFFERED && (
        <EntityLink
          to={{ id: work.id, heading: `All ${data.total} with a copy` }}
          parameters={{ held: true }}
        />
      )}
    </section>
  );
}
