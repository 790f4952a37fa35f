import { describe, expect, test } from 'vitest';
import { dismissedPairs } from '../../../projections/queries/duplicates.ts';
import { formsTakenFor } from '../../../projections/queries/joins.ts';
import { regroup } from '../../../server/import/regroup/regroup.ts';
import { exportedRecords, linesOf } from '../../support/exported.ts';
import { imported } from '../../support/imported.ts';
import { BARE, bareName, edition, FULL, fullName, TITLE } from '../../support/joins.ts';
import { joinsAround, kindsAround, undo } from '../../support/joins.ts';
import { ofType, record } from '../../support/marc.ts';

const copiesOf = (catalog, number) =>
  catalog
    .reader()
    .linkers(catalog.group(number).manifestation, ['manifestation'])
    .flatMap((item) => catalog.said(item, 'location'))
    .sort();
const dismissed = (catalog) => dismissedPairs(catalog.reader(), { limit: 9 }).dismissals.length;
const exportOf = async (catalog) =>
  (await exportedRecords(catalog))
    .map((one) => linesOf(one).filter((line) => !/^758/.test(line)))
    .sort();
const together = (catalog, a, b, level) =>
  String(catalog.group(a)[level]) === String(catalog.group(b)[level]);

/** Undoes a join, and checks what holds of every undoing before leaving it undone. */
async function undone(catalog, number, kind) {
  const state = async () => [
    catalog.group(number),
    await joinsAround(catalog, number),
    dismissed(catalog),
  ];
  const [before, records] = [await state(), await exportOf(catalog)];
  const change = await undo(catalog, number, kind);
  const after = await state();
  expect(after[2]).toBe(before[2] + 1);
  expect(await exportOf(catalog)).toEqual(records);
  const revert = await catalog.revert(change);
  expect(await state()).toEqual(before);
  expect(await exportOf(catalog)).toEqual(records);
  await catalog.revert(revert.change);
  expect(await state()).toEqual(after);
}

describe('an edition join', () => {
  test.each(['1', '2', '3'])('lets record %s of three go, with its own copies', async (number) => {
    const all = ['1', '2', '3'];
    const catalog = await imported(...all.map((one) => edition(one, 1950)));
    const holdings = (one) =>
      record(`001 h${one}\n004 ${one}\n852 ## $a Store ${one}`, ofType('x '));
    await catalog.import(all.map(holdings));
    expect(await kindsAround(catalog, number)).toEqual(['edition', 'edition', 'edition']);

    await undone(catalog, number, 'edition');
    const [a, b] = all.filter((one) => one !== number);
    expect(copiesOf(catalog, number)).toEqual([`Branch ${number}`, `Store ${number}`]);
    expect(copiesOf(catalog, a)).toEqual([
      `Branch ${a}`,
      `Branch ${b}`,
      `Store ${a}`,
      `Store ${b}`,
    ]);
    expect(await kindsAround(catalog, number)).toEqual(['work', 'expression']);
    expect(await kindsAround(catalog, a)).toEqual(['edition', 'work', 'expression']);
  });

  test('cannot be undone twice', async () => {
    const catalog = await imported(edition('1', 1950), edition('2', 1950));
    const [{ kind, record, to }] = await joinsAround(catalog, '1');
    const request = { action: 'undo-join', entity: to.id, kind, record };
    await catalog.ask(request);
    await expect(catalog.ask(request)).rejects.toThrow('no such join');
  });

  test('is not listed for a merge that a person made', async () => {
    const catalog = await imported(edition('1', 1950), edition('2', 1960));
    await catalog.merge(catalog.group('2').manifestation, catalog.group('1').manifestation);
    expect(await kindsAround(catalog, '1')).toEqual([]);
  });
});

