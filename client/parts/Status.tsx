import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import { ApiError, type Pages } from '../api.ts';
import { CATALOG_NAME } from '../catalog-name.ts';

export function Loading(): ReactElement {
  return (
    <p className="loading" role="status">
      Loading…
    </p>
  );
}

interface FailureProps {
  error: Error | null;
  /** Offers the qualifiers that would free a heading which is taken. */
  onQualifier?: (qualifier: string) => void;
}

export function Failure({ error, onQualifier }: FailureProps): ReactElement | null {
  if (!error) return null;
  const { entity, change, qualifiers = [] } = error instanceof ApiError ? error.problem : {};
  return (
    <div className="notice" role="alert">
      <p>{error.message}</p>
      {entity && (
        <p>
          See{' '}
          <Link to={`/entities/${entity.id}`} dir="auto">
            {entity.heading}
          </Link>
        </p>
      )}
      {change && <Link to={`/changes/${change}`}>See the change that is in the way</Link>}
      {onQualifier && qualifiers.length > 0 && (
        <p className="row">
          {qualifiers.map((qualifier) => (
            <button key={qualifier} type="button" onClick={() => onQualifier(qualifier)}>
              Add “{qualifier}”
            </button>
          ))}
        </p>
      )}
    </div>
  );
}

interface LoadedProps<Data> {
  query: { data: Data | undefined; error: Error | null };
  children: (data: Data) => ReactNode;
}

/** What has gone from the catalog goes from the page. A lost connection leaves it to be read. */
const hasFailed = ({ data, error }: LoadedProps<unknown>['query']): boolean =>
  error instanceof ApiError || (error !== null && !data);

export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  if (hasFailed(query)) return <Failure error={query.error} />;
  return query.data === undefined ? <Loading /> : children(query.data);
}

/** The same, for what makes up a whole page and gives it its heading. */
export function LoadedPage<Data>(props: LoadedProps<Data> & { missing?: string }): ReactElement {
  const { query, missing = 'No such page' } = props;
  const absent = query.error instanceof ApiError && query.error.problem.status === 404;
  const heading = absent ? missing : 'This page cannot be shown';
  return (
    <>
      {hasFailed(query) && (
        <>
          <Title>{heading}</Title>
          <h1>{heading}</h1>
        </>
      )}
      <Loaded {...props} />
    </>
  );
}

export function More({ pages }: { pages: Pages<unknown> }): ReactElement | null {
  if (!pages.hasNextPage) return null;
  return (
    <button type="button" className="more" onClick={() => void pages.fetchNextPage()}>
      Show more
    </button>
  );
}

export function Title({ children }: { children: string }): ReactElement {
  return <title>{`${children} · ${CATALOG_NAME}`}</title>;
}
