// Makes one row into a MARC bibliographic record. Given the first release's headers and untidied
// cells, it must go on making the records that release made: that is how its rows are known again.
import { initialArticle } from '../../rules/text/articles.ts';
import { languageTag } from '../../rules/vocabularies/languages.ts';
import type { Warn } from '../marc/fields.ts';
import type { DataField, MarcRecord, Subfield } from '../marc/record.ts';
import { labelled, type Cells } from './cells.ts';
import { coded, COMMAS, field, SEMICOLONS } from './fields.ts';
import { kindIn, kindNamed, ONLINE, type Kind } from './kinds.ts';
import { languageCodeFrom } from './languages.ts';
import { bodyNamed, isName, nameFrom, namesIn } from './names.ts';
import { isbnFrom, isWhole, withoutDecimals, yearIn } from './numbers.ts';
import { ROLE_READINGS, type Reading } from './readings.ts';

const ISBNS = /[;\n]|, |,(?=\d{9}|97[89]-)|(?<=[\dX]{10}) (?=\d{9})/;
const LINES = /\n/;

/** The columns that go straight into one subfield, a field for each value. */
const PLAIN: [Reading, tag: string, indicators: string, code: string, separator: RegExp][] = [
  ['lccn', '010', '  ', 'a', COMMAS],
  ['issn', '022', '  ', 'a', COMMAS],
  ['original-date', '046', '  ', 'k', LINES],
  ['lcc', '050', ' 4', 'a', SEMICOLONS],
  ['dewey', '082', '04', 'a', SEMICOLONS],
  ['edition', '250', '  ', 'a', LINES],
  ['genre', '655', ' 4', 'a', COMMAS],
];

function agentFields(cells: Cells, { type }: Kind, warn: Warn): DataField[] {
  const named = (reading: Reading) =>
    cells.of(reading).flatMap((cell) => {
      const values = cells.valuesOf(cell, SEMICOLONS, isName).filter(Boolean);
      const whole = cells.exported || cell.single;
      const texts = whole ? values : values.flatMap((text) => namesIn(text, warn));
      return texts.map((text) => ({ text, role: cell.role, body: cell.body }));
    });
  const authors = named('author');
  const surname = authors.length === 0 && cells.one('surname', isName);
  if (surname) {
    const text = [surname, cells.one('forename', isName)].filter(Boolean).join(', ');
    authors.push({ text, role: undefined, body: false });
  }
  const names = [
    ...authors.map(({ text, role, body }) => ({
      ...(body ? bodyNamed(text) : nameFrom(text, cells.exported)),
      ...(role && { role }),
    })),
    ...ROLE_READINGS.flatMap((reading) =>
      named(reading).map(({ text, role = reading, body }) => ({
        ...(body ? bodyNamed(text) : nameFrom(text, false)),
        role,
      })),
    ),
  ];
  // A film is entered under its title.
  const eligible = type === 'g' ? [] : names;
  const main =
    eligible.find(({ role = 'author' }) => role === 'author') ??
    eligible.find(({ role }) => role === 'composer');
  // With no role, an added entry would be taken for a contributor to one expression.
  const usual = type === 'g' || type === 'j' ? 'creator' : 'author';
  return names.flatMap((name) => {
    const tag = (name === main ? '1' : '7') + (name.body ? '10' : '00');
    const role = name.role ?? (name === main ? '' : usual);
    return field(tag, `${name.form} `, [...name.subfields, ['e', role]]);
  });
}

function nonfiling(title: string, language: string | undefined): number {
  const { length } = initialArticle(title, language && languageTag(language));
  return length < 10 ? length : 0;
}

function titleField(cells: Cells, traced: boolean, language: string | undefined): DataField[] {
  const [whole, subtitle] = [cells.one('title'), cells.one('subtitle')];
  if (!whole) return [];
  const colon = subtitle ? null : (cells.exported ? / : / : / ?: /).exec(whole.slice(1));
  const title = colon ? whole.slice(0, colon.index + 1) : whole;
  const rest = colon ? whole.slice(title.length + colon[0].length) : subtitle;
  return field('245', `${Number(traced)}${nonfiling(title, language)}`, [
    ['a', title],
    ...coded('n', cells.several('volume')),
    ['b', rest],
    ['c', cells.one('responsibility')],
  ]);
}

