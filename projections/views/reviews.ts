// What people have said about the catalog: comments, and changes proposed.
import { entitiesAffectedBy } from '../../events/schemas/requests.ts';
import { CHANGE_KINDS, type ReviewEvent } from '../../events/schemas/events.ts';
import type { LoggedChange } from '../../events/store/log.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import { markAccepted } from './changes.ts';
import { withdrawDismissal, writeDismissal } from './dismissals.ts';
import { writeRedating } from './suppressions.ts';
import type { View } from './view.ts';

export const REVIEWS: View = {
  schema: `
    CREATE TABLE comments (
      position INTEGER PRIMARY KEY, id TEXT UNIQUE, topic TEXT, author TEXT, at TEXT, text TEXT
    ) STRICT;
    CREATE INDEX comments_by_topic ON comments (topic);
    CREATE TABLE proposals (
      position INTEGER PRIMARY KEY, id TEXT UNIQUE, request TEXT, reason TEXT, subjects TEXT, outline TEXT,
      state TEXT, outcome TEXT
    ) STRICT;
    CREATE INDEX proposals_by_state ON proposals (state)`,
  content: { comments: 'SELECT * FROM comments', proposals: 'SELECT * FROM proposals' },
};

/** `outcome` is the change that approved or declined it. */
export function closeProposal(
  db: Db,
  id: string,
  state: 'approved' | 'declined',
  outcome: string,
): void {
  db.run(sql`UPDATE proposals SET state = ${state}, outcome = ${outcome} WHERE id = ${id}`);
}

function subjectsIn({
  request,
  outline = [],
}: Extract<ReviewEvent, { request: unknown }>): string[] {
  const named = entitiesAffectedBy(request);
  return named.length > 0 ? named : outline.slice(0, 1).map(({ entity }) => entity);
}

const stands = (db: Db, change: string): boolean =>
  !!db.value(sql`SELECT 1 FROM changes
    WHERE id = ${change} AND kind IN (${CHANGE_KINDS}) AND reverted_by IS NULL`);

export function writeReview(db: Db, event: ReviewEvent, logged: LoggedChange): void {
  const { position, change } = logged;
  const { id, at, authors } = change;
  switch (event.type) {
    case 'changes-accepted':
      return event.changes.forEach((accepted) => markAccepted(db, accepted, authors[0]!));
    case 'comment-added':
      return void db.run(sql`INSERT INTO comments
        VALUES (${position}, ${id}, ${event.topic}, ${authors[0]}, ${at}, ${event.text})`);
    case 'comment-withdrawn':
      return void db.run(sql`UPDATE comments SET text = NULL WHERE id = ${event.comment}`);
    case 'change-proposed':
      return void db.run(sql`INSERT INTO proposals VALUES (
        ${position}, ${id}, ${JSON.stringify(event.request)}, ${event.reason},
        ${JSON.stringify(subjectsIn(event))}, ${JSON.stringify(event.outline ?? [])}, 'open', NULL)`);
    case 'proposal-declined':
      return closeProposal(db, event.proposal, 'declined', id);
    case 'duplicate-dismissed':
      return writeDismissal(db, event.entities, logged);
    case 'dismissal-withdrawn':
      return withdrawDismissal(db, event.dismissal);
    // A replay has read what these hide before it begins.
    case 'private-fields-named':
      return writeRedating(db, position);
    case 'changes-suppressed':
    case 'suppression-lifted':
      return event.changes.some((one) => stands(db, one)) ? writeRedating(db, position) : undefined;
  }
}
