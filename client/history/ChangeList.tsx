import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { HistoryEntry } from '../../server/api-types.ts';
import { withParameters } from '../api.ts';
import { EntityLink } from '../parts/EntityLink.tsx';
import { counted, moment } from '../wording.ts';

export function Byline({ change }: { change: HistoryEntry }): ReactElement {
  const { kind, authors, at, batchSize = 1 } = change;
  return (
    <p className="gloss">
      <span className="kind">{kind}</span> by{' '}
      {authors.map((author, i) => (
        <span key={author}>
          {i > 0 && ', '}
          <Link to={withParameters('/history', { author })} dir="auto">
            {author}
          </Link>
        </span>
      ))}{' '}
      · <time dateTime={at}>{moment(at)}</time>
      {batchSize > 1 && (
        <>
          {' · '}
          <Link to={withParameters('/history', { batch: change.batch })}>
            in a batch of {counted(batchSize, 'change')}
          </Link>
        </>
      )}
      {change.revertedBy && (
        <>
          {' · '}
          <Link to={`/changes/${change.revertedBy}`}>since reverted</Link>
        </>
      )}
    </p>
  );
}

export function ChangeList({
  changes,
  entity,
}: {
  changes: HistoryEntry[];
  entity?: string | undefined;
}): ReactElement {
  return (
    <ol className="changes">
      {changes.map((change) => (
        <li key={change.id}>
          <Link
            className="summary"
            to={withParameters(`/changes/${change.id}`, {
              entity: change.touched > 1 ? entity : undefined,
            })}
            dir="auto"
          >
            {change.summary}
          </Link>
          <Byline change={change} />
          {change.entities.map((one) => (
            <p key={one.id}>
              {one.was && (
                <>
                  <del dir="auto">{one.was}</del> <span className="see">became</span>{' '}
                </>
              )}
              <EntityLink to={one} />
            </p>
          ))}
        </li>
      ))}
    </ol>
  );
}
