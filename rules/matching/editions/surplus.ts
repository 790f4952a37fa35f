// What a second record of an edition adds to its description. The rest would only say it twice.
import type { Value } from '../../entity.ts';
import { openingNumber, standardNumber } from '../../text/standard-numbers.ts';
import { couldAbridge, titleWords } from '../titles/title-words.ts';

/** Each of these is a fact of its own, and not one cataloger's wording of a fact. */
const ADDITIVE =
  /^(?:note|url|variant-title|isbn|issn|upc|(?:publisher|issue|matrix|plate)-number)$/;

/** One cataloger's subtitle is the rest of another's title. */
const TITLES = ['title', 'subtitle', 'parallel-title'];

function repeats(a: Value, b: Value): boolean {
  const [one = '', other = ''] = [a.text, b.text];
  if (a.element === 'note') return couldAbridge(titleWords(one), titleWords(other));
  const number = a.element === 'isbn' && standardNumber(openingNumber(one));
  return number
    ? number === standardNumber(openingNumber(other))
    : one.toLowerCase() === other.toLowerCase();
}

/** The value, of those that the edition has, that leaves no room for this one. */
export function supersededBy<Held extends Value>(
  value: Value,
  held: readonly Held[],
): Held | undefined {
  const { element, target, text = '', script } = value;
  const rivals = held.filter((one) => one.element === element && one.script === script);
  if (target !== undefined) return rivals.find((one) => one.target === target);
  if (ADDITIVE.test(element)) return rivals.find((one) => repeats(value, one));
  if (rivals.length > 0 || element === 'title' || !TITLES.includes(element)) return rivals[0];
  const [opening] = titleWords(text);
  return held.find(
    (one) => one.element === 'title' && titleWords(one.text!).includes(opening ?? ''),
  );
}
