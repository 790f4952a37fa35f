import { describe, expect, test } from 'vitest';
import { duplicatesOf } from '../../../projections/queries/duplicates.ts';
import { TestCatalog } from '../../support/catalog.ts';

describe('what a survivor gains', () => {
  async function novel() {
    const catalog = await TestCatalog.open();
    const ids = await catalog.add((b) => {
      const [author, translator] = [b.person('Ames, Jo'), b.person('Roux, Luc')];
      const subject = b.add('concept', { name: 'Lakes' });
      const into = b.add('work', {
        'principal-creator': author,
        title: 'The lake',
        language: 'English',
      });
      const from = b.add('work', {
        'principal-creator': author,
        title: 'Le lac',
        creator: translator,
        subject,
      });
      b.add('expression', { work: into, language: 'English' });
      b.add('expression', { work: from, language: 'French' });
      return { from, into };
    });
    const shown = () => ['creator', 'subject'].map((element) => catalog.said(ids.into, element));
    return { catalog, shown, ...ids };
  }

  test('is previewed, and a translation’s other names are doubtful', async () => {
    const { catalog, from, into, shown } = await novel();
    const { gains } = await catalog.preview({ action: 'merge', from, into, keepVariant: true });
    expect(gains.map((one) => [one.statement.targetHeading, one.doubtful, one.kept])).toEqual([
      ['Roux, Luc', true, true],
      ['Lakes', false, true],
    ]);
    await catalog.merge(from, into, { leaveOut: 'doubtful' });
    expect(shown()).toEqual([[], ['Lakes']]);
  });

  test.each([
    ['a co-author is not doubtful', 'Lakes again', 'Roux, Luc', false],
    ['another form of the author’s name is', 'Lakes again', 'Ames, J.', true],
    ['so is a name that comes with a title in another script', '湖', 'Roux, Luc', true],
  ])('%s', async (_what, title, name, doubtful) => {
    const catalog = await TestCatalog.open();
    const [from, into] = await catalog.add((b) => [
      b.add('work', { title, creator: b.person(name) }),
      b.add('work', { title: 'Lakes', 'principal-creator': b.person('Ames, Jo') }),
    ]);
    const { gains } = await catalog.preview({ action: 'merge', from, into, keepVariant: true });
    expect(gains).toMatchObject([{ doubtful }]);
  });

  test('can be left out, and comes back with its own entity', async () => {
    const { catalog, from, into, shown } = await novel();
    const leaveOut = [
      catalog.entity(from).statements.find(({ element }) => element === 'subject').id,
    ];
    const change = await catalog.merge(from, into, { leaveOut });
    expect(shown()).toEqual([['Roux, Luc'], []]);
    await catalog.revert(change);
    expect(catalog.said(from, 'subject')).toEqual(['Lakes']);
  });
});

test('the fuller form is the survivor, however many works the other has', async () => {
  const catalog = await TestCatalog.open();
  await catalog.add((b) => {
    const [open] = ['1908-', '1908-1977'].map((dates) =>
      b.add('person', { name: 'Ames, Jo', dates }),
    );
    for (const title of ['Boats', 'Lakes']) b.add('work', { 'principal-creator': open, title });
  });
  const [{ from, into }] = duplicatesOf(catalog.reader(), { limit: 1 }).duplicates;
  expect([from.heading, into.heading]).toEqual(['Ames, Jo, 1908-', 'Ames, Jo, 1908-1977']);
});

test('pairs that share a side all become one, each in a change that can be undone alone', async () => {
  const catalog = await TestCatalog.open();
  const [a, b, c, term] = await catalog.add((build) => [
    ...['Ames, J.', 'Ames, Jo', 'Ames, Joan'].map((name) => build.person(name)),
    build.add('concept', { name: 'Lakes' }),
  ]);
  const merges = [
    [a, b],
    [term, b],
    [a, c],
    [c, b],
  ].map(([from, into]) => ({ from, into, keepVariant: true }));
  const request = { action: 'bulk-merge', merges };
  expect((await catalog.preview(request)).bulk).toMatchObject({
    changed: 2,
    warnings: [{ entity: { heading: 'Lakes' }, message: expect.stringContaining('one type') }],
  });
  const first = await catalog.ask(request);
  expect(catalog.headings('person')).toEqual(['Ames, Joan']);
  await catalog.revert(first);
  expect(catalog.headings('person')).toEqual(['Ames, J.', 'Ames, Joan']);
});
