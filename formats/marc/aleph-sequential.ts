// Aleph's export: a line for each field, such as "000000017 24510 L $$aTitle", with ^ for a blank.
import { FileDecoder } from '../text/file-decoder.ts';
import { linesOf } from '../text/lines.ts';
import { isControl, leaderFrom, parseField, SUBFIELD, TOO_LONG, type Warn } from './fields.ts';
import { MOST_RECORD_BYTES, type AnyField, type ReadResult } from './record.ts';

/** The system number, the tag, the indicators, a letter for the script, and the text. */
const FIELD = /^(\d{9}) (\w[\w ]{2})(..) [A-Z](?: (.*))?$/s;
/** Aleph splits a long field. With two carets, the split fell within a subfield. */
const CONTINUATION = /^\$\$9\^(\^\$\$.)?(?=\$\$|(?<!\^))/;

export const isAlephSequential = (opening: string): boolean =>
  opening
    .split(/\r\n|\r|\n/, 3)
    .some((line) => FIELD.test(line) && /^.{10}(?:FMT|LDR|00\d|.{8}\$\$)/.test(line));

interface Lines {
  system: string;
  /** One character for each byte. */
  lines: [number: number, text: string][];
  size: number;
}

type Written = [tag: string, indicators: string, text: string];

function writtenIn({ lines }: Lines, decode: (raw: string) => string, warn: Warn): Written[] {
  const fields: Written[] = [];
  for (const [number, raw] of lines) {
    const line = decode(raw);
    const [, , tag, indicators = '', text = ''] = FIELD.exec(line) ?? [];
    const last = fields.at(-1);
    const split = last?.[0] === tag && CONTINUATION.exec(text);
    if (last && split)
      last[2] = last[2].trimEnd() + (split[1] ? ' ' : '') + text.slice(split[0].length).trimStart();
    else if (tag) fields.push([tag, indicators, text]);
    else if (last) {
      warn(`Line ${number} has no tag, and was read as part of the field above.`);
      last[2] += ` ${line.trim()}`;
    }
  }
  return fields;
}

const withBlanks = (text: string): string => text.replaceAll('^', ' ');

const isDeletion = ([tag, , text]: Written): boolean =>
  (tag === 'DEL' && /^\$\$aY/i.test(text)) || (tag === 'STA' && /^\$\$aDELETED/i.test(text));

function parse(held: Lines, decoding: FileDecoder): ReadResult {
  if (held.size > MOST_RECORD_BYTES) return { fault: TOO_LONG };
  const warnings = new Set<string>();
  const warn: Warn = (problem) => warnings.add(problem);
  let guessed = false;
  const decode = (raw: string): string => {
    const decoded = decoding.decode(Buffer.from(raw, 'latin1'));
    guessed ||= decoded.guessed;
    return decoded.text;
  };
  const written = writtenIn(held, decode, warn);
  if (guessed) decoding.warnings().forEach(warn);
  // Some installations write the leader's blanks as hyphens.
  const given = written.find(([tag]) => tag === 'LDR')?.[2].replace(/[-^]/g, ' ');
  const stated = leaderFrom(given, warn);
  const leader = written.some(isDeletion) ? `${stated.slice(0, 5)}d${stated.slice(6)}` : stated;
  const fields = written.flatMap(([tag, indicators, text]): AnyField[] => {
    if (tag === 'LDR') return [];
    if (isControl(tag, text.includes('$$'))) return [parseField(tag, withBlanks(text), warn)];
    // A price may end or open with a dollar sign of its own.
    return [parseField(tag, indicators + text.replace(/\$\$(?!\$)/g, SUBFIELD), warn)];
  });
  if (fields.every(({ tag }) => tag !== '001')) fields.unshift({ tag: '001', value: held.system });
  const original =
    guessed || warnings.size > 0
      ? Buffer.from(held.lines.map(([, text]) => text).join('\n'), 'latin1')
      : undefined;
  return { record: { leader, fields }, warnings: [...warnings], original };
}

export async function* readAlephSequential(
  chunks: AsyncIterable<Buffer>,
): AsyncGenerator<ReadResult> {
  const decoding = new FileDecoder();
  let held: Lines | undefined;
  let [number, hasLeader] = [0, false];
  for await (const line of linesOf(chunks, MOST_RECORD_BYTES)) {
    number++;
    const [, system, tag] = FIELD.exec(line) ?? [];
    // Files that were joined may have two records of one number in a row.
    if (system && (system !== held?.system || (hasLeader && tag === 'LDR'))) {
      if (held) yield parse(held, decoding);
      [held, hasLeader] = [{ system, lines: [], size: 0 }, false];
    }
    hasLeader ||= tag === 'LDR';
    if (held && line.trim() && (held.size += line.length) <= MOST_RECORD_BYTES) {
      held.lines.push([number, line]);
    }
  }
  if (held) yield parse(held, decoding);
}
