// MARCXML with any prefix, bare or inside another document. No entity is ever expanded or fetched.
import { SaxesParser } from 'saxes';
import { MOST_DEPTH, TOO_LONG } from './fields.ts';
import { OaiHeaders } from './oai-headers.ts';
import { MOST_RECORD_BYTES } from './record.ts';
import { UnreadableFile } from '../text/unreadable-file.ts';
import type { DataField, MarcRecord, ReadResult } from './record.ts';
import { SruDiagnostics } from './sru-diagnostics.ts';
import { xmlPieces } from './xml-text.ts';

const PARTS = ['leader', 'controlfield', 'datafield'];

/** The parser holds a text or comment whole, so this bounds memory. */
const MOST_BETWEEN_TAGS = 10 * MOST_RECORD_BYTES;
/** Counted for each element, so that empty elements reach the limit too. */
const ELEMENT_BYTES = 2;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1).toLowerCase();

function attribute(attributes: Record<string, string>, name: string): string | undefined {
  return (
    attributes[name] ?? Object.entries(attributes).find(([key]) => localName(key) === name)?.[1]
  );
}

interface Open extends MarcRecord {
  depth: number;
  size: number;
  warnings: Set<string>;
  fault?: string;
}

function finished({ leader, fields, fault, size, warnings }: Open): ReadResult {
  if (size > MOST_RECORD_BYTES) return { fault: TOO_LONG };
  if (fault) return { fault };
  if (leader.length !== 24) warnings.add('The leader is not 24 characters long.');
  return { record: { leader, fields }, warnings: [...warnings] };
}

function parserInto(readings: ReadResult[], packed = false) {
  const parser = new SaxesParser();
  const headers = new OaiHeaders(readings);
  const diagnostics = new SruDiagnostics();
  let depth = 0;
  let text = '';
  let sinceTag = 0;
  let record: Open | undefined;
  let lostRecord = false;
  /** Whether it has met an SRU record, and whether it is inside one. */
  let [answered, inRecordData] = [packed, packed];
  const finish = (): void => {
    if (record) headers.add(finished(record));
    record = undefined;
  };

  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MOST_DEPTH) throw new UnreadableFile(`nests more than ${MOST_DEPTH} elements`);
    const local = localName(name);
    sinceTag = 0;
    if (local === 'recorddata') answered = inRecordData = true;
    if (record && local === 'record') {
      record.warnings.add('The record has no closing tag.');
      finish();
    }
    const part = PARTS.includes(local);
    // Markup within a subfield, such as <i>, must not cost the text before it.
    if (!record || part || local === 'subfield') text = '';
    if (part) record ??= { leader: '', fields: [], depth: depth - 1, size: 0, warnings: new Set() };
    if (!record || (record.size += ELEMENT_BYTES) > MOST_RECORD_BYTES) return;
    if (local !== 'datafield') return;
    const indicators = ['ind1', 'ind2'].map((one) => attribute(attributes, one)?.[0] ?? ' ');
    const tag = attribute(attributes, 'tag') ?? '';
    if (!tag) record.warnings.add('A field has no tag.');
    record.fields.push({ tag, indicators: indicators.join(''), subfields: [] });
  });
  const gather = (piece: string): void => {
    if (record) record.size += piece.trim().length;
    if ((record?.size ?? 0) <= MOST_RECORD_BYTES && text.length <= MOST_BETWEEN_TAGS) text += piece;
  };
  parser.on('text', gather);
  parser.on('cdata', gather);
  const keep = (open: Open, local: string, attributes: Record<string, string>): void => {
    const value = text.normalize('NFC');
    if (local === 'leader') open.leader = value;
    if (local === 'controlfield')
      open.fields.push({ tag: attribute(attributes, 'tag') ?? '', value });
    if (local !== 'subfield') return;
    const { subfields } = (open.fields.at(-1) ?? {}) as Partial<DataField>;
    if (subfields) subfields.push([attribute(attributes, 'code') ?? '', value]);
    else open.fault ??= `The subfield at line ${parser.line} is in no data field.`;
  };
  parser.on('closetag', ({ name, attributes }) => {
    depth--;
    sinceTag = 0;
    const local = localName(name);
    if (record) {
      if (record.size <= MOST_RECORD_BYTES) keep(record, local, attributes);
      if (depth < record.depth) finish();
      return;
    }
    headers.closed(local, text, attribute(attributes, 'status'));
    const error = diagnostics.closed(local, text);
    if (error && !answered) throw new UnreadableFile(`is an SRU server’s error: ${error}`);
    if (error) {
      const place = inRecordData ? 'in place of this record' : 'after its records';
      readings.push({ fault: `The SRU server sent an error ${place}: ${error}.` });
    }
    if (local === 'recorddata') inRecordData = false;
    // SRU may pack each record as escaped text.
    if (local === 'recorddata' && !packed && text.trimStart().startsWith('<')) {
      const inner = parserInto(readings, true);
      inner.write(text.trim());
      inner.close();
    }
    text = '';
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
  const write = (xml: string, warnings: string[] = []): void => {
    for (const warning of warnings) record?.warnings.add(warning);
    sinceTag += xml.length;
    parser.write(xml);
    if (sinceTag > MOST_BETWEEN_TAGS) {
      throw new UnreadableFile(`runs for more than 10 MB with no XML tag, at line ${parser.line}`);
    }
  };
  return { write, close };
}

export async function* readMarcXml(chunks: AsyncIterable<Buffer>): AsyncGenerator<ReadResult> {
  const readings: ReadResult[] = [];
  const parser = parserInto(readings);
  let any = false;
  for await (const { text, warnings } of xmlPieces(chunks)) {
    parser.write(text, warnings);
    any ||= readings.length > 0;
    yield* readings.splice(0);
  }
  parser.close();
  if (!any && readings.length === 0) {
    throw new UnreadableFile('is not MARC: it is XML with no MARCXML record in it');
  }
  yield* readings;
}
