// The words of the catalog's headings that a mistyped word may have been meant for.
import { isWithinEdits } from '../../../rules/matching/titles/spelling.ts';
import type { Db } from '../../database/db.ts';
import { sql } from '../../database/sql.ts';

const ALPHABETS = [
  'abcdefghijklmnopqrstuvwxyz',
  'абвгдежзийклмнопрстуфхцчшщъыьэюяіє',
  'αβγδεζηθικλμνξοπρστυφχψω',
  'אבגדהוזחטיךכלםמןנסעףפץצקרשת',
  'ابتثجحخدذرزسشصضطظعغفقكلمنهوي',
];
/** A word this long may have two mistakes, after a start that is right. */
const [LONG_WORD, RIGHT_START, MOST_COMPARED] = [7, 4, 60];
const LONGEST_WORD = 30;

/** The word itself if the index has it, or else the next that it has. */
const wordFrom = (db: Db, start: string): string | undefined =>
  db.value(sql`SELECT term FROM heading_words_places WHERE term >= ${start} LIMIT 1`);

export const isKnown = (db: Db, word: string): boolean => wordFrom(db, word) === word;

export const swapsOf = (word: string): string[] =>
  [...word.slice(1)]
    .map((next, i) => word.slice(0, i) + next + word[i]! + word.slice(i + 2))
    .filter((one) => one !== word);

/** Each look in the index rules out every guess up to the next word that it has. */
function knownAmong(db: Db, guesses: string[]): Set<string> {
  const known = new Set<string>();
  let next: string | undefined = '';
  for (const guess of guesses.toSorted()) {
    if (guess > next) next = wordFrom(db, guess);
    if (next === undefined) break;
    if (guess === next) known.add(guess);
  }
  return known;
}

function twoEditsFrom(db: Db, word: string): string[] {
  const [start, near] = [word.slice(0, RIGHT_START), [] as string[]];
  let next = wordFrom(db, start);
  for (let i = 0; i < MOST_COMPARED && next?.startsWith(start); i++) {
    if (isWithinEdits(word, next, 2)) near.push(next);
    next = wordFrom(db, `${next} `);
  }
  return near;
}

/** Those one edit away, the likeliest kinds of slip first. Two words may have been run together. */
export function correctionsOf(db: Db, word: string): string[] {
  const letters = [...(ALPHABETS.find((alphabet) => alphabet.includes(word[0]!)) ?? '')];
  if (word.length > LONGEST_WORD || letters.length === 0) return [];
  const cuts = Array.from(
    { length: word.length + 1 },
    (_, i) => [word.slice(0, i), word.slice(i)] as const,
  );
  const guesses = [
    ...swapsOf(word),
    ...cuts.flatMap(([before, after]) => letters.map((letter) => before + letter + after)),
    ...cuts.map(([before, after]) => before + after.slice(1)),
    ...cuts.flatMap(([before, after]) => letters.map((letter) => before + letter + after.slice(1))),
  ].filter((guess) => guess !== word && guess.length > 1);
  const pairs = cuts.filter((pair) => pair.every((part) => part.length > 1));
  const known = knownAmong(db, [...guesses, ...pairs.flat()]);
  const near = [...new Set(guesses)].filter((guess) => known.has(guess));
  const parted = pairs.filter((pair) => pair.every((part) => known.has(part)));
  const far = near.length === 0 && word.length >= LONG_WORD ? twoEditsFrom(db, word) : [];
  return [...near, ...far, ...parted.map((pair) => pair.join(' '))];
}
