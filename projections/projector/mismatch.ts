// Whether projections were made from the log that is now in the store.
import Database from 'better-sqlite3';
import { CATALOG_STREAM, changeAt, type Checkpoint } from '../../events/store/log.ts';
import type { Store } from '../../events/store/store.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';

export interface LogMismatch {
  /** `ahead`: the same log, but it has lost its last changes. `foreign`: another log. */
  kind: 'foreign' | 'ahead';
  /** Where the projections end, and where the log does. */
  position: number;
  head: number;
}

/** It is undefined if the file is new or unreadable. Every release keeps these columns. */
export function madeFrom(db: Db): (Checkpoint & { version: string }) | undefined {
  try {
    return db.row(sql`SELECT position, hash, version FROM checkpoint`);
  } catch (error) {
    if (error instanceof Database.SqliteError) return undefined;
    throw error;
  }
}

export async function findMismatch(db: Db, store: Store): Promise<LogMismatch | undefined> {
  const { position = 0, hash } = madeFrom(db) ?? {};
  if (position === 0 || (await changeAt(store, position))?.hash === hash) return undefined;
  const head = await store.head(CATALOG_STREAM);
  const last = head > 0 && head < position ? await changeAt(store, head) : undefined;
  const same =
    last?.change.id === (db.value(sql`SELECT id FROM changes WHERE position = ${head}`) ?? null);
  return { kind: same ? 'ahead' : 'foreign', position, head };
}
