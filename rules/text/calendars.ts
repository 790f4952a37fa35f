// Years of other calendars, and Roman numerals, in a date that is in lower case and without accents.
import { hebrewNumber, romanNumber } from './numerals.ts';

/** The first and the last Gregorian year in which a year of the calendar falls. */
type Calendar = (year: number) => [first: number, last: number];

const inStep =
  (offset: number): Calendar =>
  (year) => [year + offset, year + offset];
const overlapping =
  (offset: number): Calendar =>
  (year) => [year + offset, year + offset + 1];

const HEBREW = overlapping(-3761);
const VIKRAM_SAMVAT = overlapping(-57);
const PERSIAN = overlapping(621);
const FRENCH_REPUBLICAN = overlapping(1791);
/** A lunar year is 0.970224 of a solar one. */
const HIJRI: Calendar = (year) => {
  const start = 621.5774 + year * 0.970224;
  return [Math.floor(start), Math.floor(start + 0.9675)];
};

/** The names of each era of Japan, China and Korea, by its first year. */
const ERAS: [first: number, names: string][] = [
  [-659, '皇紀|koki'],
  [1662, '康熙|kang ?xi'],
  [1723, '雍正|yong ?zheng'],
  [1736, '乾隆|qian ?long'],
  [1796, '嘉[慶庆]|jia ?qing'],
  [1804, '文化|bunka'],
  [1818, '文政|bunsei'],
  [1821, '道光|dao ?guang'],
  [1830, '天保|te[nm]po'],
  [1844, '弘化|koka'],
  [1848, '嘉永|kaei'],
  [1851, '咸[豐丰]|xian ?feng'],
  [1854, '安政|ansei'],
  [1861, '文久|bunkyu'],
  [1862, '同治|tong ?zhi'],
  [1865, '慶[応應]|keio'],
  [1868, '明治|meiji'],
  [1875, '光[緒绪]|guang ?xu'],
  [1909, '宣[統统]|xuan ?tong'],
  [1912, '大正|taisho|民[國国]|min ?[gk]uo|주체|chuch.?e|juche'],
  [1926, '昭和|showa'],
  [1989, '平成|heisei'],
  [2019, '令和|reiwa'],
];

interface Notation {
  /** Its first group is a year, and its second the end of a span, if there is one. */
  pattern: RegExp;
  calendar: Calendar;
  number?: (written: string) => number | undefined;
}

const [START, END] = ['(?<![a-z\\d])', '(?![a-z\\d])'];
const span = (year: string): string => `(?<!\\d)(${year})(?:-(\\d{1,4}))?(?!\\d)`;

const notation = (pattern: string, calendar: Calendar, number?: Notation['number']): Notation => ({
  pattern: new RegExp(pattern, 'g'),
  calendar,
  ...(number && { number }),
});

/** A year that could be Gregorian is another calendar's only if a mark before or after it says so. */
const marked = (year: string, marks: string, calendar: Calendar): Notation[] => [
  notation(`${span(year)} ?(?:${marks})${END}`, calendar),
  notation(`${START}(?:${marks})\\.? ?${span(year)}`, calendar),
];

function romanYear(written: string): number | undefined {
  // "MD" is more often Maryland than 1500.
  const year = written.replace(/\W/g, '').length > 2 ? romanNumber(written) : undefined;
  return year && year >= 1400 && year < 2100 ? year : undefined;
}

