function isbn13(first12: string): string {
  const sum = [...first12].reduce((total, digit, i) => total + Number(digit) * (i % 2 ? 3 : 1), 0);
  return first12 + String((10 - (sum % 10)) % 10);
}

/**
 * The one form under which an ISBN or ISSN is indexed and sought: an ISBN as 13 digits, an ISSN
 * as 8 characters. Check digits are not tested, since a misprinted number must be findable too.
 */
export function standardNumber(typed: string): string | undefined {
  const compact = typed.replace(/[\s\p{Pd}]/gu, '').toLowerCase();
  if (/^\d{9}[\dx]$/.test(compact)) return isbn13(`978${compact.slice(0, 9)}`);
  return /^(97[89]\d{10}|\d{7}[\dx])$/.test(compact) ? compact : undefined;
}
