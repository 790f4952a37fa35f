// The alphabetical index: every heading, and every variant and title that leads to one. Copies are
// in it too, in shelf order.
import { CREATOR_TYPES, isBelowWork, isOneOf, mainStatementsOf } from '../../rules/entity.ts';
import type { Entity } from '../../rules/entity.ts';
import { isOnline } from '../../rules/matching/copies.ts';
import { BREAKS, classNumberFilingKey, filingKey } from '../../rules/text/filing.ts';
import { inForenameOrder } from '../../rules/headings/creators.ts';
import type { Form } from '../../rules/headings/form.ts';
import type { Db } from '../database/db.ts';
import { shortKey } from '../database/short-key.ts';
import { sql, Sql } from '../database/sql.ts';
import type { Derived, Stored, View } from './view.ts';

export const ORDERS = ['surname', 'forename'] as const;
export type Order = (typeof ORDERS)[number];

/** The other entries of an entity are found by way of its row in `headings`. */
const BESIDES_HEADING = sql`(reference OR sequence = 'shelf')`;
const CLEAR_BESIDES_HEADING = `DELETE FROM entries WHERE n = ? AND ${BESIDES_HEADING.text}`;

export const ENTRIES: View = {
  schema: `
    CREATE TABLE entries (
      sequence TEXT, type TEXT, filing TEXT, id TEXT, text TEXT,
      n INTEGER, reference INTEGER, identity TEXT,
      PRIMARY KEY (sequence, type, filing, id, text)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX entries_by_entity ON entries (n) WHERE ${BESIDES_HEADING.text};
    CREATE INDEX entries_by_identity ON entries (identity) WHERE identity IS NOT NULL`,
  content: { entries: 'SELECT sequence, type, filing, id, text, reference, identity FROM entries' },
};

/** Where a copy stands: its location, and after a break its shelf mark. Some have no place. */
function shelfKeyOf(item: Entity): string | undefined {
  const [location = '', mark] = ['location', 'call-number'].map((key) =>
    mainStatementsOf(item, key)
      .map(({ text }) => text)
      .join(' '),
  );
  if (!mark || isOnline(item.statements)) return undefined;
  return filingKey(location) + BREAKS.part + classNumberFilingKey(mark);
}

export const shelfKeyIn = (db: Db, n: number): string | undefined =>
  db.value(sql`SELECT filing FROM entries WHERE n = ${n} AND ${BESIDES_HEADING} AND NOT reference`);

/** Call it while `headings` has the heading that they were written for. */
export function clearEntries(db: Db, { n, type }: Stored): void {
  db.run(new Sql(CLEAR_BESIDES_HEADING, [n]));
  if (isBelowWork(type)) return;
  const held = db.row<{ id: string; type: string; filing: string; forename: string | null }>(
    sql`SELECT id, type, filing, forename FROM headings WHERE n = ${n}`,
  );
  for (const [order, filing] of Object.entries({
    surname: held?.filing,
    forename: held?.forename,
  })) {
    if (typeof filing !== 'string') continue;
    db.run(sql`DELETE FROM entries
      WHERE sequence = ${order} AND type = ${held!.type} AND filing = ${filing} AND id = ${held!.id}`);
  }
}

export function writeEntries(db: Db, { entity, heading }: Derived): void {
  const { n, id, type } = entity;
  const add = (order: Order | 'shelf', form: Form, reference: boolean, identity?: string): void => {
    db.run(sql`INSERT OR IGNORE INTO entries VALUES (
      ${order}, ${type}, ${form.filing}, ${id}, ${form.text}, ${n}, ${+reference},
      ${identity && shortKey(identity)})`);
  };
  // What is below a work is reached through it, or by a title of its own.
  if (!isBelowWork(type)) add('surname', heading, false);
  for (const variant of heading.variants) add('surname', variant, true, variant.identity);
  for (const title of heading.titles) add('surname', title, true);
  const shelf = type === 'item' ? shelfKeyOf(entity) : undefined;
  if (shelf) add('shelf', { text: '', key: '', filing: shelf }, false);
  if (!isOneOf(CREATOR_TYPES, type)) return;
  add('forename', inForenameOrder(entity, heading), false);
  for (const variant of heading.variants) add('forename', inForenameOrder(entity, variant), true);
}

export function variantOwnersOf(db: Db, identity: string): string[] {
  return db.column(
    sql`SELECT DISTINCT id FROM entries WHERE identity = ${shortKey(identity)} ORDER BY id`,
  );
}
