// The exported MARC behind each harvested record.
import { setImmediate } from 'node:timers/promises';
import type { MarcRecord } from '../../../../formats/marc/record.ts';
import type { Reader } from '../../../../projections/queries/reader.ts';
import {
  Datestamps,
  type Datestamped,
} from '../../../../projections/queries/harvest/datestamps.ts';
import { recordsFor, type ReadableCatalog } from '../../../catalog/export/records.ts';

export interface Harvested extends Datestamped {
  marc?: MarcRecord | undefined;
}

/** Few enough that another request never waits long for its turn. */
const AT_ONCE = 10;

/** The ids of a manifestation's records, in the order of the export. */
function recordIdsOf(reader: Reader, id: string): string[] {
  const manifestation = reader.entity(id);
  if (manifestation?.type !== 'manifestation') return [];
  const imported = reader.recordsOf(id).filter(({ kind }) => !kind);
  return (imported.length > 0 ? imported : [manifestation]).map((one) => one.id);
}

/** Gives nothing if the records came or went while they were being read. */
async function recordsById(
  catalog: ReadableCatalog,
  manifestations: string[],
): Promise<[string, MarcRecord][]> {
  const idsNow = (): string[] =>
    catalog.read((reader) => manifestations.flatMap((id) => recordIdsOf(reader, id)));
  const ids = idsNow();
  const records = await recordsFor(catalog, 'bibliographic', manifestations);
  const steady = idsNow().join() === ids.join() && ids.length === records.length;
  return steady ? records.map((record, i) => [ids[i]!, record]) : [];
}

export async function withMarc(catalog: ReadableCatalog, all: Datestamped[]): Promise<Harvested[]> {
  const made = new Map<string, MarcRecord>();
  const isWanting = ({ id, manifestation }: Datestamped): boolean =>
    !!manifestation && !made.has(id);
  const harvested: Harvested[] = [];
  for (let at = 0; at < all.length; at += AT_ONCE) {
    let some = all.slice(at, at + AT_ONCE);
    while (some.some(isWanting)) {
      const manifestations = new Set(some.filter(isWanting).map((one) => one.manifestation!));
      for (const entry of await recordsById(catalog, [...manifestations])) made.set(...entry);
      // One that is still wanting has been moved or deleted since it was listed.
      const anew = ({ id, position }: Datestamped): Datestamped =>
        catalog.read((reader) => new Datestamps(reader).of(id)) ?? { id, position };
      some = some.map((one) => (isWanting(one) ? anew(one) : one));
      await setImmediate();
    }
    for (const one of some)
      harvested.push({ ...one, marc: one.manifestation ? made.get(one.id) : undefined });
  }
  return harvested;
}