function originalTitleField(cells: Cells, traced: boolean, language?: string): DataField[] {
  const title = cells.one('original-title');
  const skip = nonfiling(title, language);
  return field(traced ? '240' : '130', traced ? `1${skip}` : `${skip} `, [['a', title]]);
}

function subjectFields(cells: Cells): DataField[] {
  // A subject heading may have a comma in it, and a keyword does not.
  const subjects = [...cells.several('subjects', SEMICOLONS), ...cells.several('keywords', COMMAS)];
  return subjects.flatMap((subject) => {
    const [term = '', ...subdivisions] = subject.split(/ ?(?:--|—) ?/).filter(Boolean);
    return field('650', ' 4', [['a', term], ...coded('x', subdivisions)]);
  });
}

/** The values are paired in order. A single location or call number serves every copy. */
function copyFields(cells: Cells, warn: Warn): DataField[] {
  const [locations, numbers] = [cells.slots('location'), cells.slots('call-number')];
  const barcodes = cells.slots('barcode', SEMICOLONS, (text) => isWhole('barcode', text, warn));
  const [copies, notes] = [cells.slots('copy-number'), cells.several('copy-note')];
  const of = (values: string[], i: number): string => values[values.length === 1 ? 0 : i] ?? '';
  const counts = [locations, numbers, barcodes, copies, notes.slice(0, 1)].map((one) => one.length);
  return Array.from({ length: Math.max(...counts) }, (_copy, i) =>
    field('852', '  ', [
      ['b', of(locations, i)],
      ['h', of(numbers, i)],
      ['p', withoutDecimals(barcodes[i] ?? '')],
      ['t', withoutDecimals(copies[i] ?? '')],
      ...coded('z', notes),
    ]),
  ).flat();
}

function addressFields(cells: Cells, { carrier }: Kind): DataField[] {
  return cells.several('url').flatMap((url) => {
    const [from, to] = [cells.one('coverage-from'), cells.one('coverage-to')];
    const coverage = [from && `from ${from}`, to && `to ${to}`].filter(Boolean).join(' ');
    return field('856', carrier === ONLINE ? '40' : '4 ', [
      ['3', coverage && `Issues ${coverage}`],
      ['u', url],
    ]);
  });
}

/** An article's ISSN and a chapter's ISBN are those of what it is in. */
function hostField(cells: Cells): DataField[] {
  const title = cells.one('host');
  if (!title) return [];
  const parts = { volume: 'Vol.', issue: 'no.', 'host-pages': 'p.' };
  const place = Object.entries(parts).flatMap(([reading, label]) =>
    cells.several(reading as Reading).map((text) => (/^\d/.test(text) ? `${label} ${text}` : text)),
  );
  return field('773', '0 ', [
    ['t', title],
    ['g', place.join(', ')],
    ...coded('x', cells.several('issn', COMMAS)),
    ...coded('z', cells.several('isbn', ISBNS)),
  ]);
}

function numberFields(cells: Cells): DataField[] {
  const each = (reading: Reading, make: (text: string) => DataField[]): DataField[] =>
    cells.several(reading, SEMICOLONS).flatMap(make);
  const ids = (reading: Reading, level: string): DataField[] =>
    cells.several(reading).flatMap((id) =>
      field('758', '  ', [
        ['i', `${level} manifested:`],
        ['0', `(Collocate)${id}`],
      ]),
    );
  return [
    ...each('ean', (text) => field('024', text.length === 12 ? '1 ' : '3 ', [['a', text]])),
    ...each('doi', (text) =>
      field('024', '7 ', [
        ['a', text],
        ['2', 'doi'],
      ]),
    ),
    ...each('oclc', (text) => field('035', '  ', [['a', `(OCoLC)${text}`]])),
    ...ids('work-id', 'Work'),
    ...ids('expression-id', 'Expression'),
  ];
}

function languagesIn(cells: Cells, reading: Reading, warn: Warn): string[] {
  const names = cells.several(reading, /[;,/&\n]| and /, (name) => {
    if (!languageCodeFrom(name)) warn(`The language “${name.slice(0, 40)}” is not known.`);
    return languageCodeFrom(name) !== undefined;
  });
  return [...new Set(names.flatMap((name) => languageCodeFrom(name) ?? []))];
}

