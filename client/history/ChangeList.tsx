import { Fragment, type ReactElement, type ReactNode } from 'react';
import { Link } from 'react-router';
import { typeLabel } from '../../rules/entity.ts';
import type { HistoryEntry, Renamed } from '../../projections/answers/history.ts';
import { withParameters } from '../api.ts';
import { EntityLink } from '../parts/EntityLink.tsx';
import { counted } from '../../rules/text/counted.ts';
import { dayOf, moment } from '../format-time.ts';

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
  const { kind, effect, batchSize = 1, comments, acceptedBy, revertedBy } = change;
  return (
    <p className="gloss">
      <span className="kind">{effect ?? kind}</span> <Credit {...change} />
      {(batchSize > 1 || (change.batch && !change.wholeBatch)) && (
        <>
          {' · '}
          <Link to={`/batches/${change.batch}`}>in a batch of {counted(batchSize, 'change')}</Link>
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
      {change.unfinished && <b> · unfinished</b>}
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
  /** More to put under each change, and before it. */
  children?: (change: HistoryEntry) => ReactNode;
  before?: ((change: HistoryEntry) => ReactNode) | undefined;
}

export const pageOfEntry = (change: HistoryEntry): string =>
  change.wholeBatch ? `/batches/${change.batch}` : `/changes/${change.id}`;

/** The last change of a batch is no example of the whole. */
export const namedIn = ({ wholeBatch, batchSize, entities }: HistoryEntry): Renamed[] =>
  wholeBatch && batchSize! > 1 ? [] : entities;

function Row({
  change,
  entity,
  before,
  children,
}: Omit<Props, 'changes'> & { change: HistoryEntry }) {
  return (
    <li>
      {before?.(change)}
      <Link
        className="summary"
        to={withParameters(pageOfEntry(change), {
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
        namedIn(change).map((one) => <Named key={one.id} one={one} />)}
      {(change.through?.length ?? 0) > MOST_THROUGH && (
        <p className="gloss">
          And through {counted(change.through!.length - MOST_THROUGH, 'more link')}.
        </p>
      )}
      {children?.(change)}
    </li>
  );
}

export function ChangeList({ changes, ...props }: Props): ReactElement[] {
  const days: HistoryEntry[][] = [];
  for (const change of changes) {
    const day = days.at(-1);
    if (day && dayOf(day[0]!.at) === dayOf(change.at)) day.push(change);
    else days.push([change]);
  }
  return days.map((day) => (
    <Fragment key={dayOf(day[0]!.at) + days.indexOf(day)}>
      <h2 className="day">{dayOf(day[0]!.at)}</h2>
      <ol className="changes">
        {day.map((change) => (
          <Row key={change.id} change={change} {...props} />
        ))}
      </ol>
    </Fragment>
  ));
}
