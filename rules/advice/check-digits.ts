import { statementsOf, type Entity } from '../entity.ts';

const weighted = (digits: string, weight: (place: number) => number): number =>
  [...digits].reduce((sum, digit, i) => sum + Number(digit) * weight(i), 0);

/** ISSNs and 10-digit ISBNs weigh their digits downward, modulo 11. */
const modulo11 = (digits: string): string =>
  '0123456789X'.charAt((11 - (weighted(digits, (i) => digits.length + 1 - i) % 11)) % 11);
const modulo10 = (digits: string): string =>
  String((10 - (weighted(digits, (i) => (i % 2 ? 3 : 1)) % 10)) % 10);

function faultIn(kind: 'ISBN' | 'ISSN', typed: string): string | undefined {
  const number = (/\d[\d\s\p{Pd}]*x?/iu.exec(typed)?.[0] ?? '')
    .replace(/[^\dx]/gi, '')
    .toUpperCase();
  const lengths = kind === 'ISBN' ? [10, 13] : [8];
  if (!lengths.includes(number.length)) {
    return `The ${kind} ${typed} has ${number.length} digits, not ${lengths.join(' or ')}.`;
  }
  const expected = (number.length === 13 ? modulo10 : modulo11)(number.slice(0, -1));
  if (number.endsWith(expected)) return undefined;
  return `The ${kind} ${typed} has a wrong check digit: its other digits call for ${expected}.`;
}

export function wrongNumbersIn(entity: Entity): string[] {
  return statementsOf(entity, 'isbn', 'issn', 'issn-l').flatMap(
    ({ element, text = '' }) => faultIn(element === 'isbn' ? 'ISBN' : 'ISSN', text) ?? [],
  );
}
