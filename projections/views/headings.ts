// Each entity's derived heading, and the words that find it.
import { CREATOR_TYPES, isOneOf } from '../../rules/entity.ts';
import { inForenameOrder } from '../../rules/headings/creators.ts';
import { indexWords } from '../../rules/text/search-words.ts';
import type { Db } from '../database/db.ts';
import { shortKey } from '../database/short-key.ts';
import { sql } from '../database/sql.ts';
import { unifyHan } from './han-characters.ts';
import { wordIndex } from './word-index.ts';
import type { Derived, View } from './view.ts';

const words = wordIndex('heading_words', ['words']);

export const HEADINGS: View = {
  schema: `
    CREATE TABLE headings (
      n INTEGER PRIMARY KEY, id TEXT, type TEXT, heading TEXT, filing TEXT, forename TEXT,
      identity TEXT, digest TEXT
    ) STRICT;
    CREATE INDEX headings_by_identity ON headings (identity) WHERE identity IS NOT NULL;
    ${words.schema}`,
  content: {
    headings: 'SELECT id, type, heading, filing, forename, identity, digest FROM headings',
    ...words.content,
  },
};

export function clearHeading(db: Db, n: number): void {
  db.run(sql`DELETE FROM headings WHERE n = ${n}`);
  db.run(sql`DELETE FROM heading_words WHERE rowid = ${n}`);
}

/** Stores a heading, and tells how it compares with the one that was stored. */
export function writeHeading(
  db: Db,
  { entity, heading, fresh }: Derived,
  willChange?: () => void,
): 'new' | 'changed' | 'same' {
  const { n, id, type } = entity;
  const forename = isOneOf(CREATOR_TYPES, type) ? inForenameOrder(entity, heading).filing : null;
  const digest = shortKey(JSON.stringify([type, heading, forename]));
  const stored = fresh
    ? undefined
    : db.value<string>(sql`SELECT digest FROM headings WHERE n = ${n}`);
  if (stored === digest) return 'same';
  if (stored !== undefined) {
    willChange?.();
    db.run(sql`DELETE FROM heading_words WHERE rowid = ${n}`);
  }
  db.run(sql`INSERT OR REPLACE INTO headings VALUES (
    ${n}, ${id}, ${type}, ${heading.text}, ${heading.filing}, ${forename},
    ${heading.identity && shortKey(heading.identity)}, ${digest})`);
  const indexed = unifyHan(indexWords(heading.words));
  db.run(sql`INSERT INTO heading_words (rowid, words) VALUES (${n}, ${indexed})`);
  return stored === undefined ? 'new' : 'changed';
}

export function ownersOf(db: Db, identity: string): string[] {
  return db.column(sql`SELECT id FROM headings WHERE identity = ${shortKey(identity)} ORDER BY id`);
}
