// The records that have a year, a language or a control number.
import { sql, type Sql } from '../../sql.ts';
import { recordsWhere } from '../../views/records.ts';
import type { Reader } from '../reader.ts';
import type { Found, Place } from './found.ts';

/** More libraries than this would have to use one number for any to be left out. */
const MOST_WITH_ONE_NUMBER = 200;

function placed(condition: Sql): Found {
  return {
    set: sql`SELECT DISTINCT h.n FROM placements CROSS JOIN headings h ON h.n = entity
      WHERE ${condition} AND h.type = 'manifestation'`,
    test: sql`EXISTS (SELECT 1 FROM placements WHERE entity = m.n AND ${condition})`,
  };
}

export const fromYears = (first: number, last: number): Found =>
  placed(sql`year BETWEEN ${first} AND ${last}`);

export const inLanguage = (name: string): Found => placed(sql`language = ${name} COLLATE NOCASE`);

/** The records with this 001, or those of the manifestation with this id. */
export function withControlNumber(reader: Reader, number: string): Found {
  const which = sql`coalesce(control_number, digest) = ${number} AND kind IS NULL`;
  const imported = recordsWhere(reader.db, which, MOST_WITH_ONE_NUMBER);
  const manifestations = [number, ...imported.map(({ entity }) => entity)]
    .flatMap((id) => reader.entity(id) ?? [])
    .filter(({ type }) => type === 'manifestation');
  const only = manifestations.flatMap(({ id }): Place[] => {
    const records = reader.recordsOf(id).filter(({ kind }) => !kind);
    if (records.length === 0) return [[id, 0]];
    const all = reader.entity(number)?.id === id;
    return records.flatMap((one, i): Place[] =>
      all || one.controlNumber === number ? [[id, i]] : [],
    );
  });
  const numbers = JSON.stringify(manifestations.map(({ n }) => n));
  return { set: sql`SELECT DISTINCT value AS n FROM json_each(${numbers})`, only };
}
