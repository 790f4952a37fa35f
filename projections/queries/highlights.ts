// Works for a newcomer to start from.
import { compareText } from '../../rules/entity.ts';
import type { Result } from '../answers/lists.ts';
import { membersQuery } from '../sets/members.ts';
import { sql } from '../database/sql.ts';
import { resultFor } from './listing.ts';
import type { Reader } from './reader.ts';

const SAMPLE = 3000;
const CANDIDATES = 20;
const SHOWN = 5;

/** Some of the works with the most publications. An even sample finds them at any size of catalog. */
export function highlights(reader: Reader): Result[] {
  const { db } = reader;
  const last = db.value<number | null>(sql`SELECT max(entity) FROM placements`) ?? 0;
  const length = Math.min(last, SAMPLE);
  const sample = Int32Array.from({ length }, (_, i) => Math.ceil(((i + 1) * last) / length));
  return db
    .column<string>(
      sql`SELECT id FROM placements JOIN headings ON n = work WHERE entity IN (${membersQuery(sample)})
        GROUP BY work ORDER BY count(*) DESC, work LIMIT ${CANDIDATES}`,
    )
    .map((id) => resultFor(reader, id))
    .filter(({ count }) => count)
    .sort((a, b) => b.count! - a.count! || compareText(a.heading, b.heading))
    .slice(0, SHOWN);
}
