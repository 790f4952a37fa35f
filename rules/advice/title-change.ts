// Whether a change in a serial's title is major or minor (Yee 4.1).
import { initialArticle, isArticle } from '../text/articles.ts';
import { normalize, normalizedWords } from '../text/normalize.ts';

export interface TitleChange {
  major: boolean;
  clause: string;
  reason: string;
}

const list = (words: string): string[] => words.split(/\s+/);

const PARTICLES = list(`and or of for in on to at by from with about & + et ou de du des en pour sur
  und oder fur von zur zum im y e o del para sobre di della per og och av til van voor`);
const NUMBERING = list('no nr number numero vol volume issue year ended ending fiscal');
const RESOURCES = list(`journal magazine newsletter bulletin review gazette digest revue revista
  rivista zeitschrift tidsskrift boletin`);
const NUMBERS = list('one two three four five six seven eight nine ten eleven twelve');
const ORDINALS = list('first second third fourth fifth sixth seventh eighth ninth tenth');
const ROMAN = list('i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx');

const wordsOf = (title: string): string[] =>
  normalizedWords(title.replace(/\b(\p{L})\.(?=\p{L}\.)/gu, '$1'));

/** One spelling for a word's usual variants: numbers, plurals, British and American forms. */
function plainForm(word: string): string {
  const number = [NUMBERS, ORDINALS, ROMAN].map((all) => all.indexOf(word) + 1).find(Boolean);
  if (number) return String(number);
  if (word === '&' || word === '+') return 'and';
  return word
    .replace(/(?<=\d)(st|nd|rd|th)$/, '')
    .replace(/ies$/, 'y')
    .replace(/(?<=\p{L}{3})e?s$|(?<=\p{L}{3})e$/u, '')
    .replace(/ae|oe/g, 'e')
    .replace(/our/g, 'or')
    .replace(/z/g, 's')
    .replace(/ter$/, 'tr');
}

/** Whether two runs of words differ only in how they are written. */
function alike(a: string[], b: string[], abbreviated: ReadonlySet<string>): boolean {
  const covers = ([word, ...rest]: string[], other: string[]): boolean =>
    other.some((_, i) => {
      if (word === undefined || i > 11) return false;
      const run = other.slice(0, i + 1);
      const initials = run.filter((one) => !PARTICLES.includes(one) && !isArticle(one));
      const same =
        plainForm(word) === plainForm(run.join('')) ||
        (i === 0 && abbreviated.has(word) && run[0]!.startsWith(word)) ||
        (i > 0 && word === initials.map((one) => one[0]).join(''));
      return same && alike(rest, other.slice(i + 1), abbreviated);
    });
  return (a.length === 0 && b.length === 0) || covers(a, b) || covers(b, a);
}

/** The words of a list of three or more terms: "soil, water and air". */
function listedIn(title: string): string[] {
  const [terms = ''] = /[\p{L}-]+(?:, [\p{L}-]+)+,? (?:and|&|or) [\p{L}-]+/u.exec(title) ?? [];
  return wordsOf(terms);
}

interface Context {
  /** The names of the bodies responsible for the serial. */
  bodies?: readonly string[];
  parallelTitles?: readonly string[];
}

export function titleChange(before: string, after: string, context: Context = {}): TitleChange {
  const minor = (letter: string, reason: string) => ({
    major: false,
    clause: `4.1.2 ${letter}`,
    reason,
  });
  let [old, now] = [wordsOf(before), wordsOf(after)];
  if (old.join() === now.join()) return minor('d', 'only the punctuation differs');
  if (context.parallelTitles?.some((title) => wordsOf(title).join() === old.join())) {
    return minor('e', 'the former title is still there as a parallel title');
  }

  const abbreviated = new Set(`${before} ${after}`.match(/\p{L}{2,}(?=\.)/gu)?.map(normalize));
  const kinds = [old, now].map((words) => words.find((word) => RESOURCES.includes(word)));
  if (kinds[0] && kinds[1] && kinds[0] !== kinds[1]) {
    return { major: true, clause: '4.1.1', reason: 'one type of resource has become another' };
  }
  const bodies = (context.bodies ?? []).flatMap(wordsOf);
  const listed = [before, after].flatMap(listedIn);
  // Each clause sets aside some words, on top of those that the clauses before it set aside.
  const clauses: [letter: string, reason: string, setsAside: (word: string) => boolean][] = [
    ['a', 'the same words are written another way', () => false],
    [
      'b',
      'only articles, prepositions or conjunctions differ',
      (w) => PARTICLES.includes(w) || isArticle(w),
    ],
    ['i', 'a word for the type of resource has come, gone or moved', (w) => RESOURCES.includes(w)],
    ['f', 'only words that lead to the numbering differ', (w) => NUMBERING.includes(w)],
    ['c', 'only the name of the same body differs', (w) => bodies.includes(w)],
    ['h', 'a list has changed; it is major if the subject has too', (w) => listed.includes(w)],
  ];
  for (const [letter, reason, setsAside] of clauses) {
    [old, now] = [old.filter((w) => !setsAside(w)), now.filter((w) => !setsAside(w))];
    if (alike(old.slice(0, 30), now.slice(0, 30), abbreviated)) return minor(letter, reason);
  }

  const opening = (title: string): string[] =>
    wordsOf(title.slice(initialArticle(title).length)).slice(0, 5);
  return alike(opening(before), opening(after), abbreviated)
    ? {
        major: false,
        clause: '4.1.1',
        reason: 'it comes after the first five words; it is major if it changes the meaning',
      }
    : { major: true, clause: '4.1.1', reason: 'one of the first five words has changed' };
}
