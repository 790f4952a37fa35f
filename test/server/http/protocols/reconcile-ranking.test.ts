import { beforeAll, expect, test } from 'vitest';
import { candidatesFor } from '../../../../server/http/protocols/reconcile/queries.ts';
import { authority, imported } from '../../../support/imported.ts';
import { record } from '../../../support/marc.ts';
import { matched } from '../../../support/reconciling.ts';
import { SHELF } from '../../../support/shelf.ts';

const TWAIN = 'Twain, Mark, 1835-1910';
const NAMES = [
  '100 1# $a Twain, Mark, $d 1835-1910\n400 1# $a Clemens, Samuel Langhorne, $d 1835-1910\n400 1# $a Твен, Марк',
  '100 1# $a Smith, John, $d 1580-1631',
  '100 1# $a Smith, John, $d 1938-1994',
  '100 1# $a Smith, John',
  '100 1# $a Jones, Ann',
  '100 1# $a Jones, Ann M., $d 1950-',
  '100 1# $a Harris, Ken $c (Writer on railroads)',
  '100 1# $a King, Martin Luther, $c Jr., $d 1929-1968',
  '100 1# $a Tolkien, J. R. R. $q (John Ronald Reuel), $d 1892-1973',
  '100 1# $a García Márquez, Gabriel, $d 1927-2014',
  '100 1# $a Beethoven, Ludwig van, $d 1770-1827',
  '100 1# $a Doyle, Arthur Conan, $c Sir, $d 1859-1930',
  '100 1# $a Paul, Scott',
  '100 1# $a Mao, Zedong, $d 1893-1976\n400 1# $a 毛泽东',
  '100 0# $a Homer',
  '100 0# $a Elizabeth $b I, $c Queen of England, $d 1533-1603',
  '110 2# $a Royal Society (Great Britain)',
  '110 2# $a World Health Organization\n410 2# $a WHO',
];
const BOOKS = [
  '100 1# $a Ames, Jo.\n240 10 $a Symphonies, $n no. 3, $r E♭ major\n245 10 $a Third symphony.',
  '100 1# $a Ames, Jo.\n245 10 $a Roughing it.\n650 #0 $a Lakes.\n650 #2 $a Lakes.',
  '100 1# $a Ames, Jo.\n245 10 $a Poems.',
  '100 1# $a Ames, Jo.\n240 10 $a Still water. $l French\n245 10 $a Eau dormante.',
];

let catalog;
beforeAll(async () => {
  catalog = await imported(
    ...NAMES.map((text, i) => authority(`n${i}`, text)),
    ...SHELF,
    ...BOOKS.map((text, i) => record(`001 x${i}\n${text}`)),
  );
});

function ask(query, type, said = {}, more = {}) {
  const properties = Object.entries(said).map(([pid, v]) => ({ pid, v }));
  return candidatesFor(catalog.reader(), { query, type, properties, ...more });
}

test.each([
  ['Mark Twian', 'person', TWAIN],
  ['World Health Organization Inc.', 'corporate-body', 'World Health Organization'],
  ['Still waters', 'work', 'Ames, Jo. Still water'],
])('%s, which the matcher finds near, comes first and is no match', (query, type, name) => {
  const [first] = ask(query, type);
  expect(first).toMatchObject({ name, match: false });
  expect(first.score).toBeGreaterThanOrEqual(48);
});

test.each([
  ...[
    TWAIN,
    'Mark Twain',
    'twain, mark',
    '  TWAIN,MARK. ',
    'Twain Mark',
    'Mark Twain (1835–1910)',
    'Mark Twain 1835-1910',
    'Twain, Mark, 1835-',
    'Twain, M., 1835-1910',
    'Samuel Langhorne Clemens',
    'Марк Твен',
  ].map((text) => [text, TWAIN]),
  ['Francois Truffaut', 'Truffaut, François'],
  ['Gabriel Garcia Marquez', 'García Márquez, Gabriel, 1927-2014'],
  ['Ludwig van Beethoven', 'Beethoven, Ludwig van, 1770-1827'],
  ['Sir Arthur Conan Doyle', 'Doyle, Arthur Conan, Sir, 1859-1930'],
  ['Arthur Conan Doyle', 'Doyle, Arthur Conan, Sir, 1859-1930'],
  ['Martin Luther King, Jr.', 'King, Martin Luther, Jr., 1929-1968'],
  ...['J.R.R. Tolkien', 'JRR Tolkien', 'John Ronald Reuel Tolkien'].map((text) => [
    text,
    'Tolkien, J. R. R. (John Ronald Reuel), 1892-1973',
  ]),
  ['Mao Zedong', 'Mao, Zedong, 1893-1976'],
  ['毛泽东', 'Mao, Zedong, 1893-1976'],
  ['Homer', 'Homer'],
  ['Elizabeth I, Queen of England', 'Elizabeth I, Queen of England, 1533-1603'],
  ['John Smith, 1580-1631', 'Smith, John, 1580-1631'],
  ['Harris, Ken (Writer on railroads)', 'Harris, Ken (Writer on railroads)'],
  ['The World Health Organization', 'World Health Organization'],
  ['Ames, Jo. Symphonies, no. 3, E♭ major', 'Ames, Jo. Symphonies, no. 3, E♭ major'],
  ['WHO', 'World Health Organization'],
  ['Book burning -- Fiction', 'Book burning--Fiction'],
  [`${TWAIN}. Roughing it`, `${TWAIN}. Roughing it`],
])('“%s” is matched to %s', (text, heading) => {
  expect(matched(ask(text))).toBe(heading);
});

