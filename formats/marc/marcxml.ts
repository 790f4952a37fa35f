// MARCXML with any prefix, bare or inside another document. No entity is ever expanded or fetched.
import { SaxesParser } from 'saxes';
import { decodeWindows1252 } from './encoding.ts';
import { MOST_RECORD_BYTES, UnreadableFile } from './record.ts';
import type { DataField, MarcRecord, Reading } from './record.ts';

const MOST_DEPTH = 50;
const PARTS = ['leader', 'controlfield', 'datafield'];

function textDecoderFor(head: Buffer): (chunk?: Buffer) => string {
  const opening = head.toString('latin1', 0, 200);
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(opening)?.[1];
  if (/^(windows-1252|cp1252|iso-8859-1|latin1)$/i.test(declared ?? '')) {
    return (chunk) => (chunk ? decodeWindows1252(chunk) : '');
  }
  // A file saved again in UTF-8 may still declare UTF-16.
  let name = declared && !/^utf/i.test(declared) ? declared : 'utf-8';
  if (head[0] === 0xff || head[1] === 0) name = 'utf-16le';
  if (head[0] === 0xfe || head[0] === 0) name = 'utf-16be';
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return (chunk) => {
    try {
      decoder ??= new TextDecoder(name, { fatal: true });
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      const advice = 'Save it as UTF-8, or name its encoding in the XML declaration';
      throw new UnreadableFile(`is not valid ${name.toUpperCase()}. ${advice}`);
    }
  };
}

interface Open extends MarcRecord {
  depth: number;
  size: number;
  warnings: Set<string>;
  fault?: string;
}

function finished({ leader, fields, fault, size, warnings }: Open): Reading {
  if (size > MOST_RECORD_BYTES) return { fault: 'It is longer than 1 MB.' };
  if (fault) return { fault };
  if (leader.length !== 24) warnings.add('The leader is not 24 characters long.');
  return { record: { leader, fields }, warnings: [...warnings] };
}

function parserInto(readings: Reading[]) {
  const parser = new SaxesParser();
  let depth = 0;
  let text = '';
  let record: Open | undefined;
  let lostRecord = false;
  const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MOST_DEPTH) throw new UnreadableFile(`nests more than ${MOST_DEPTH} elements`);
    text = '';
    if (!PARTS.includes(localName(name))) return;
    record ??= { leader: '', fields: [], depth: depth - 1, size: 0, warnings: new Set() };
    if (localName(name) !== 'datafield') return;
    const indicators = [attributes.ind1, attributes.ind2].map((one) => one?.[0] ?? ' ').join('');
    record.fields.push({ tag: attributes.tag ?? '', indicators, subfields: [] });
  });
  const gather = (piece: string): void => {
    if (record && (record.size += piece.trim().length) <= MOST_RECORD_BYTES) text += piece;
  };
  parser.on('text', gather);
  parser.on('cdata', gather);
  parser.on('closetag', ({ name, attributes }) => {
    depth--;
    if (!record) return;
    const value = text.normalize('NFC');
    const field = record.fields.at(-1) as Partial<DataField> | undefined;
    const local = localName(name);
    if (local === 'leader') record.leader = value;
    if (local === 'controlfield') record.fields.push({ tag: attributes.tag ?? '', value });
    if (local === 'subfield') field?.subfields?.push([attributes.code ?? '', value]);
    if (depth >= record.depth) return;
    readings.push(finished(record));
    record = undefined;
  });
  parser.on('error', ({ message }) => {
    const [, line, cause = message] = /^(\d+):\d+: (.*?)\.?$/s.exec(message) ?? [];
    // Records are often written one after another with no element around them.
    if (cause.includes('only one root')) return;
    const problem = `The XML is not well formed at line ${line}: ${cause}.`;
    if (record && cause === 'disallowed character') record.warnings.add(problem);
    else if (record) record.fault ??= problem;
    else if (/^unclosed tag/.test(cause) && !lostRecord) {
      readings.push({ fault: 'The file ends before its XML does, so records may be missing.' });
      lostRecord = true;
    }
  });
  const close = (): void => {
    lostRecord = record !== undefined;
    if (record) readings.push({ fault: record.fault ?? 'The file ends inside this record.' });
    record = undefined;
    parser.close();
  };
  return { write: (xml: string) => void parser.write(xml), close };
}

export async function* readMarcXml(chunks: AsyncIterable<Buffer>): AsyncGenerator<Reading> {
  const readings: Reading[] = [];
  const parser = parserInto(readings);
  let decode;
  for await (const chunk of chunks) {
    decode ??= textDecoderFor(chunk);
    parser.write(decode(chunk));
    yield* readings.splice(0);
  }
  parser.write(decode?.() ?? '');
  parser.close();
  yield* readings;
}
