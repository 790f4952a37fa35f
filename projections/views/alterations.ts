// Which rows each recent transaction wrote, so that a copy of them in memory can follow.
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import type { View } from './view.ts';

const MOST_KEPT = 2000;

export const ALTERATIONS: View = {
  schema: `
    CREATE TABLE alterations (
      serial INTEGER PRIMARY KEY, hash TEXT, restated TEXT, refiled TEXT
    ) STRICT;
    CREATE TABLE numbering AS SELECT hex(randomblob(8)) AS id`,
  // A replay makes none.
  content: {},
};

/** Row numbers. */
export interface Altered {
  /** Those that came or went, or whose words, links or placements may differ. */
  restated: Set<number>;
  /** Those whose heading came, went or changed. */
  refiled: Set<number>;
}

/** A state of the projections. A rebuild numbers the entities afresh. */
export interface Watermark {
  numbering: string;
  serial: number;
  /** The log's hash there. A power cut may lose transactions, whose serials are then used again. */
  hash: string | null;
}

export function writeAltered(db: Db, { restated, refiled }: Altered): void {
  if (restated.size + refiled.size === 0) return;
  const lists = [restated, refiled].map((set) => JSON.stringify([...set]));
  const { lastInsertRowid } = db.run(
    sql`INSERT INTO alterations VALUES (NULL, (SELECT hash FROM checkpoint), ${lists})`,
  );
  db.run(sql`DELETE FROM alterations WHERE serial <= ${Number(lastInsertRowid) - MOST_KEPT}`);
}

export function watermarkOf(db: Db): Watermark {
  return db.row<Watermark>(sql`SELECT id AS numbering,
    coalesce(serial, 0) AS serial, hash
    FROM numbering LEFT JOIN alterations ON serial = (SELECT max(serial) FROM alterations)`)!;
}

/** Outdates every copy. */
export function renumber(db: Db): void {
  db.run(sql`UPDATE numbering SET id = hex(randomblob(8))`);
}

/** Whether the projections went through a state, as far as they still tell. */
export function wentThrough(db: Db, { numbering, serial, hash }: Watermark): boolean {
  const then = db.value(sql`SELECT hash FROM alterations WHERE serial = ${serial}`) ?? null;
  return numbering === watermarkOf(db).numbering && then === hash;
}

/** Undefined if that is no longer known, or comes to more than so many entities. */
export function alteredSince(db: Db, then: Watermark, most: number): Altered | undefined {
  const now = watermarkOf(db);
  if (now.numbering !== then.numbering || now.serial < then.serial) return undefined;
  const altered: Altered = { restated: new Set(), refiled: new Set() };
  for (let serial = then.serial + 1; serial <= now.serial; serial++) {
    const row = db.row<Record<keyof Altered, string>>(
      sql`SELECT restated, refiled FROM alterations WHERE serial = ${serial}`,
    );
    if (!row) return undefined;
    for (const n of JSON.parse(row.restated) as number[]) altered.restated.add(n);
    for (const n of JSON.parse(row.refiled) as number[]) altered.refiled.add(n);
    if (altered.restated.size > most) return undefined;
  }
  return altered;
}
