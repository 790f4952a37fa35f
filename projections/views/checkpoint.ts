// How far into which log the projections reach, and which code made them.
import type { Checkpoint } from '../../events/store/log.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import type { View } from './view.ts';

export const CHECKPOINT: View = {
  schema: 'CREATE TABLE checkpoint (position INTEGER, hash TEXT, version TEXT) STRICT',
  content: { checkpoint: 'SELECT position, hash FROM checkpoint' },
};

export function checkpointOf(db: Db): Checkpoint {
  return db.row<Checkpoint>(sql`SELECT position, hash FROM checkpoint`)!;
}

export function setCheckpoint(db: Db, { position, hash }: Checkpoint): void {
  db.run(sql`UPDATE checkpoint SET position = ${position}, hash = ${hash}`);
}