test.each([
  ['John Smith', 'Smith, John'],
  ['Smith, John', 'Smith, John'],
  ['Ann Jones', 'Jones, Ann'],
  ['Twain', TWAIN],
  ['M. Twain', TWAIN],
  ['Twain, Mark, 1935-2010', TWAIN],
  ['Mark Twain, Jr.', TWAIN],
  ['Mark Twain Jr.', TWAIN],
  ['Twain, Mark (Musician)', TWAIN],
  ['Mark A. Twain', TWAIN],
  ['Mark Twian', TWAIN],
  [`${TWAIN}. Letters`, TWAIN],
  ['Ken Harris', 'Harris, Ken (Writer on railroads)'],
  ['Martin Luther King', 'King, Martin Luther, Jr., 1929-1968'],
  ['Scott, Paul', 'Paul, Scott'],
  ['Robillot, Henri, 1917-2009', 'Robillot, Henri'],
  ['Royal Society', 'Royal Society (Great Britain)'],
  ['Lakes', 'Lakes'],
])('“%s” is offered %s, and not matched', (text, heading) => {
  expect(ask(text).map(({ name }) => name)).toContain(heading);
  expect(matched(ask(text))).toBeUndefined();
});

test('a title is matched where works are asked for, unless it could be another’s', () => {
  expect(matched(ask('Adventures of Tom Sawyer', 'work'))).toMatch(/^Twain.*Tom Sawyer$/);
  expect(matched(ask('Eau dormante', 'work'))).toBe('Ames, Jo. Still water');
  expect(matched(ask('Adventures of Tom Sawyer'))).toBeUndefined();
  for (const title of ['Roughing it', 'Poems', 'Fahrenheit 451'])
    expect(matched(ask(title, 'work'))).toBeUndefined();
});

test('a creator tells works apart, by name or as a reconciled cell', () => {
  for (const creator of ['Mark Twain', 'Twain', ['Nobody', TWAIN], { id: catalog.id(TWAIN) }])
    expect(matched(ask('Roughing it', 'work', { creator }))).toBe(`${TWAIN}. Roughing it`);
  expect(matched(ask('Symphonies', 'work', { creator: 'Jo Ames' }))).toBeUndefined();
  expect(matched(ask('Poems', 'work', { creator: 'Jo Ames' }))).toBe('Ames, Jo. Poems');
  expect(matched(ask('Fahrenheit 451', 'work', { creator: 'Truffaut' }))).toMatch(/1966/);
  expect(matched(ask('Fahrenheit 451', 'work', { date: 1966 }))).toMatch(/1966/);
  expect(matched(ask('Adventures of Tom Sawyer', 'work', { creator: 'Jo Ames' }))).toBeUndefined();
});

test('dates tell namesakes apart, and a scheme subjects', () => {
  const smith = (said) => matched(ask('John Smith', 'person', said));
  for (const said of [
    { dates: '1938–1994' },
    { dates: 1994 },
    { born: '1938-09-13' },
    { died: 1994 },
  ])
    expect(smith(said)).toBe('Smith, John, 1938-1994');
  for (const said of [
    { dates: '1700-1750' },
    { born: 1938, died: 2001 },
    { dates: '' },
    { shoe: 9 },
  ])
    expect(smith(said)).toBeUndefined();
  const [first] = ask('Lakes', 'subject', { scheme: 'mesh' });
  expect(first).toMatchObject({ match: true, description: 'Concept · MeSH' });
});

test('types narrow the candidates, and a limit hides no rival', () => {
  const typesOf = (...asked) => [...new Set(ask(...asked).map(({ type }) => type[0].id))].sort();
  expect(typesOf('Mark Twain', 'name')).toEqual(['person']);
  expect(typesOf('Mark Twain', ['work', 'concept'])).toEqual(['concept', 'work']);
  expect(typesOf('Mark Twain', ['work', 'name'], {}, { type_strict: 'all' })).toEqual([]);
  expect(typesOf('Mark Twain', 'Q5')).toEqual([]);
  expect(ask('John Smith', 'person', {}, { limit: 1 })).toMatchObject([{ match: false }]);
});

test('an id or a page’s address is matched, and a merged one to its survivor', async () => {
  const [from, into] = ['Jones, Ann', 'Jones, Ann M., 1950-'].map((one) => catalog.id(one));
  await catalog.merge(from, into);
  for (const text of [from, `https://example.org/entities/${into}`, 'Ann Jones'])
    expect(ask(text)[0]).toMatchObject({ id: into, match: true });
});

test.each(['', '  ', '???', '"', '*', 'AND OR NEAR(', ',', 'zz qq', 'x'.repeat(5000)])(
  'a cell that names nothing has no candidates: %#',
  (text) => expect(ask(text)).toEqual([]),
);
