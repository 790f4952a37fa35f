// Opening the projections to write, and adding changes to them.
import { altersPolicy } from '../../events/privacy/policy.ts';
import type { LoggedChange } from '../../events/store/log.ts';
import { Db } from '../database/db.ts';
import { Indexer } from './indexer.ts';
import { sql } from '../database/sql.ts';
import { checkpointOf } from '../views/checkpoint.ts';
import { anyUnfiled } from '../views/likeness.ts';

export function openForWriting(path: string): Db {
  const db = new Db(path);
  try {
    db.connection.pragma('journal_mode = WAL');
    // A power cut may cost the last transactions, which are then projected again.
    db.connection.pragma('synchronous = NORMAL');
    db.connection.pragma('cache_size = -64000');
    db.connection.pragma('wal_autocheckpoint = 16000');
    db.connection.pragma('journal_size_limit = 500000000');
    db.rows(sql`SELECT name FROM sqlite_schema`);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/**
 * Another process may have projected some of the changes already, so this looks first. It stops
 * short of a change to what is hidden, which takes a replay.
 */
export function project(db: Db, given: readonly LoggedChange[], filedAtOnce?: number): void {
  const stop = given.findIndex(({ change }) => altersPolicy(change));
  if (stop === 0) return;
  const changes = stop < 0 ? given : given.slice(0, stop);
  db.writeTransaction(() => {
    const { position } = checkpointOf(db);
    const unseen = changes.filter((change) => change.position > position);
    if (unseen[0]?.position !== position + 1) return;
    const projector = new Indexer(db);
    for (const change of unseen) projector.enter(change);
    projector.index(filedAtOnce);
  });
}

/** Files for the duplicates queue what a wide rename has left. It tells whether any are left still. */
export function filePostponed(db: Db, most?: number): boolean {
  if (anyUnfiled(db)) db.writeTransaction(() => new Indexer(db).filePostponed(most));
  return anyUnfiled(db);
}
