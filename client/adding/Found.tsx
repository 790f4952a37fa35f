// What this catalog and the outside ones have for one number or some words.
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Result, SearchResults } from '../../projections/answers/lists.ts';
import { counted } from '../../rules/text/counted.ts';
import type { FoundRecords, OutsideRecord } from '../../server/sources/answers.ts';
import { useSettings } from '../address.ts';
import { send, useCatalog, withParameters } from '../api.ts';
import { AddCopy, AddTranslation, CopyEdition, DraftButton } from '../parts/AddButton.tsx';
import { EntityLink } from '../parts/EntityLink.tsx';
import { Failure, Loaded } from '../parts/Status.tsx';

function Ours({ result }: { result: Result }): ReactElement {
  const [{ material }] = useSettings();
  const { id, type, heading } = result;
  if (type === 'manifestation') {
    return (
      <li>
        <EntityLink to={result} />
        <div className="row small choices">
          <AddCopy to={id} />
          <CopyEdition to={id} />
        </div>
      </li>
    );
  }
  return (
    <li className="row small choices">
      <Link className="heading" to={withParameters('/new', { under: id, material })} dir="auto">
        {heading}
      </Link>
      <AddTranslation to={id} className="plain" />
    </li>
  );
}

function Theirs({ record }: { record: OutsideRecord }): ReactElement {
  const { key, title, creator, edition, publisher, date, language, isbns } = record;
  return (
    <li>
      <cite dir="auto">{title}</cite> <bdi>{creator && `· ${creator}`}</bdi>
      <div className="detail" dir="auto">
        {[edition, publisher, date, language, ...isbns.slice(0, 2)].filter(Boolean).join(' · ')}
      </div>
      <div className="choices">
        <DraftButton body={{ copy: key }}>Use this record</DraftButton>
      </div>
    </li>
  );
}

/** Each source is asked apart, so that a slow one holds up no other. */
function Source({ name, q, most }: { name: string; q: string; most: number }): ReactElement {
  const url = withParameters('/sources/search', { q, source: name });
  const { data, error, refetch } = useQuery({
    queryKey: [url],
    queryFn: () => send<FoundRecords>('GET', url),
    retry: false,
    refetchOnWindowFocus: false,
  });
  const [found] = data?.sources ?? [];
  const shown = found?.records.slice(0, most) ?? [];
  return (
    <div role="group" aria-label={`From ${name}`} aria-busy={!data && !error}>
      <h3 className="kind">From {name}</h3>
      <Failure error={error} />
      {!found && !error && <p className="gloss">Asking…</p>}
      {found?.error && (
        <p className="notice" role="alert">
          {found.error}{' '}
          <button className="plain" onClick={() => void refetch()}>
            Ask again
          </button>
        </p>
      )}
      {found && !found.error && shown.length === 0 && <p className="gloss">It has nothing.</p>}
      <ul className="matches">
        {shown.map((record) => (
          <Theirs key={record.key} record={record} />
        ))}
      </ul>
      {found?.total !== undefined && found.total > shown.length && (
        <p className="gloss">
          It has {counted(found.total, 'record')}. More words or an ISBN would narrow them.
        </p>
      )}
    </div>
  );
}

export function Found({
  q,
  sources,
  most,
}: {
  q: string;
  sources: string[];
  most: number;
}): ReactElement {
  const ours = useCatalog<SearchResults>('/search', { q, limit: 1 });
  const works = useCatalog<SearchResults>(
    ours.data && !ours.data.numbered ? '/search' : undefined,
    { q, type: 'work', limit: 1 },
  );
  const query = ours.data?.numbered ? ours : works;
  const loading = !ours.error && !works.error && !query.data;
  return (
    <>
      <div role="group" aria-label="In this catalog" aria-busy={loading}>
        <h3 className="kind">In this catalog</h3>
        <Loaded query={ours.error ? ours : query}>
          {({ best }) =>
            best.length > 0 ? (
              <ul className="matches">
                {best.map((result) => (
                  <Ours key={result.id} result={result} />
                ))}
              </ul>
            ) : (
              <p className="gloss">Nothing matches.</p>
            )
          }
        </Loaded>
      </div>
      {sources.map((name) => (
        <Source key={name} {...{ name, q, most }} />
      ))}
    </>
  );
}
