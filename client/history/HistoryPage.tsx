import { useState, type ReactElement } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import type { History, HistoryEntry } from '../../projections/answers/history.ts';
import type { Reference } from '../../projections/answers/entities.ts';
import { useSettings } from '../address.ts';
import { usePages, withParameters } from '../api.ts';
import { Choice } from '../parts/Choice.tsx';
import { Field } from '../parts/Field.tsx';
import { Loaded, More, Title } from '../parts/Status.tsx';
import { HistoryFilters, useFilters } from './HistoryFilters.tsx';
import { RevertableList } from './RevertableList.tsx';

/** One entity's changes, of which any two can be compared. */
function Revisions({
  changes,
  entity,
  filter,
}: {
  filter: object | undefined;
  changes: HistoryEntry[];
  entity: Reference;
}): ReactElement {
  const navigate = useNavigate();
  const [picked, setPicked] = useState<number>();
  const page = `/entities/${entity.id}`;
  const pick = (position: number): void => {
    if (picked === undefined || picked === position)
      return setPicked(picked ? undefined : position);
    const [from, to] = [Math.min(picked, position), Math.max(picked, position)];
    void navigate(withParameters(`${page}/compare`, { from, to }));
  };
  return (
    <RevertableList changes={changes} entity={entity.id} filter={filter}>
      {({ position }) => (
        <div className="row small">
          <Link to={`${page}?at=${position}`}>As it then stood</Link>
          {changes.length > 1 && (
            <Choice type="checkbox" checked={picked === position} onChange={() => pick(position)}>
              {picked === position ? 'Now pick another' : picked ? 'Compare with this' : 'Compare'}
            </Choice>
          )}
        </div>
      )}
    </RevertableList>
  );
}

export default function HistoryPage(): ReactElement {
  const { id } = useParams();
  const [{ under }, change] = useSettings();
  const filters = useFilters();
  const { author, batch } = filters;
  const pages = usePages<History>(id ? `/entities/${id}/history` : '/history', {
    ...filters,
    under,
  });
  const changes = pages.data?.pages.flatMap((page) => page.changes) ?? [];
  const entity = pages.data?.pages[0]?.entity;
  const title = entity
    ? `History of ${entity.heading}`
    : author
      ? `Changes by ${author}`
      : 'History';
  const feed = `/api${withParameters('/history.atom', { ...filters, entity: id, under })}`;
  const narrowed = [under, ...Object.values(filters)].some(Boolean);
  const filter = narrowed ? { ...filters, entity: id, under: !!under } : undefined;

  return (
    <>
      <Title>{title}</Title>
      <link rel="alternate" type="application/atom+xml" href={feed} />
      <h1 dir="auto">{title}</h1>
      <nav className="row small" aria-label="Related">
        {id && <Link to={`/entities/${id}`}>See it now</Link>}
        {id && <Link to={`/entities/${id}/blame`}>Who wrote what</Link>}
        {(author ?? batch) && <Link to="/history">Show everything</Link>}
        {!id && <Link to="/proposals">Proposals</Link>}
        {!id && <Link to="/comments">Comments</Link>}
        <a href={feed}>Atom feed</a>
      </nav>
      <HistoryFilters />
      {batch && (
        <p>
          The changes of <Link to={`/batches/${batch}`}>one batch</Link>.
        </p>
      )}
      {entity && entity.type !== 'item' && (
        <Field
          type="checkbox"
          label="With everything under it"
          checked={under !== undefined}
          onChange={({ target }) => change({ under: target.checked ? 'true' : undefined })}
        />
      )}
      <Loaded query={pages}>
        {() => {
          if (changes.length === 0) return <p>There are no such changes yet.</p>;
          return entity && !under ? (
            <Revisions changes={changes} entity={entity} filter={filter} />
          ) : (
            <RevertableList changes={changes} filter={filter} />
          );
        }}
      </Loaded>
      <More pages={pages} />
    </>
  );
}
