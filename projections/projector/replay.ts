import { join } from 'node:path';
import { readPolicy } from '../../events/privacy/policy.ts';
import { readChanges, START } from '../../events/store/log.ts';
import type { Store } from '../../events/store/store.ts';
import { Db } from '../database/db.ts';
import { inScratchFolder } from '../database/scratch.ts';
import { sql } from '../database/sql.ts';
import { DERIVED_NAMES, DERIVED_VIEWS, LOG_VIEWS } from '../views/index.ts';
import { anyMerger } from '../views/mergers.ts';
import { writePrivateNames } from '../views/privacy.ts';
import { writeSuppressions } from '../views/suppressions.ts';
import { replaceTables, VERSIONS } from '../views/versions.ts';
import { deriveViews, dropIndexes, inRounds } from './derive.ts';
import { Projector } from './projector.ts';
import { projectionVersion, viewVersions } from './version.ts';

/** Entering changes queries no index of these. */
const INDEXED_LAST = ['entities', 'records', 'revisions'];
const CHANGES_AT_ONCE = 500;

export type Progress = (done: number, total: number) => void;

/** Fills an empty file, with nothing to make it safe against a crash meanwhile. */
export async function replayInto(
  db: Db,
  store: Store,
  until: number,
  progress?: Progress,
): Promise<void> {
  db.connection.pragma('synchronous = OFF');
  db.connection.pragma('journal_mode = OFF');
  db.connection.pragma('cache_size = -100000');
  db.connection.exec(VERSIONS.schema);
  replaceTables(db, 'log', viewVersions().log, LOG_VIEWS.map(({ schema }) => schema).join(';'));
  for (const name of DERIVED_NAMES) replaceTables(db, name, '', DERIVED_VIEWS[name].schema);
  const indexes = dropIndexes(db, INDEXED_LAST);
  db.run(sql`INSERT INTO checkpoint VALUES (0, ${START.hash}, ${projectionVersion()})`);
  const policy = await readPolicy(store, until);
  writePrivateNames(db, policy.named);
  db.writeTransaction(() => writeSuppressions(db, policy));

  for (let position = 0; position < until;) {
    const changes = await readChanges(store, position, Math.min(CHANGES_AT_ONCE, until - position));
    if (changes.length === 0) break;
    const projector = new Projector(db);
    db.writeTransaction(() => changes.forEach((change) => projector.enter(change)));
    position = changes.at(-1)!.position;
    progress?.(Math.round((30 * position) / until), 100);
  }

  if (anyMerger(db)) inRounds(db, (ids) => new Projector(db).resolve(ids));
  db.connection.pragma('temp_store = FILE');
  db.connection.pragma('threads = 2');
  for (const index of indexes) db.connection.exec(index);
  deriveViews(db, DERIVED_NAMES, (share) => progress?.(30 + Math.round(70 * share), 100));
}

interface Replay {
  store: Store;
  /** The data folder. */
  data: string;
  until: number;
  progress?: Progress | undefined;
}

/**
 * Runs work on temporary projections of the log up to a position. Unlike live projection, this
 * applies every change first, and then derives each heading once, with no cascade.
 */
export function withReplay<Result>(
  { store, data, until, progress }: Replay,
  use: (db: Db) => Result | Promise<Result>,
): Promise<Result> {
  return inScratchFolder(data, async (folder) => {
    const db = new Db(join(folder, 'replay.sqlite'));
    try {
      await replayInto(db, store, until, progress);
      return await use(db);
    } finally {
      db.close();
    }
  });
}
