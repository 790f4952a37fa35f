// Who had a hand in an expression, in a form that a heading and a title page have in common.
import { namesIn } from '../../text/credited-names.ts';
import { normalizedWords } from '../../text/normalize.ts';
import { wordSet } from '../comparison.ts';

const TITLES = wordSet('dr prof professor sir rev mr mrs ms miss lady lord dame jr sr');

/** A last name and a first initial: “tanner t”. */
function creditKey(forenames: readonly string[], surname: readonly string[]): string {
  return [surname.at(-1), forenames.find((word) => !TITLES.has(word))?.charAt(0)]
    .filter(Boolean)
    .join(' ');
}

/** For a name in a heading, which is inverted if it has a comma. */
export function creditOf(name: string): string {
  const [first = '', second] = name.split(',');
  const words = normalizedWords(first).filter((word) => !TITLES.has(word));
  return creditKey(second === undefined ? words.slice(0, -1) : normalizedWords(second), words);
}

export const creditsIn = (responsibility: string): string[] => [
  ...new Set(namesIn(responsibility).map(creditOf)),
];
