// What a draft is filled with: an outside record, an entity of the catalog, or a heading in parts.
import { Readable } from 'node:stream';
import { Refusal } from '../../../events/refusal.ts';
import { withoutForeignFields } from '../../../formats/marc/foreign-fields.ts';
import { HEADING_TAGS, headingRecord } from '../../../formats/marc/heading-record.ts';
import { kindOf } from '../../../formats/marc/mapping/describe.ts';
import type { MarcRecord, Subfield } from '../../../formats/marc/record.ts';
import { readRecords } from '../../../formats/read.ts';
import { UnreadableFile } from '../../../formats/text/unreadable-file.ts';
import { sql } from '../../../projections/database/sql.ts';
import { CREATOR_TYPES, isOneOf, type EntityType } from '../../../rules/entity.ts';
import { Headings } from '../../../rules/headings/index.ts';
import {
  subdivisionTypes,
  subjectParts,
  typedName,
} from '../../../rules/headings/typed-headings.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import { materialOf } from '../../../rules/materials.ts';
import { filingKey } from '../../../rules/text/filing.ts';
import type { DraftedHeading } from '../../drafts/answers.ts';
import { newEntity, seedFrom, type Seed } from '../../drafts/seed.ts';
import type { Services } from '../context/services.ts';

export function seedFromEntity(services: Services, id: string): Seed {
  // It is read as a visitor, since a copy of a private statement would be public.
  return services.read((reader) => {
    const entity = reader.required(id);
    return seedFrom(entity, materialOf([...ancestorsOf(entity, reader.entity), entity]));
  });
}

/** The one record in a file that was pasted or dropped. */
export async function onlyRecordIn(file: Buffer): Promise<MarcRecord> {
  const records: MarcRecord[] = [];
  try {
    for await (const reading of readRecords(Readable.from([file]))) {
      if ('fault' in reading) throw new Refusal('invalid', reading.fault);
      if (records.push(reading.record) > 1) break;
    }
  } catch (error) {
    throw error instanceof UnreadableFile
      ? new Refusal('invalid', `That ${error.message}.`)
      : error;
  }
  if (records.length === 1) return records[0]!;
  throw new Refusal(
    'invalid',
    records[0]
      ? 'That has several records. Take one at a time, or import the file.'
      : 'That has no record.',
  );
}

export async function seedFromRecord(
  services: Services,
  whole: MarcRecord,
  source?: string,
): Promise<Seed> {
  if (kindOf(whole))
    throw new Refusal(
      'invalid',
      `That is a record of ${kindOf(whole)} data, and describes no publication. Import it.`,
    );
  const marc = withoutForeignFields(whole);
  const { record, edits, sameAs } = await services.writer.run('rehearseRecord', { marc, source });
  const original = Buffer.from(JSON.stringify(whole)).toString('base64');
  const own = edits.find(({ edited }) => edited.id === record.entity)!;
  const copy = { edited: newEntity('item', [{ element: 'manifestation', target: record.entity }]) };
  // An address may be open to that library's readers alone, so it makes no copy here.
  const others = edits.filter((one) => one !== own && one.edited.type !== 'item');
  return {
    edits: [own, ...others, copy],
    material: materialOf(edits.map(({ edited }) => edited)),
    focus: 'barcode',
    record:
      marc.fields.length < whole.fields.length ? { ...record, original, copied: true } : record,
    sameAs,
  };
}

const SUBFIELDS = { concept: 'x', place: 'z', period: 'y', 'genre-form': 'v' } as const;
const NAME_SUBFIELDS: Record<string, string> = { name: 'a', 'fuller-form': 'q', dates: 'd' };

export function typedRecord(services: Services, type: EntityType, typed: string): MarcRecord {
  const [tag, [main, ...parts]] = [HEADING_TAGS[type], subjectParts(typed)];
  if (!tag || !main)
    throw new Refusal('invalid', 'Give the text of a name, a subject, a place or a genre.');
  const known = (part: string): EntityType | undefined =>
    services.read(({ db }) =>
      db.value(sql`SELECT type FROM entries WHERE sequence = 'surname' AND type IN ('place', 'period', 'concept')
        AND filing = ${filingKey(part)} AND NOT reference ORDER BY type DESC LIMIT 1`),
    );
  const types = subdivisionTypes(parts, known);
  const named = (type === 'person' ? typedName(main) : [{ element: 'name', text: main }]).map(
    ({ element, text = '' }): Subfield => [
      NAME_SUBFIELDS[element]!,
      element === 'fuller-form' ? `(${text})` : text,
    ],
  );
  const indicators =
    type === 'person' ? `${+main.includes(',')} ` : isOneOf(CREATOR_TYPES, type) ? '2 ' : '  ';
  return headingRecord({
    tag,
    indicators,
    subfields: [...named, ...parts.map((part, i): Subfield => [SUBFIELDS[types[i]!], part])],
  });
}

/** The entity that an authority record comes to, with those that would have to be made for it. */
export async function headingFrom(services: Services, marc: MarcRecord): Promise<DraftedHeading> {
  if (kindOf(marc) !== 'authority') throw new Refusal('invalid', 'That key is not of a heading.');
  const { record, edits } = await services.writer.run('rehearseRecord', { marc });
  const made = edits.flatMap(({ base, edited }) => (base ? [] : edited));
  return services.read((reader) => {
    const headings = new Headings((id) => made.find((one) => one.id === id) ?? reader.entity(id));
    const headingOf = (id: string): string => headings.of(id)!.text;
    return {
      target: record.entity,
      heading: headingOf(record.entity),
      entities: made.map((one) => ({ ...one, heading: headingOf(one.id) })),
    };
  });
}
