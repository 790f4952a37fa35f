// Numbers written in other ways than with the digits 0 to 9.

const DIGIT = /\p{Nd}/u;

/** Unicode gives every script its digits in a run of ten, from zero up. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero -= 1;
  return String((code - zero) % 10);
}

export const withAsciiDigits = (text: string): string => text.replace(/(?!\d)\p{Nd}/gu, digitValue);

const ROMAN: Record<string, number> = { m: 1000, d: 500, c: 100, l: 50, x: 10, v: 5, i: 1 };
const WELL_FORMED_ROMAN = /^m{0,2}(cm|cd|d?c{0,4})(xc|xl|l?x{0,4})(ix|iv|v?i{0,4})$/;

/** Takes lower case, with the stops, the four in a row and the last j of early printers. */
export function romanNumber(written: string): number | undefined {
  const letters = written.replace(/[ .,]/g, '').replace(/j$/, 'i');
  if (!letters || !WELL_FORMED_ROMAN.test(letters)) return undefined;
  const values = Array.from(letters, (letter) => ROMAN[letter]!);
  return values.reduce((sum, one, i) => sum + (one < (values[i + 1] ?? 0) ? -one : one), 0);
}

const HAN_DIGITS = '〇一二三四五六七八九';
const HAN_UNITS: Record<string, number> = { 十: 10, 廿: 20, 卅: 30, 百: 100, 千: 1000 };
export const HAN_NUMERALS: string = HAN_DIGITS + Object.keys(HAN_UNITS).join('');

/** Both 一九九七, digit by digit, and 六十二, by tens. */
export function hanNumber(written: string): number {
  let [sum, digits] = [0, 0];
  for (const character of written) {
    const unit = HAN_UNITS[character];
    if (unit) [sum, digits] = [sum + (digits || 1) * unit, 0];
    else digits = digits * 10 + HAN_DIGITS.indexOf(character);
  }
  return sum + digits;
}

const HEBREW_LETTERS = 'אבגדהוזחטיכלמנסעפצקרשת';
const HEBREW_FINALS: Record<string, string> = { ך: 'כ', ם: 'מ', ן: 'נ', ף: 'פ', ץ: 'צ' };

/** The letters count 1 to 9, 10 to 90 and 100 to 400, and are added up. */
export function hebrewNumber(written: string): number {
  return Array.from(written, (letter) => HEBREW_LETTERS.indexOf(HEBREW_FINALS[letter] ?? letter))
    .filter((place) => place >= 0)
    .reduce((sum, place) => sum + ((place % 9) + 1) * 10 ** Math.floor(place / 9), 0);
}
