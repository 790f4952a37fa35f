// The leader and the coded fields: language, content, carrier and dates.
import { understandDate } from '../../../../rules/text/dates.ts';
import { textOf, textsOf } from '../../../../rules/entity.ts';
import { LANGUAGE_ELEMENTS } from '../../../../rules/lineage.ts';
import { languageCode } from '../../language-codes.ts';
import type { DataField, Subfield } from '../../record.ts';
import { nearest, type Levels } from '../levels.ts';
import { dataField } from './subfields.ts';

/** Leader/06, by the content type. The first that fits counts. */
const TYPE_BY_CONTENT: [RegExp, string][] = [
  [/cartographic|atlas|globe|map|remote-sensing|^(profile|section|view)$/, 'e'],
  [/moving image|transparencies/, 'g'],
  [/performed music/, 'j'],
  [/music|score|part$|(choir|table) book/, 'c'],
  [/spoken|sounds|audiobook/, 'i'],
  [/image|art reproduction|print|diagram/, 'k'],
  [/computer/, 'm'],
  [/three-dimensional/, 'r'],
  [/manuscript/, 't'],
];

/** The form of item in an 008, by the carrier. */
const FORM_BY_CARRIER: [RegExp, string][] = [
  [/online|streaming|downloadable/, 'o'],
  [/microfilm/, 'a'],
  [/microfiche/, 'b'],
  [/microopaque/, 'c'],
];

const fitting = (table: [RegExp, string][], text = ''): string | undefined =>
  table.find(([pattern]) => pattern.test(text))?.[1];

export const contentOf = ({ expression }: Levels): string | undefined =>
  expression && textOf(expression, 'content');
export const carrierOf = ({ manifestation }: Levels): string | undefined =>
  textOf(manifestation, 'carrier');

export function typeOfRecord(levels: Levels): string {
  const encoding = levels.work && textOf(levels.work, 'encoding');
  return fitting(TYPE_BY_CONTENT, contentOf(levels) ?? encoding) ?? 'a';
}

export const formOfItem = (levels: Levels): string =>
  fitting(FORM_BY_CARRIER, carrierOf(levels)) ?? ' ';
export const formPosition = (type: string): number => ('efgkor'.includes(type) ? 29 : 23);

export function isSerial({ chain }: Levels): boolean {
  return chain.some(
    (one) =>
      one.type === 'serial-title' ||
      textsOf(one, 'form').some((form) => /^(serial|journal|newspaper)/.test(form)),
  );
}

/** The subfields of an 041. */
export function languagesOf({ work, expression }: Levels): Subfield[] {
  const coded = (code: string, names: string[]): Subfield[] =>
    [...new Set(names.flatMap((name) => languageCode(name) ?? []))].map((one) => [code, one]);
  if (!expression) return [];
  const own = coded('a', textsOf(expression, ...LANGUAGE_ELEMENTS));
  const original = coded('h', work ? textsOf(work, 'language') : []);
  const translated = own.length > 0 && own.every(([, one]) => one !== original[0]?.[1]);
  return [
    ...own,
    ...coded('j', textsOf(expression, 'subtitle-language')),
    ...(translated ? original : []),
  ];
}

export const mainLanguage = (languages: Subfield[]): string =>
  languages.find(([code]) => code === 'a')?.[1] ?? 'und';

/** The 008 is enough for a text in one language. */
export function languageField(languages: Subfield[]): DataField[] {
  if (languages.length < 2 && languages[0]?.[0] !== 'j') return [];
  return [dataField('041', languages.some(([code]) => code === 'h') ? '1 ' : '0 ', ...languages)];
}

/** 008/06-14: the type of date, and two years. */
export function datesOf(levels: Levels): string {
  const below = levels.chain.filter(({ type }) => type !== 'work');
  const [stated] = [...nearest(below, 'date'), ...nearest(below, 'copyright-date')];
  const range = understandDate(stated?.text ?? '');
  const year = (day: number | undefined) =>
    day && String(Math.floor(day / 10_000)).padStart(4, '0');
  const [first, last] = [year(range?.earliest), year(range?.latest)];
  if (isSerial(levels)) return first ? `${last ? 'd' : 'c'}${first}${last ?? '9999'}` : 'uuuuuuuuu';
  if (!first) return last ? `quuuu${last}` : 'nuuuuuuuu';
  if (first === last) return `s${first}    `;
  const span = /\d{4}\]?-/.test(stated?.text ?? '');
  return `${span ? 'm' : 'q'}${first}${last ?? (span ? '9999' : 'uuuu')}`;
}

/** YYMMDD, from an ISO date. */
export const dateEntered = (at: string): string => at.slice(2, 10).replaceAll('-', '');

export const overwritten = (text: string, at: number, by: string): string =>
  text.slice(0, at).padEnd(at) + by + text.slice(at + by.length);

export function fixedField(levels: Levels, entered: string): string {
  const language = mainLanguage(languagesOf(levels));
  // The fill character says that no attempt was made to code a position.
  const fixed = `${dateEntered(entered)}${datesOf(levels)}xx ${'|'.repeat(17)}${language} d`;
  return overwritten(fixed, formPosition(typeOfRecord(levels)), formOfItem(levels));
}

export const isCodedYear = (text = ''): boolean => /^\d{4}$/.test(text);

/** An 046 has only coded dates. One that was typed otherwise goes in a note, and is coded here. */
export function creationField({ work }: Levels): DataField[] {
  const typed = (work && textOf(work, 'creation-date')) ?? '';
  if (isCodedYear(typed)) return [];
  const range = understandDate(typed);
  const [first, last] = [range?.earliest, range?.latest].map(
    (day) => day && day > 0 && String(Math.floor(day / 10_000)).padStart(4, '0'),
  );
  if (!first) return [];
  const end: Subfield[] = last && last !== first ? [['l', last]] : [];
  return [dataField('046', '  ', ['k', first], ...end, ['2', 'edtf'])];
}
