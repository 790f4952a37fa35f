import { describe, expect, test } from 'vitest';
import { FULL_TRUST } from '../../../events/commands/approval.ts';
import { progressOf } from '../../../projections/queries/batches.ts';
import { advanceBatch, finishBatch } from '../../../server/writer/batch-steps.ts';
import { perform } from '../../../server/writer/perform.ts';
import { credit, TestCatalog } from '../../support/catalog.ts';
import { book, imported } from '../../support/imported.ts';
import { everything } from '../../support/withdrawn.ts';

const edition = (number, title, ...lines) =>
  book(number, `245 10 $a ${title}`, `260 ## $b Hill Press, $c ${number}`, ...lines);
const copy = (barcode) => `852 ## $b Main Library $p ${barcode}`;

async function shelf() {
  const catalog = await imported(
    edition(
      '1950',
      'Boats',
      '020 ## $a 0140430725',
      '650 #0 $a Ferries.',
      copy('B-1'),
      copy('B-2'),
    ),
    edition('1960', 'Boats', copy('B-3')),
    edition('1970', 'Lakes', '500 ## $a Signed.', copy('B-4')),
  );
  const [boats, lakes] = ['1950', '1970'].map((number) => catalog.group(number).works[0]);
  const editionOf = (number) => catalog.group(number).manifestation;
  return { catalog, boats, lakes, editionOf, ferries: catalog.id('Ferries') };
}

const locations = (catalog) => catalog.headings('item').map((one) => /Annex|Main/.exec(one)[0]);
const ANNEX = { op: 'set', element: 'location', text: 'Annex' };

describe('an operation', () => {
  test('adds a statement only where it is lacking, and removes it wherever it is', async () => {
    const { catalog, boats, lakes, ferries } = await shelf();
    const subject = { element: 'subject', target: ferries };
    await catalog.bulkEdit([boats, lakes], { op: 'add', ...subject });
    expect([boats, lakes].map((id) => catalog.said(id, 'subject'))).toEqual([
      ['Ferries'],
      ['Ferries'],
    ]);
    await expect(catalog.bulkEdit([boats, lakes], { op: 'add', ...subject })).rejects.toThrow(
      'already reads',
    );
    await catalog.bulkEdit([boats, lakes], { op: 'remove', ...subject });
    expect([boats, lakes].flatMap((id) => catalog.said(id, 'subject'))).toEqual([]);
  });

  test('removes a text whatever its case and closing stop, or else all of an element', async () => {
    const { catalog, editionOf } = await shelf();
    const id = editionOf('1970');
    await catalog.bulkEdit([id], { op: 'add', element: 'note', text: ' Foxed. ' });
    await catalog.bulkEdit([id], { op: 'remove', element: 'note', text: 'signed' });
    expect(catalog.said(id, 'note')).toEqual(['Foxed.']);
    await catalog.bulkEdit([id], { op: 'remove', element: 'note' });
    expect(catalog.said(id, 'note')).toEqual([]);
  });

  test('replaces text as it is typed, in one element, and never within a link', async () => {
    const { catalog, boats, ferries } = await shelf();
    const piece = ferries.slice(2, 9);
    await catalog.say(boats, { element: 'note', text: `(${piece}.) See [[${ferries}]]` });
    await catalog.say(boats, { element: 'summary', text: `(${piece}.)` });
    const replacing = (find, replace) => ({ op: 'replace-text', element: 'note', find, replace });
    await catalog.bulkEdit([boats], replacing(piece, '$&'), replacing('.)', ')'));
    expect(catalog.said(boats, 'note')).toEqual([`($&) See [[${ferries}]]`]);
    expect(catalog.said(boats, 'summary')).toEqual([`(${piece}.)`]);
  });

  test('moves copies and editions, with every record of an edition', async () => {
    const { catalog, lakes, editionOf } = await shelf();
    await catalog.bulkEdit({ numbers: ['B-1', 'B-2'] }, { op: 'move', target: editionOf('1960') });
    expect(catalog.reader().linkers(editionOf('1960'))).toHaveLength(3);
    const merge = await catalog.merge(editionOf('1950'), editionOf('1960'));
    const [target] = catalog.reader().linkers(lakes, ['work']);
    await catalog.bulkEdit([editionOf('1960')], { op: 'move', target });
    await catalog.revert(merge);
    expect(['1950', '1960'].map((number) => catalog.group(number).works)).toEqual([
      [lakes],
      [lakes],
    ]);
  });

  test('deletes from the bottom up, withdraws the records, and is reverted whole', async () => {
    const { catalog, boats } = await shelf();
    const before = everything(catalog);
    await expect(catalog.bulkEdit([boats], { op: 'delete' })).rejects.toThrow('cannot go while');
    const { batch } = await catalog.bulkEdit({ entities: [boats], under: true }, { op: 'delete' });
    expect([catalog.headings('work'), everything(catalog).records.length]).toEqual([
      ['Ames, Jo, 1900-1980. Lakes'],
      1,
    ]);
    await catalog.revertBatch(batch);
    expect(everything(catalog)).toEqual(before);
  });

  test.each([
    [{ op: 'add', element: 'colour-of-cover', text: 'Red' }, 'not an element of anything'],
    [{ op: 'add', element: 'subject', text: 'Ferries' }, 'takes a link'],
    [{ op: 'add', element: 'subject', target: 'none' }, 'no entity “none”'],
    [{ op: 'set', element: 'note' }, 'Give the text or the target'],
    [{ op: 'remove', element: 'note', text: ' ' }, 'needs some text'],
    [{ op: 'remove', element: 'title' }, 'needs a name or a title'],
  ])('%j is refused in words', async (operation, words) => {
    const { catalog, boats } = await shelf();
    await expect(catalog.bulkEdit([boats], operation)).rejects.toThrow(words);
  });
});

