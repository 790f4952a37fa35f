// What the readers share in making a record of its text.
import type { AnyField, Subfield } from './record.ts';

export type Warn = (problem: string) => void;

export const SUBFIELD = '\x1f';
export const TOO_LONG = 'It is longer than 1 MB.';
export const MOST_DEPTH = 50;

/** Local tags such as FMT are control fields when they have no subfields. */
export function isControl(tag: string, hasSubfields: boolean): boolean {
  return tag.startsWith('00') || (!hasSubfields && !/^\d{3}$/.test(tag));
}

/** Reads a field from its text as ISO 2709 lays it out: indicators, then delimited subfields. */
export function parseField(tag: string, text: string, warn: Warn): AnyField {
  const [opening = '', ...pieces] = text.split(SUBFIELD);
  if (isControl(tag, pieces.length > 0)) return { tag, value: text.normalize('NFC') };
  const composed = !/[^\0-\u02ff]/.test(text);
  const subfields: Subfield[] = [];
  for (const piece of pieces) {
    const [code] = piece;
    if (code === undefined) continue;
    const value = piece.slice(code.length);
    subfields.push([code, composed ? value : value.normalize('NFC')]);
  }
  if (opening.length < 2) warn(`Field ${tag} lacks an indicator.`);
  if (opening.length > 2) {
    warn(`Field ${tag} has text before its first subfield, which was read as $a.`);
    subfields.unshift(['a', opening.slice(2).normalize('NFC')]);
  }
  return { tag, indicators: opening.slice(0, 2).padEnd(2), subfields };
}

/** The leader of a text format, where it can be left out or mistyped. */
export function leaderFrom(written: string | undefined, warn: Warn): string {
  if (written === undefined) {
    warn('It has no leader, and was read as a book.');
    return '00000nam a2200000   4500';
  }
  const leader = written.length > 24 ? written.trimEnd().padEnd(24) : written;
  if (leader.length !== 24) warn('The leader is not 24 characters long.');
  return leader;
}
