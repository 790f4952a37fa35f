// What the credits of a film or a recording say that a name did: 245 $c, 508, 511 and notes like them.
import { normalize } from '../../../rules/text/normalize.ts';
import type { Coded } from './codes.ts';
import { firstOf, tagged, type Field } from './field.ts';
import { roleNamed, type Role } from './relators.ts';

const INSTRUMENTS = `violins?|violas?|(?:violon)?cellos?|pianos?|harpsichords?|flutes?|horns?|oboes?|clarinets?|bassoons?|trumpets?|trombones?|harps?|organ|guitars?|lute|recorders?|saxophones?|percussion|drums|(?:double )?bass|cornet|flugelhorn|vibraphone|vibes|keyboards?|synthesizers?|tuba|banjo`;
const VOICES = 'soprano|mezzo|contralto|alto|tenor|baritone|countertenor|vocals?|voice|singer';

/** The words that stand before a name in a film's credits. Longer phrases come before their parts. */
const FILM_CREDITS: [words: string, role?: string][] = [
  [
    'based (?:up)?on|from the (?:novel|book|play|story)|basad[ao] en|dapres|basert pa',
    'author of the original',
  ],
  [
    'directors? of photography|director de fotografia|cinematograph\\w+|photograph(?:y|ed)|fotografia|foto',
    'cinematographer',
  ],
  ['art direct\\w+|direccion artistica', 'art director'],
  ['executive produce\\w+|productor\\w* ejecutiv\\w+', 'executive producer'],
  [
    '(?:assistant|casting|editorial|technical|musical|music) directors?|associate producers?|consultants?|translation|commentary',
  ],
  [
    'direct(?:ed|ors?|ion|ora)|a film by|un film de|dirigid[ao]|direccion|realisation|realise|regi[ae]?',
    'director',
  ],
  ['produced|producers?|producid[ao]|productora?|produccion|produsent', 'producer'],
  [
    'screen ?play|teleplay|script|written|writers?|dramati[sz]ed|adapted|guion|scenario|manus|drehbuch',
    'screenwriter',
  ],
  ['music|musica|musique|musikk?|composers?|score', 'composer'],
  ['(?:film )?edit(?:ed|ors?|ing)|montaje|montage', 'film editor'],
  ['costumes?|vestuario', 'costume designer'],
  ['narrat(?:ed|ors?)', 'narrator'],
  ['present(?:ed by|ers?)', 'presenter'],
  ['host(?:s|ed)?', 'host'],
  ['speakers?', 'speaker'],
  ['voices?', 'voice actor'],
  ['cast|starring|interpretes|rolleliste|medvirkende', 'cast'],
];
const FILM_CREDIT = new RegExp(FILM_CREDITS.map(([words]) => `\\b(${words})\\b`).join('|'), 'g');
const BETWEEN_CREDITS = /^ (?:(?:and|&|y|e|et|og|und) )?$/;

/** The words that follow a name among the performers of a recording. */
const PLAYING: [words: string, role: string][] = [
  ['conductors?|conducting|directors?|dirigent', 'conductor'],
  [`${INSTRUMENTS}|(?:soprano|alto|tenor|baritone) (?:\\S+ ){0,3}?sax\\w*`, 'instrumentalist'],
  [VOICES, 'singer'],
  ['narrators?|readers?', 'narrator'],
];
const PLAYS = new RegExp(PLAYING.map(([words]) => `\\b(${words})\\b`).join('|'), 'g');

/** A note that lists performers, in the libraries that have no 511 for it. */
const PERFORMERS_NOTE = new RegExp(
  `, (?:conductor|${INSTRUMENTS}|${VOICES})\\b(?! (?:no|op|concerto|sonata))|^(?:performed|read|narrated) by |^(?:cast|rolleliste|medvirkende):`,
  'i',
);

const groupOf = (match: RegExpExecArray): number => match.findIndex((one, i) => i > 0 && one) - 1;

/** The statements that name performers, as written. */
export function performerStatements(fields: Field[]): string[] {
  const stated = tagged(fields, '511');
  const notes = stated.length > 0 ? stated : tagged(fields, '500');
  return notes
    .map((field) => firstOf(field, 'a') ?? '')
    .filter(
      (text) =>
        stated.length > 0 || (PERFORMERS_NOTE.test(text) && !/^(?:program )?notes/i.test(text)),
    )
    .flatMap((text) => text.split(/;(?![^(]{0,200}\))/));
}

