import { useEffect, useState, type ReactElement } from 'react';
import { Link } from 'react-router';
import type { History, Proposals } from '../../projections/answers/history.ts';
import { useSettings } from '../address.ts';
import { useCatalog, usePages } from '../api.ts';
import { HistoryFilters, useFilters } from '../history/HistoryFilters.tsx';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Loaded, More, Title } from '../parts/Status.tsx';
import { counted } from '../../rules/text/counted.ts';
import { QueueItem, type QueueEntry } from './QueueItem.tsx';

const KEYS = {
  j: 'next',
  k: 'previous',
  a: 'accept',
  c: 'comment',
  r: 'revert or decline',
  o: 'open',
};

/** Proposals come first, and each group has its newest first. */
const rankOf = (item: QueueEntry): number => ('action' in item ? 2 ** 50 : 0) + item.position;

function Queue(): ReactElement {
  const filters = useFilters();
  const proposals = usePages<Proposals>('/proposals', { state: 'open', authority: false });
  const raised = useCatalog<Proposals>('/proposals', { state: 'open', authority: true, limit: 1 });
  const changes = usePages<History>('/history', { ...filters, review: 'unreviewed', counts: true });
  // The place is kept by rank, so that neither a new arrival nor a departure moves the reviewer.
  const [{ place }, change] = useSettings();
  const [rank, setRank] = useState(Number(place) || Infinity);
  const [focused, setFocused] = useState(true);
  const filtered = Object.values(filters).some(Boolean);
  const items = [
    ...(filtered ? [] : (proposals.data?.pages.flatMap((page) => page.proposals) ?? [])),
    ...(changes.data?.pages.flatMap((page) => page.changes) ?? []),
  ];
  const current = items.find((item) => rankOf(item) <= rank) ?? items.at(-1);
  useEffect(() => {
    // Coming back from a change's page returns to the same place.
    if (rank !== Infinity && String(rank) !== place) change({ place: String(rank) }, true);
  });
  useEffect(() => {
    // The keys work only while the queue has the focus, and a click on nothing takes it away.
    const refocus = (): void => {
      if (document.activeElement !== document.body) return;
      document
        .querySelector<HTMLElement>('.queue > [aria-current]')
        ?.focus({ preventScroll: true });
    };
    document.addEventListener('click', refocus);
    return () => document.removeEventListener('click', refocus);
  }, []);
  const step = (by: number): void => {
    const next = items[items.indexOf(current!) + by];
    if (next) setRank(rankOf(next));
    else if (by > 0 && changes.hasNextPage) void changes.fetchNextPage();
  };

  return (
    <>
      <div onFocus={() => setFocused(false)}>
        <HistoryFilters states={false} />
      </div>
      {!!raised.data?.total && (
        <p className="notice">
          Authority records propose{' '}
          <Link to="/proposals?state=open&authority=true">
            {counted(raised.data.total, 'change')} of heading
          </Link>
          .
        </p>
      )}
      <Loaded query={proposals.data ? changes : { ...proposals, data: undefined }}>
        {({ pages }) => (
          <>
            <p role="status">
              {items.length === 0
                ? 'Nothing is waiting.'
                : `${counted(pages[0]!.total!, 'unreviewed change')}${filtered ? '' : ` and ${counted(proposals.data!.pages[0]!.total, 'proposal')}`}.`}
            </p>
            <ol className="changes queue" aria-label="Waiting">
              {items.map((item) => (
                <QueueItem
                  key={item.id}
                  item={item}
                  current={item === current}
                  focused={focused}
                  onPick={() => (setRank(rankOf(item)), setFocused(true))}
                  onStep={step}
                  onSettled={() => setRank((now) => Math.min(now, rankOf(item) - 1))}
                />
              ))}
            </ol>
          </>
        )}
      </Loaded>
      <More pages={proposals} />
      <More pages={changes} />
    </>
  );
}

export default function QueuePage(): ReactElement {
  return (
    <>
      <Title>Review</Title>
      <h1>Review</h1>
      <LoggedIn role="reviewer">
        {() => (
          <>
            <p className="row gloss">
              {Object.entries(KEYS).map(([key, does]) => (
                <span key={key}>
                  <kbd>{key}</kbd> {does}
                </span>
              ))}
              <Link to="/proposals">Past proposals</Link>
            </p>
            <Queue />
          </>
        )}
      </LoggedIn>
    </>
  );
}
