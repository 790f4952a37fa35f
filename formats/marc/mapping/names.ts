// The X00, X10 and X11 fields, as far as any title.
import type { EntityType } from '../../../rules/entity.ts';
import { normalize } from '../../../rules/normalize.ts';
import type { Proposal, ProposedValue } from '../../../rules/proposal.ts';
import { piecesOf, type Field, type Piece } from './field.ts';
import { splitQualifier, unpunctuated, withoutParentheses } from './punctuation.ts';

export const FICTITIOUS =
  /\((?:fictitious|fictional|legendary) character|\(personaje (?:de ficción|literario)|\(personnage fictif|\(fiktiv|\(literarische gestalt/i;

const LIFE_DATES = /^(.+?),? \(?((?:[bd]\. |ca\. )?\d{3,4}\??-(?:\d{3,4}\??)?)\)?$/;

export function texts(element: string, ...all: (string | undefined)[]): ProposedValue[] {
  return all.flatMap((text) => (text ? { element, text } : []));
}

/** The subfields that spell the name. Dates belong to a person even when put after the title. */
export function namePieces(field: Field): Piece[] {
  const title = field.pieces.find(({ code }) => code === 't')?.index ?? Infinity;
  const personal = field.tag.endsWith('00');
  const codes = personal ? 'abcdq' : field.tag.endsWith('10') ? 'abcdn' : 'acdenq';
  return piecesOf(field, codes).filter(
    ({ code, index }) => index < title || (personal && code === 'd'),
  );
}

export function personalName(pieces: Pick<Piece, 'code' | 'text'>[], family = false): Proposal {
  const given = pieces.filter(({ code }) => 'ab'.includes(code)).map(({ text }) => text);
  const whole = unpunctuated(given.join(' '));
  // Some libraries put the whole heading in $a.
  const [, undated = whole, embeddedDates] = LIFE_DATES.exec(whole) ?? [];
  const [name, enclosed] = splitQualifier(undated);
  const values = [
    ...texts('name', name.replace(/[ ,]\p{Lu}$/u, '$&.').replace(/ ([IVX])\.$/, keepNumeral(name))),
    ...texts(/\p{Lu}\.$/u.test(name) ? 'fuller-form' : 'qualifier', enclosed),
    ...texts('dates', embeddedDates),
  ];
  for (const { code, text } of pieces) {
    const addition = text.startsWith('(') ? 'qualifier' : 'honorific';
    const element = { c: addition, d: 'dates', q: 'fuller-form' }[code];
    if (element) values.push(...texts(element, withoutParentheses(text)));
  }
  const fictitious = pieces.some(({ text }) => FICTITIOUS.test(text));
  return { type: family ? 'family' : fictitious ? 'fictitious-character' : 'person', values };
}

/** "Henry V" ends in a numeral, and "Smith, John V." in an initial. */
const keepNumeral = (name: string): string => (name.includes(',') ? '$&' : ' $1');

function bodyName(pieces: Piece[], conference: boolean): Proposal | undefined {
  const type: EntityType = conference ? 'conference' : 'corporate-body';
  let body: Proposal | undefined;
  for (const { code, text } of pieces) {
    const element = { n: 'number', d: 'dates', c: 'meeting-place' }[code];
    if (element) {
      body?.values.push(...texts(element, withoutParentheses(text)));
      continue;
    }
    const [name, qualifier] = splitQualifier(unpunctuated(text));
    if (!name) continue;
    const parent = body ? [{ element: 'parent-body', to: body }] : [];
    body = { type, values: [...parent, ...texts('name', name), ...texts('qualifier', qualifier)] };
  }
  return body;
}

/** What a field says of a heading besides its text: its form in another script, its identifiers. */
export function extras(field: Field, spelling: (field: Field) => Piece[]): ProposedValue[] {
  const { vernacular } = field;
  const spelled = vernacular && spelling(vernacular).map(({ text }) => text);
  const variants = texts('variant-name', spelled && unpunctuated(spelled.join(' ')));
  // With a title or a subdivision, an identifier is that of the whole string.
  const whole = piecesOf(field, 'tvxyz').length === 0;
  const identifiers = piecesOf(field, whole ? '01' : '')
    .map(({ text }) => text.replace(/^\(uri\) ?/, ''))
    .filter((text) => /^(https?:|\()/.test(text));
  return [
    ...variants.map((variant) => ({ ...variant, script: vernacular!.script! })),
    ...texts('identifier', ...identifiers),
  ];
}

export function nameIn(field: Field): Proposal | undefined {
  const pieces = namePieces(field);
  const proposal = field.tag.endsWith('00')
    ? personalName(pieces, field.ind1 === '3')
    : bodyName(pieces, field.tag.endsWith('11'));
  if (!proposal?.values.some(({ element }) => element === 'name')) return undefined;
  return { ...proposal, values: [...proposal.values, ...extras(field, namePieces)] };
}

/** A name as matching compares it. No date or qualifier is ever dropped. */
export function nameKey({ values }: Proposal): string {
  return values
    .filter(({ element }) => element !== 'variant-name' && element !== 'identifier')
    .map(({ text = '', to }) => (to ? nameKey(to) : normalize(text) || text))
    .join(' ');
}
