// Counts the records of a set and takes a page of them, in the order in which they were entered.
import { intersection, selectMembers } from '../../sets/members.ts';
import { sql } from '../../database/sql.ts';
import type { Reader } from '../reader.ts';
import type { RecordSet, RecordRef } from './record-set.ts';

export interface RecordPage {
  total: number;
  places: RecordRef[];
}

const SURVIVORS = sql`SELECT DISTINCT n FROM mergers CROSS JOIN entities e ON e.id = target
  WHERE merger IS NOT NULL AND type = 'manifestation'`;

export function pageOf(
  reader: Reader,
  found: RecordSet,
  offset: number,
  limit: number,
): RecordPage {
  const { db } = reader;
  const hits = found.set(reader);
  const named = found.only && new Set(found.only.map((place) => place.join()));
  /** One for each record imported for it or for what is merged into it, and never none. */
  const placesOf = (n: number): RecordRef[] => {
    const id = db.value<string>(sql`SELECT id FROM entities WHERE n = ${n}`)!;
    const { length } = reader.recordsOf(id).filter(({ kind }) => !kind);
    const all = Array.from({ length: length || 1 }, (_, i): RecordRef => [id, i]);
    return all.filter((place) => named?.has(place.join()) ?? true);
  };
  const unusual = named ? hits : intersection(hits, selectMembers(db, SURVIVORS));
  const counts = new Map([...unusual].map((n) => [n, placesOf(n).length]));
  const total = [...counts.values()].reduce((sum, count) => sum + count - 1, hits.length);

  const places: RecordRef[] = [];
  let skipping = offset;
  for (const n of limit > 0 ? hits.toSorted() : []) {
    const count = counts.get(n) ?? 1;
    if (skipping < count && places.push(...placesOf(n).slice(skipping)) >= limit) break;
    skipping = Math.max(skipping - count, 0);
  }
  return { total, places: places.slice(0, limit) };
}
