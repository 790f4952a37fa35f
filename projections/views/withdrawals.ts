// When each bibliographic record was taken away or replaced, so that harvesters can be told.
import { isMergeEvent, isRecordEvent } from '../../events/state/evolve.ts';
import type { LoggedChange } from '../../events/store/log.ts';
import type { RecordMetadata } from '../../events/state/view.ts';
import type { Lookup } from '../../rules/entity.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import type { View } from './view.ts';

/** `id` is that of an imported record, or of a manifestation that had none and so was its own. */
export const WITHDRAWALS: View = {
  schema: `
    CREATE TABLE withdrawals (
      id TEXT, position INTEGER, PRIMARY KEY (id, position)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX withdrawals_by_change ON withdrawals (position)`,
  content: { withdrawals: 'SELECT * FROM withdrawals' },
};

/** `before` is the catalog as the change found it. */
export function writeWithdrawals(
  before: { db: Db; entity: Lookup; recordsOf(id: string): RecordMetadata[] },
  { position, change }: LoggedChange,
): void {
  const write = (id: string): unknown =>
    before.db.run(sql`INSERT OR IGNORE INTO withdrawals VALUES (${id}, ${position})`);
  const checked = new Set<string>();
  const writeIfUnimported = (id: string): void => {
    const entity = before.entity(id);
    if (entity?.type !== 'manifestation' || checked.has(entity.id)) return;
    checked.add(entity.id);
    if (before.recordsOf(entity.id).every(({ kind }) => kind)) write(entity.id);
  };
  for (const event of change.events) {
    if (isRecordEvent(event) && event.record.kind === 'copies') {
      // An instalment of copies is part of the record that it follows.
      for (const { id, kind } of before.recordsOf(event.record.entity)) if (!kind) write(id);
    } else if (event.type === 'record-withdrawn' && !event.record.kind) write(event.record.id);
    else if (isMergeEvent(event)) [event.entity, event.into].forEach(writeIfUnimported);
    else if (event.type === 'entity-deleted' && event.entityType === 'manifestation')
      writeIfUnimported(event.entity);
  }
}
