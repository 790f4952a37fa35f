// How exactly a query names an entity, from 0 to 1.
import { CREATOR_TYPES, isOneOf, textOf, textsOf, type Entity } from '../entity.ts';
import { isArticle } from '../text/articles.ts';
import { memoize } from '../text/memoize.ts';
import { wordsOf, type SearchTerm } from '../text/search-words.ts';
import { closedUp, SIGNED, signsSpelledOut, withDigraphs } from '../text/spellings.ts';

/** A name or title, with the fit of a query that is exactly that. */
export type Naming = [text: string, worth: number];

const MOST_NAMINGS = 80;
const LONGEST_NAMING = 400;

/** Readers leave out an alternative title or a subtitle: "Frankenstein, or, The modern Prometheus". */
function withShortForm(text: string, worth: number): Naming[] {
  const short = text.split(/[,;:] or\b| ?[:;] | \(/)[0]!;
  return short === text
    ? [[text, worth]]
    : [
        [text, worth],
        [short, worth * 0.9],
      ];
}

function namesOf(entity: Entity): Naming[] {
  const name = textOf(entity, 'name') ?? '';
  const [surname = '', forenames] = name.split(', ');
  const fuller = textOf(entity, 'fuller-form');
  const undated = (variant: string): string => variant.replace(/, \S*\d.*| \(.*/, '');
  return [
    [name, 1],
    ...(fuller ? [[`${surname} ${fuller}`, 0.95] as Naming] : []),
    ...(forenames ? [[surname, 0.75] as Naming] : []),
    ...textsOf(entity, 'variant-name').map((variant): Naming => [undated(variant), 0.92]),
  ];
}

/** What a reader may call an entity. `own` is its heading, less the heading that it is built on. */
export function namingsOf(entity: Entity, own = ''): Naming[] {
  if (isOneOf(CREATOR_TYPES, entity.type)) return namesOf(entity).slice(0, MOST_NAMINGS);
  const [title, subtitle] = [textOf(entity, 'title'), textOf(entity, 'subtitle')];
  const variants = textsOf(entity, 'variant-title', 'parallel-title', 'variant-name');
  return [
    ...withShortForm(title ?? own, 1),
    ...(entity.type === 'work' ? [[own, 1] as Naming] : []),
    ...(title && subtitle ? [[`${title} ${subtitle}`, 1] as Naming] : []),
    ...variants.slice(0, MOST_NAMINGS).flatMap((variant) => withShortForm(variant, 0.88)),
  ];
}

const isSlight = memoize((word) => word === 'and' || isArticle(word));

/** A text's words, in each way that it can be typed. */
const spellingsOf = memoize((whole): string[] => {
  const text = whole.replace(SIGNED, signsSpelledOut);
  const parted = text.replace(/['’]/g, ' ').replace(/(?<=\b\p{L})\. ?(?=\p{L}\.)/gu, '');
  return [...new Set([text, withDigraphs(closedUp(text)), parted])].map(wordsOf);
});

/** Where a term stands among some words, how many it takes, and whether it is as typed. */
function placeOf({ phrases, prefix }: SearchTerm, words: string) {
  for (const [i, phrase] of phrases.entries()) {
    const at = ` ${words} `.indexOf(prefix ? ` ${phrase}` : ` ${phrase} `);
    if (at < 0) continue;
    const first = words.slice(0, at).split(' ').length - 1;
    return { first, length: phrase.split(' ').length, asTyped: i === 0 };
  }
  return undefined;
}

export const isAmong = (term: SearchTerm, words: string): boolean => !!placeOf(term, words);

const FITS = { onlyBeside: 0.1, partial: 0.65, opening: 0.1, disordered: 0.93, respelled: 0.93 };

function fitOfWords(
  terms: SearchTerm[],
  words: string,
  beside: boolean[],
  ordered: boolean,
): number {
  const places = terms.map((term) => placeOf(term, words));
  const found = places.filter((place) => place !== undefined);
  const share = places.filter((place, i) => place ?? beside[i]).length / (terms.length || 1);
  if (found.length === 0) return FITS.onlyBeside * share;
  const taken = new Set(
    found.flatMap(({ first, length }) => Array.from({ length }, (_, i) => first + i)),
  );
  const all = words.split(' ');
  const typed = new Set([...taken].map((i) => all[i]));
  // In a name, "A." is an initial.
  const skipped = (word: string): boolean => isSlight(word) && (ordered || word.length > 1);
  const left = all.flatMap((word, i) => (typed.has(word) || skipped(word) ? [] : i));
  const inOrder = found.every(({ first }, i) => i === 0 || first > found[i - 1]!.first);
  const opening = left[0]! > Math.max(...taken) ? FITS.opening : 0;
  const whole =
    left.length === 0 ? 1 : (FITS.partial * taken.size) / (taken.size + left.length) + opening;
  const spelled = found.every(({ asTyped }) => asTyped) ? 1 : FITS.respelled;
  return whole * share ** 2 * spelled * (inOrder || !ordered ? 1 : FITS.disordered);
}

interface Comparison {
  /** For each term, whether it is in what goes with the name or title: a creator, dates. */
  beside: boolean[];
  /** Whether the order of the words counts, as it does not in a name. */
  ordered: boolean;
  /** What the terms have been passed through. */
  unify: (words: string) => string;
}

/** The naming that the terms fit best. */
export function bestFit(
  terms: SearchTerm[],
  namings: Naming[],
  { beside, ordered, unify }: Comparison,
): { text: string; fit: number } {
  let best = { text: '', fit: 0 };
  for (const [text, worth] of namings) {
    if (worth <= best.fit) continue;
    for (const words of spellingsOf(text.slice(0, LONGEST_NAMING))) {
      const fit = worth * fitOfWords(terms, unify(words), beside, ordered);
      if (fit > best.fit) best = { text, fit };
    }
  }
  return best;
}
