import { expect, test } from 'vitest';
import { blameOf } from '../../../projections/queries/blame.ts';
import { compare } from '../../../projections/queries/differences.ts';
import { describeChange } from '../../../projections/queries/history.ts';
import { BARE, CLEMENS, threeNames, TWAIN } from '../../support/authors.ts';

const positions = (changes) => changes.map(({ position }) => position);
const reached = (changes) =>
  changes.flatMap(({ through = [] }) => through.map(({ was, heading }) => `${was} > ${heading}`));

test('an entity’s history has the heading changes that reached it through a link, while it had that link', async () => {
  const { catalog, twain, bare, clemens, homes, study, sawyer } = await threeNames();
  await catalog.rename(homes, { name: 'Haunts' });
  await catalog.say(homes, { element: 'note', text: 'No heading changes.' });
  await catalog.rename(clemens, { name: 'Clemens, Sam' });
  await catalog.edit(study, (all) => all.slice(0, -1));
  const merge = await catalog.merge(bare, clemens);
  await catalog.rename(twain, { dates: null, qualifier: 'Pilot' });
  await catalog.rename(clemens, { name: CLEMENS });
  await catalog.revert(merge);

  expect(positions(catalog.history({ entity: study }))).toEqual([7, 5, 2, 1]);
  expect(reached(catalog.history({ entity: study }))).toEqual([
    `${TWAIN}--Haunts > ${BARE} (Pilot)--Haunts`,
    `${TWAIN}--Homes > ${TWAIN}--Haunts`,
    `${BARE}--Homes > ${BARE}--Haunts`,
  ]);
  expect(reached(catalog.history({ entity: sawyer }))).toEqual([
    `${CLEMENS} > ${BARE}`,
    `Clemens, Sam > ${CLEMENS}`,
    `${BARE} > Clemens, Sam`,
  ]);
});

test('a work’s history has all that is or was under it, and a name’s all its works', async () => {
  const { catalog, bare, sawyer, letters } = await threeNames();
  const { through, nodes } = catalog.tree(sawyer);
  const item = await catalog.add((b) =>
    b.add('item', { manifestation: nodes[0].id, barcode: '1' }),
  );
  await catalog.ask({ action: 'delete', entity: item });
  await catalog.edit(through.id, (all) =>
    all.map((one) => (one.target ? { ...one, target: letters } : one)),
  );
  await catalog.say(nodes[0].id, { element: 'note', text: 'Now under another work.' });
  expect(positions(catalog.history({ entity: sawyer }))).toEqual([1]);
  expect(positions(catalog.history({ entity: sawyer, under: true }))).toEqual([4, 3, 2, 1]);
  expect(positions(catalog.history({ entity: bare, under: true }))).toEqual([4, 3, 2, 1]);
  expect(catalog.history({ entity: sawyer, under: true })[1].entities).toMatchObject([
    { heading: '1', type: 'item' },
  ]);
});

test('history is filtered by author, kind and period, and pages without gaps', async () => {
  const { catalog, twain, bare } = await threeNames();
  await catalog.rename(twain, { name: 'Tvain, Mark' });
  await expect.poll(() => new Date().toISOString() > catalog.history()[0].at).toBe(true);
  await catalog.ask(
    { action: 'merge', from: bare, into: twain, keepVariant: true },
    { credit: { authors: ['one', 'other'], summary: 'Merge' } },
  );
  const [merge, rename] = catalog.history();
  expect(merge.entities[0]).toMatchObject({ was: BARE, heading: 'Tvain, Mark, 1835-1910' });
  expect(positions(catalog.history({ author: 'other' }))).toEqual([3]);
  expect(positions(catalog.history({ kind: 'rename' }))).toEqual([2]);
  expect(positions(catalog.history({ since: merge.at }))).toEqual([3]);
  expect(positions(catalog.history({ until: rename.at, cursor: '2' }))).toEqual([1]);
  expect(positions(catalog.history({ entity: bare }))).toEqual([3, 2, 1]);
});

test('each statement names the change that last altered it, through a merge and at any time', async () => {
  const { catalog, twain, bare } = await threeNames();
  await catalog.rename(twain, { dates: '1835-' }, { keepVariant: false });
  await catalog.merge(bare, twain);
  await catalog.edit(twain, (all) =>
    all.map((one) => (one.text === 'A pilot.' ? { ...one, text: 'A miner.' } : one)),
  );
  const blame = (at) =>
    blameOf(catalog.reader(), twain, at).statements.map(({ text, change }) => [
      text,
      change.position,
    ]);
  expect(blame()).toEqual([
    [BARE, 1],
    ['1835-', 2],
    ['A humorist.', 1],
    ['A miner.', 4],
    ['Tven, Mark', 1],
    [BARE, 3],
  ]);
  expect(blame(1)).toEqual([
    [BARE, 1],
    ['1835-1910', 1],
    ['A humorist.', 1],
  ]);
});

test('the past has the merges and linked headings of its time, and any two revisions compare', async () => {
  const { catalog, twain, bare, sawyer } = await threeNames();
  const merge = await catalog.merge(bare, twain);
  await catalog.say(sawyer, { element: 'summary', text: 'A fence.' });
  await catalog.revert(merge);
  expect([1, 2, 4].map((at) => catalog.entity(sawyer, { at }).statements[0].targetHeading)).toEqual(
    [BARE, TWAIN, BARE],
  );
  expect([1, 2, 4].map((at) => catalog.entity(bare, { at }).id)).toEqual([bare, twain, bare]);
  expect(compare(catalog.reader(), sawyer, 1, 3)).toMatchObject({
    after: `${TWAIN}. Tom Sawyer`,
    statements: [
      { before: { targetHeading: BARE }, after: { targetHeading: TWAIN } },
      { after: { text: 'A fence.' } },
    ],
  });
  const { differences } = describeChange(catalog.reader(), merge, { limit: 2 });
  expect(differences).toMatchObject([
    { id: bare, mergedInto: { id: twain } },
    { id: twain, statements: { length: 3 } },
  ]);
});
