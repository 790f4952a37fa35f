// The X00, X10 and X11 fields, as far as any title.
import type { EntityType } from '../../../rules/entity.ts';
import { isPlaceholder } from '../../../rules/matching/names/compare.ts';
import type { IncomingEntity, IncomingValue } from '../../../rules/incoming/description.ts';
import { piecesOf, type Field, type Piece } from './field.ts';
import { identifiersIn } from './identifiers.ts';
import { splitQualifier, trimmed, unpunctuated, withoutParentheses } from './punctuation.ts';

export const FICTITIOUS =
  /\((?:fictitious|fictional|legendary) character|\(personaje (?:de ficción|literario)|\(personnage fictif|\(fiktiv|\(literarische gestalt/i;

const LIFE_DATES = /^(.+?)(?:,? \(?|\()((?:[bd]\. |ca\. )?\d{3,4}\??-(?:\d{3,4}\??)?)\)?$/;
/** A word that opens the dates, left behind at the end of the name. */
const OPENS_DATES = /^(.+), ((?:b|d|fl|ca)\.)$/;
/** A forename with no vowel is a contraction, and so are these few. */
const CONTRACTED =
  /^[^,]*,.* (?:(?![AEIOUY])\p{Lu}[b-df-hj-np-tv-xz]{1,3}|Benj|Chas|Edw|Geo|Jas|Joh|Thos)$/u;

export function texts(element: string, ...all: (string | undefined)[]): IncomingValue[] {
  const values: IncomingValue[] = [];
  for (const text of all) if (text) values.push({ element, text });
  return values;
}

/** The subfields that spell the name. Dates belong to a person even when put after the title. */
export function namePieces(field: Field): Piece[] {
  const title = field.pieces.findIndex(({ code }) => code === 't');
  const personal = field.tag.endsWith('00');
  const codes = personal ? 'abcdq' : field.tag.endsWith('10') ? 'abcdn' : 'acdenq';
  const pieces = field.pieces.filter(
    ({ code }, at) => title < 0 || at < title || (personal && code === 'd'),
  );
  return piecesOf({ pieces }, codes);
}

type NamePiece = Pick<Piece, 'code' | 'text'>;

function additionsIn({ code, text }: NamePiece): IncomingValue[] {
  if (code === 'd') return texts('dates', withoutParentheses(text));
  if (code !== 'c' && code !== 'q') return [];
  const [, enclosed = text, after = ''] = /^(\([^()]*\))(.*)$/.exec(text) ?? [];
  const addition = text.startsWith('(') ? 'qualifier' : 'honorific';
  return [
    ...texts(code === 'q' ? 'fuller-form' : addition, withoutParentheses(enclosed)),
    ...texts('honorific', trimmed(after)),
  ];
}

export function personalName(pieces: NamePiece[], family = false): IncomingEntity {
  const given = pieces.filter(({ code }) => 'ab'.includes(code)).map(({ text }) => text);
  const written = given.join(' ').replace(/,(["”])[ ,.]*$/, '$1');
  const whole = unpunctuated(written);
  const additions = pieces.flatMap(additionsIn);
  const dates = additions.find(({ element }) => element === 'dates');
  const [, bare = whole, opening] = (dates && OPENS_DATES.exec(whole)) ?? [];
  if (dates && opening) dates.text = `${opening} ${dates.text}`;
  // Some libraries put the whole heading in $a.
  const [, undated = bare, embeddedDates] = LIFE_DATES.exec(bare) ?? [];
  const [name, enclosed] = splitQualifier(undated.replace(/, (?=\([^()]+\)$)/, ' '));
  const stopped =
    CONTRACTED.test(name) && written.startsWith(`${name}.`)
      ? `${name}.`
      : name.replace(/[ ,]\p{Lu}$/u, '$&.').replace(/ ([IVX])\.$/, keepNumeral(name));
  const values = [
    ...texts('name', stopped),
    ...texts(/\p{Lu}\.$/u.test(name) ? 'fuller-form' : 'qualifier', enclosed),
    ...texts('dates', embeddedDates),
    ...additions,
  ];
  // A fuller form stands before the dates, whatever the order of the subfields.
  const dated = values.findIndex(({ element }) => element === 'dates');
  const fuller = values.findIndex(({ element }) => element === 'fuller-form');
  if (dated >= 0 && fuller > dated) values.splice(dated, 0, ...values.splice(fuller, 1));
  const fictitious = pieces.some(({ text }) => FICTITIOUS.test(text));
  return { type: family ? 'family' : fictitious ? 'fictitious-character' : 'person', values };
}

/** "Henry V" ends in a numeral, and "Smith, John V." in an initial. */
const keepNumeral = (name: string): string => (name.includes(',') ? '$&' : ' $1');

export function bodyName(pieces: NamePiece[], conference: boolean): IncomingEntity | undefined {
  const type: EntityType = conference ? 'conference' : 'corporate-body';
  let body: IncomingEntity | undefined;
  for (const { code, text } of pieces) {
    const element = { n: 'number', d: 'dates', c: 'meeting-place' }[code];
    if (element) {
      body?.values.push(...texts(element, withoutParentheses(text)));
      continue;
    }
    const [name, qualifier] = splitQualifier(trimmed(text));
    if (!name) continue;
    const parent = body ? [{ element: 'parent-body', to: body }] : [];
    body = { type, values: [...parent, ...texts('name', name), ...texts('qualifier', qualifier)] };
  }
  return body;
}

/** What a field says of a heading besides its text: its form in another script, its identifiers. */
export function withExtras(
  incoming: IncomingEntity,
  field: Field,
  spelling: (field: Field) => Piece[],
): IncomingEntity {
  const { vernacular } = field;
  const spelled = vernacular && spelling(vernacular).map(({ text }) => text);
  const variants = texts('variant-name', spelled && unpunctuated(spelled.join(' ')));
  // With a title or a subdivision, an identifier is that of the whole string.
  const whole = piecesOf(field, 'tvxyz').length === 0;
  const identifiers = piecesOf(field, whole ? '01' : '')
    .map(({ text }) => text.replace(/^\(uri\) ?|,$/g, ''))
    .filter((text) => /^(https?:|\()/.test(text));
  const values = [
    ...incoming.values,
    ...variants.map((variant) => ({ ...variant, script: vernacular!.script! })),
    ...texts('identifier', ...identifiers),
  ];
  const numbers = whole ? identifiersIn(field) : [];
  return numbers.length > 0
    ? { ...incoming, values, identifiers: numbers }
    : { ...incoming, values };
}

export function nameIn(field: Field): IncomingEntity | undefined {
  const pieces = namePieces(field);
  const incoming = field.tag.endsWith('00')
    ? personalName(pieces, field.ind1 === '3')
    : bodyName(pieces, field.tag.endsWith('11'));
  const name = incoming?.values.find(({ element }) => element === 'name')?.text;
  if (!incoming || !name || (incoming.values.length === 1 && isPlaceholder(name))) return undefined;
  return withExtras(incoming, field, namePieces);
}
