import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import { typeLabel } from '../../rules/entity.ts';
import type { HistoryEntry, Renamed } from '../../projections/answers/history.ts';
import { withParameters } from '../api.ts';
import { EntityLink } from '../parts/EntityLink.tsx';
import { counted } from '../../rules/text/counted.ts';
import { moment } from '../format-time.ts';

export function Credit({ authors, at }: { authors: string[]; at: string }): ReactElement {
  return (
    <>
      by{' '}
      {authors.map((author, i) => (
        <span key={author}>
          {i > 0 && ', '}
          <Link to={withParameters('/history', { author })} dir="auto">
            {author}
          </Link>
        </span>
      ))}{' '}
      · <time dateTime={at}>{moment(at)}</time>
    </>
  );
}

export function Byline({ change }: { change: HistoryEntry }): ReactElement {
  const { kind, batchSize = 1, comments, acceptedBy, revertedBy } = change;
  return (
    <p className="gloss">
      <span className="kind">{kind}</span> <Credit {...change} />
      {batchSize > 1 && (
        <>
          {' · '}
          <Link to={withParameters('/history', { batch: change.batch })}>
            in a batch of {counted(batchSize, 'change')}
          </Link>
        </>
      )}
      {' · '}
      {revertedBy ? (
        <Link to={`/changes/${revertedBy}`}>since reverted</Link>
      ) : acceptedBy ? (
        <>
          accepted by <bdi>{acceptedBy}</bdi>
        </>
      ) : (
        'unreviewed'
      )}
      {change.suppression && ' · suppressed'}
      {comments > 0 && ` · ${counted(comments, 'comment')}`}
    </p>
  );
}

export function Named({ one, lead }: { one: Renamed; lead?: string }): ReactElement {
  return (
    <p>
      {lead && <span className="see">{lead} </span>}
      {one.was && (
        <>
          <del dir="auto">{one.was}</del> <span className="see">became</span>{' '}
        </>
      )}
      <EntityLink to={one} /> <span className="gloss">{typeLabel(one.type)}</span>
    </p>
  );
}

const MOST_THROUGH = 2;

interface Props {
  changes: HistoryEntry[];
  entity?: string | undefined;
  /** More to put under each change. */
  children?: (change: HistoryEntry) => ReactNode;
}

export function ChangeList({ changes, entity, children }: Props): ReactElement {
  return (
    <ol className="changes">
      {changes.map((change) => (
        <li key={change.id}>
          <Link
            className="summary"
            to={withParameters(`/changes/${change.id}`, {
              entity: change.touched > 1 && !change.through ? entity : undefined,
            })}
            dir="auto"
          >
            {change.summary}
          </Link>
          <Byline change={change} />
          {change.through
            ?.slice(0, MOST_THROUGH)
            .map((one) => <Named key={one.id} one={one} lead="Through a link:" />) ??
            change.entities.map((one) => <Named key={one.id} one={one} />)}
          {(change.through?.length ?? 0) > MOST_THROUGH && (
            <p className="gloss">
              And through {counted(change.through!.length - MOST_THROUGH, 'more link')}.
            </p>
          )}
          {children?.(change)}
        </li>
      ))}
    </ol>
  );
}
