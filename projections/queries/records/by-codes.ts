// The records that have a year, a language or a control number.
import { sql } from '../../database/sql.ts';
import { recordsWhere } from '../../views/records.ts';
import type { Limits } from '../../sets/limits.ts';
import type { Reader } from '../reader.ts';
import { NOTHING, type RecordSet, type RecordRef } from './record-set.ts';

/** More libraries than this would have to use one number for any to be left out. */
const MOST_WITH_ONE_NUMBER = 200;

const placed = (limits: Limits): RecordSet => ({
  set: ({ sets }) => sets.typed(sets.having(limits), ['manifestation']),
});

export const fromYears = (first: number, last: number): RecordSet =>
  first <= last ? placed({ date: `${first}-${last}` }) : NOTHING;

export const inLanguage = (language: string): RecordSet =>
  language ? placed({ language }) : NOTHING;

/** The records with this 001, or those of the manifestation with this id. */
export function withControlNumber(reader: Reader, number: string): RecordSet {
  const which = sql`coalesce(control_number, digest) = ${number} AND kind IS NULL`;
  const imported = recordsWhere(reader.db, which, MOST_WITH_ONE_NUMBER);
  const manifestations = [number, ...imported.map(({ entity }) => entity)]
    .flatMap((id) => reader.entity(id) ?? [])
    .filter(({ type }) => type === 'manifestation');
  const only = manifestations.flatMap(({ id }): RecordRef[] => {
    const records = reader.recordsOf(id).filter(({ kind }) => !kind);
    if (records.length === 0) return [[id, 0]];
    const all = reader.entity(number)?.id === id;
    return records.flatMap((one, i): RecordRef[] =>
      all || one.controlNumber === number ? [[id, i]] : [],
    );
  });
  return { set: () => Int32Array.from(new Set(manifestations.map(({ n }) => n))), only };
}

/** The records of the editions to which an agency has given a number. `key` is as matching files it. */
export function withAgencyNumber(reader: Reader, key: string | undefined): RecordSet {
  const filed = key === undefined ? [] : reader.grouped(`number|${key}`);
  const found = filed
    .flatMap((id) => reader.entity(id) ?? [])
    .filter(({ type }) => type === 'manifestation');
  return { set: () => Int32Array.from(new Set(found.map(({ n }) => n))) };
}
