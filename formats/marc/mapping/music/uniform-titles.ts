// A uniform title for music, in the subfields that it should have had.
import type { Piece } from '../field.ts';
import { isGenericMusic } from '../title-words.ts';

const NICKNAME = /,? ?["“][^"”]+["”]\.? ?/;
const NUMBER = /^(?:no|nr|op|woo|bwv|hwv|rv|hob|[a-z])\.? ?(?:\d|[IVX]+\b)/i;
const KEY = /^[A-G](?:[♭♯]| flat| sharp)?(?: major| minor)?\.?$/;

function codeOf(text: string, before: string): string {
  if (KEY.test(text)) return 'r';
  return NUMBER.test(text) || (before === 'n' && /^\d/.test(text)) ? 'n' : 'm';
}

/** “Concertos, violin, op. 77, D major” all in one subfield is parted, if it is in the usual order. */
function parted(piece: Piece): Piece[] {
  const [, whole = '', part] = /^(.*?(?:major|minor))\. (\p{Lu}.*)$/u.exec(piece.text) ?? [
    '',
    piece.text,
  ];
  const [form = '', ...rest] = whole
    .replace(/[,.]$/, '')
    .replace(/\. No(?=s?\. \d)/, ', no')
    .split(', ');
  if (!isGenericMusic(`${form},`) || /[;.] \p{Ll}{3}/u.test(whole)) return [piece];
  const pieces = [{ ...piece, text: form }];
  for (const text of rest) {
    const last = pieces.at(-1)!;
    const code = codeOf(text, last.code);
    if (code === last.code) last.text += `, ${text}`;
    else pieces.push({ ...piece, code, text });
  }
  const usual = /^.m?n?r?$/.test(pieces.map(({ code }) => code).join(''));
  return usual ? [...pieces, ...(part ? [{ ...piece, code: 'p', text: part }] : [])] : [piece];
}

/** A nickname is no part of a work, and is no part of its heading. */
export function tidied(pieces: Piece[]): Piece[] {
  const [first, ...rest] = pieces
    .map((piece, i) =>
      i > 0 || isGenericMusic(piece.text)
        ? { ...piece, text: piece.text.replace(NICKNAME, '') }
        : piece,
    )
    .filter(({ text }) => text);
  return first ? [...parted(first), ...rest] : pieces;
}
