// What each account is told: of reverts of its changes, comments on them, and its proposals' fate.
import type { Change } from '../../events/schemas/events.ts';
import type { LoggedChange } from '../../events/store/log.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import type { View } from './view.ts';

export const NOTIFICATION_KINDS = ['reverted', 'commented', 'approved', 'declined'] as const;
type Kind = (typeof NOTIFICATION_KINDS)[number];

/** `cause` is the change that tells of it, or that change's batch: a whole batch is told of once. */
export const NOTIFICATIONS: View = {
  schema: `
    CREATE TABLE notifications (
      name TEXT COLLATE NOCASE, position INTEGER, kind TEXT, topic TEXT, cause TEXT,
      PRIMARY KEY (name, position, kind)
    ) STRICT, WITHOUT ROWID;
    CREATE UNIQUE INDEX notifications_by_cause ON notifications (cause, name, kind)`,
  content: { notifications: 'SELECT * FROM notifications' },
};

function topicsOf({ reverts, proposal, events, kind }: Change): [Kind, string][] {
  const topics: [Kind, string][] = [];
  if (reverts !== undefined) topics.push(['reverted', reverts]);
  if (proposal !== undefined) topics.push(['approved', proposal]);
  for (const event of kind === 'comment' || kind === 'review' ? events : []) {
    if (event.type === 'comment-added') topics.push(['commented', event.topic]);
    if (event.type === 'proposal-declined') topics.push(['declined', event.proposal]);
  }
  return topics;
}

export function writeNotifications(db: Db, { position, change }: LoggedChange): void {
  for (const [kind, topic] of topicsOf(change)) {
    const raised = sql`SELECT 1 FROM authority_proposals WHERE id = ${topic}`;
    // Whoever imported an authority file did not ask for each of its changes.
    if (kind !== 'commented' && db.value(raised)) continue;
    const actors = kind === 'approved' ? [change.approvedBy ?? ''] : change.authors;
    const note = db.value<string>(sql`SELECT note FROM changes WHERE id = ${topic}`);
    const { authors } = JSON.parse(note ?? '{"authors":[]}') as Pick<Change, 'authors'>;
    for (const name of authors.filter((one) => !actors.includes(one))) {
      db.run(sql`INSERT OR IGNORE INTO notifications
        VALUES (${name}, ${position}, ${kind}, ${topic}, ${change.batch ?? change.id})`);
    }
  }
}
