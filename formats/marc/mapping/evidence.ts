// What one record says about which work it belongs to.
import { normalize } from '../../../rules/text/normalize.ts';
import {
  titleKey,
  type Evidence,
  type IncomingEntity,
} from '../../../rules/incoming/description.ts';
import type { IncomingWork } from '../../../rules/incoming/description.ts';
import { adapterIn, isStudy, sourceIn } from './adaptations.ts';
import type { Coded } from './codes.ts';
import { listedTitles } from './contents.ts';
import { firstOf, tagged, type Field } from './field.ts';
import { asFilm, directedTitles } from './films.ts';
import { distinctionOf, qualifiersOf } from './distinctions.ts';
import { identifiersIn } from './identifiers.ts';
import { serialEvidence } from './links.ts';
import { manifestedIn, workIdentifiersIn } from './manifested.ts';
import { nameIn } from './names.ts';
import { originalsIn, respelling, RETITLED } from './original-titles.ts';
import { designationIn, hostOf, LONGEST_QUALIFIER, partsIn, reportNumberOf } from './parts.ts';
import { plain } from './punctuation.ts';
import { titleStatement } from './title-statement.ts';
import { announcesCollection, isCollective } from './title-words.ts';
import { titlePieces, workIn, workNamed, type TitlePiece } from './work-names.ts';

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

type Named = Evidence['named'];

/** A work's own part, unless the title that it is named by is already that of a part. */
function withParts(work: IncomingWork, parts: TitlePiece[], uniform: TitlePiece[]): TitlePiece[] {
  const isPart =
    uniform.some(({ code }) => 'mnpr'.includes(code)) ||
    parts.some(({ text }) => ` ${work.key.title} `.includes(` ${titleKey(plain(text))} `));
  return isPart ? [] : parts;
}

function namedWork(
  fields: Field[],
  creator: IncomingEntity | undefined,
  coded: Coded,
  originals: IncomingWork[],
  parts: TitlePiece[],
): Named {
  const language = coded.originalLanguage?.tag ?? coded.languages[0]?.tag;
  const [uniform] = tagged(fields, '240 130');
  if (uniform && !hasCollectiveTitle(fields)) {
    const pieces = titlePieces(uniform);
    const reading = { skip: uniform.tag === '240' ? uniform.ind2 : uniform.ind1, language };
    const by = uniform.tag === '240' ? creator : undefined;
    const whole = workNamed(by, pieces, reading);
    const more = whole && !coded.serial ? withParts(whole, parts, pieces) : [];
    const work = more.length > 0 ? workNamed(by, [...pieces, ...more], reading) : whole;
    if (work) return { work: coded.movingImage ? asFilm(work) : work, where: 'uniform title' };
  }
  // Several originals make a collection, which is none of them.
  const [original, another] = originals;
  if (!original || another || isCollective(original.key.title)) return undefined;
  const title = original.values.find(({ element }) => element === 'title')!;
  const more = original.values.some(({ element }) => element === 'whole')
    ? []
    : withParts(original, parts, []);
  const pieces = [{ code: 'a', text: title.text! }, ...more];
  const work = more.length > 0 ? workNamed(creator, pieces, { language }, false)! : original;
  return { work, where: 'original title' };
}

/** Whether the work that a volume of several names outright is just one of them. */
function namesOneOf(titles: string[], { work, where }: NonNullable<Named>): boolean {
  if (work.values.some(({ text }) => text?.includes(';'))) return true;
  const named = ` ${work.key.title} `;
  const [first = '', ...others] = titles.map((title) => ` ${titleKey(title)} `);
  const among = first.includes(named) || named.includes(first) || others.includes(named);
  return among || where === 'original title';
}

/**
 * The works of a volume that has no title of its own, beside those that it has entries for: its
 * originals, or else its titles as they stand.
 */
function worksInVolume(
  fields: Field[],
  own: IncomingWork[],
  originals: IncomingWork[],
  named: Named,
): IncomingWork[] {
  const entered = tagged(fields, '700 710 711 730').filter(
    (field) => field.ind2 === '2' && workIn(field, undefined),
  );
  const single = named?.work.values.some(({ text }) => text?.includes(';'))
    ? undefined
    : named?.work;
  if (entered.length >= own.length) return single ? [single] : [];
  if (entered.length === own.length - 1) return [single ?? own[0]!];
  return originals.length === own.length
    ? originals
    : own.filter(({ key }) => !isCollective(key.title));
}

/** “Being the third part of …” shows that the title before it is that of a work in its own right. */
const PART_OF = /^(?:being )?(?:the \p{L}+ (?:part|book|volume)|(?:part|book|volume) \S+) of /iu;
const PLAY =
  /\b(?:(?:play|comedy|tragedy|drama|farce|melodrama) (?:in \S+ acts?|based on|adapted)|in \S+ acts|a play$|dramati[sz]ation|skuespill|pi[eè]ce en|schauspiel)/i;
const NOVEL = /^(?:an? )?(?:novel|roman|kriminalroman|novela|romanzo|romance)$/i;

/** Authors turn their novels into plays, and keep the title. */
function genreOf(fields: Field[], { literaryForm }: Coded): Evidence['genre'] {
  const subtitle = plain(firstOf(tagged(fields, '245')[0], 'b') ?? '');
  const notes = tagged(fields, '500').flatMap((field) => firstOf(field, 'a') ?? []);
  if (PLAY.test(subtitle) || notes.some((note) => /^A play\b/.test(note))) return 'play';
  return NOVEL.test(subtitle) || literaryForm === 'f' ? 'novel' : undefined;
}

const UNTITLED =
  /^(?:untitled|no title|title (?:unknown|not \w+)|unknown|n a|sans titre|sin titulo|ohne titel|uten tittel)$/;

