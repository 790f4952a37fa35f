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

/** Stores headings within one transaction. Their words can be found once it has finished. */
export class HeadingWriter {
  private readonly outdated: number[] = [];
  private readonly words = new Map<number, string[]>();

  constructor(private readonly db: Db) {}

  /** Tells how the heading compares with the one that was stored. */
  write({ entity, heading, fresh }: Derived, willChange?: () => void): 'new' | 'changed' | 'same' {
    const [{ db }, { n, id, type }] = [this, entity];
    const forename = isOneOf(CREATOR_TYPES, type) ? inForenameOrder(entity, heading).filing : null;
    const digest = shortKey(JSON.stringify([type, heading, forename]));
    const stored = fresh
      ? undefined
      : db.value<string>(sql`SELECT digest FROM headings WHERE n = ${n}`);
    if (stored === digest) return 'same';
    if (stored !== undefined) {
      willChange?.();
      this.outdated.push(n);
    }
    db.run(sql`INSERT OR REPLACE INTO headings VALUES (
      ${n}, ${id}, ${type}, ${heading.text}, ${heading.filing}, ${forename},
      ${heading.identity && shortKey(heading.identity)}, ${digest})`);
    this.words.set(n, heading.words);
    return stored === undefined ? 'new' : 'changed';
  }

  /** FTS5 writes out a segment whenever a row number falls, or most other writes come between. */
  finish(): void {
    const { db, words, outdated } = this;
    for (const n of Int32Array.from(outdated).sort())
      db.run(sql`DELETE FROM heading_words WHERE rowid = ${n}`);
    for (const n of Int32Array.from(words.keys()).sort()) {
      const indexed = unifyHan(indexWords(words.get(n)!));
      db.run(sql`INSERT INTO heading_words (rowid, words) VALUES (${n}, ${indexed})`);
    }
  }
}

export function ownersOf(db: Db, identity: string): string[] {
  return db.column(sql`SELECT id FROM headings WHERE identity = ${shortKey(identity)} ORDER BY id`);
}