describe('a work or expression join', () => {
  const shelf = () =>
    imported(
      edition('1', 1950, '650 #0 $a Geology.'),
      edition('2', 1960, '650 #0 $a Boating.'),
      edition('3', 1960, '650 #0 $a Sailing.'),
    );

  test('gives a merged edition a work of its own, where a record that leaves it stays', async () => {
    const catalog = await shelf();
    await undone(catalog, '3', 'work');
    expect(catalog.workOf('3')).toBe(`${FULL}. ${TITLE} (1960)`);
    expect(catalog.said(catalog.group('3').works[0], 'subject').sort()).toEqual([
      'Boating',
      'Sailing',
    ]);
    expect(await kindsAround(catalog, '3')).toEqual(['edition']);

    const [{ controlNumber }] = await joinsAround(catalog, '3');
    await undo(catalog, controlNumber, 'edition');
    expect(together(catalog, '2', '3', 'manifestation')).toBe(false);
    expect(together(catalog, '2', '3', 'works')).toBe(true);
  });

  test('leaves the new work’s statements tied to the fields that they came from', async () => {
    const catalog = await shelf();
    await undo(catalog, '2', 'work');
    const [work, boating] = [catalog.group('2').works[0], catalog.id('Boating')];
    await catalog.edit(work, (all) => all.filter(({ target }) => target !== boating));
    const subjects = (await exportOf(catalog)).map((lines) =>
      lines.filter((one) => /^650/.test(one)),
    );
    expect(subjects).toEqual([['650 #0 $a Geology.'], [], ['650 #0 $a Sailing.']]);
  });

  test('gives an edition an expression of its own, in the same work', async () => {
    const catalog = await shelf();
    await undone(catalog, '2', 'expression');
    expect(together(catalog, '1', '2', 'expressions')).toBe(false);
    expect(catalog.said(catalog.group('3').expressions[0], 'language')).toEqual(['English']);
    expect(await kindsAround(catalog, '2')).toEqual(['edition', 'work']);
  });

  test('is not listed where only a person’s merge brought editions together', async () => {
    const catalog = await imported(
      edition('1', 1950),
      edition('2', 1960, '245 10 $a Tarns of Fife.'),
    );
    await catalog.merge(catalog.group('2').works[0], catalog.group('1').works[0]);
    expect([await kindsAround(catalog, '1'), await kindsAround(catalog, '2')]).toEqual([[], []]);
  });
});

