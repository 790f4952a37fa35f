import { join } from 'node:path';
import { readPolicy } from '../../events/privacy/policy.ts';
import { readChanges, START } from '../../events/store/log.ts';
import type { Store } from '../../events/store/store.ts';
import { Db } from '../database/db.ts';
import { Projector } from './projector.ts';
import { inScratchFolder } from '../database/scratch.ts';
import { sql } from '../database/sql.ts';
import { projectionVersion } from './version.ts';
import { entitiesAfter, lastRowNumber } from '../views/entities.ts';
import { VIEWS } from '../views/index.ts';
import { Likenesses } from '../views/likeness.ts';
import { anyMerger } from '../views/mergers.ts';
import { writePrivateNames } from '../views/privacy.ts';
import { writeSuppressions } from '../views/suppressions.ts';

/**
 * A replay does not query these indexes, and building one at the end is faster than maintaining it.
 */
const INDEXED_LAST = [
  'entries',
  'headings',
  'likeness_keys',
  'links',
  'placements',
  'records',
  'revisions',
];

const CHANGES_AT_ONCE = 500;
const ENTITIES_AT_ONCE = 5000;

export type Progress = (done: number, total: number) => void;

async function fill(db: Db, store: Store, until: number, progress?: Progress): Promise<void> {
  db.connection.pragma('synchronous = OFF');
  db.connection.pragma('journal_mode = OFF');
  db.connection.pragma('cache_size = -100000');
  for (const { schema } of VIEWS) db.connection.exec(schema);
  const indexes = db.rows<{ name: string; sql: string }>(sql`SELECT name, sql FROM sqlite_schema
    WHERE type = 'index' AND sql IS NOT NULL AND tbl_name IN (${INDEXED_LAST})`);
  for (const { name } of indexes) db.connection.exec(`DROP INDEX ${name}`);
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

  const last = lastRowNumber(db);
  const inRounds = (work: (ids: string[]) => void, report?: Progress): void => {
    for (let n = 0; n < last;) {
      const rows = entitiesAfter(db, n, ENTITIES_AT_ONCE);
      db.writeTransaction(() => work(rows.map(({ id }) => id)));
      n = rows.at(-1)!.n;
      report?.(30 + Math.round((60 * n) / last), 100);
    }
  };
  if (anyMerger(db)) inRounds((ids) => new Projector(db).resolve(ids));
  inRounds((ids) => new Projector(db).indexEach(ids), progress);
  db.connection.pragma('temp_store = FILE');
  db.connection.pragma('threads = 2');
  for (const index of indexes) db.connection.exec(index.sql);
  new Likenesses(db).compareAll(() => new Projector(db));
  progress?.(100, 100);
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
      await fill(db, store, until, progress);
      return await use(db);
    } finally {
      db.close();
    }
  });
}
