import { expect, test } from 'vitest';
import { TestCatalog } from '../../support/catalog.ts';
import { book, imported } from '../../support/imported.ts';
import { exportText } from '../../support/exported.ts';
import { everything } from '../../support/withdrawn.ts';

const about = (number, ...subjects) =>
  book(number, `245 10 $a Book ${number}`, ...subjects.map((one) => `650 #0 $a ${one}.`));
const subjectsOf = (catalog, number) => catalog.said(catalog.group(number).works[0], 'subject');
const byTwo = (from, into, other) => ({
  action: 'replace',
  from,
  into,
  also: [other],
  keepVariant: true,
});

test('whatever had the heading, alone or in a string, has both', async () => {
  const catalog = await imported(
    about('a', 'Ferries', 'Lakes'),
    about('b', 'Ferries $z Norway $x History'),
    about('c', 'Women $x Ferries', 'Boats'),
    about('d', 'Ferries', 'Ferry routes', 'Ferry routes $z Norway $x History'),
  );
  const before = everything(catalog);
  const change = await catalog.ask(
    byTwo(...['Ferries', 'Boats', 'Ferry routes'].map((one) => catalog.id(one))),
  );
  expect([...'abcd'].map((number) => subjectsOf(catalog, number))).toEqual([
    ['Boats', 'Ferry routes', 'Lakes'],
    ['Boats--Norway--History', 'Ferry routes--Norway--History'],
    ['Women--Boats', 'Women--Ferry routes', 'Boats'],
    ['Boats', 'Ferry routes', 'Ferry routes--Norway--History'],
  ]);
  expect(catalog.find('ferries')).toEqual(expect.arrayContaining(['Boats', 'Ferry routes']));
  const marc = await exportText(catalog, 'mrk');
  expect(marc).toContain('$aFerry routes$zNorway$xHistory');
  expect(marc).toContain('$aWomen$xFerry routes');
  expect(marc).not.toMatch(/\$[ax]Ferries/);
  await catalog.revert(change);
  expect(everything(catalog)).toEqual(before);
});

test('more links than one change holds make a batch, which is reverted whole', async () => {
  const catalog = await TestCatalog.open();
  const terms = await catalog.add((b) =>
    ['Old', 'First', 'Second'].map((name) => b.add('concept', { name })),
  );
  await catalog.add((b) =>
    Array.from({ length: 1800 }, (_, i) =>
      b.add('work', { title: `Book ${i}`, subject: terms[0] }),
    ),
  );
  const counts = () => terms.map((id) => catalog.reader().linkers(id).length);
  const { batch } = catalog.reader().change(await catalog.ask(byTwo(...terms)));
  expect(catalog.reader().batch(batch).length).toBeGreaterThan(1);
  expect([counts(), catalog.headings('concept')]).toEqual([
    [1800, 1800, 1800],
    ['First', 'Second'],
  ]);
  await catalog.revertBatch(batch);
  expect(counts()).toEqual([1800, 0, 0]);
});

test('the two must differ, and neither may be built on the old', async () => {
  const catalog = await imported(about('a', 'Ferries', 'Boats', 'Ferries $x History'));
  const [from, into, string] = ['Ferries', 'Boats', 'Ferries--History'].map((one) =>
    catalog.id(one),
  );
  await expect(catalog.ask(byTwo(from, into, into))).rejects.toThrow('different headings');
  await expect(catalog.ask(byTwo(from, into, string))).rejects.toThrow('circle');
});