/** The titles proper. One that only says there is none gives way to any other that the record has. */
function titlesProper(fields: Field[], written: string[]): string[] {
  if (written[0] && !UNTITLED.test(normalize(written[0]))) return written;
  const other = firstOf(tagged(fields, '242 246 740')[0], 'a');
  return other ? [plain(other)] : written;
}

/** `others` are the works that a volume of several holds, and have no entries in it. */
export function evidenceIn(
  fields: Field[],
  coded: Coded,
): { evidence: Evidence; others: IncomingWork[] } {
  const [main] = tagged(fields, '100 110 111');
  // A film is the work of many, and is entered under its title (Yee 1.1.1).
  const creator = main && !coded.movingImage ? nameIn(main) : undefined;
  const [statement] = tagged(fields, '245');
  const { transcribed, titles: written, subtitle: stated } = titleStatement(statement);
  const titles = titlesProper(fields, written).map((title) => withoutPossessive(title, creator));
  const language = coded.languages[0]?.tag;
  const originals = coded.movingImage
    ? []
    : originalsIn(fields, creator, coded.originalLanguage?.tag ?? language);
  const parts = coded.serial
    ? partsIn(fields, '').filter(({ code }) => code !== 'g')
    : partsIn(fields, titles[0]!);
  let named = namedWork(fields, creator, coded, originals, parts);

  const skip =
    titles[0] === written[0] || transcribed.startsWith(titles[0]!) ? statement?.ind2 : undefined;
  const workTitled = (text: string, i = 0, more = parts): IncomingWork =>
    workNamed(
      creator,
      [{ code: 'a', text: plain(text) ? text : '[Untitled]' }, ...more],
      { skip: i ? undefined : skip, language },
      false,
    )!;
  const several = titles.length > 1;
  if (named && several && !namesOneOf(titles, named)) titles.length = 1;
  const gathered = titles.length > 1;
  const proper = titles.join(' ; ');
  const titled = workTitled(proper);
  const own = gathered && creator ? titles.map((title, i) => workTitled(title, i, [])) : [];
  const others = own.length > 0 ? worksInVolume(fields, own, originals, named) : [];
  if (gathered) {
    // A translation of such a volume is the same volume.
    const keys =
      others.length === titles.length ? others.map(({ key }) => key.title) : titles.map(titleKey);
    titled.key.title = [...keys.sort(), ...parts.map(({ text }) => titleKey(text))].join(' ; ');
    named = undefined;
  } else if (!named && PART_OF.test(stated ?? ''))
    named = { work: titled, where: 'creator and title' };

  const weak = named ? undefined : distinctionOf(fields, titled.key.title, creator, coded);
  // A collection may bear the title of one work in it, and only its uniform title says so.
  const collection =
    !named && !weak && !several && !announcesCollection(proper) && hasCollectiveTitle(fields);
  const study = !weak && !collection && !!creator && isStudy(stated);
  const subtitle = (designationIn(stated) ? undefined : stated) ?? hostOf(fields);
  const report = coded.serial || coded.movingImage ? undefined : reportNumberOf(fields);
  const telling = normalize([subtitle, report?.number].filter(Boolean).join(' ')) || undefined;
  const work = named?.work ?? titled;
  const adapter = weak || collection || !creator ? undefined : adapterIn(fields, work);
  const traits = collection
    ? ['collection', telling]
    : adapter
      ? ['adaptation', adapter]
      : study && ['study', ...distinctionOf(fields, '', undefined, coded)!];
  const untitled = !proper || (!named && UNTITLED.test(titled.key.title));
  const distinction = untitled ? `untitled|${coded.digest}` : (traits || weak)?.join('|');
  const derived = adapter ? 'Adaptation' : study ? 'Study guide' : undefined;
  const uniform = named?.where === 'uniform title' ? tagged(fields, '240 130')[0] : undefined;
  // The number of a whole is on each of its volumes.
  const whole = derived !== undefined || (parts.length > 0 && !coded.serial);
  const identifiers = [
    ...(uniform && !whole ? identifiersIn(uniform) : []),
    ...(derived ? [] : workIdentifiersIn(fields)),
  ];
  const label = subtitle?.split(' : ')[0]!.replace(/[[\]()]/g, '');
  // A retelling for one level of readers is made from the whole.
  const original =
    derived && parts.length > 0
      ? (namedWork(fields, creator, coded, originals, [])?.work ?? workTitled(proper, 0, []))
      : work;
  const evidence: Evidence = {
    titled,
    named: derived ? undefined : named,
    respelled: uniform && originals.length === 1 ? respelling(work, originals[0]) : undefined,
    identifiers,
    manifested: manifestedIn(fields, [work, titled, ...others]),
    serial: coded.serial ? serialEvidence(fields, coded, { ...work, distinction }) : undefined,
    directed: coded.movingImage ? directedTitles(fields, titled, named?.work, telling) : [],
    derives: derived ? { from: original, role: adapter ? 'adaptation' : 'about' } : undefined,
    source: adapter || coded.serial ? undefined : sourceIn(fields, coded, [work, titled]),
    gathered,
    genre: genreOf(fields, coded),
    film: coded.movingImage,
    eponymous:
      !gathered && listedTitles(fields).some(({ text }) => titleKey(text) === titled.key.title),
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
    qualifiers: [
      ...(collection ? ['Collection'] : []),
      ...(report && !derived ? [report.label.replace(/[[\]()]/g, '')] : []),
      ...qualifiersOf(fields, coded, derived),
    ],
    alwaysQualified: (coded.movingImage && !named) || derived !== undefined,
  };
  return { evidence, others };
}

const isNotRetitling = (note: Field): boolean => !RETITLED.test(firstOf(note, 'a') ?? '');
