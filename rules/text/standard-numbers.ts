const weighted = (digits: string, weight: (place: number) => number): number =>
  [...digits].reduce((sum, digit, i) => sum + Number(digit) * weight(i), 0);

/** The character that should end an ISSN, or an ISBN of either length, given all its others. */
export function checkDigit(digits: string): string {
  if (digits.length === 12)
    return String((10 - (weighted(digits, (i) => (i % 2 ? 3 : 1)) % 10)) % 10);
  return '0123456789X'.charAt((11 - (weighted(digits, (i) => digits.length + 1 - i) % 11)) % 11);
}

const isbn13 = (first12: string): string => first12 + checkDigit(first12);

/** The number that a text such as "0-14-143951-3 (pbk.)" opens with, as it is written. */
export const openingNumber = (typed: string): string =>
  /\d[\d\s\p{Pd}]*x?/iu.exec(typed)?.[0] ?? '';

/**
 * The one form under which an ISBN or ISSN is indexed and sought: an ISBN as 13 digits, an ISSN
 * as 8 characters. Check digits are not tested, since a misprinted number must be findable too.
 */
export function standardNumber(typed: string): string | undefined {
  const compact = typed.replace(/[\s\p{Pd}]/gu, '').toLowerCase();
  if (/^\d{9}[\dx]$/.test(compact)) return isbn13(`978${compact.slice(0, 9)}`);
  return /^(97[89]\d{10}|\d{7}[\dx])$/.test(compact) ? compact : undefined;
}
