// A logged record without its private fields.
import {
  privatePartsOf,
  withoutParts,
  type PrivateNames,
  type PrivatePart,
} from '../../rules/privacy/private-fields.ts';
import type { SourceRecord } from '../schemas/events.ts';

type Supplied = SourceRecord['supplied'][number];
type Parts = ReadonlyMap<number, PrivatePart>;

function isFromPrivate({ field, subfields }: Supplied, parts: Parts): boolean {
  const part = parts.get(field ?? -1);
  return part === 'field' || (!!part && !!subfields?.some((place) => part.includes(place)));
}

/** The statements that a record's private fields and subfields supplied. */
export function suppliedPrivately(record: SourceRecord, named: PrivateNames): Supplied[] {
  const parts = privatePartsOf(record.marc, named);
  return parts.size === 0 ? [] : record.supplied.filter((one) => isFromPrivate(one, parts));
}

/** Where something stands once others have been taken out of its list. */
const closedUp = (place: number, removed: readonly number[]): number =>
  place - removed.filter((one) => one < place).length;

/** The bytes as received always go, since they may hold a private field that could not be read. */
export function publicRecord(
  { original, ...record }: SourceRecord,
  named: PrivateNames,
): SourceRecord {
  const { marc, grouping } = record;
  const parts = privatePartsOf(marc, named);
  if (parts.size === 0) return record;

  const removed = [...parts].flatMap(([place, part]) => (part === 'field' ? place : []));
  const renumbered = (one: Supplied): Supplied => {
    const { entity, statement, field, subfields } = one;
    if (field === undefined || isFromPrivate(one, parts)) return { entity, statement };
    const part = (parts.get(field) ?? []) as number[];
    const places = subfields?.map((place) => closedUp(place, part));
    return { entity, statement, field: closedUp(field, removed), subfields: places };
  };
  const names = grouping.names
    ?.filter(({ field }) => !removed.includes(field))
    .map((one) => ({ ...one, field: closedUp(one.field, removed) }));
  return {
    ...record,
    marc: { leader: marc.leader, fields: withoutParts(marc, parts) },
    supplied: record.supplied.map(renumbered),
    // A key may be made of any subfield.
    grouping: { reason: grouping.reason, keys: [], names },
  };
}
