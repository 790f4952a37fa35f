// Makes one row into a MARC bibliographic record. The same row always makes the same record.
import { initialArticle } from '../../rules/text/articles.ts';
import { languageTag } from '../../rules/vocabularies/languages.ts';
import type { Warn } from '../marc/fields.ts';
import type { DataField, MarcRecord, Subfield } from '../marc/record.ts';
import type { Cells } from './cells.ts';
import type { Reading } from './readings.ts';
import { languageCodeFrom } from './languages.ts';
import { isName, nameFrom, namesIn } from './names.ts';
import { isbnFrom, isWhole, withoutDecimals, yearIn } from './numbers.ts';

/** A book, at the abbreviated level, with no ISBD punctuation. */
const LEADER = '00000nam a22000003c 4500';
const SEMICOLONS = /[;\n]/;
const COMMAS = /[;,\n]/;
const ROLES: Reading[] = ['editor', 'translator', 'illustrator', 'contributor'];

/** The columns that go straight into one subfield, a field for each value. */
const PLAIN: [Reading, tag: string, indicators: string, code: string, separator: RegExp][] = [
  ['issn', '022', '  ', 'a', COMMAS],
  ['edition', '250', '  ', 'a', /\n/],
  ['series', '490', '0 ', 'a', /\n/],
  ['genre', '655', ' 4', 'a', COMMAS],
  ['url', '856', '4 ', 'u', /\n/],
];

function field(tag: string, indicators: string, subfields: Subfield[]): DataField[] {
  const filled = subfields.filter(([, text]) => text);
  return filled.length > 0 ? [{ tag, indicators, subfields: filled }] : [];
}

const coded = (code: string, texts: string[]): Subfield[] => texts.map((text) => [code, text]);

function agentFields(cells: Cells, warn: Warn): DataField[] {
  const named = (column: Reading): string[] => {
    const values = cells.several(column, SEMICOLONS, isName);
    return cells.exported ? values : values.flatMap((text) => namesIn(text, warn));
  };
  const authors = named('author');
  const surname = authors.length === 0 && cells.one('surname', isName);
  if (surname) authors.push([surname, cells.one('forename', isName)].filter(Boolean).join(', '));
  const names = [
    ...authors.map((text) => nameFrom(text, cells.exported)),
    ...ROLES.flatMap((role) => named(role).map((text) => ({ ...nameFrom(text, false), role }))),
  ];
  const main = names.find(({ role = 'author' }) => role === 'author');
  return names.flatMap((name) => {
    const tag = (name === main ? '1' : '7') + (name.body ? '10' : '00');
    // With no role, an added entry would be taken for a contributor to one expression.
    const role = name.role ?? (name === main ? '' : 'author');
    return field(tag, `${name.form} `, [...name.subfields, ['e', role]]);
  });
}

function titleField(cells: Cells, traced: boolean, language: string | undefined): DataField[] {
  const [whole, subtitle] = [cells.one('title'), cells.one('subtitle')];
  if (!whole) return [];
  const colon = subtitle ? null : (cells.exported ? / : / : / ?: /).exec(whole.slice(1));
  const title = colon ? whole.slice(0, colon.index + 1) : whole;
  const rest = colon ? whole.slice(title.length + colon[0].length) : subtitle;
  const skip = initialArticle(title, language && languageTag(language)).length;
  return field('245', `${Number(traced)}${skip < 10 ? skip : 0}`, [
    ['a', title],
    ['b', rest],
  ]);
}

function subjectFields(cells: Cells): DataField[] {
  // A subject heading may have a comma in it, and a keyword does not.
  const subjects = [...cells.several('subjects', SEMICOLONS), ...cells.several('keywords', COMMAS)];
  return subjects.flatMap((subject) => {
    const [term = '', ...subdivisions] = subject.split(/ ?(?:--|—) ?/).filter(Boolean);
    return field('650', ' 4', [['a', term], ...coded('x', subdivisions)]);
  });
}

