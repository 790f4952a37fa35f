// Counts the records of a set and takes a page of them, in the order of the MARC export.
import { sql } from '../../sql.ts';
import type { Reader } from '../reader.ts';
import type { Found, Place } from './found.ts';

export interface RecordPage {
  total: number;
  places: Place[];
}

/** One for each record imported for `h` or for what is merged into it, and never none. */
const RECORD_COUNT = sql`max(1, CASE
  WHEN EXISTS (SELECT 1 FROM mergers WHERE target = h.id) THEN (
    WITH RECURSIVE members (id) AS (
      SELECT h.id UNION SELECT entity FROM members CROSS JOIN mergers ON target = members.id
        WHERE merger IS NOT NULL)
    SELECT count(*) FROM members CROSS JOIN records r ON r.entity = members.id WHERE kind IS NULL)
  WHEN (SELECT count(*) FROM records WHERE entity = h.id) > 1
    THEN (SELECT count(*) FROM records WHERE entity = h.id AND kind IS NULL)
  ELSE 1 END)`;

export function pageOf(reader: Reader, found: Found, offset: number, limit: number): RecordPage {
  const named = found.only && new Set(found.only.map((place) => JSON.stringify(place)));
  const meant = named ? sql`json_array(id, ordinal) IN (${[...named]})` : sql`TRUE`;
  const { total, places } = reader.db.row<{ total: number; places: string }>(sql`
    WITH RECURSIVE
      hits (id, records) AS MATERIALIZED (
        SELECT h.id, ${RECORD_COUNT} FROM (${found.set}) m CROSS JOIN headings h ON h.n = m.n),
      further (id, ordinal) AS (
        SELECT id, records - 1 FROM hits WHERE records > 1
        UNION ALL SELECT id, ordinal - 1 FROM further WHERE ordinal > 1),
      places AS NOT MATERIALIZED (
        SELECT * FROM (SELECT id, 0 AS ordinal FROM hits UNION ALL SELECT * FROM further)
        WHERE ${meant})
    SELECT (SELECT count(*) FROM places) AS total, (
      SELECT json_group_array(json_array(id, ordinal) ORDER BY id, ordinal)
      FROM (SELECT * FROM places ORDER BY id, ordinal LIMIT ${limit} OFFSET ${offset})) AS places`)!;
  return { total, places: JSON.parse(places) as Place[] };
}
