// The directory of an ISO 2709 record. Its numbers are believed only when the terminators agree.
import type { Warn } from './fields.ts';

export const END_OF_FIELD = 0x1e;
export const LEADER = 24;
const ENTRY = 12;
const MOST_OFFSET = 99_999;

interface Span {
  start: number;
  end: number;
}

export interface DirectoryEntry extends Span {
  tag: string;
}

function spansIn(data: Buffer): Span[] {
  const spans: Span[] = [];
  for (let start = 0, end; (end = data.indexOf(END_OF_FIELD, start) + 1) > 0; start = end) {
    spans.push({ start, end });
  }
  return spans;
}

function asWritten(directory: string): DirectoryEntry[] | undefined {
  if (directory.length % ENTRY !== 0) return undefined;
  return directory.match(/.{12}/gs)?.map((entry) => {
    const start = Number(entry.slice(7));
    return { tag: entry.slice(0, 3), start, end: start + Number(entry.slice(3, 7)) };
  });
}

/** Whether each entry lies between terminators, and they claim no more data than there is. */
function fit(entries: DirectoryEntry[], data: Buffer): boolean {
  const bounded = ({ start, end }: Span): boolean =>
    start < end &&
    (start === 0 || data[start - 1] === END_OF_FIELD) &&
    data[end - 1] === END_OF_FIELD;
  const claimed = entries.reduce((sum, { start, end }) => sum + end - start, 0);
  return claimed <= data.length && entries.every(bounded);
}

/** Some systems write a record that is too long for the format by letting its numbers grow. */
function widened(directory: string, spans: Span[]): DirectoryEntry[] | undefined {
  const entries: DirectoryEntry[] = [];
  let at = 0;
  for (const { start, end } of spans) {
    const numbers = String(end - start).padStart(4, '0') + String(start).padStart(5, '0');
    if (!directory.startsWith(numbers, at + 3)) return undefined;
    entries.push({ tag: directory.slice(at, at + 3), start, end });
    at += 3 + numbers.length;
  }
  return at > 0 && at === directory.length ? entries : undefined;
}

/** Pairs each entry with a field between terminators. */
function relocated(entries: DirectoryEntry[], spans: Span[]): DirectoryEntry[] | undefined {
  if (spans.length !== entries.length) return undefined;
  // Offsets that have wrapped round, or are no numbers, say nothing of the fields' order.
  const ordered = spans.at(-1)!.start <= MOST_OFFSET && entries.every(({ start }) => start >= 0);
  const byOffset = ordered ? entries.toSorted((a, b) => a.start - b.start) : entries;
  const found = new Map(byOffset.map((entry, i) => [entry, spans[i]!]));
  return entries.map((entry) => ({ tag: entry.tag, ...found.get(entry)! }));
}

function causeOf(head: string, fields: number): string {
  const leader = head.length - fields * ENTRY;
  const directory = head.slice(leader).match(/.{12}/gs) ?? [];
  const sound = leader >= 0 && directory.every((entry) => /^\w{3}\d{9}$/.test(entry));
  if (sound && leader !== LEADER && directory[0]?.endsWith('00000')) {
    return `Its leader is not 24 characters long, but ${leader}.`;
  }
  const listed = (head.length - LEADER) / ENTRY;
  if (listed <= 0) return 'It has no directory.';
  if (!Number.isInteger(listed)) return 'Its leader or its directory has lost or gained bytes.';
  return `Its directory lists ${listed} fields, but it has ${fields}.`;
}

/** Where each field is in the data, or why that cannot be known. The head precedes the data. */
export function entriesOf(head: string, data: Buffer, warn: Warn): DirectoryEntry[] | string {
  const directory = head.slice(LEADER);
  const written = asWritten(directory);
  if (written && fit(written, data)) return written;
  const spans = spansIn(data);
  const wide = widened(directory, spans);
  if (wide) {
    warn('It is longer than ISO 2709 allows, and its directory has numbers with extra digits.');
    return wide;
  }
  warn('The directory has wrong lengths, so the fields were found by their terminators.');
  return (written && relocated(written, spans)) ?? causeOf(head, spans.length);
}