/** Call numbers and barcodes are paired in order. A single call number serves every copy. */
function copyFields(cells: Cells, warn: Warn): DataField[] {
  const [locations, numbers] = [cells.slots('location'), cells.slots('call-number')];
  const barcodes = cells.slots('barcode', SEMICOLONS, (text) => isWhole('barcode', text, warn));
  const of = (values: string[], i: number): string => values[values.length === 1 ? 0 : i] ?? '';
  const length = Math.max(locations.length, numbers.length, barcodes.length);
  return Array.from({ length }, (_copy, i) =>
    field('852', '  ', [
      ['b', of(locations, i)],
      ['h', of(numbers, i)],
      ['p', withoutDecimals(barcodes[i] ?? '')],
    ]),
  ).flat();
}

function idFields(cells: Cells, column: Reading, level: string): DataField[] {
  return cells.several(column).flatMap((id) =>
    field('758', '  ', [
      ['i', `${level} manifested:`],
      ['0', `(Collocate)${id}`],
    ]),
  );
}

function languagesIn(cells: Cells, warn: Warn): string[] {
  const names = cells.several('language', /[;,/&\n]| and /, (name) => {
    if (!languageCodeFrom(name)) warn(`The language “${name.slice(0, 40)}” is not known.`);
    return languageCodeFrom(name) !== undefined;
  });
  return [...new Set(names.flatMap((name) => languageCodeFrom(name) ?? []))];
}

function fixedField(year: string | undefined, language = '   '): string {
  const dates = year ? `s${year}    ` : 'nuuuuuuuu';
  return `${' '.repeat(6)}${dates}xx ${'|'.repeat(17)}${language} d`;
}

/** Gives nothing for a row that has no title, nor anything else to know the publication by. */
export function recordFrom(cells: Cells, warn: Warn): MarcRecord | undefined {
  const id = withoutDecimals(cells.one('id', (text) => isWhole('id', text, warn)));
  const languages = languagesIn(cells, warn);
  const agents = agentFields(cells, warn);
  const title = titleField(
    cells,
    agents.some(({ tag }) => tag < '200'),
    languages[0],
  );
  const isbns = cells.several('isbn', /[;\n]|, |,(?=\d{9}|97[89]-)|(?<=[\dX]{10}) (?=\d{9})/);
  if (title.length === 0) {
    if (isbns.length === 0 && !cells.exported) return undefined;
    warn('It has no title.');
  }
  const dates = cells.several('date').map(withoutDecimals);
  // The export names each row's work for its readers. The ids are what link to it.
  if (cells.exported) cells.one('work');

  const described = [
    ...isbns.flatMap((text) => field('020', '  ', isbnFrom(text, warn))),
    ...field('041', '  ', coded('a', languages.length > 1 ? languages : [])),
    ...agents,
    ...title,
    ...field('264', ' 1', [
      ...coded('a', cells.several('place', SEMICOLONS)),
      ...coded('b', cells.several('publisher', SEMICOLONS)),
      ...coded('c', dates),
    ]),
    ...field('300', '  ', [
      ['a', withoutDecimals(cells.one('extent')).replace(/^\d+$/, '$& pages')],
    ]),
    ...field('500', '  ', [['a', cells.one('note')]]),
    ...field('520', '  ', [['a', cells.one('summary')]]),
    ...PLAIN.flatMap(([column, tag, indicators, code, separator]) =>
      cells.several(column, separator).flatMap((text) => field(tag, indicators, [[code, text]])),
    ),
    ...subjectFields(cells),
    ...idFields(cells, 'work-id', 'Work'),
    ...idFields(cells, 'expression-id', 'Expression'),
    ...copyFields(cells, warn),
  ];
  const notes = [
    ...cells.leftOver(false).flatMap((text) => field('500', '  ', [['a', text]])),
    ...cells.leftOver(true).flatMap((text) => field('583', '0 ', [['x', text]])),
  ];
  const fields = [
    ...(id ? [{ tag: '001', value: id }] : []),
    { tag: '008', value: fixedField(yearIn(dates[0] ?? '', warn), languages[0]) },
    ...[...described, ...notes].sort((a, b) => Number(a.tag) - Number(b.tag)),
  ];
  return { leader: LEADER, fields };
}
