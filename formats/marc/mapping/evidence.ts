// What one record says about which work it belongs to.
import { yearOf } from '../../../rules/text/dates.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import {
  titleKey,
  type Evidence,
  type IncomingEntity,
} from '../../../rules/incoming/description.ts';
import { adapterIn } from './adaptations.ts';
import type { Coded } from './codes.ts';
import { listedTitles } from './contents.ts';
import { firstOf, piecesOf, tagged, type Field } from './field.ts';
import { asFilm, directedTitles, directorsIn, FILM } from './films.ts';
import { identifiersIn } from './identifiers.ts';
import { serialEvidence } from './links.ts';
import { manifestedIn, workIdentifiersIn } from './manifested.ts';
import { nameIn, nameKey } from './names.ts';
import { originalIn, respelling, RETITLED } from './original-titles.ts';
import { unpunctuated } from './punctuation.ts';
import { titleStatement } from './title-statement.ts';
import { announcesCollection, isCollective, isGenericSerial } from './title-words.ts';
import { titlePieces, workNamed } from './work-names.ts';

const LONGEST_QUALIFIER = 50;

/** "Agatha Christie's Curtain", entered under Christie, is "Curtain". */
function withoutPossessive(title: string, creator: IncomingEntity | undefined): string {
  const [surname] =
    creator?.values.find(({ element }) => element === 'name')?.text?.split(',') ?? [];
  const [, owner, rest = ''] = /^(.{3,40}?)['’]s (.+)$/.exec(title) ?? [];
  const owned = surname && owner?.endsWith(surname) && /^\p{Lu}/u.test(rest) && !isCollective(rest);
  return owned ? rest : title;
}

export function hasCollectiveTitle(fields: Field[]): boolean {
  const pieces = tagged(fields, '240 130').slice(0, 1).flatMap(titlePieces);
  const specific = pieces.some(({ code }) => 'dnpr'.includes(code));
  return !specific && pieces.some(({ code, text }) => code !== 'm' && isCollective(text));
}

function namedWork(
  fields: Field[],
  creator: IncomingEntity | undefined,
  coded: Coded,
): Evidence['named'] {
  const language = coded.originalLanguage?.tag ?? coded.languages[0]?.tag;
  const [uniform] = tagged(fields, '240 130');
  if (uniform && !hasCollectiveTitle(fields)) {
    const pieces = titlePieces(uniform);
    const skip = uniform.tag === '240' ? uniform.ind2 : uniform.ind1;
    const work = workNamed(uniform.tag === '240' ? creator : undefined, pieces, { skip, language });
    if (work) return { work: coded.movingImage ? asFilm(work) : work, where: 'uniform title' };
  }
  const work = coded.movingImage ? undefined : originalIn(fields, creator, language);
  return work && { work, where: 'original title' };
}

function isNameOf(creator: IncomingEntity | undefined, title: string): boolean {
  const names = creator?.values.filter(({ element }) => /^(name|fuller-form)$/.test(element)) ?? [];
  const words = normalize(names.map(({ text }) => text).join(' ')).split(' ');
  return title.split(' ').every((word) => words.includes(word));
}

/** What else must agree when a title cannot identify a work by itself. */
function distinctionOf(
  fields: Field[],
  title: string,
  creator: IncomingEntity | undefined,
  coded: Coded,
) {
  const [imprint] = tagged(fields, '260 264');
  const publisher = normalize(firstOf(imprint, 'b') ?? '');
  const entries = tagged(fields, '700 710 711');
  const [added] = entries
    .filter((field) => !coded.movingImage || !firstOf(field, 't'))
    .flatMap((field) => nameIn(field) ?? []);
  const subtitle = normalize(firstOf(tagged(fields, '245')[0], 'b') ?? '');
  const year = String(coded.year ?? yearOf(firstOf(imprint, 'c')));
  if (coded.unimarc) {
    const responsibility = normalize(firstOf(tagged(fields, '245')[0], 'c') ?? '');
    return [subtitle, (!isCollective(title) && responsibility) || coded.digest];
  }
  if (coded.movingImage) {
    return ['moving image', subtitle, directorsIn(fields)[0] ?? (added ? nameKey(added) : year)];
  }
  if (isCollective(title) || isNameOf(creator, title)) return [subtitle, publisher, year];
  if (coded.serial && !creator && isGenericSerial(title)) {
    return [subtitle, added ? nameKey(added) : publisher];
  }
  // The rules for serials already make any other title unique.
  if (creator || coded.serial) return undefined;
  return added ? [subtitle, nameKey(added)] : [subtitle, publisher, year];
}

function qualifiersOf(fields: Field[], coded: Coded, adapted: boolean): string[] {
  const [imprint] = tagged(fields, '260 264');
  const year = (coded.year ?? yearOf(firstOf(imprint, 'c')))?.toString();
  const publisher = unpunctuated(firstOf(imprint, 'b') ?? '').replace(/[[\]()]/g, '');
  const form = coded.movingImage ? FILM : adapted ? 'Adaptation' : undefined;
  const qualifiers = [[], [year], [publisher], [publisher, year]].map((parts) =>
    [form, ...parts].filter(Boolean).join(' : '),
  );
  return [...new Set(qualifiers)].filter(Boolean);
}

/** Whether the work that a volume of several names outright is just one of them. */
function namesOneOf(titles: string[], { work, where }: NonNullable<Evidence['named']>): boolean {
  if (work.values.some(({ text }) => text?.includes(';'))) return false;
  const named = ` ${work.key.title} `;
  const [first = '', ...others] = titles.map((title) => ` ${titleKey(title)} `);
  const among = first.includes(named) || named.includes(first) || others.includes(named);
  return among || where === 'original title';
}

export function evidenceIn(fields: Field[], coded: Coded): Evidence {
  const [main] = tagged(fields, '100 110 111');
  // A film is the work of many, and is entered under its title (Yee 1.1.1).
  const creator = main && !coded.movingImage ? nameIn(main) : undefined;
  const [statement] = tagged(fields, '245');
  const { transcribed, titles: written, subtitle } = titleStatement(statement);
  let titles = written.map((title) => withoutPossessive(title, creator));
  let named = namedWork(fields, creator, coded);
  if (named && titles.length > 1 && namesOneOf(titles, named)) {
    // With an entry for each of the other works, the volume embodies them all and needs no name.
    const entries = tagged(fields, '700 710 711 730').filter(({ ind2 }) => ind2 === '2');
    if (entries.length >= titles.length - 1) titles = titles.slice(0, 1);
    else named = undefined;
  }

  const proper = titles.join(' ; ');
  const parts = statement && firstOf(statement, 'a') ? piecesOf(statement, 'np') : [];
  const skip =
    titles[0] === written[0] || transcribed.startsWith(proper) ? statement?.ind2 : undefined;
  const reading = { skip, language: coded.languages[0]?.tag };
  const pieces = [{ code: 'a', text: proper || '[Untitled]' }, ...parts];
  const titled = workNamed(creator, pieces, reading, false)!;
  if (titles.length > 1) {
    const keys = [...titles.map(titleKey).sort(), ...parts.map(({ text }) => titleKey(text))];
    titled.key.title = keys.join(' ; ');
  }

  const weak = named ? undefined : distinctionOf(fields, titled.key.title, creator, coded);
  // A collection may bear the title of one work in it, and only its uniform title says so.
  const single = titles.length === 1 && !announcesCollection(proper);
  const collection = !named && !weak && single && hasCollectiveTitle(fields);
  const telling = (subtitle && normalize(subtitle)) || undefined;
  const work = named?.work ?? titled;
  const adapter = weak || collection || !creator ? undefined : adapterIn(fields, work);
  const traits = collection ? ['collection', telling] : adapter && ['adaptation', adapter];
  const distinction = proper ? (traits || weak)?.join('|') : `untitled|${coded.digest}`;
  const uniform = named?.where === 'uniform title' ? tagged(fields, '240 130')[0] : undefined;
  const identifiers = [...(uniform ? identifiersIn(uniform) : []), ...workIdentifiersIn(fields)];
  const label = subtitle?.split(' : ')[0]!.replace(/[[\]()]/g, '');
  return {
    titled,
    named: adapter ? undefined : named,
    respelled: uniform && respelling(work, originalIn(fields, creator, undefined)),
    identifiers: adapter ? [] : identifiers,
    manifested: manifestedIn(fields, [work, titled]),
    serial: coded.serial ? serialEvidence(fields, coded, { ...work, distinction }) : undefined,
    directed: coded.movingImage ? directedTitles(fields, titled, named?.work, telling) : [],
    adapts: adapter ? work : undefined,
    eponymous: listedTitles(fields).some(({ text }) => titleKey(text) === titled.key.title),
    distinction,
    subtitle: telling,
    subtitleQualifier: label && label.length <= LONGEST_QUALIFIER ? label : undefined,
    language: coded.languages[0]?.name,
    monolingual: coded.languages.length === 1,
    originalLanguage: coded.originalLanguage?.name,
    translated:
      coded.translated ||
      (named?.where === 'original title' && tagged(fields, '500').every(isNotRetitling)) ||
      firstOf(tagged(fields, '240 130')[0], 'l') !== undefined,
    qualifiers: [...(collection ? ['Collection'] : []), ...qualifiersOf(fields, coded, !!adapter)],
    alwaysQualified: (coded.movingImage && !named) || !!adapter,
  };
}

const isNotRetitling = (note: Field): boolean => !RETITLED.test(firstOf(note, 'a') ?? '');
