import { expect, test } from 'vitest';
import { duplicatesOf } from '../../../projections/queries/duplicates.ts';
import { AMES } from '../../support/duplicates.ts';
import { book, imported } from '../../support/imported.ts';
import { fixed } from '../../support/marc.ts';

const LAKES = [fixed(1950, 'eng'), '245 10 $a Lakes.'];
const second = (...more) =>
  book('2', ...LAKES, '260 ## $b Dent, $c 1960.', '650 #0 $a Boating.', '852 ## $a Annex', ...more);

async function separated(asked = {}) {
  const catalog = await imported(book('1', ...LAKES, '650 #0 $a Geology.'), second());
  const before = catalog.group('2');
  const request = { action: 'separate', entity: before.manifestation, keepCreator: true, ...asked };
  return { catalog, before, change: await catalog.ask(request) };
}

test('a manifestation gets a work and expression of its own, in one change that reverts', async () => {
  const { catalog, before, change } = await separated();
  const { works, expressions, manifestation } = catalog.group('2');
  expect(catalog.workOf('1')).toBe(`${AMES}. Lakes`);
  expect(catalog.workOf('2')).toBe(`${AMES}. Lakes (1960)`);
  expect(catalog.said(works[0], 'subject')).toEqual(['Boating']);
  expect(catalog.said(expressions[0], 'language')).toEqual(['English']);
  expect(catalog.reader().linkers(manifestation)).toHaveLength(1);
  expect(duplicatesOf(catalog.reader(), { limit: 5 }).total).toBe(0);

  await catalog.revert(change);
  expect(catalog.group('2')).toEqual(before);
  expect(catalog.headings('work')).toEqual([`${AMES}. Lakes`]);
});

test('the new work can have another title and no creator, but not a heading that is taken', async () => {
  const { catalog } = await separated({ title: 'Lakes', qualifier: 'Film', keepCreator: false });
  expect(catalog.workOf('2')).toBe('Lakes (Film)');
  const { manifestation: entity, works } = catalog.group('1');
  const request = { action: 'separate', entity, qualifier: 'Film', keepCreator: false };
  await expect(catalog.ask(request)).rejects.toThrow('already has the heading');
  await expect(catalog.ask({ ...request, entity: works[0] })).rejects.toThrow('Split the work');
});

test('importing the record again, as it was or changed, does not put it back', async () => {
  const { catalog } = await separated();
  const apart = catalog.group('2');
  expect((await catalog.import([second()])).unchanged).toBe(1);
  for (const note of ['Signed.', 'Signed twice.']) {
    expect((await catalog.import([second(`500 ## $a ${note}`)])).updated).toBe(1);
    expect(catalog.group('2')).toEqual(apart);
  }
});

test('nor does a change that would make another expression, and none is left empty', async () => {
  const illustrator = '700 1# $a Reed, Tom, $e illustrator.';
  const catalog = await imported(book('1', ...LAKES), second(illustrator));
  const { manifestation: entity, works } = catalog.group('2');
  const change = await catalog.ask({ action: 'separate', entity, keepCreator: true });
  expect(catalog.reader().linkers(works[0], ['work'])).toHaveLength(1);
  await catalog.revert((await catalog.revert(change)).change);

  const apart = catalog.group('2');
  const more = [illustrator, '700 1# $a Roux, Paul, $e editor.', '650 #0 $a Sailing.'];
  for (const count of [2, 3]) {
    expect((await catalog.import([second(...more.slice(0, count))])).updated).toBe(1);
    expect(catalog.group('2')).toEqual(apart);
  }
  expect(catalog.said(apart.works[0], 'subject')).toEqual(['Boating', 'Sailing']);
  expect(catalog.said(apart.expressions[0], 'contributor')).toEqual(['Reed, Tom', 'Roux, Paul']);
  expect(catalog.said(works[0], 'subject')).not.toContain('Sailing');
});
