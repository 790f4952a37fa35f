// The works that a field names: by a uniform title, a name and title, or a title proper.
import { initialArticle } from '../../../rules/text/articles.ts';
import { titleKey } from '../../../rules/incoming/description.ts';
import type {
  IncomingEntity,
  IncomingValue,
  IncomingWork,
} from '../../../rules/incoming/description.ts';
import { piecesOf, type Field, type Piece } from './field.ts';
import { foreignArticle } from './foreign-articles.ts';
import { collocateId, identifiersIn } from './identifiers.ts';
import { nameKey } from '../../../rules/incoming/description.ts';
import { nameIn, texts } from './names.ts';
import { plain, splitQualifier, unpunctuated, withoutParentheses } from './punctuation.ts';

export type TitlePiece = Pick<Piece, 'code' | 'text'>;

export interface Reading {
  /** The count of characters that an indicator says to skip in filing. */
  skip?: string | undefined;
  /** The language tag of the title, as far as that is known. */
  language?: string | undefined;
}

/** These are as often a pronoun or a numeral, so a cataloger's count of 0 is believed. */
const DOUBTFUL_ARTICLE = /^(de[int]?|ei[nt]?|en|ett?|lo|un[aoe]?) $/i;
const ARRANGED = / ?; ?arr(?:\.|anged\.?)?$/;
const MUSIC_NUMBER = /^(no|nr|op|woo|bwv|hob|[a-z])\.? ?\d/i;

/** A title with the prefix that filing skips. A count that cuts a word is not believed. */
export function titleValue(element: string, text: string, reading: Reading): IncomingValue {
  const counted = text.slice(0, Number(reading.skip) || 0);
  const sound = /[^\p{L}\p{N}\p{M}]$/u.test(counted) && counted !== text;
  // The language of an original title is often a guess, but "The" is an article wherever it stands.
  const byLanguage = initialArticle(text, /^the /i.test(text) ? 'en' : reading.language);
  const believedZero = reading.skip === '0' && DOUBTFUL_ARTICLE.test(byLanguage);
  const nonfiling = sound
    ? counted
    : believedZero
      ? ''
      : byLanguage || foreignArticle(text, reading.language);
  return nonfiling === initialArticle(text) ? { element, text } : { element, text, nonfiling };
}

/** A work from the pieces of its title. A numbered or named part is a work within its whole. */
export function workNamed(
  creator: IncomingEntity | undefined,
  [first, ...rest]: TitlePiece[],
  reading: Reading,
  uniform = true,
): IncomingWork | undefined {
  // An arrangement is an expression of the work, even where no $o sets the word apart.
  const whole = plain(first?.text.replace(ARRANGED, '') ?? '');
  if (!whole) return undefined;
  const [title, qualifier] = uniform ? splitQualifier(whole.replace(/, (?=\()/, ' ')) : [whole];
  const by = creator ? [{ element: 'principal-creator', to: creator }] : [];
  let work: IncomingWork = {
    type: 'work',
    values: [...by, titleValue('title', title, reading), ...texts('qualifier', qualifier)],
    key: { creator: creator ? nameKey(creator) : '', title: titleKey(whole) },
  };
  const has = (element: string): boolean => work.values.some((one) => one.element === element);
  const music = rest.some(({ code }) => 'mr'.includes(code));

  for (const [i, { code, text: punctuated }] of rest.entries()) {
    const text = plain(punctuated.replace(ARRANGED, ''));
    // Older rules put the initials of a division between a whole and its part.
    const division = code === 'p' && rest[i + 1]?.code === 'p' && /^(\p{Lu}\. ?){2}$/u.test(text);
    if (!text || division) continue;
    const numbered = uniform && !has('whole') && (music || MUSIC_NUMBER.test(text));
    const part = code === 'n' ? (numbered ? 'music-number' : 'part-number') : 'title';
    const dated = code === 'n' && /^\(\d{4}[^()]*\)$/.test(text);
    const element = dated
      ? 'qualifier'
      : ({ m: 'medium', r: 'key', d: 'qualifier', g: 'qualifier' }[code] ?? part);
    const startsPart = element === 'part-number' || (element === 'title' && has('title'));
    const before = startsPart ? [...by, { element: 'whole', to: work }] : work.values;
    const value = { element, text: element === 'qualifier' ? withoutParentheses(text) : text };
    const key = { ...work.key, title: `${work.key.title} ${titleKey(text)}` };
    work = { type: 'work', values: [...before, value], key };
  }
  return work;
}

/** The title in a 130 or 240, or after the name in a 6XX, 7XX or 8XX. */
export function titlePieces(field: Field): Piece[] {
  const opening = /^(.30|24[03]|440|740)$/.test(field.tag) ? 'a' : 't';
  const start = field.pieces.findIndex(({ code }) => code === opening);
  if (start < 0) return [];
  const codes = field.tag.endsWith('00') ? 'gkmnpr' : 'dgkmnpr';
  return [field.pieces[start]!, ...piecesOf({ pieces: field.pieces.slice(start + 1) }, codes)];
}

/** The work that an added entry, a subject or a series field names, if it names one. */
export function workIn(field: Field, language: string | undefined): IncomingWork | undefined {
  const skip = /^(830|440)$/.test(field.tag) ? field.ind2 : field.tag.endsWith('30') && field.ind1;
  const creator = /(00|10|11)$/.test(field.tag) ? nameIn(field) : undefined;
  const work = workNamed(creator, titlePieces(field), { skip: skip || undefined, language });
  if (!work) return undefined;
  work.values.push(...vernacularTitle(field));
  const exportedAs = collocateId(field);
  if (exportedAs) return { ...work, exportedAs };
  const numbers = identifiersIn(field);
  // Some libraries put the author's number after a name and title, or the base's after a string.
  const sure = !creator && piecesOf(field, field.tag.startsWith('6') ? 'vxyz' : '').length === 0;
  return numbers.length > 0 ? { ...work, [sure ? 'identifiers' : 'cited']: numbers } : work;
}

/** The title of a work as the field's 880 gives it. */
export function vernacularTitle({ vernacular }: Field): IncomingValue[] {
  const pieces = vernacular ? titlePieces(vernacular) : [];
  const text = plain(pieces.map((piece) => piece.text).join(' '));
  return text ? [{ element: 'variant-title', text, script: vernacular!.script! }] : [];
}

/** The title before any subtitle, alternative title or parallel title that was run into it. */
export function titleProper(text: string, keepSlash = false): string {
  const [proper = ''] = (keepSlash ? text : text.split(' / ')[0]!).split(
    / [:=] |[,;:] (?:or|ou|oder|eller|ovvero),? |[,;] o, /i,
  );
  // Older records put the kind of material after the title, in brackets.
  return (
    unpunctuated(proper.replace(/(?<=\S) \[[^\]]*(recording|picture|resource|form)\]$/i, '')) ||
    text
  );
}
