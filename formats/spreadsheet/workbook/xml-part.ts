// Parses one XML part of a workbook as a stream. No entity is ever expanded or fetched.
import { SaxesParser } from 'saxes';
import { MOST_DEPTH } from '../../marc/fields.ts';
import { wideEncodingOf } from '../../text/file-decoder.ts';
import { damaged, pastLimit, type Archive } from './archive.ts';

/** The parser holds a text whole, so this bounds memory. */
const MOST_BETWEEN_TAGS = 10_000_000;

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefixes. `text` is what an element with no children holds. */
export interface Visitor {
  open?: (name: string, attributes: Attributes, parent: string | undefined) => void;
  close?: (name: string, text: string, parent: string | undefined) => void;
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export async function* textOf(archive: Archive, part: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of archive.read(part)) {
    const wide = decoder ? undefined : wideEncodingOf(chunk);
    decoder ??= new TextDecoder(wide?.startsWith('utf-16') ? wide : 'utf-8');
    yield decoder.decode(chunk, { stream: true });
  }
}

/** Pauses after each piece of the part, so that the caller can pass on what it has gathered. */
export async function* visiting(
  archive: Archive,
  part: string,
  { open, close }: Visitor,
): AsyncGenerator<void, void> {
  const parser = new SaxesParser({ xmlns: false, position: false } as const);
  const path: string[] = [];
  let [text, sinceTag] = ['', 0];
  parser.on('opentag', ({ name, attributes }) => {
    [text, sinceTag] = ['', 0];
    const parent = path.at(-1);
    if (path.push(localName(name)) > MOST_DEPTH) throw damaged(`${part} nests too deeply`);
    open?.(path.at(-1)!, attributes, parent);
  });
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('closetag', () => {
    const name = path.pop()!;
    close?.(name, text, path.at(-1));
    [text, sinceTag] = ['', 0];
  });
  parser.on('error', ({ message }) => {
    throw damaged(`${part}: ${message}`);
  });
  for await (const piece of textOf(archive, part)) {
    sinceTag += piece.length;
    parser.write(piece);
    if (sinceTag > MOST_BETWEEN_TAGS) throw pastLimit('with more than 10 MB between two XML tags');
    yield;
  }
  parser.close();
}

export async function visit(archive: Archive, part: string, visitor: Visitor): Promise<void> {
  const pieces = visiting(archive, part, visitor);
  while (!(await pieces.next()).done);
}