test('what cannot be done is passed over with its reason, and the rest is done', async () => {
  const { catalog, boats, lakes, editionOf, ferries } = await shelf();
  const retitle = { op: 'set', element: 'title', text: 'Waters' };
  const { passed } = await catalog.bulkEdit(
    [boats, lakes, ferries, 'none', editionOf('1970')],
    retitle,
  );
  expect(passed).toEqual([
    ['Ames, Jo, 1900-1980. Lakes', expect.stringContaining('already has the heading')],
    ['Ferries', 'No concept has the element Title.'],
    ['none', 'There is no such entity in the catalog.'],
  ]);
  expect([boats, editionOf('1970')].map((id) => catalog.said(id, 'title'))).toEqual([
    ['Waters'],
    ['Waters'],
  ]);
  expect(catalog.said(boats, 'variant-title')).toContain('Boats');
});

describe('a selection', () => {
  const search = (q) => ({ q, index: 'headings' });
  test.each([
    ['a search, down to its copies', () => ({ search: search('boats'), level: 'item' }), 3],
    ['barcodes', () => ({ numbers: ['B-1', ' b-4 ', 'B-1'] }), 2],
    ['an ISBN', () => ({ numbers: ['0-14-043072-5'], level: 'item' }), 2],
    ['a record’s number', () => ({ numbers: ['1960'], level: 'item' }), 1],
    [
      'a subject’s works',
      ({ catalog, ferries }) => ({
        array: { entity: ferries, name: Object.keys(catalog.arrays(ferries))[0] },
        level: 'item',
      }),
      3,
    ],
  ])('may be of %s', async (_what, selection, count) => {
    const stock = await shelf();
    await stock.catalog.bulkEdit(selection(stock), ANNEX);
    expect(locations(stock.catalog).filter((one) => one === 'Annex')).toHaveLength(count);
  });

  test('tells of a number that names nothing, or two things', async () => {
    const { catalog } = await shelf();
    await catalog.import([edition('1980', 'Hills', copy('1950'))]);
    expect((await catalog.bulkEdit({ numbers: ['B-1', 'B-9', '1950'] }, ANNEX)).passed).toEqual([
      ['B-9', 'Nothing has this number.'],
      ['1950', expect.stringContaining('2 things have this number')],
    ]);
  });
});

test('a new version of a record leaves a bulk edit standing, as it does any other', async () => {
  const { catalog, editionOf } = await shelf();
  await catalog.bulkEdit([editionOf('1970')], { op: 'set', element: 'note', text: 'Inscribed.' });
  await catalog.import([edition('1970', 'Lakes', '500 ## $a Signed. $5 XX', copy('B-4'))]);
  expect(catalog.said(editionOf('1970'), 'note')).toContain('Inscribed.');
});

describe('one that takes several changes', () => {
  async function begun() {
    const catalog = await TestCatalog.open();
    const entities = await catalog.add((b) =>
      Array.from({ length: 1100 }, (_, i) => b.add('concept', { name: `Term ${i}`, note: 'a' })),
    );
    // Done twice, this would show.
    const operations = [{ op: 'replace-text', element: 'note', find: 'a', replace: 'aa' }];
    const request = { action: 'bulk-edit', entities, operations, keepVariant: true };
    const { batch } = await perform(catalog.catalog, { request, trust: FULL_TRUST, credit });
    const notes = () =>
      new Set(entities.map((id) => catalog.reader().entity(id).statements[1].text));
    return { catalog, batch, notes };
  }

  test('is resumed where it stopped, and two who resume it do each part once', async () => {
    const { catalog, batch, notes } = await begun();
    expect(progressOf(catalog.reader(), batch)).toMatchObject({
      state: 'interrupted',
      done: 500,
      total: 1100,
    });
    expect(catalog.history()[0].unfinished).toBe(true);
    const other = await TestCatalog.open(catalog.catalog.location.data);
    await Promise.all([catalog, other].map((one) => finishBatch(one.catalog, batch)));
    expect(notes()).toEqual(new Set(['aa']));
    expect(catalog.history().filter((one) => one.batch === batch)).toMatchObject([
      { wholeBatch: true, batchSize: 3 },
    ]);
    await catalog.revertBatch(batch);
    expect(notes()).toEqual(new Set(['a']));
  });

  test('does not go on once it has been reverted', async () => {
    const { catalog, batch, notes } = await begun();
    await catalog.revertBatch(batch);
    await expect(advanceBatch(catalog.catalog, batch)).rejects.toThrow('has been reverted');
    expect(notes()).toEqual(new Set(['a']));
  });
});
