// Finds the catalog's records that go by a number, however that is written and whoever sent them.
import type { RecordMetadata } from '../../../events/state/view.ts';
import { identifierKey } from '../../../formats/marc/mapping/identifiers.ts';
import type { Db } from '../../../projections/database/db.ts';
import { sql } from '../../../projections/database/sql.ts';
import { loggedWithKey, recordsWhere } from '../../../projections/views/records.ts';

/** Each has to be read from the log, and a number that more records share identifies nothing. */
const MOST_NAMESAKES = 200;

export const hasRecords = (db: Db): boolean => !!db.value(sql`SELECT 1 FROM records LIMIT 1`);

/** A record with no number goes by its digest. */
export const heldNumbered = (db: Db, numbers: readonly string[]): RecordMetadata[] =>
  recordsWhere(
    db,
    sql`coalesce(control_number, digest) IN (SELECT value FROM json_each(${JSON.stringify(numbers)}))
      AND kind IS NOT 'copies'`,
  ).slice(0, MOST_NAMESAKES);

export const heldHarvestedAs = (db: Db, identifier: string | undefined): RecordMetadata[] =>
  identifier
    ? recordsWhere(db, sql`id IN (SELECT record FROM harvested WHERE identifier = ${identifier})`)
    : [];

/** The bibliographic records that have an "(agency)number" in an 010, 016 or 035. */
export const heldCiting = (db: Db, number: string): RecordMetadata[] =>
  recordsWhere(db, loggedWithKey(`number|${identifierKey(number)}`));

/** The sources of the records that were harvested from a repository. */
export const sourcesHarvestedFrom = (db: Db, repository: string): string[] =>
  db.column(sql`SELECT DISTINCT source FROM harvested JOIN records ON id = record
    WHERE identifier > ${repository} AND identifier < ${`${repository}\u{10ffff}`}`);