/** A statement, parted at the name in a field. Undefined if the name is not in it. */
export function around(
  field: Field,
  statement: string,
): [before: string, after: string] | undefined {
  const [surname = '', forenames = ''] = (firstOf(field, 'a') ?? '').split(/[,(]/);
  const text = ` ${normalize(statement)} `;
  const name = ` ${normalize(surname)} `;
  const places = name.length > 3 ? text.split(name) : [];
  if (places.length < 2) return undefined;
  // Of two with one surname, the initial tells which is meant.
  const initial = new RegExp(` ${normalize(forenames).charAt(0).replace(/\W/, '')}\\S*(?: \\S+)?$`);
  const at =
    Math.max(
      places.findIndex((one, i) => i < places.length - 1 && initial.test(one)),
      0,
    ) + 1;
  return [`${places.slice(0, at).join(name)} `, ` ${places.slice(at).join(name)}`];
}

/** The roles in the last run of credit words: “written and directed by”. */
function lastCredits(before: string): (string | undefined)[] {
  let [roles, end]: [(string | undefined)[], number] = [[], 0];
  for (const match of before.matchAll(FILM_CREDIT)) {
    if (!BETWEEN_CREDITS.test(before.slice(end, match.index))) roles = [];
    roles.push(FILM_CREDITS[groupOf(match)]![1]);
    end = match.index + match[0].length;
  }
  return roles;
}

/** The first run of such words after a name: “piano and conductor”. */
export function playing(after: string): { words: string[]; roles: string[] } {
  const [words, roles]: [string[], string[]] = [[], []];
  let end = 0;
  for (const match of after.matchAll(PLAYS)) {
    if (words.length > 0 && !BETWEEN_CREDITS.test(after.slice(end, match.index))) break;
    words.push(match[0]);
    roles.push(PLAYING[groupOf(match)]![1]);
    end = match.index + match[0].length;
  }
  return { words, roles };
}

function filmRoles(field: Field, fields: Field[]): string[] {
  const credits = [
    firstOf(tagged(fields, '245')[0], 'c'),
    ...tagged(fields, '508').map((one) => firstOf(one, 'a')),
    ...tagged(fields, '500').map(
      (one) => /^(?:Based|Basad)[^;]*/.exec(firstOf(one, 'a') ?? '')?.[0],
    ),
  ];
  const made = credits
    .flatMap((text) => text?.split(';') ?? [])
    .flatMap((statement) => {
      const [before] = around(field, statement) ?? [];
      if (before === undefined) return [];
      const produced = /\b(?:co ?)?produc(?:tions?|ed|cion)\b|\bpresents?\b/.test(
        normalize(statement),
      );
      return field.tag.endsWith('00') ? lastCredits(before) : produced ? 'production company' : [];
    });
  const listed = tagged(fields, '511').every(({ ind1 }) => ind1 === '1') ? 'cast' : 'performer';
  const appeared = performerStatements(fields).flatMap((statement) => {
    const [before] = around(field, statement) ?? [];
    return before === undefined ? [] : (lastCredits(before)[0] ?? listed);
  });
  return [...made, ...appeared].filter((role) => role !== undefined);
}

function performingRoles(field: Field, fields: Field[], spoken: boolean): string[] {
  return performerStatements(fields).flatMap((statement) => {
    const [before = '', after] = around(field, statement) ?? [];
    if (after === undefined) return [];
    if (/\b(?:read|narrated|lest|gelesen|lu) (?:by|av|von|par)\b/.test(before)) return 'narrator';
    if (/\b(?:conducted|directed) by\b/.test(before)) return spoken ? 'director' : 'conductor';
    if (/\barranged by\b/.test(before)) return 'arranger';
    const { words, roles } = playing(field.tag.endsWith('00') ? after : '');
    // A bass may be played or sung.
    return roles.length > 0 && words.join() !== 'bass' ? roles : 'performer';
  });
}

export function creditedRoles(field: Field, fields: Field[], { movingImage, type }: Coded): Role[] {
  const heard = 'ij'.includes(type);
  const roles = movingImage
    ? filmRoles(field, fields)
    : heard
      ? performingRoles(field, fields, type === 'i')
      : [];
  return [...new Set(roles)].map(roleNamed);
}
