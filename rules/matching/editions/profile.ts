// What tells one edition from another, taken from a record's values or a manifestation's alike.
import type { Value } from '../../entity.ts';
import { normalize, normalizedWords } from '../../text/normalize.ts';
import { openingNumber, standardNumber } from '../../text/standard-numbers.ts';
import { carrierTypeOf } from '../../vocabularies/carriers.ts';
import { asNumber, titleWords } from '../titles/title-words.ts';
import { FORMAT_WORDS, IMPRINT_NOISE, REVISION_WORDS } from './words.ts';

export interface EditionProfile {
  /** The words of the title and then the subtitle. The first `proper` are the title's. */
  title: string[];
  proper: number;
  /** The words of the statement of responsibility, into which part of a title often strays. */
  credit: string[];
  /** The surnames of those whom it is entered under, the principal one first. */
  names: string[];
  /** Of publication, and then of copyright or of a first printing. */
  years: number[];
  /** The length of its main sequence of pages, and then of any others. */
  pages: number[];
  volumes?: number | undefined;
  height?: number | undefined;
  publisher: string[];
  place: string[];
  /** The numbers in its edition statement, and what else that says. */
  edition?: string | undefined;
  editionWords: string[];
  /** Its numbers in series. */
  series: string[];
  /** Its content type, and what it is read from. */
  content?: string | undefined;
  format: string;
  language?: string | undefined;
  serial?: true | undefined;
  isbns: string[];
  /** Issue, plate and report numbers. */
  marks: string[];
  /** The numbers of its records in shared databases, such as “(ocolc)123”. */
  recordNumbers: string[];
}

/** What the levels above a manifestation, or the rest of its record, add. */
export interface EditionContext {
  names?: string[];
  language?: string | undefined;
  content?: string | undefined;
  year?: number | undefined;
  serial?: boolean;
  marks?: string[];
  recordNumbers?: string[];
}

const MOST_WORDS = 40;

function yearsIn(text: string): number[] {
  // In "1818 [i.e. 1919]" the cataloger has corrected the book.
  const corrected = text.replace(/\d{4}\W*i\. ?e\./, '');
  return [...corrected.matchAll(/(?<!\d)(?:1[4-9]|20)\d\d(?!\d)/g)].map(([year]) => Number(year));
}

