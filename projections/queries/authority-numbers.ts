// The headings that have an identifier, by which their authority can be asked about them again.
import { LEVEL_TYPES } from '../../rules/entity.ts';
import { sql } from '../database/sql.ts';
import type { Snapshot } from '../state/snapshot.ts';
import { hasElement } from '../views/packed-statements.ts';

const BELOW_WORKS = LEVEL_TYPES.filter((type) => type !== 'work');

/** The ids of some of them, after an id. */
export function headingsWithIdentifiers({ db }: Snapshot, after: string, limit: number): string[] {
  return db.column(sql`SELECT e.id FROM entities e CROSS JOIN headings USING (n)
    WHERE e.id > ${after} AND e.type NOT IN (${BELOW_WORKS})
      AND ${hasElement('identifier')}
    ORDER BY e.id LIMIT ${limit}`);
}
