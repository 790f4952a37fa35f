import { describe, expect, test } from 'vitest';
import { regroup } from '../../../server/import/regroup/regroup.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { authority, book, imported } from '../../support/imported.ts';
import { record } from '../../support/marc.ts';
import { everything, marked, messages, revertibly } from '../../support/withdrawn.ts';

/** Its 008 has the kind of record, and the code of the Library of Congress's subject headings. */
const ofKind =
  (kind) =>
  (number, ...lines) =>
    authority(number, `008 200101n| ${kind}nannbabn`, ...lines);
const subject = ofKind('a');
const old = (...lines) => subject('sh1', '150 ## $a Sea ferries', ...lines);
const ferries = (...lines) => subject('sh2', '150 ## $a Ferries', ...lines);
const REPLACING = ferries('450 ## $a Sea ferries');
const boats = book('b1', '245 10 $a Boats', '650 #0 $a Sea ferries.');
const reference = (...lines) => ofKind('b')('sh1', '150 ## $a Sea ferries', ...lines);
const subjectsOf = (catalog) => catalog.said(catalog.group('b1').works[0], 'subject');

describe.each([
  ['deleted, and a variant of another', [marked('d', old()), REPLACING]],
  ['replaced', [marked('x', old()), REPLACING]],
  [
    'obsolete, with a note that names another',
    [marked('o', old('682 ## $i Replaced by $a Ferries')), ferries()],
  ],
  [
    'deleted, with a note that gives a number',
    [marked('d', old('682 ## $i Covered by (DLC)sh85047874')), ferries('010 ## $a sh 85047874')],
  ],
  ['made a reference', [reference('260 ## $a Ferries'), ferries()]],
])('a heading that is %s', (_how, changes) => {
  test.each([
    ['had its authority record', [[old(), boats], changes], true],
    ['was only in use', [[boats], changes], true],
    ['comes into use with it', [[...changes, boats]], false],
    ['comes into use later', [changes, [boats]], false],
    ['had its replacement first', [[boats], [changes[1]], [changes[0]]], true],
  ])('leads to its replacement, if it %s', async (_when, imports, asks) => {
    const catalog = await TestCatalog.open();
    for (const records of imports.slice(0, -1)) await catalog.import(records);
    await revertibly(catalog, imports.at(-1), {}, (report) => expect(report.rejected).toBe(0));
    await catalog.import(imports.at(-1));
    expect(subjectsOf(catalog)).toEqual([asks ? 'Sea ferries' : 'Ferries']);
    expect(catalog.proposals()).toHaveLength(asks ? 1 : 0);
    await catalog.approveAll();
    expect(catalog.headings('concept')).toEqual(['Ferries']);
    expect(subjectsOf(catalog)).toEqual(['Ferries']);
    expect(await catalog.import(imports.at(-1))).toMatchObject({ batch: null, proposals: 0 });
  });
});

test('a regrouping does not bring a cancelled heading back', async () => {
  const catalog = await imported(old(), boats);
  await catalog.import([marked('x', old('682 ## $a Ferries'))]);
  await catalog.approveAll();
  await regroup(catalog.catalog, { author: 'maintainer' });
  expect(catalog.headings('concept')).toEqual(['Ferries']);
  expect(subjectsOf(catalog)).toEqual(['Ferries']);
});

test.each([
  ['deleted', marked('d', old())],
  ['replaced', marked('x', old())],
  ['split', marked('s', old())],
  ['a reference', reference('260 ## $i subdivision $a Ferries $i under seas')],
])(
  'a record that is %s makes no heading, and takes away one that is unused',
  async (_what, one) => {
    const catalog = await TestCatalog.open();
    expect(await catalog.import([one])).toMatchObject({ batch: null, skipped: 1 });
    await catalog.import([old('450 ## $a Packets', '550 ## $w g $a Ships')]);
    await revertibly(catalog, [one], {}, (report) => {
      expect(report.withdrawn).toBe(1);
      expect(everything(catalog)).toEqual({ entities: [], records: [] });
    });
  },
);

test('a split heading stays for the descriptions that have it, with a warning', async () => {
  const catalog = await imported(old('680 ## $i A scope note.'), boats);
  const report = await catalog.import([marked('s', old()), REPLACING]);
  expect(messages(report)).toEqual([expect.stringContaining('unless a reviewer approves')]);
  expect(subjectsOf(catalog)).toEqual(['Sea ferries']);
  expect(catalog.said(catalog.id('Sea ferries'), 'note')).toEqual([]);
});

test('a stub, or a list, withdraws an authority record by its number', async () => {
  const catalog = await imported(old(), ferries());
  expect(await catalog.import([marked('d', authority('sh1'))])).toMatchObject({ withdrawn: 1 });
  expect(await catalog.import(Buffer.from('sh2'), { delete: true })).toMatchObject({
    withdrawn: 1,
  });
  expect(catalog.headings('concept')).toEqual([]);
});

test('deleting a duplicate leaves the heading to its other record', async () => {
  const catalog = await imported(
    old('450 ## $a Packets'),
    subject('sh3', '150 ## $a Sea ferries', '450 ## $a Packets'),
    REPLACING,
  );
  expect(await catalog.import([marked('d', old())])).toMatchObject({ withdrawn: 1, problems: [] });
  expect(catalog.said(catalog.id('Sea ferries'), 'variant-name')).toEqual(['Packets']);
});

test('a replaced name takes its works along, and those that are then alike are one', async () => {
  const by = (number, name) => record(`001 ${number}\n100 1# $a ${name}\n245 10 $a Boats`);
  const name = (number, ...lines) =>
    authority(number, ...lines.map((one, i) => `${i ? 4 : 1}00 1# $a ${one}`));
  const catalog = await imported(
    name('n1', 'Rook, Sam'),
    name('n2', 'Crow, Ann'),
    by('b1', 'Rook, Sam'),
    by('b2', 'Crow, Ann'),
  );
  await catalog.import([
    marked('x', name('n1', 'Rook, Sam')),
    name('n2', 'Crow, Ann', 'Rook, Sam'),
  ]);
  await catalog.approveAll();
  expect(catalog.headings('person')).toEqual(['Crow, Ann']);
  expect(catalog.headings('work')).toEqual(['Crow, Ann. Boats']);
});

test('a heading that a cataloger has worked on waits for a reviewer, though nothing has it', async () => {
  const catalog = await imported(old(), ferries());
  await catalog.say(catalog.id('Sea ferries'), { element: 'note', text: 'Mine.' });
  expect(await catalog.import([marked('x', old('682 ## $a Ferries'))])).toMatchObject({
    proposals: 1,
  });
  expect(catalog.said(catalog.id('Sea ferries'), 'note')).toEqual(['Mine.']);
});