function extentIn(text: string): Pick<EditionProfile, 'pages' | 'volumes'> {
  const VOLUMES = /(?:^|\()\[?(\d*) ?(?:v\b|vols?\b|volumes?\b|bd\b|t\b|pts?\b)/i;
  const volumes = VOLUMES.exec(text)?.[1];
  const counted = text
    .replace(/^\d+ online resource/i, '')
    .replace(VOLUMES, '')
    .replace(
      /\bin \d+\b|(?<!\d)\d+(?:\.\d)? ?cm\b.*|\[?(?<!\d)\d+\]? (?:\S+ )?(?:\S+ of )?plates.*/gi,
      '',
    );
  const pages = [...counted.matchAll(/\d+/g)].map(([number]) => Number(number));
  return {
    pages: pages.sort((a, b) => b - a).filter((one, i) => i === 0 || one > 20),
    volumes: volumes === undefined ? undefined : Number(volumes),
  };
}

const namingWords = (text: string): string[] => [
  ...new Set(normalizedWords(text).filter((one) => one.length > 1 && !IMPRINT_NOISE.has(one))),
];

export function editionIn(text: string): Pick<EditionProfile, 'edition' | 'editionWords'> {
  const words = normalizedWords(text.split(/ \/ | by /)[0]!).map(asNumber);
  const kinds = words.flatMap(
    (word) => REVISION_WORDS.find(([stem]) => stem.test(word))?.[1] ?? [],
  );
  return {
    edition:
      words.filter((word) => /^\d{1,3}$/.test(word)).join(' ') ||
      / ([a-z])$/.exec(words.join(' '))?.[1],
    editionWords: [...new Set(kinds)],
  };
}

function formatOf(carrier = '', said: string): string {
  const stated = FORMAT_WORDS.find(([words]) => words.test(said))?.[1];
  return (
    stated ??
    (/^(volume|sheet|)$/.test(carrier) ? 'print' : carrier.replace(/^micro.*/, 'microform'))
  );
}

export function editionProfile(values: readonly Value[], context: EditionContext): EditionProfile {
  const said = new Map<string, Value[]>();
  for (const value of values) {
    const held = said.get(value.element);
    if (!held) said.set(value.element, [value]);
    else if (held[0]!.script === value.script) held.push(value);
  }
  const all = (element: string): Value[] => said.get(element) ?? [];
  const first = (element: string): string => all(element)[0]?.text ?? '';
  const title = titleWords(first('title')).slice(0, MOST_WORDS);
  const years = yearsIn(
    `${all('date')[0]?.supplied ? '' : first('date')} ${first('copyright-date')}`,
  );
  const numbers = ['issue-number', 'plate-number', 'publisher-number', 'upc'].flatMap(all);
  const height = /\d+/.exec(first('dimensions'))?.[0];
  const physical = ['edition', 'extent', 'physical-details', 'system-requirements'].map(first);
  return {
    title: [...title, ...titleWords(`${first('parallel-title')} ${first('subtitle')}`)].slice(
      0,
      MOST_WORDS,
    ),
    proper: title.length,
    credit: titleWords(first('responsibility')).slice(0, MOST_WORDS),
    names: context.names ?? [],
    years: years.length === 0 && context.year ? [context.year] : [...new Set(years)],
    ...extentIn(first('extent')),
    height: height === undefined ? undefined : Number(height),
    publisher: namingWords(first('publisher') || first('distributor')),
    place: namingWords(first('place')),
    ...editionIn(first('edition')),
    series: [...all('series-statement'), ...all('series')].flatMap(
      ({ designation = '' }) =>
        normalize(designation)
          .match(/\d+[a-z]?\b/g)
          ?.map(asNumber)
          .join(' ') ?? [],
    ),
    content: context.content,
    format: formatOf(
      carrierTypeOf(first('carrier')),
      `${physical.join(' ')} ${first('carrier')}`.replace(/ \d+ rpm disc$/, ''),
    ),
    language: context.language,
    serial: context.serial || undefined,
    // A set's number is on each of its volumes.
    isbns: all('isbn')
      .filter(({ text = '', designation = '' }) => !/\bset\b/i.test(`${text} ${designation}`))
      .flatMap(({ text = '' }) => standardNumber(openingNumber(text)) ?? []),
    marks: [...numbers.map(({ text = '' }) => text), ...(context.marks ?? [])]
      .map((text) => normalize(text).replaceAll(' ', ''))
      .filter(Boolean),
    recordNumbers: context.recordNumbers ?? [],
  };
}

/** Two records of one edition nearly always share one of these, and two of different ones seldom do. */
export function editionKeys(profile: EditionProfile): string[] {
  const { title, proper, years, pages, volumes, isbns, recordNumbers } = profile;
  if (title.length === 0) return [];
  const openingOf = (words: number): string =>
    title.slice(0, Math.min(words, 2)).join('').slice(0, 12);
  const opening = openingOf(proper);
  const size = pages[0] ?? (volumes && `${volumes}v`);
  // A slip in the opening of a title leaves its end as it was.
  const ending = title[proper - 1];
  const keys = [
    ...years.slice(0, 2).map((year) => `${opening}|${year}`),
    // Where a title is one word, another record may run the subtitle into it.
    ...(years[0] ? [`${openingOf(2)}|${years[0]}`] : []),
    ...(size ? [`${opening}||${size}`] : []),
    ...(ending && size && years[0] ? [`${ending}|${years[0]}|${size}`] : []),
    ...isbns.slice(0, 3),
    ...recordNumbers.slice(0, 3),
  ];
  return profile.serial ? recordNumbers : [...new Set(keys)];
}

/** The word of a name that a title page is surest to have. */
export const lastNameOf = (name: string): string | undefined =>
  normalizedWords(name.split(',')[0]!).at(-1);
