// MARC-in-JSON: {"leader": "…", "fields": [{"001": "…"}, {"245": {"ind1": …, "subfields": […]}}]}.
import { FileDecoder } from '../text/file-decoder.ts';
import { leaderFrom, TOO_LONG, type Warn } from './fields.ts';
import { malformed, RecordFinder, type JsonPiece } from './json-records.ts';
import { MOST_RECORD_BYTES } from './record.ts';
import { UnreadableFile } from '../text/unreadable-file.ts';
import type { AnyField, ReadResult, Subfield } from './record.ts';

/** JSON whose first objects are all something else is not searched to its end. */
const MOST_STRAYS_AT_FIRST = 100;

class MalformedRecord extends Error {}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function member(object: Record<string, unknown>, name: string): unknown {
  return object[name] ?? Object.entries(object).find(([key]) => key.toLowerCase() === name)?.[1];
}

/** Each item of such a list is an object with one key, though some writers put several. */
function pairsIn(list: unknown, what: string): [string, unknown][] {
  const items: unknown = isObject(list) ? [list] : list;
  if (Array.isArray(items) && items.every(isObject)) return items.flatMap(Object.entries);
  throw new MalformedRecord(`${what} are not a list of objects`);
}

function textOf(value: unknown, what: string): string {
  if (typeof value === 'string') return value.normalize('NFC');
  if (Number.isSafeInteger(value)) return String(value);
  throw new MalformedRecord(`${what} is not text`);
}

function fieldFrom(tag: string, content: unknown, warn: Warn): AnyField {
  if (tag.length !== 3) throw new MalformedRecord(`“${tag.slice(0, 20)}” is not a tag`);
  if (!isObject(content)) return { tag, value: textOf(content, `field ${tag}`) };
  const indicators = ['ind1', 'ind2'].map((name) => {
    const given = member(content, name) ?? undefined;
    if (given === undefined) warn(`Field ${tag} lacks an indicator.`);
    return textOf(given ?? '', `an indicator of field ${tag}`).charAt(0) || ' ';
  });
  const subfields = pairsIn(member(content, 'subfields'), `the subfields of field ${tag}`).map(
    ([code, value]): Subfield => [code, textOf(value ?? '', `a subfield of field ${tag}`)],
  );
  return { tag, indicators: indicators.join(''), subfields };
}

function parse(bytes: Buffer, line: number, decoding: FileDecoder): ReadResult {
  const { text, guessed } = decoding.decode(bytes);
  const warnings = new Set<string>();
  const warn: Warn = (problem) => warnings.add(problem);
  try {
    const object = JSON.parse(text) as Record<string, unknown>;
    const given = member(object, 'leader') ?? undefined;
    const leader = leaderFrom(given === undefined ? given : textOf(given, 'its leader'), warn);
    const pairs = pairsIn(member(object, 'fields'), 'its fields');
    const fields = pairs.map(([tag, content]) => fieldFrom(tag, content, warn));
    if (bytes.length > MOST_RECORD_BYTES && sizeOf(fields) > MOST_RECORD_BYTES) {
      return { fault: TOO_LONG };
    }
    if (guessed) decoding.warnings().forEach(warn);
    const original = guessed || warnings.size > 0 ? bytes : undefined;
    return { record: { leader, fields }, warnings: [...warnings], original };
  } catch (error) {
    if (error instanceof SyntaxError) return { fault: malformed(line) };
    if (!(error instanceof MalformedRecord)) throw error;
    return { fault: `The record at line ${line} is not MARC-in-JSON: ${error.message}.` };
  }
}

function sizeOf(fields: AnyField[]): number {
  const texts = fields.flatMap((field) =>
    'value' in field ? field.value : field.subfields.flat(),
  );
  return texts.reduce((sum, text) => sum + text.length + 1, 0);
}

async function* foundIn(chunks: AsyncIterable<Buffer>): AsyncGenerator<JsonPiece> {
  const finder = new RecordFinder();
  for await (const chunk of chunks) yield* finder.take(chunk);
  yield* finder.take();
}

export async function* readMarcInJson(chunks: AsyncIterable<Buffer>): AsyncGenerator<ReadResult> {
  const decoding = new FileDecoder();
  const early: ReadResult[] = [];
  let last: ReadResult | undefined;
  for await (const found of foundIn(chunks)) {
    if (!('stray' in found)) {
      yield* early.splice(0);
      yield (last = 'fault' in found ? found : parse(found.bytes, found.line, decoding));
    } else if (!last) {
      if (early.push({ fault: found.stray }) >= MOST_STRAYS_AT_FIRST) break;
    } else if ('record' in last) {
      // After a broken record, strays are only its remains.
      yield { fault: found.stray };
    }
  }
  if (!last) throw new UnreadableFile('is not MARC: it is JSON with no MARC-in-JSON record in it');
}