describe('a name join', () => {
  test('takes the edition from a shared work to one under the record’s own form', async () => {
    const catalog = await imported(
      edition('1', 1950),
      edition('2', 1960, bareName()),
      edition('3', 1970, bareName()),
    );
    expect((await joinsAround(catalog, '2')).at(-1)).toMatchObject({
      form: BARE,
      tag: '100',
      to: { heading: FULL },
    });
    expect(formsTakenFor(catalog.reader(), catalog.id(FULL))).toMatchObject([
      { form: BARE, records: 2 },
    ]);

    await undone(catalog, '2', 'name');
    expect(['1', '2', '3'].map((one) => catalog.workOf(one))).toEqual(
      [FULL, BARE, FULL].map((name) => `${name}. ${TITLE}`),
    );
    expect(await kindsAround(catalog, '2')).toEqual([]);
    expect(await kindsAround(catalog, '3')).toContain('name');
    await undo(catalog, '3', 'name');
    expect(together(catalog, '2', '3', 'works')).toBe(true);
    expect(formsTakenFor(catalog.reader(), catalog.id(FULL))).toEqual([]);
  });

  test('in a merged edition leaves the other record with its own form, and its own renames', async () => {
    const catalog = await imported(edition('1', 1950), edition('2', 1950, bareName()));
    const { works } = catalog.group('2');
    await undone(catalog, '2', 'name');
    expect(catalog.group('1').works).toEqual(works);
    expect(catalog.workOf('2')).toBe(`${BARE}. ${TITLE}`);
    expect(await kindsAround(catalog, '2')).toEqual(['edition']);

    await catalog.rename(catalog.id(FULL), { dates: '1900-1981' });
    const names = (await exportOf(catalog)).map((lines) =>
      lines.filter((one) => /^[17]00/.test(one)),
    );
    expect(names).toEqual([['100 1# $a Ames, Josephine, $d 1900-1981.'], [bareName()]]);
  });

  test('of a fuller form takes that form off the name’s variants', async () => {
    const catalog = await imported(edition('1', 1950, bareName()));
    await catalog.import([edition('2', 1960)]);
    expect(catalog.said(catalog.id(BARE), 'variant-name')).toHaveLength(1);
    await undone(catalog, '2', 'name');
    expect(catalog.workOf('2')).toBe(`${FULL}. ${TITLE}`);
    expect(catalog.said(catalog.id(BARE), 'variant-name')).toEqual([]);
  });

  test('of a contributor gives the edition an expression with that contributor', async () => {
    const catalog = await imported(
      edition('1', 1950, '700 1# $a Reed, Thomas, $d 1890-1970, $e illustrator.'),
      edition('2', 1960, '700 1# $a Reed, Thomas, $e illustrator.'),
    );
    await undone(catalog, '2', 'name');
    const contributors = ['1', '2'].map((one) =>
      catalog.said(catalog.group(one).expressions[0], 'contributor'),
    );
    expect(contributors).toEqual([['Reed, Thomas, 1890-1970'], ['Reed, Thomas']]);
    expect(await kindsAround(catalog, '2')).toEqual(['work']);
  });

  test('in a subject leaves the same subject of another record alone', async () => {
    const about = (name) => ['100 1# $a Reed, Tom.', `600 10 $a ${name} $x Travel.`];
    const catalog = await imported(
      edition('1', 1950, ...about('Ames, Josephine, $d 1900-1980')),
      edition('2', 1960, ...about(BARE)),
    );
    await undone(catalog, '2', 'name');
    const subjects = catalog.said(catalog.group('2').works[0], 'subject');
    expect(subjects.map((one) => one.replace(/\W+Travel/, ''))).toEqual([FULL, BARE]);
    expect(await kindsAround(catalog, '2')).toEqual(['work', 'expression']);
  });

  test('holds for every field with that form, and so for the other works in a volume', async () => {
    const held = (name) => `${name.replace('1#', '12')} $t Tarns of Fife.`;
    const catalog = await imported(
      edition('1', 1950, held(fullName('700'))),
      edition('2', 1960, bareName(), held(bareName('700'))),
    );
    await undone(catalog, '2', 'name');
    const worksOf = (one) => catalog.group(one).works.map((id) => catalog.entity(id).heading);
    expect(worksOf('1')).toEqual([`${FULL}. ${TITLE}`, `${FULL}. Tarns of Fife`]);
    expect(worksOf('2')).toEqual([`${BARE}. ${TITLE}`, `${BARE}. Tarns of Fife`]);
  });
});

test.each(['edition', 'work', 'expression', 'name'])(
  'an undone %s join stays undone when the record comes again, changed',
  async (kind) => {
    const version = (number, ...more) =>
      edition(number, 1950, ...(number === '2' ? [bareName()] : []), ...more);
    const catalog = await imported(version('1'), version('2'), edition('3', 1960));
    const { controlNumber } = (await joinsAround(catalog, '1')).find((one) => one.kind === kind);
    await undo(catalog, controlNumber, kind);
    const state = () => ['1', '2', '3'].map((one) => catalog.group(one));
    const apart = state();
    const report = await catalog.import(['1', '2'].map((one) => version(one, '500 ## $a Signed.')));
    expect(report.updated).toBe(2);
    expect(state()).toEqual(apart);
    expect(await kindsAround(catalog, '2')).not.toContain(kind);
  },
);

test.each(['edition', 'work', 'expression', 'name'])(
  'a regrouping leaves an undone %s join undone, and the others standing',
  async (kind) => {
    const catalog = await imported(
      edition('1', 1950, bareName()),
      edition('2', 1950, bareName()),
      edition('3', 1960),
      edition('4', 1970, bareName()),
    );
    const { controlNumber } = (await joinsAround(catalog, '1')).find((one) => one.kind === kind);
    await undo(catalog, controlNumber, kind);
    const state = () =>
      Promise.all(
        ['1', '2', '3', '4'].map(async (one) => [
          catalog.group(one),
          await kindsAround(catalog, one),
        ]),
      );
    const [apart, records] = [await state(), await exportOf(catalog)];
    await regroup(catalog.catalog, { author: 'maintainer' });
    expect(await state()).toEqual(apart);
    expect(await exportOf(catalog)).toEqual(records);
  },
);
