import { describe, expect, test } from 'vitest';
import { TestCatalog } from '../../support/catalog.ts';
import { book, imported } from '../../support/imported.ts';
import { record } from '../../support/marc.ts';
import { SHELF } from '../../support/shelf.ts';

describe('importing again', () => {
  const version = (imprint, ...more) => book('1', '245 10 $a Lakes', `260 ## ${imprint}`, ...more);

  test('the same file changes nothing, even with no control numbers', async () => {
    const records = [...SHELF, record('245 00 $a No number')];
    const catalog = await imported(...records);
    expect(await catalog.import(records)).toMatchObject({ batch: null, created: 0, unchanged: 8 });
  });

  test('one number from two libraries, or twice in one file, is two records', async () => {
    const catalog = await imported(version('$c 1950'));
    expect(await catalog.import([version('$c 1960')], { source: 'other' })).toMatchObject({
      created: 1,
    });
    const twice = await catalog.import([
      book('2', '245 10 $a Hills'),
      book('2', '245 10 $a Dales'),
    ]);
    expect(twice).toMatchObject({ created: 2, problems: [{ record: 2, severity: 'warning' }] });
  });

  test('a changed record updates what it supplied, and keeps what catalogers edited', async () => {
    const copy = (shelf) => `852 ## $a Main $h ${shelf} $p 31`;
    const catalog = await imported(
      version('$a Londn : $b Cape, $c 1950', '500 ## $a Old.', '500 ## $a Dull.', copy('A1')),
    );
    const { manifestation } = catalog.group('1');
    await catalog.edit(manifestation, (all) =>
      all
        .filter(({ text }) => text !== 'Dull.')
        .map((s) => (s.element === 'place' ? { ...s, text: 'London' } : s)),
    );
    const [item] = catalog.tree(manifestation).nodes;

    const report = await catalog.import([
      version('$a Londn : $b Cape, $c 1951', '500 ## $a Dull.', '500 ## $a New.', copy('B2')),
    ]);
    expect(report).toMatchObject({ created: 0, updated: 1 });
    const said = (element) => catalog.said(manifestation, element);
    expect(['place', 'publisher', 'date', 'note'].map(said)).toEqual([
      ['London'],
      ['Cape'],
      ['1951'],
      ['New.'],
    ]);
    expect(catalog.tree(manifestation).nodes).toMatchObject([{ id: item.id, label: 'Main, B2' }]);

    await catalog.revertBatch(report.batch);
    expect(['date', 'note'].map(said)).toEqual([['1950'], ['Old.']]);
  });

  test('a corrected title moves the record, and leaves no empty work behind', async () => {
    const catalog = await imported(book('1', '245 10 $a Laeks'));
    await catalog.import([book('1', '245 10 $a Lakes')]);
    expect(catalog.headings('work')).toEqual(['Ames, Jo, 1900-1980. Lakes']);
    expect(catalog.headings('expression')).toHaveLength(1);
  });

  test('a dry run counts and writes nothing', async () => {
    const catalog = await imported(version('$c 1950'));
    const report = await catalog.import([version('$c 1960'), SHELF[0]], { dryRun: true });
    expect(report).toMatchObject({ batch: null, created: 1, updated: 1 });
    expect(catalog.headings('manifestation')).toEqual(['Lakes. 1950']);
  });

  test('a batch that later work depends on is not half reverted', async () => {
    const catalog = await TestCatalog.open();
    const many = Array.from({ length: 300 }, (_, i) => book(i, `245 10 $a Book ${i}`));
    const { batch } = await catalog.import(many);
    expect(catalog.reader().batch(batch).length).toBeGreaterThan(1);
    const edit = await catalog.say(catalog.id('Ames, Jo, 1900-1980'), {
      element: 'note',
      text: 'Mine.',
    });
    await expect(catalog.revertBatch(batch)).rejects.toMatchObject({
      details: { change: edit.id },
    });
    expect(catalog.headings('work')).toHaveLength(300);
    await catalog.revert(edit.id);
    await catalog.revertBatch(batch);
    expect(await catalog.import(many)).toMatchObject({ created: 300 });
  });
});

test('a record marked as deleted, and a repeat of one with no number, are told of', async () => {
  const catalog = await TestCatalog.open();
  const lakes = record('245 10 $a Lakes.');
  const { problems } = await catalog.import([
    { ...book('1', '245 10 $a Hills.'), leader: '00000dam a2200000 a 4500' },
    lakes,
    lakes,
  ]);
  expect(problems).toMatchObject([
    { record: 1, message: expect.stringContaining('which the catalog does not have') },
    { record: 3, message: expect.stringContaining('kept once') },
  ]);
});
