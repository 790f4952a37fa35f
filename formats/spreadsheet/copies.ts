// A report of copies repeats the book on the row of each. Such rows become one record.
import type { DataField, MarcRecord, ReadResult } from '../marc/record.ts';
import { ROLE_READINGS, type Reading } from './readings.ts';
import type { RowRecord, RowResult } from './sheet.ts';

/** How far apart the rows of one book may be. This many rows, or characters, are held in memory. */
const [MOST_ROWS, MOST_TEXT] = [20_000, 20_000_000];

const OF_A_COPY: Reading[] = [
  'location',
  'call-number',
  'barcode',
  'copy-number',
  'copy-note',
  'private-note',
];
const OF_AN_EDITION: Reading[] = [
  'id',
  'isbn',
  'title',
  'subtitle',
  'original-title',
  'author',
  'surname',
  'forename',
  ...ROLE_READINGS,
  'edition',
  'publisher',
  'date',
  'language',
  'host',
];

/** What the rows for copies of one book agree in. The less a row has to identify it, the more. */
function keyOf({ record, cells, exported }: RowRecord): string | undefined {
  const has = (tag: string): boolean => record.fields.some((field) => field.tag === tag);
  if (exported || !(has('852') || (has('856') && has('001')))) return undefined;
  const counts = (reading: Reading | undefined): boolean => {
    if (reading && OF_AN_EDITION.includes(reading)) return true;
    if (has('001')) return false;
    return has('020')
      ? reading === 'volume' || reading === 'series-number'
      : !reading || !OF_A_COPY.includes(reading);
  };
  return JSON.stringify(
    cells.flatMap(({ reading, text }) => (counts(reading) ? [[reading, text]] : [])),
  );
}

const dataOf = ({ fields }: MarcRecord): DataField[] =>
  fields.filter((field) => 'subfields' in field);
const subfieldOf = (field: DataField | undefined, code: string): string | undefined =>
  field?.subfields.find(([one]) => one === code)?.[1];

/** A row's fields, with what is not true of all the rows said of its own copy. */
function ownFields(record: MarcRecord, isShared: (field: DataField) => boolean): DataField[] {
  const fields = structuredClone(dataOf(record));
  const copy = fields.find(({ tag }) => tag === '852');
  const barcode = subfieldOf(copy, 'p');
  return fields.flatMap((field) => {
    if (isShared(field)) return field;
    if (field.tag === '245') {
      copy?.subfields.push(
        ...field.subfields.flatMap(([code, text]) =>
          code === 'n' ? [['z', text] as [string, string]] : [],
        ),
      );
      return copy
        ? { ...field, subfields: field.subfields.filter(([code]) => code !== 'n') }
        : field;
    }
    if (field.tag === '500' && barcode) field.subfields[0]![1] += ` (copy ${barcode})`;
    if (field.tag !== '583' || !copy) return field;
    copy.subfields.push(...field.subfields);
    return [];
  });
}

function merged(records: MarcRecord[]): MarcRecord {
  const first = records[0]!;
  if (records.length === 1) return first;
  const counts = new Map<string, number>();
  for (const record of records) {
    for (const key of new Set(dataOf(record).map((field) => JSON.stringify(field))))
      counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const isShared = (field: DataField): boolean =>
    counts.get(JSON.stringify(field)) === records.length;
  const fields = new Map(
    records.flatMap((record, i) =>
      // Two copies with no barcodes may look alike.
      ownFields(record, isShared).map(
        (field) =>
          [
            JSON.stringify([field, field.tag === '852' && !subfieldOf(field, 'p') && i]),
            field,
          ] as const,
      ),
    ),
  );
  const data = [...fields.values()].sort((a, b) => Number(a.tag) - Number(b.tag));
  return {
    leader: first.leader,
    fields: [...first.fields.filter((field) => 'value' in field), ...data],
  };
}

interface Group {
  key: string | undefined;
  rows: RowRecord[];
  /** The rows' records as text, to tell a row that repeats another exactly. */
  seen: Set<string>;
  repeats: number;
  size: number;
}

/** With more rows than this, only the last few are tried as those that were added since. */
const MOST_ADDED = 20;

/** What an earlier import may have made of these rows, or of fewer, if copies were added since. */
function formerRecords(rows: RowRecord[]): MarcRecord[] {
  const records = rows.map(({ record }) => record);
  const unchosen = rows.flatMap((row) => row.unchosen() ?? []);
  const places = [...records.keys()].slice(-MOST_ADDED);
  const fewer = [
    ...records.map((record) => [record]),
    ...places.flatMap((i) => [records.slice(0, i), records.toSpliced(i, 1)]),
  ];
  const sets = [unchosen, ...(rows.length > 1 ? fewer : [])].filter(({ length }) => length > 0);
  return [...rows.flatMap((row) => row.first() ?? []), ...sets.map(merged)];
}

function readingOf(rows: RowRecord[]): ReadResult {
  const originals = rows.flatMap(({ original }) => original?.toString('latin1') ?? []);
  return {
    record: merged(rows.map(({ record }) => record)),
    warnings: rows.flatMap(({ warnings }) => warnings),
    original: originals.length > 0 ? Buffer.from(originals.join('\n'), 'latin1') : undefined,
    formerly: () => formerRecords(rows),
    ...(rows.length > 1 && { apart: () => rows.map((row) => readingOf([row])) }),
  };
}

function* readingsOf({ rows, repeats }: Group): Generator<ReadResult> {
  const reading = readingOf(rows);
  yield reading;
  // The import knows a repeated record, and reports it.
  for (let i = 0; i < repeats; i++) yield { ...reading, warnings: [] };
}

/** Keeps the order of the rows, each record standing where its first row did. */
export async function* withCopiesGathered(
  results: AsyncIterable<RowResult>,
): AsyncGenerator<ReadResult> {
  const waiting = new Map<number, Group | { fault: string }>();
  const open = new Map<string | undefined, Group>();
  let [first, rows, size] = [0, 0, 0];
  const queue = (one: Group | { fault: string }) => waiting.set(first + waiting.size, one);

  function* release(all: boolean): Generator<ReadResult> {
    for (let next; (next = waiting.get(first));) {
      const growing = 'key' in next && next.key !== undefined;
      if (growing && !all && rows <= MOST_ROWS && size <= MOST_TEXT) return;
      waiting.delete(first++);
      if ('fault' in next) {
        rows--;
        yield next;
        continue;
      }
      open.delete(next.key);
      [rows, size] = [rows - next.rows.length, size - next.size];
      yield* readingsOf(next);
    }
  }

  for await (const result of results) {
    if ('fault' in result) {
      queue(result);
      rows++;
    } else {
      const key = keyOf(result);
      const group = open.get(key) ?? { key, rows: [], seen: new Set(), repeats: 0, size: 0 };
      const text = JSON.stringify(result.record);
      if (group.rows.length === 0) queue(group);
      if (key !== undefined) open.set(key, group);
      if (group.seen.has(text)) group.repeats++;
      else {
        group.seen.add(text);
        group.rows.push(result);
        group.size += text.length;
        [rows, size] = [rows + 1, size + text.length];
      }
    }
    yield* release(false);
  }
  yield* release(true);
}
