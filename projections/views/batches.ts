// How far each batch has got, and what it could not do.
import type { BatchWarning, ReviewEvent } from '../../events/schemas/events.ts';
import type { ChangeRequest } from '../../events/schemas/requests.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import type { View } from './view.ts';

export const BATCHES: View = {
  schema: `
    CREATE TABLE batch_steps (
      position INTEGER PRIMARY KEY, batch TEXT, done INTEGER, total INTEGER, request TEXT
    ) STRICT;
    CREATE INDEX batch_steps_by_batch ON batch_steps (batch);
    CREATE TABLE batch_warnings (
      position INTEGER PRIMARY KEY, batch TEXT, count INTEGER, warnings TEXT
    ) STRICT;
    CREATE INDEX batch_warnings_by_batch ON batch_warnings (batch)`,
  content: {
    batch_steps: 'SELECT * FROM batch_steps',
    batch_warnings: 'SELECT * FROM batch_warnings',
  },
};

type Of<Type> = Extract<ReviewEvent, { type: Type }>;

export function writeStep(db: Db, event: Of<'batch-advanced'>, position: number): void {
  const { batch, done, total, request } = event;
  db.run(sql`INSERT INTO batch_steps
    VALUES (${position}, ${batch}, ${done}, ${total}, ${request && JSON.stringify(request)})`);
}

export function writeWarnings(db: Db, event: Of<'batch-warned'>, position: number): void {
  db.run(sql`INSERT INTO batch_warnings
    VALUES (${position}, ${event.batch}, ${event.count}, ${JSON.stringify(event.warnings)})`);
}

/** Undefined for a batch that is not made in steps, such as an import. */
export function lastStepOf(db: Db, batch: string): { done: number; total: number } | undefined {
  return db.row(sql`SELECT done, total FROM batch_steps WHERE batch = ${batch}
    ORDER BY position DESC LIMIT 1`);
}

/** What a batch of several steps is carrying out. */
export function requestOf(db: Db, batch: string): ChangeRequest | undefined {
  const json = db.value<string | null>(
    sql`SELECT request FROM batch_steps WHERE batch = ${batch} ORDER BY position LIMIT 1`,
  );
  return json ? (JSON.parse(json) as ChangeRequest) : undefined;
}

export function warningCount(db: Db, batch: string): number {
  return db.value(sql`SELECT coalesce(sum(count), 0) FROM batch_warnings WHERE batch = ${batch}`)!;
}

export function warningsOf(db: Db, batch: string): BatchWarning[] {
  return db
    .column<string>(
      sql`SELECT warnings FROM batch_warnings WHERE batch = ${batch} ORDER BY position`,
    )
    .flatMap((json) => JSON.parse(json) as BatchWarning[]);
}

/** The changes outside a batch that repeat its words: its notes, and the proposals that it raised. */
export function changesAbout(db: Db, batch: string): string[] {
  return db.column(sql`SELECT id FROM changes WHERE batch IS NULL AND position IN (
    SELECT position FROM batch_warnings WHERE batch = ${batch}
    UNION SELECT position FROM batch_steps WHERE batch = ${batch}
    UNION SELECT position FROM authority_proposals WHERE batch = ${batch})`);
}
