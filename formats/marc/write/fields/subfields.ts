// Subfields and the punctuation between them. MARC ends each with the mark that precedes the next.
import { unpunctuated } from '../../mapping/punctuation.ts';
import type { DataField, Subfield } from '../../record.ts';

export const isText = ([code]: Subfield): boolean => /^[a-z]$/.test(code);

export const dataField = (
  tag: string,
  indicators: string,
  ...subfields: Subfield[]
): DataField => ({
  tag,
  indicators,
  subfields,
});

export const valueIn = (field: DataField, code: string): string | undefined =>
  field.subfields.find(([one]) => one === code)?.[1];

/** The punctuation that closes a subfield. */
export const closingOf = (text: string): string => text.slice(unpunctuated(text).length);

/** No full stop is doubled, and no mark follows an open date. */
export function closed(text: string, mark: string): string {
  const spared =
    mark.trim() === '.' ? /[.?!-]["”]?$/ : mark.trim() === ',' ? /(\d-|,)$/ : undefined;
  return spared?.test(text) ? text : text + mark;
}

/** Adds a subfield, after ending the one before it with a mark. */
export function append(subfields: Subfield[], mark: string, code: string, text: string): void {
  const last = subfields.at(-1);
  if (last) subfields[subfields.length - 1] = [last[0], closed(last[1], mark)];
  subfields.push([code, text]);
}

/** With a closing full stop, which stands before any control subfields. */
export function stopped(subfields: Subfield[]): Subfield[] {
  const last = subfields.findLastIndex(isText);
  return subfields.map(([code, text], i) => [
    code,
    i === last && !text.endsWith(')') ? closed(text, '.') : text,
  ]);
}

/** Puts a field after the last whose tag is no higher, among those of its hundred if there are any. */
export function insertInOrder<Held>(all: Held[], one: Held, tagOf: (held: Held) => string): void {
  const tag = tagOf(one);
  const before = (held: Held): boolean => /^\d{3}$/.test(tagOf(held)) && tagOf(held) <= tag;
  const kin = all.findLastIndex((held) => before(held) && tagOf(held)[0] === tag[0]);
  const higher = all.findIndex((held) => /^\d{3}$/.test(tagOf(held)) && !before(held));
  all.splice(kin >= 0 ? kin + 1 : higher >= 0 ? higher : all.length, 0, one);
}
