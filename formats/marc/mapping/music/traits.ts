// What identifies a piece of music, however a title words it: its form, medium, numbers and key.
import { normalizedWords } from '../../../../rules/text/normalize.ts';

const patterns = (table: Record<string, string>): [string, RegExp][] =>
  Object.entries(table).map(([term, words]) => [term, new RegExp(`^(?:${words})$`)]);

const FORMS = patterns({
  concerto: 'concert(?:os?|i)|\\w*konzerte?|conciertos?',
  sonata: 'sonat(?:as?|en?|es)',
  symphony: 'symphon(?:y|ies?|ien)|sinfoni(?:as?|en?)',
  quartet: '\\w*quartet(?:s|te?)?|quatuors?',
  quintet: '\\w*quintet(?:s|te?s?)?',
  ...Object.fromEntries(
    'trio sextet octet suite cantata prelude etude nocturne rondo serenade partita toccata duet'
      .split(' ')
      .map((form) => [form, `${form}s?`]),
  ),
  overture: 'overtures?|ouvert(?:ure|uere)n?',
  variations: 'variation(?:s|en)',
  mass: 'mass(?:es)?|missa|messe',
  fantasia: 'fantas(?:y|ias?|ien?)',
});

const MEDIA = patterns({
  violin: 'violin[seo]?|violon|violinkonzerte?',
  violoncello: '(?:violon)?cell(?:os?|e)|cellokonzerte?',
  piano: 'pianos?|pianoforte|klavier\\w*',
  harpsichord: 'harpsichords?|cembalo|clavecin',
  flute: 'flutes?|flote',
  horn: 'horns?',
  ...Object.fromEntries(
    'viola oboe clarinet bassoon trumpet trombone harp organ guitar lute recorder saxophone percussion'
      .split(' ')
      .map((medium) => [medium, `${medium}s?`]),
  ),
});

const SLIGHT = new Set(
  `a an the and of for in on with und fur pour et de der die das le la il no nos nr op major minor flat
  sharp dur moll orchestra orchester string strings from arr`.split(/\s+/),
);
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];

export interface Traits {
  forms: string[];
  media: string[];
  serials: string[];
  /** Its opus and thematic numbers, by their kind. */
  numbers: Record<string, string>;
  key: string | undefined;
  /** Its other words, which make a title distinctive. */
  words: string[];
  /** Whether it stands for several pieces: “Concertos 2 & 3”. */
  several: boolean;
}

const NUMBER = /\b(op|opus|BWV|HWV|RV|WoO|KV?|[SDP])\.? ?(\d+[a-z]?)\b(?:,? no\.? ?(\d+))?/g;
const SERIALS = /(?:\b[Nn](?:os?|r)\.? ?|(?<=os |ies |as ))(\d{1,3}(?:(?:,| &| and) \d{1,3}\b)*)/;
const KEY =
  /(?:(?<=\bin )|\b(?=[A-G]\S{0,6}(?: flat| sharp)?[ -](?:major|minor)))([A-G])(?:[ -](flat|sharp)|([♭♯#]))?(?![\p{L}.])/u;
const SAME_NUMBERS: Record<string, string> = { opus: 'op', KV: 'K', S: 'BWV' };

const termsIn = (words: string[], table: [string, RegExp][]): string[] =>
  table.flatMap(([term, pattern]) => (words.some((word) => pattern.test(word)) ? term : []));

export const mediaIn = (words: string[]): string[] => termsIn(words, MEDIA);

export function traitsOf(title: string): Traits {
  const numbers: Traits['numbers'] = {};
  const unnumbered = title.replace(
    NUMBER,
    (_all, kind: string, number: string, within?: string) => {
      numbers[SAME_NUMBERS[kind] ?? kind] = within ? `${number} ${within}` : number;
      return '';
    },
  );
  const words = normalizedWords(unnumbered);
  const ordinal = ORDINALS.indexOf(words[0] ?? '') + 1;
  const serials =
    SERIALS.exec(unnumbered)?.[1]!.match(/\d+/g) ?? (ordinal ? [String(ordinal)] : []);
  const [, tonic, word, sign] = KEY.exec(title) ?? [];
  const isTerm = (one: string): boolean =>
    [...FORMS, ...MEDIA].some(([, pattern]) => pattern.test(one));
  return {
    forms: termsIn(words, FORMS),
    media: mediaIn(words),
    serials,
    numbers,
    key: tonic && tonic + (word ?? (sign ? (sign === '♭' ? 'flat' : 'sharp') : '')),
    words: words.filter((one) => /^\D{3}/.test(one) && !SLIGHT.has(one) && !isTerm(one)),
    several:
      serials.length > 1 ||
      /\b(?:concert(?:os|i)|sonatas|symphonies|quartets|trios|suites)\b/.test(words.join(' ')),
  };
}

/** How much two titles have in common. It is 0 if anything shows them to be of two pieces. */
export function likeness(a: Traits, b: Traits): number {
  const shared = (one: string[], other: string[]): number =>
    one.filter((term) => other.includes(term)).length;
  const lists = (['forms', 'media', 'serials'] as const).map(
    (trait) => [a[trait], b[trait]] as const,
  );
  const kinds = Object.keys(a.numbers).filter((kind) => kind in b.numbers);
  const agrees = (kind: string): boolean =>
    `${a.numbers[kind]} `.startsWith(`${b.numbers[kind]} `) ||
    `${b.numbers[kind]} `.startsWith(`${a.numbers[kind]} `);
  if (!kinds.every(agrees) || (a.key && b.key && a.key !== b.key)) return 0;
  const differ = lists.some(
    ([one, other]) => one.length > 0 && other.length > 0 && !shared(one, other),
  );
  if (differ && kinds.length === 0) return 0;
  const [forms = 0, media = 0, serials = 0] = lists.map(([one, other]) => shared(one, other));
  const named = 2 * shared(a.words, b.words) + 3 * kinds.length + forms;
  return named && named + media + 2 * Math.min(serials, 1) + Number(!!a.key && a.key === b.key);
}
