import { useEffect, useState, type ReactElement } from 'react';
import { Link } from 'react-router';
import type { Notifications } from '../../projections/answers/history.ts';
import { usePages, useWrite } from '../api.ts';
import { moment } from '../format-time.ts';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Loaded, More, Title } from '../parts/Status.tsx';

type Notification = Notifications['notifications'][number];

const VERBS = {
  reverted: 'reverted',
  commented: 'commented on',
  approved: 'approved',
  declined: 'declined',
};

function Row({ one, fresh }: { one: Notification; fresh: boolean }): ReactElement {
  const { kind, by, at, topic, text, change, batch } = one;
  return (
    <li>
      {fresh && <mark>New</mark>} <bdi>{by}</bdi> {VERBS[kind]} your{' '}
      {topic.proposal ? 'proposal' : 'change'}{' '}
      <Link
        className="summary"
        to={`/${topic.proposal ? 'proposals' : 'changes'}/${topic.id}`}
        dir="auto"
      >
        {topic.summary}
      </Link>
      {text && <p dir="auto">{text}</p>}
      <p className="gloss">
        <time dateTime={at}>{moment(at)}</time>
        {change && (
          <>
            {' · '}
            <Link to={batch ? `/batches/${batch}` : `/changes/${change}`}>
              See {batch && kind === 'reverted' ? 'all that was reverted with it' : 'what changed'}
            </Link>
          </>
        )}
      </p>
    </li>
  );
}

function List(): ReactElement {
  const query = usePages<Notifications>('/notifications');
  const { mutate: markRead } = useWrite((position: number) => [
    'PUT',
    '/notifications/read',
    { position },
  ]);
  const all = query.data?.pages.flatMap((page) => page.notifications) ?? [];
  // What was new on arrival stays marked for as long as the page is open.
  const [oldestNew, setOldestNew] = useState(Infinity);
  const unread = all.filter((one) => one.unread).map(({ position }) => position);
  if (Math.min(...unread) < oldestNew) setOldestNew(Math.min(...unread));
  const [newest] = unread;
  useEffect(() => {
    if (newest !== undefined) markRead(newest);
  }, [newest, markRead]);
  return (
    <>
      <Loaded query={query}>
        {() =>
          all.length === 0 && (
            <p>
              You will be told here when a change of yours is reverted or commented on, and when a
              proposal of yours is decided.
            </p>
          )
        }
      </Loaded>
      <ol className="changes">
        {all.map((one) => (
          <Row key={one.position + one.kind} one={one} fresh={one.position >= oldestNew} />
        ))}
      </ol>
      <More pages={query} />
    </>
  );
}

export default function NotificationsPage(): ReactElement {
  return (
    <>
      <Title>Notifications</Title>
      <h1>Notifications</h1>
      <LoggedIn>{() => <List />}</LoggedIn>
    </>
  );
}
