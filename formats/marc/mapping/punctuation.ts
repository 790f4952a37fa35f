// MARC ends each subfield with the punctuation of the next. That is never part of a value.
import { MENTION } from '../../../rules/statements/mentions.ts';

const ABBREVIATIONS = `al approx assn aufl ausg bd bros ca cent co col comp corp dept div dr ed eds
  enl etc govt ill illus impr inc jr ltd min mr mrs ms no nr op p pbk port ports pp pt pub rev sd
  sec ser si sr st univ utg v vol vols calif conn fla ind mass md mich minn neb pa tenn tex va wis
  colo ont éd édit corr augm coul fig graph couv portr réal trad préf verl kol`;

const KEEPS_ITS_STOP = new RegExp(
  `(?:(?:^|[\\s.(\\[-])(?:\\p{L}\\p{M}*|${ABBREVIATIONS.split(/\s+/).join('|')})|\\d in|\\.\\.)\\.$`,
  'iu',
);

/** Marks round words that filing skips, as some conversions leave them. A real ℗ precedes a year. */
const NONFILING_MARKS = /([℗¬])([^℗¬\s]{1,12} ?)\1(?! ?\d)/g;

/** Most text has none of what is cleaned, and one look is quicker than five. */
const UNCLEAN = /[^ -~\u00c0-\u052f]| {2}|\[\[|<</;

/** One line of plain text, with nothing in it that acts as a control or a link. */
export function cleaned(text: string): string {
  if (!UNCLEAN.test(text)) return text.trim();
  return text
    .replace(/[\x98\x9c\u200e\u200f\u202a-\u202e]/g, '')
    .replace(MENTION, '[$1]')
    .replace(/^<<(.*?)>>/, '$1')
    .replace(NONFILING_MARKS, '$2')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** Without closing punctuation. An initial or an abbreviation keeps its full stop. */
export function unpunctuated(text: string): string {
  let end = text.length;
  while (end > 0 && ' ,،;:/='.includes(text.charAt(end - 1))) end--;
  const bare = text.slice(0, end).replace(/ (\+|--)$/, '');
  if (!bare.endsWith('.') || KEEPS_ITS_STOP.test(bare.slice(-12))) return bare;
  return unpunctuated(bare.slice(0, -1));
}

/** Closes the brackets that a value leaves open because they ran on through several subfields. */
export function balanced(text: string): string {
  const [open, close] = [text.indexOf('['), text.indexOf(']')];
  const opened = close >= 0 && (open < 0 || close < open) ? `[${text}` : text;
  return text.lastIndexOf('[') > text.lastIndexOf(']') ? `${opened}]` : opened;
}

export function plain(text: string): string {
  return balanced(unpunctuated(text));
}

/** Without the punctuation that belongs to the subfields on either side, parentheses included. */
export function trimmed(text: string): string {
  const characters = [...text.replace(/^(?:[ ,;:]|\. )+/, '')];
  const open: number[] = [];
  characters.forEach((character, i) => {
    if (character === '(') open.push(i);
    else if (character === ')' && open.pop() === undefined) characters[i] = '';
  });
  return unpunctuated(characters.filter((_, i) => !open.includes(i)).join('')).trim();
}

export function withoutParentheses(text: string): string {
  return unpunctuated(trimmed(text).replace(/^\(((?:[^()]|\([^()]*\))*)\)$/, '$1'));
}

/** "Power (Mechanics)" as its name and its qualifier. */
export function splitQualifier(text: string): [name: string, qualifier?: string] {
  const [, name, qualifier] = /^(.*\S) ?\(([^()]+)\)$/.exec(text) ?? [];
  return name && qualifier?.trim() ? [name, qualifier.trim()] : [text];
}
