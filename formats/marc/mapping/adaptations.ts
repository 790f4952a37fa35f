// Retellings, studies and films are works of their own, though libraries often enter them under the
// original's author and title.
import { normalize } from '../../../rules/text/normalize.ts';
import { titleKey, type Evidence, type IncomingWork } from '../../../rules/incoming/description.ts';
import type { Coded } from './codes.ts';
import { firstOf, piecesOf, tagged, type Field } from './field.ts';
import { rolesIn } from './relators.ts';
import { workIn } from './work-names.ts';

const ADAPTED =
  /\b(?:(?:adapted|adaptation|retold|dramati[sz]ed|noveli[sz]ed)(?: \w+){0,5}? by|adapte par|adaptation de|adaptad[ao] por|adaptacion de|adattamento di|nacherzahlt von|gjenfortalt av|dramatisert av) (.+)/;
const ADAPTATION_OF = /adaptation of|dramati[sz]ation of|noveli[sz]ation of|based on/i;

const surnameIn = (field: Field | undefined): string =>
  normalize(firstOf(field, 'a')?.split(',')[0] ?? '');

/** Who adapted the work that a record is entered under, if anyone but its own author did. */
export function adapterIn(fields: Field[], work: IncomingWork): string | undefined {
  const [main] = tagged(fields, '100');
  if (!main || rolesIn(main).some(({ term }) => term === 'adapter')) return undefined;
  const entries = tagged(fields, '700');
  const persons = entries.filter((field) => !firstOf(field, 't'));
  const statements = firstOf(tagged(fields, '245')[0], 'c')?.split(';').map(normalize) ?? [];
  // "Translated and adapted" is still a translation, and "abridged and adapted" an abridgement.
  const [credit] = statements
    .filter((statement) => !/\b(transl|tradu|abridg)/.test(statement))
    .flatMap((statement) => ADAPTED.exec(statement)?.[1] ?? []);
  const credited = (field: Field): boolean => ` ${credit} `.includes(` ${surnameIn(field)} `);
  if (credit && credited(main)) return undefined;
  const adapter = persons.find((field) =>
    credit ? credited(field) : rolesIn(field).some(({ term }) => term === 'adapter'),
  );
  if (adapter || credit) return surnameIn(adapter) || credit!.split(' ').at(-1);
  const adaptsItself = entries.some((field) => {
    const key = ADAPTATION_OF.test(firstOf(field, 'i') ?? '') && workIn(field, undefined)?.key;
    return key && key.creator === work.key.creator && key.title === work.key.title;
  });
  return adaptsItself ? surnameIn(persons[0]) || 'anonymous' : undefined;
}

const STUDY =
  /^(?:an? |the )?(?:(?:study|teachers?|teaching|readers?|reading|students?|revision|discussion|critical) (?:guide|notes|companion|manual|study)|workbook|summary (?:and|&) analysis|lektureschlussel|erlauterungen|guia de lectura|fiche de lecture)(?: |$)/;

/** Whether a subtitle says that the book is about the work whose title it bears. */
export const isStudy = (subtitle = ''): boolean => STUDY.test(normalize(subtitle));

const BASED_ON =
  /\b(?:based (?:up)?on|adapted from|from the (?:novel|book|story|play)|dapres|basad[ao] en|basert pa|nach dem roman)\b/;
const SOURCE_TITLE =
  /(?:[Bb]ased (?:up)?on|[Aa]dapted from|[Aa]daptation of) (?:the \p{Ll}+[:,]? )?["“]?(\p{Lu}[^"”;/]+?)["”,]* (?:by|\/) /u;
const CRITICISM = /\b(?:notes|casebook|critical essays)\W*$/i;
const KINDS_OF_ADAPTATION: [words: RegExp, role: string][] = [
  [/noveli[sz]|as a novel|^a novel\b/i, 'novelization'],
  [/dramati|\bacts?\b|^a play\b/i, 'dramatization'],
];
const POSSESSIVE = /^(.{3,40}?)['’]s (.+)$/;
const ABOUT =
  /^(?:.+ )?(?:readings on|interpretations of|notes on|guide to|companion to|essays on|studying) (.+)$/i;

/** What a record says of the work that it is made from or about, without naming it in a heading. */
export function sourceIn(fields: Field[], coded: Coded, works: IncomingWork[]): Evidence['source'] {
  const [statement] = tagged(fields, '245');
  const [title = '', subtitle, responsibility = ''] = [...'abc'].map((code) =>
    firstOf(statement, code),
  );
  const notes = tagged(fields, '500 508').flatMap((field) => firstOf(field, 'a') ?? []);
  const based = [subtitle ?? '', responsibility, ...notes].filter((one) =>
    BASED_ON.test(normalize(one)),
  );
  const [, owner = '', owned] = POSSESSIVE.exec(title) ?? [];
  const studied = ABOUT.exec(title)?.[1];
  const [main] = tagged(fields, '100');
  const adapted =
    ADAPTED.test(normalize(responsibility)) ||
    (!!main && rolesIn(main).some(({ term }) => term === 'adapter'));
  const named = (tags: string): string[] =>
    tagged(fields, tags).flatMap((field) =>
      piecesOf(field, 'a').map(({ text }) => text.split(',')[0]!),
    );
  const about =
    studied !== undefined ||
    isStudy(subtitle) ||
    CRITICISM.test(subtitle ?? '') ||
    (!!owned && named('600').length > 0);
  if (!coded.movingImage && !adapted && !about && based.length === 0) return undefined;
  const role = coded.movingImage
    ? 'moving image adaptation'
    : !adapted && based.length === 0
      ? 'about'
      : (KINDS_OF_ADAPTATION.find(([words]) => words.test(`${subtitle} ${responsibility}`))?.[1] ??
        'adaptation');
  // Those who made a film may have made a book of it afterwards.
  const authors = tagged(fields, '100 700').filter(
    (field) =>
      !coded.movingImage || rolesIn(field).every(({ term }) => !FILM_MAKERS.includes(term)),
  );
  const credits = [
    owner,
    ...based,
    ...(coded.movingImage ? [] : [responsibility]),
    ...authors.map(surnameIn),
    ...(role === 'about' ? named('600') : []),
  ];
  const titles = [
    ...based.flatMap((text) => SOURCE_TITLE.exec(text)?.[1] ?? []),
    ...[owned, studied].flatMap((text) => (text ? text.replace(POSSESSIVE, '$2') : [])),
    ...works.flatMap(({ values }) => values.find(({ element }) => element === 'title')?.text ?? []),
  ];
  return {
    titles: [...new Set(titles.map(titleKey))],
    credits: normalize(credits.join(' ')),
    role,
  };
}

const FILM_MAKERS = ['director', 'screenwriter', 'producer', 'cast', 'composer'];
