import { expect, test } from 'vitest';
import { exported } from '../../support/exported.ts';
import { imported, inEveryOrder } from '../../support/imported.ts';
import { record } from '../../support/marc.ts';

let numbers = 0;
const by = (name, title, ...more) =>
  record([`001 ${++numbers}`, `100 1# $a ${name}`, `245 10 $a ${title}`, ...more].join('\n'));
const personsOf = async (...records) => (await imported(...records)).headings('person');
const [DATED, AMES] = ['Amery, Joan, $d 1900-1980', 'Amery, Joan, 1900-1980'];

test.each([
  'Amery, Joan',
  'Amery, Joan, $d 1900-',
  'Amery, J.',
  'AMERY, JOAN.',
  'Joan Amery',
  'Amerry, Joan',
  'Ameryová, Joan',
])('a shared title shows that %s is the dated name', async (form) => {
  const records = [by(DATED, 'Frozen lakes'), by(form, 'Frozen lakes')];
  const catalogs = await inEveryOrder([records[0]], [records[1]]);
  for (const catalog of catalogs) {
    expect(catalog.headings('person')).toHaveLength(1);
    expect(catalog.headings('work')).toHaveLength(1);
    expect(await exported(catalog, String(numbers), /^100/)).toEqual([`100 1# $a ${form}`]);
    expect(await exported(catalog, String(numbers - 1), /^100/)).toEqual([`100 1# $a ${DATED}`]);
  }
  expect(catalogs[0].headings('person')).toEqual([AMES]);
});

test('a form alone, or a title that identifies nothing, joins no names', async () => {
  const others = [by('Amery, Joan', 'Poems'), by('Amery, Joan, $d 1900-', 'Hill farms')];
  expect(await personsOf(by(DATED, 'Poems'), ...others)).toHaveLength(3);
});

test('only the records that have the evidence go over from a bare name', async () => {
  const catalog = await imported(
    by(DATED, 'Frozen lakes'),
    by('Amery, Joan', 'Frozen lakes'),
    by('Amery, Joan', 'Tax law'),
  );
  expect(catalog.headings('work')).toEqual(['Amery, Joan. Tax law', `${AMES}. Frozen lakes`]);
});

test('a dated form brings its other works, now and in later imports', async () => {
  const open = (title) => by('Amery, Joan, $d 1900-', title);
  const catalog = await imported(
    by(DATED, 'Frozen lakes'),
    open('Frozen lakes'),
    open('Hill farms'),
  );
  await catalog.import([open('Salt roads')]);
  expect(catalog.headings('person')).toEqual([AMES]);
});

test('a bare name of the catalog that has other works is not taken for a dated one', async () => {
  const catalog = await imported(by('Amery, Joan', 'Frozen lakes'), by('Amery, Joan', 'Tax law'));
  await catalog.import([by(DATED, 'Frozen lakes'), by(DATED, 'Hill farms')]);
  expect(catalog.headings('work')).toEqual([
    'Amery, Joan. Frozen lakes',
    'Amery, Joan. Tax law',
    `${AMES}. Hill farms`,
  ]);
});

test('dates that conflict part two names, and a form that fits both joins neither', async () => {
  const forms = [DATED, 'Amery, Joan, $d 1950-', 'Amery, Joan'];
  expect(await personsOf(...forms.map((form) => by(form, 'Frozen lakes')))).toHaveLength(3);
});

test('two authors of one book stay two', async () => {
  const book = by('Amery, Joan', 'Frozen lakes', '700 1# $a Amery, John', '700 1# $a Emery, Joan');
  expect(await personsOf(book)).toHaveLength(3);
});

test('one record’s slip heads neither the name nor the work of the others', async () => {
  const many = [1, 2, 3, 4].map(() => by('Amery, Joan', 'Frozen lakes'));
  const catalog = await imported(
    ...many,
    by('Amerry, Joan, $d 1900-1980', 'Frozen lakes', '240 10 $a Frozzen lakes'),
  );
  expect(catalog.headings('work')).toEqual(['Amery, Joan. Frozen lakes']);
});

test('a name joined as an author is joined as a subject and in a name-title too', async () => {
  const study = by('Roy, Eve', 'Reading Amery', '600 10 $a Amery, Joan. $t Frozen lakes.');
  const catalog = await imported(by(DATED, 'Frozen lakes'), study);
  expect(catalog.members(catalog.id(`${AMES}. Frozen lakes`), 'about')).toEqual([
    'Roy, Eve. Reading Amery',
  ]);
});

test.each(['Various.', 'Anonymous', 'Various authors', 'VV.AA.'])('%s is nobody', async (name) => {
  const issued = (imprint) => by(name, 'Winter stories of the sea', `260 ## ${imprint}`);
  const catalog = await imported(issued('$b Tern, $c 1950'), issued('$b Coot, $c 2001'));
  expect(catalog.headings('person')).toEqual([]);
  expect(catalog.headings('work')).toHaveLength(2);
});
