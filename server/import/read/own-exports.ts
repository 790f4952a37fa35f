// Tells the records that this very catalog exported, so that importing them adds nothing.
import { withoutHarvestId } from '../../../formats/marc/write/harvest-id.ts';
import { Readable } from 'node:stream';
import type { Received } from '../commit/build-change.ts';
import { identify } from '../../../formats/marc/mapping/describe.ts';
import { fieldsOf } from '../../../formats/marc/mapping/field.ts';
import { ownIdsIn } from '../../../formats/marc/mapping/manifested.ts';
import { readRecords } from '../../../formats/read.ts';
import type { MarcRecord } from '../../../formats/marc/record.ts';
import { isOwnIdField } from '../../../formats/marc/write/fields/work-entry.ts';
import { MARC_FORMS, type FileForm } from '../../../formats/marc/write/forms/index.ts';
import { TooLong } from '../../../formats/marc/write/forms/iso2709.ts';
import { AGENCY } from '../../../formats/marc/write/levels.ts';
import { manifestationsUnder } from '../../../projections/queries/exported.ts';
import type { Reader } from '../../../projections/queries/reader.ts';
import { sql } from '../../../projections/database/sql.ts';
import { recordsWhere } from '../../../projections/views/records.ts';
import type { Catalog } from '../../catalog/catalog.ts';
import { recordsFor } from '../../catalog/export/records.ts';

/** The digest that a record has once it has been written in a form and read again. */
async function digestThrough(form: FileForm<MarcRecord>, record: MarcRecord) {
  try {
    const text = (form.opening ?? '') + form.write(record) + (form.closing ?? '');
    for await (const reading of readRecords(Readable.from([Buffer.from(text)]))) {
      if ('record' in reading) return identify(reading.record).digest;
    }
  } catch (error) {
    if (!(error instanceof TooLong)) throw error;
  }
  return undefined;
}

async function isAmong(records: MarcRecord[], digest: string): Promise<boolean> {
  if (records.some((record) => identify(record).digest === digest)) return true;
  for (const form of Object.values(MARC_FORMS)) {
    for (const record of records) if ((await digestThrough(form, record)) === digest) return true;
  }
  return false;
}

/** The entity whose id is the record's 001, if the export wrote the whole record for it. */
function describedBy(reader: Reader, { source, controlNumber }: Received): string | undefined {
  const own =
    source === AGENCY && controlNumber && reader.records(source, controlNumber).length === 0;
  return own ? reader.entity(controlNumber)?.id : undefined;
}

/** The entities whose export a record may be. It does not say what source it was imported under. */
function originsOf(reader: Reader, record: Received, source: string | undefined): string[] {
  const { kind, controlNumber, digest, marc } = record;
  const held = recordsWhere(
    reader.db,
    sql`coalesce(control_number, digest) = ${controlNumber ?? digest} AND kind IS ${kind ?? null}`,
  );
  if (held.some((one) => one.source === record.source && one.digest === digest)) return [];
  const notes =
    kind || controlNumber !== null
      ? held
      : ownIdsIn(fieldsOf(marc))
          .slice(1, 2)
          .flatMap((expression) => manifestationsUnder(reader, expression))
          .flatMap((id) => reader.recordsOf(id))
          .filter((one) => one.controlNumber === null);
  return notes.flatMap((one) =>
    (source ?? one.source) === one.source ? (reader.entity(one.entity)?.id ?? []) : [],
  );
}

/**
 * `same` if the catalog would export this record now. `altered` if it is one that the export wrote
 * for an entity made here, and either has changed since. `source` is the one that the import names.
 */
export async function asOwnExport(
  catalog: Catalog,
  record: Received,
  source: string | undefined,
): Promise<'same' | 'altered' | undefined> {
  const { kind = 'bibliographic' } = record;
  if (kind === 'copies') return undefined;
  if (
    kind === 'bibliographic' &&
    !record.marc.fields.some(isOwnIdField) &&
    record.source !== AGENCY
  )
    return undefined;
  const described =
    record.source === AGENCY ? catalog.read((reader) => describedBy(reader, record)) : undefined;
  const ids = described ? [described] : catalog.read((reader) => originsOf(reader, record, source));
  if (ids.length === 0) return undefined;
  const exported = await recordsFor(catalog, kind, [...new Set(ids)]);
  const harvested = kind === 'bibliographic' && identify(withoutHarvestId(record.marc)).digest;
  for (const digest of new Set([record.digest, harvested || record.digest]))
    if (await isAmong(exported, digest)) return 'same';
  return described ? 'altered' : undefined;
}
