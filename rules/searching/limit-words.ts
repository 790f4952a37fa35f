// The words at either end of a query that ask for a format or a language, and name nothing.
import { MOVING_IMAGE, ONLINE_RESOURCE, termLabel } from '../displays/formats.ts';
import { ELEMENTS } from '../elements/index.ts';
import { gaugeIn } from '../features.ts';
import { normalize } from '../text/normalize.ts';
import { CARRIERS } from '../vocabularies/carriers.ts';
import { LANGUAGE_TAGS, languageName } from '../vocabularies/languages.ts';

export const WORDED_LIMITS = ['language', 'content', 'carrier', 'feature'] as const;

export interface WordedLimit {
  limit: (typeof WORDED_LIMITS)[number];
  term: string;
  label: string;
  /** As they were typed. */
  words: string;
}

type Meaning = [limit: WordedLimit['limit'], term: string];

const EVERYDAY: [Meaning, string][] = [
  [
    ['content', 'spoken word'],
    'audiobook; audio book; audio; talking book; hörbuch; audiolibro; livre audio',
  ],
  [['content', MOVING_IMAGE], 'film; movie; video; motion picture'],
  [['content', 'notated music'], 'score; sheet music'],
  [['content', 'performed music'], 'recording'],
  [['carrier', ONLINE_RESOURCE], 'online; ebook; e-book; electronic book'],
  [['carrier', 'volume'], 'print; printed; book'],
  [['carrier', 'VHS videocassette'], 'vhs'],
  [['carrier', 'audiocassette'], 'cassette; tape'],
  [['carrier', 'microfilm reel'], 'microfilm'],
  [['carrier', 'LP'], 'vinyl'],
  [['carrier', 'Blu-ray'], 'bluray'],
  [['carrier', 'large print'], 'large type'],
];

/** A language by its English name, and by its own: "Spanish", "español". */
function namesOf(tag: string): [string, Meaning][] {
  const [english, own] = [
    languageName(tag),
    new Intl.DisplayNames(tag, { type: 'language' }).of(tag),
  ];
  return english && own ? [own, english].map((name) => [name, ['language', english]]) : [];
}

let meanings: Map<string, Meaning> | undefined;

function meaningOf(words: string): Meaning | undefined {
  meanings ??= new Map(
    [
      ...[...ELEMENTS.expression, ...ELEMENTS.manifestation]
        .filter(({ kind, key }) => kind === 'controlled' && !key.endsWith('language'))
        .flatMap(({ terms = [] }) =>
          terms.map((term): [string, Meaning] => [term, ['feature', term]]),
        ),
      ...CARRIERS.map((term): [string, Meaning] => [term, ['carrier', term]]),
      ...EVERYDAY.flatMap(([meaning, all]) =>
        all.split('; ').map((one): [string, Meaning] => [one, meaning]),
      ),
      ...LANGUAGE_TAGS.flatMap(namesOf),
    ].map(([name, meaning]) => [normalize(name), meaning]),
  );
  const key = normalize(words);
  const gauge = /^[\d.]+ ?(?:mm\.?|millimet\w+)$/i.test(words) && gaugeIn(words);
  return gauge ? ['feature', gauge] : (meanings.get(key) ?? meanings.get(key.replace(/s$/, '')));
}

const LEADING = /^(?:(?:only|just|in|on|as|an?|the|en|auf|translated|into) )+/i;
const TRAILING = /(?: (?:only|cop(?:y|ies)|editions?|versions?|translations?|language|of))+$/i;
const MOST_WORDS = 5;

function limitIn(typed: string[], opening: boolean): WordedLimit | undefined {
  const words = typed.join(' ');
  const core = words
    .replace(/^\(|\)$/g, '')
    .replace(LEADING, '')
    .replace(TRAILING, '');
  const [limit, term] = meaningOf(core) ?? [];
  // "French cooking" and "Sound recording" begin with no limit, and "French edition of" does.
  const bare = core === words && (limit === 'language' || limit === 'feature');
  if (!limit || !term || (opening && bare)) return undefined;
  const label = limit === 'content' || limit === 'carrier' ? termLabel(limit, term) : term;
  return { limit, term, label, words };
}

/** Parts a query into its limits and the rest. Words in quotation marks are never limits. */
export function limitWordsIn(query: string): { rest: string; limits: WordedLimit[] } {
  const words = query.trim().split(/\s+/);
  const limits: WordedLimit[] = [];
  const take = (opening: boolean): boolean => {
    for (let count = Math.min(MOST_WORDS, words.length); count > 0; count--) {
      const from = opening ? 0 : words.length - count;
      const typed = words.slice(from, from + count);
      const found = typed.some((word) => /["“”*]/.test(word)) ? undefined : limitIn(typed, opening);
      if (!found || limits.some(({ limit }) => limit === found.limit)) continue;
      limits.push(found);
      words.splice(from, count);
      return true;
    }
    return false;
  };
  while (take(false));
  // One that ends the query comes first, so "The book thief audiobook" keeps its title.
  if (limits.length === 0 || /^only/i.test(query)) take(true);
  return { rest: words.join(' '), limits: limits.reverse() };
}
