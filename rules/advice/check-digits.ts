import { statementsOf, type Entity } from '../entity.ts';
import { checkDigit, openingNumber } from '../text/standard-numbers.ts';

function faultIn(kind: 'ISBN' | 'ISSN', typed: string): string | undefined {
  const number = openingNumber(typed)
    .replace(/[^\dx]/gi, '')
    .toUpperCase();
  const lengths = kind === 'ISBN' ? [10, 13] : [8];
  if (!lengths.includes(number.length)) {
    return `The ${kind} ${typed} has ${number.length} digits, not ${lengths.join(' or ')}.`;
  }
  const expected = checkDigit(number.slice(0, -1));
  if (number.endsWith(expected)) return undefined;
  return `The ${kind} ${typed} has a wrong check digit: its other digits call for ${expected}.`;
}

export function wrongNumbersIn(entity: Entity): string[] {
  return statementsOf(entity, 'isbn', 'issn', 'issn-l').flatMap(
    ({ element, text = '' }) => faultIn(element === 'isbn' ? 'ISBN' : 'ISSN', text) ?? [],
  );
}
