// What people have said about the catalog: comments, and changes proposed.
import { entitiesAffectedBy } from '../../events/schemas/requests.ts';
import { CHANGE_KINDS, type ReviewEvent } from '../../events/schemas/events.ts';
import type { LoggedChange } from '../../events/store/log.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import { writeStep, writeWarnings } from './batches.ts';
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
    CREATE INDEX proposals_by_state ON proposals (state);
    CREATE TABLE authority_proposals (
      position INTEGER PRIMARY KEY, id TEXT UNIQUE, entity TEXT, key TEXT, batch TEXT, reach INTEGER,
      lapsed INTEGER
    ) STRICT;
    CREATE INDEX authority_proposals_by_entity ON authority_proposals (entity);
    CREATE INDEX authority_proposals_by_batch ON authority_proposals (batch)`,
  content: {
    comments: 'SELECT * FROM comments',
    proposals: 'SELECT * FROM proposals',
    authority_proposals: 'SELECT * FROM authority_proposals',
  },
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

type Proposed = Extract<ReviewEvent, { type: 'change-proposed' }>;

function subjectsIn({ request, outline = [] }: Proposed): string[] {
  const named = entitiesAffectedBy(request);
  if (named.length > 0 || request.action === 'bulk-edit') return named;
  return outline.slice(0, 1).map(({ entity }) => entity);
}

function writeProposal(db: Db, event: Proposed, { position, change: { id } }: LoggedChange): void {
  db.run(sql`INSERT INTO proposals VALUES (
    ${position}, ${id}, ${JSON.stringify(event.request)}, ${event.reason},
    ${JSON.stringify(subjectsIn(event))}, ${JSON.stringify(event.outline ?? [])}, 'open', NULL)`);
  if (!event.authority) return;
  const { entity, key, batch, reach } = event.authority;
  db.run(sql`INSERT INTO authority_proposals
    VALUES (${position}, ${id}, ${entity}, ${key}, ${batch}, ${reach}, 0)`);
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
      return writeProposal(db, event, logged);
    case 'batch-advanced':
      return writeStep(db, event, position);
    case 'batch-warned':
      return writeWarnings(db, event, position);
    case 'proposal-declined':
      if (event.lapsed)
        db.run(sql`UPDATE authority_proposals SET lapsed = 1 WHERE id = ${event.proposal}`);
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