const NOTATIONS: Notation[] = [
  ...ERAS.map(([first, names]) =>
    notation(`(?<![a-z])(?:${names}) ?${span('\\d{1,4}')}`, inStep(first - 1)),
  ),
  ...marked('1[2-4]\\d\\d', 'h\\.? ?sh?|s\\.? ?h|shamsi|(?:ه\\.? ?)?ش', PERSIAN),
  ...marked('1[0-4]\\d\\d|[1-9]\\d\\d', 'a\\.? ?h|h|hijri|ه|ق', HIJRI),
  ...marked(
    '1[6-9]\\d\\d|2[01]\\d\\d',
    '(?:v|vi|b|bi)\\.? ?s(?:am)?|samvat|वि\\.? ?सं|संवत्?',
    VIKRAM_SAMVAT,
  ),
  ...marked('1[6-9]\\d\\d', 'saka|sake|शके?', overlapping(78)),
  // These years are too high to be Gregorian: the Buddhist era, Korea's Tangun era, the Hebrew calendar.
  notation(span('2[3-6]\\d\\d'), inStep(-543)),
  notation(span('4[23]\\d\\d'), inStep(-2333)),
  notation(span('5[2-8]\\d\\d'), HEBREW),
  // Hebrew letters leave out the thousands. Without its quotation mark, תל is Tel Aviv and not 430.
  notation(
    '(?<![א-ת])(?:ה\\W?)?(ת(?:["״]?[רש]|ק|(?=[א-צ]["״]))["״]?[י-צ]?["״]?(?:[א-ט](?:["״]?[וז])?)?)(?![א-ת"״])',
    HEBREW,
    (letters) => 5000 + hebrewNumber(letters),
  ),
  notation(`${START}an (1[0-4]|[1-9]|[ivx]{1,4})${END}`, FRENCH_REPUBLICAN, (year) =>
    /\d/.test(year) ? Number(year) : romanNumber(year),
  ),
  notation(`${START}c?(m(?:[.,]? ?[mdclxvij]){1,20})${END}`, inStep(0), romanYear),
];

/** Only the digits that change are written at the end of "5715-733". */
function endOfSpan(from: number, tail: string): number {
  const unit = 10 ** tail.length;
  const end = from - (from % unit) + Number(tail);
  return end < from ? end + unit : end;
}

function replaceYears(text: string, by: (first: number, last: number) => string): string {
  return NOTATIONS.reduce(
    (rest, { pattern, calendar, number = Number }) =>
      rest.replace(pattern, (whole, written: string, tail: unknown) => {
        const year = number(written);
        if (!year) return whole;
        const end = typeof tail === 'string' ? endOfSpan(year, tail) : year;
        return by(calendar(year)[0], calendar(end)[1]);
      }),
    text,
  );
}

/** The text with a placeholder for each such year, which leaves the Gregorian years that it gives. */
export const withoutOtherCalendars = (text: string): string => replaceYears(text, () => '@');

export const inGregorianYears = (text: string): string =>
  replaceYears(text, (first, last) => (first === last ? `${first}` : `${first} or ${last}`));

const YEAR = '[12]\\d\\d[\\d-]';
const YEARS = `${YEAR}(?:-\\d{2,4}|-(?= ))?\\??`;
const WORD = '[a-z .]{0,12}';
const SIDE_BY_SIDE = new RegExp(
  `(?<!\\d)(${YEARS})( ?\\??\\]?${WORD}[[(=/]${WORD}|\\] |, )(${YEARS})(?!\\d)`,
  'g',
);

/** A decade, "196-", stands for its middle, give or take. */
function isSameYear(other: string, gregorian: string, calendar: Calendar): boolean {
  const [year = 0, given = 0] = [other, gregorian].map((one) =>
    Number(one.slice(0, 4).replace('-', '5')),
  );
  const slack = other[3] === '-' || gregorian[3] === '-' ? 10 : 0;
  const [first, last] = calendar(year);
  return given >= first - slack && given <= last + slack;
}

/** Where one date is given in two calendars, as in "1376 [1997]" or "1420/1999", keeps the Gregorian. */
export function withoutEquivalents(text: string): string {
  return text.replace(SIDE_BY_SIDE, (whole, left: string, between: string, right: string) => {
    // "1900/1957" is more likely a span than a year of Nepal's calendar.
    const calendars = [HIJRI, PERSIAN, ...(/[/,]/.test(between) ? [] : [VIKRAM_SAMVAT])];
    const equals = (other: string, gregorian: string): boolean =>
      calendars.some((calendar) => isSameYear(other, gregorian, calendar));
    if (equals(right, left)) return `${left}${between}@`;
    // Whatever the calendar, the cataloger supplies the Gregorian year in brackets.
    return equals(left, right) || /^ ?\[$/.test(between) ? `@${between}${right}` : whole;
  });
}
