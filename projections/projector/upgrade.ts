// Bringing projections up to this release's code: in place, or beside a release that is still running.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { CATALOG_STREAM } from '../../events/store/log.ts';
import type { Store } from '../../events/store/store.ts';
import { Db } from '../database/db.ts';
import { moveDatabase, removeDatabase } from '../database/files.ts';
import { inScratchFolder } from '../database/scratch.ts';
import { sql } from '../database/sql.ts';
import type { DerivedView } from '../views/index.ts';
import { deriveViews } from './derive.ts';
import { findMismatch, madeFrom } from './mismatch.ts';
import { replayInto, type Progress } from './replay.ts';
import { outdatedViews, projectionVersion } from './version.ts';

export const preparedPath = (data: string): string => join(data, 'projections-next.sqlite');

/** Makes some derived views again, in one transaction, and leaves the rest as they are. */
export function remakeViews(db: Db, names: readonly DerivedView[], progress?: Progress): void {
  db.connection.pragma('temp_store = FILE');
  db.writeTransaction(() => {
    deriveViews(db, names, (share) => progress?.(Math.round(100 * share), 100));
    db.run(sql`UPDATE checkpoint SET version = ${projectionVersion()}`);
  });
  db.connection.pragma('temp_store = MEMORY');
}

function withFile<Result>(path: string, work: (db: Db) => Result): Result {
  const db = new Db(path);
  try {
    return work(db);
  } finally {
    db.close();
  }
}

export function isOfThisRelease(path: string): boolean {
  try {
    return existsSync(path) && withFile(path, madeFrom)?.version === projectionVersion();
  } catch (error) {
    if (error instanceof Database.SqliteError) return false;
    throw error;
  }
}

/** Copies the projections in use, if only some of their views need making again, and names those. */
async function copyIfSound(
  store: Store,
  from: string,
  to: string,
): Promise<DerivedView[] | undefined> {
  if (!existsSync(from)) return undefined;
  const db = new Db(from, { readonly: true });
  try {
    const outdated = outdatedViews(db);
    if (!outdated || (await findMismatch(db, store))) return undefined;
    // Without this, each write by the running release would start the copy again.
    db.connection.exec('BEGIN');
    madeFrom(db);
    await db.connection.backup(to, { progress: () => 10_000 });
    return outdated;
  } finally {
    db.close();
  }
}

interface Preparation {
  store: Store;
  data: string;
  /** The projections that are in use, which are only read. */
  current: string;
  progress?: Progress | undefined;
}

/** Gives the views that it made again, or undefined if it replayed the log. */
export function prepareProjections(preparation: Preparation): Promise<DerivedView[] | undefined> {
  const { store, data, current, progress } = preparation;
  return inScratchFolder(data, async (folder) => {
    const path = join(folder, 'next.sqlite');
    const outdated = await copyIfSound(store, current, path);
    const db = new Db(path);
    try {
      if (!outdated) await replayInto(db, store, await store.head(CATALOG_STREAM), progress);
      else {
        db.connection.pragma('journal_mode = DELETE');
        remakeViews(db, outdated, progress);
      }
      // It was written unsynced. This writes its header, and so syncs the whole file.
      db.connection.pragma('synchronous = FULL');
      db.connection.pragma('journal_mode = WAL');
    } finally {
      db.close();
    }
    moveDatabase(path, preparedPath(data));
    return outdated;
  });
}

/** Only the sole user of a file can take it out of WAL mode, which also leaves it with no side files. */
function isUnused(path: string): boolean {
  try {
    return withFile(path, ({ connection }) => {
      connection.pragma('busy_timeout = 1000');
      return connection.pragma('journal_mode = DELETE', { simple: true }) === 'delete';
    });
  } catch (error) {
    if (!(error instanceof Database.SqliteError)) throw error;
    return !error.code.startsWith('SQLITE_BUSY');
  }
}

export const isInUseByAnotherRelease = (path: string): boolean =>
  existsSync(path) && !isOfThisRelease(path) && !isUnused(path);

/** Puts prepared projections in place of another release's, if nothing has either of them open. */
export function adoptPrepared(data: string, current: string): void {
  const prepared = preparedPath(data);
  if (!isOfThisRelease(prepared)) return;
  if (isOfThisRelease(current)) return removeDatabase(prepared);
  if (!isUnused(prepared) || (existsSync(current) && !isUnused(current))) return;
  moveDatabase(prepared, current);
}
