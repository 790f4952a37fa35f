// Advice on a draft, and the changes that act on it.
import { expect, test } from 'vitest';
import { FULL_TRUST } from '../../../events/commands/approval.ts';
import { mentionOf } from '../../../rules/statements/mentions.ts';
import { OPERATIONS } from '../../../server/writer/operations.ts';
import { credit, TestCatalog } from '../../support/catalog.ts';
import { SHELF } from '../../support/shelf.ts';

const run = ({ catalog }, action, input) =>
  action in OPERATIONS
    ? OPERATIONS[action](catalog, input)
    : OPERATIONS.perform(catalog, { request: { action, ...input }, trust: FULL_TRUST, credit });

/** The preview of a draft that replaces some of an entity's texts. */
function preview(catalog, id, texts = {}) {
  const base = catalog.reader().entity(id);
  const kept = base.statements.filter(({ element }) => !(element in texts));
  const added = Object.entries(texts).map(([element, text]) => ({
    id: element,
    order: 'z',
    element,
    text,
  }));
  return run(catalog, 'previewDraft', {
    edits: [{ base, edited: { ...base, statements: [...kept, ...added] } }],
  });
}

async function editions(parent, ...children) {
  const catalog = await TestCatalog.open();
  const ids = await catalog.add((b) => {
    const embodies = b.add('expression', { work: b.add('work', { title: 'Lakes' }), ...parent });
    return [embodies, ...children.map((facts) => b.copy({ embodies, ...facts }))];
  });
  return { catalog, ids, publishers: () => ids.map((id) => catalog.said(id, 'publisher')) };
}

test('a value that all children share moves up in one change, which can be reverted', async () => {
  const shared = { publisher: 'Cape', date: '1950' };
  const { catalog, ids, publishers } = await editions({}, { ...shared, place: 'London' }, shared);
  const { moves } = await preview(catalog, ids[0]);
  expect(moves.map(({ summary }) => summary)).toEqual([
    'Move the publisher “Cape” up to the expression',
  ]);
  const { change } = await run(catalog, 'degress', moves[0]);
  expect(publishers()).toEqual([['Cape'], [], []]);
  await expect(run(catalog, 'degress', moves[0])).rejects.toMatchObject({ kind: 'conflict' });
  await catalog.revert(change);
  expect(publishers()).toEqual([[], ['Cape'], ['Cape']]);
});

test('a value that one child contradicts moves down to those that said nothing', async () => {
  const { catalog, ids, publishers } = await editions(
    { publisher: 'Cape' },
    {},
    {},
    { publisher: 'Dent' },
  );
  expect((await preview(catalog, ids[1])).moves).toEqual([]);
  const { moves } = await preview(catalog, ids[1], { publisher: 'Faber' });
  await run(catalog, 'degress', moves[0]);
  expect(publishers()).toEqual([[], [], ['Cape'], ['Dent']]);
});

test('a value is not moved down when no child would be left holding it', async () => {
  const { catalog, ids } = await editions({ publisher: 'Cape' }, {});
  expect((await preview(catalog, ids[1], { publisher: 'Faber' })).moves).toEqual([]);
});

test('a changed serial title is called major or minor, with its clause', async () => {
  const catalog = await TestCatalog.sample();
  const [{ id }] = catalog.search('Am. doc.').results;
  const adviceOn = async (title) => (await preview(catalog, id, { title })).entities[0].advice;
  expect(await adviceOn('American documentation journal')).toEqual([
    expect.stringContaining('minor (4.1.2 i)'),
  ]);
  expect(await adviceOn('World documentation')).toEqual([expect.stringContaining('major (4.1.1)')]);
});

test('an ISBN that the catalog has points to a likely duplicate', async () => {
  const catalog = await TestCatalog.open();
  await catalog.import(SHELF);
  const { entities } = await preview(catalog, catalog.group('b1').manifestation, {
    isbn: '1-4516-7331-0',
  });
  expect(entities[0].duplicates).toMatchObject([{ id: catalog.group('b2').manifestation }]);
});

test('a draft is warned of the same edition, the likeliest first, and not of another', async () => {
  const facts = { title: 'Northern lakes and their fishes', publisher: 'Dent', date: '1950' };
  const { catalog, ids } = await editions(
    {},
    { title: 'Untitled' },
    { ...facts, extent: '300 p.' },
    { ...facts, extent: '240 p.' },
    { ...facts, extent: '90 p.', date: '1980', publisher: 'Faber' },
  );
  const { entities } = await preview(catalog, ids[1], { ...facts, extent: 'xi, 240 pages' });
  expect(entities[0].duplicates.map(({ id }) => id)).toEqual([ids[3], ids[2]]);
});

test('a draft of a name is warned of those that it may be, by the weight of the evidence', async () => {
  const catalog = await TestCatalog.open();
  const [id] = await catalog.add((b) =>
    ['Roy, Eve', 'Ames, J.', 'Ames, Jo', 'Ames, Jo, 1700-1750', 'Ames, Jo, 1900-1980'].map((name) =>
      b.person(name),
    ),
  );
  const { entities } = await preview(catalog, id, { name: 'Ames, Jo', dates: '1900-' });
  expect(entities[0].duplicates.map(({ heading }) => heading)).toEqual([
    'Ames, Jo, 1900-1980',
    'Ames, Jo',
    'Ames, J.',
  ]);
});

test('an entity that a note links to cannot be deleted, and a note cannot link to nothing', async () => {
  const catalog = await TestCatalog.open();
  const [entity, other] = await catalog.add((b) => [b.person('Ames, Jo'), b.person('Roy, Eve')]);
  const note = { element: 'note', text: `Friend of ${mentionOf(entity)}.` };
  const { id } = await catalog.say(other, note);
  await expect(run(catalog, 'delete', { entity })).rejects.toThrow('“Roy, Eve” links to it');
  await catalog.revert(id);
  await run(catalog, 'delete', { entity });
  await expect(catalog.say(other, note)).rejects.toThrow('not in the catalog');
});

test('deleting a manifestation withdraws its record, and a revert brings both back', async () => {
  const catalog = await TestCatalog.open();
  await catalog.import(SHELF);
  const group = catalog.group('b2');
  const { change } = await run(catalog, 'delete', { entity: group.manifestation });
  expect(catalog.group('b2')).toBeUndefined();
  await catalog.revert(change);
  expect(catalog.group('b2')).toEqual(group);
});