function languageField(languages: string[], originals: string[]): DataField[] {
  const from = originals.filter((one) => !languages.includes(one));
  if (from.length === 0)
    return field('041', '  ', coded('a', languages.length > 1 ? languages : []));
  const translated = languages.length > 0 ? '1 ' : '  ';
  return field('041', translated, [...coded('a', languages), ...coded('h', from)]);
}

function fixedField(year: string | undefined, { level }: Kind, language = '   '): string {
  const dates = level === 's' ? `u${year ?? 'uuuu'}uuuu` : year ? `s${year}    ` : 'nuuuuuuuu';
  return `${' '.repeat(6)}${dates}xx ${'|'.repeat(17)}${language} d`;
}

/** Whatever no field took is a note under its header. MARC marks a 583 like this one as private. */
const noteFields = (cells: Cells): DataField[] =>
  cells.leftOver().flatMap((cell) => {
    if (cell.reading === 'private-note') return field('583', '0 ', [['x', labelled(cell)]]);
    const said = cell.reading === 'format' && (!cell.header || kindNamed(cell.text)?.plain);
    return said ? [] : field('500', '  ', [['a', labelled(cell)]]);
  });

/**
 * Gives nothing for a row that has no title, nor anything else to know the publication by.
 * `agency` is the program that gave the row its number.
 */
export function recordFrom(cells: Cells, warn: Warn, agency?: string): MarcRecord | undefined {
  const id = withoutDecimals(cells.one('id', (text) => isWhole('id', text, warn)));
  const kind = kindIn(cells.all);
  const languages = languagesIn(cells, 'language', warn);
  const originals = languagesIn(cells, 'original-language', warn);
  const agents = agentFields(cells, kind, warn);
  const traced = agents.some(({ tag }) => tag < '200');
  const host = hostField(cells);
  const own = host.length > 0 ? cells.without('volume', 'isbn', 'issn') : cells;
  const title = titleField(own, traced, languages[0]);
  const isbns = own.several('isbn', ISBNS);
  if (title.length === 0) {
    if (isbns.length === 0 && !cells.exported) return undefined;
    warn('It has no title.');
  }
  const dates = cells.several('date').map(withoutDecimals);
  // The export names each row's work for its readers. The ids are what link to it.
  if (cells.exported) cells.one('work');
  const numbered = (i: number): Subfield => ['v', i === 0 ? cells.one('series-number') : ''];

  const described = [
    ...isbns.flatMap((text) => field('020', '  ', isbnFrom(text, warn))),
    ...languageField(languages, originals),
    ...agents,
    ...originalTitleField(cells, traced, originals[0]),
    ...title,
    ...field('264', ' 1', [
      ...coded('a', cells.several('place', SEMICOLONS)),
      ...coded('b', cells.several('publisher', SEMICOLONS)),
      ...coded('c', dates),
    ]),
    ...field('300', '  ', [
      ['a', withoutDecimals(cells.one('extent')).replace(/^\d+$/, '$& pages')],
    ]),
    ...(kind.carrier
      ? field('338', '  ', [
          ['a', kind.carrier],
          ['2', 'rdacarrier'],
        ])
      : []),
    ...cells.several('series').flatMap((text, i) => field('490', '0 ', [['a', text], numbered(i)])),
    ...field('500', '  ', [['a', cells.one('note')]]),
    ...field('505', '0 ', [['a', cells.several('contents').join(' -- ')]]),
    ...field('520', '  ', [['a', cells.one('summary')]]),
    ...PLAIN.flatMap(([reading, tag, indicators, code, separator]) =>
      own.several(reading, separator).flatMap((text) => field(tag, indicators, [[code, text]])),
    ),
    ...subjectFields(cells),
    ...numberFields(cells),
    ...host,
    ...copyFields(cells, warn),
    ...addressFields(cells, kind),
  ];
  const fields = [
    ...(id ? [{ tag: '001', value: id }] : []),
    ...(id && agency ? [{ tag: '003', value: agency }] : []),
    { tag: '008', value: fixedField(yearIn(dates[0] ?? '', warn), kind, languages[0]) },
    ...[...described, ...noteFields(cells)].sort((a, b) => Number(a.tag) - Number(b.tag)),
  ];
  const level = kind.level ?? (host.length > 0 ? 'b' : 'm');
  // It is at the abbreviated level, with no ISBD punctuation.
  return { leader: `00000n${kind.type ?? 'a'}${level} a22000003c 4500`, fields };
}
