// Every version of every record that the catalog still has, read in one pass over the log.
import type { SourceRecord } from '../../../events/schemas/events.ts';
import { changeAt } from '../../../events/store/log.ts';
import { sql } from '../../../projections/database/sql.ts';
import { recordsWhere } from '../../../projections/views/records.ts';
import type { Catalog } from '../../catalog/catalog.ts';

export interface LoggedRecord {
  record: SourceRecord;
  position: number;
  /** False if the same content has been logged again since, as a regrouping does. */
  current: boolean;
}

/** With a `kind`, only the latest versions of records of that kind. */
export async function* loggedRecords(
  { projections: { db }, store }: Catalog,
  kind?: SourceRecord['kind'],
): AsyncGenerator<LoggedRecord> {
  const positions = kind
    ? sql`SELECT DISTINCT position FROM records WHERE kind = ${kind} ORDER BY position`
    : sql`SELECT DISTINCT position FROM record_versions ORDER BY position`;
  for (const position of db.column<number>(positions)) {
    for (const event of (await changeAt(store, position))!.change.events) {
      if (event.type !== 'record-imported' || (kind && event.record.kind !== kind)) continue;
      const [held] = recordsWhere(db, sql`id = ${event.record.id}`);
      if (held?.digest === event.record.digest)
        yield { record: event.record, position, current: held.position === position };
    }
  }
}
