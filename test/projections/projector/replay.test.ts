import fc from 'fast-check';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { digestsOf } from '../../../projections/verify/compare.ts';
import { Projections, projectionsPath } from '../../../projections/projections.ts';
import { sql } from '../../../projections/database/sql.ts';
import { filePostponed } from '../../../projections/projector/apply.ts';
import { anyUnfiled } from '../../../projections/views/likeness.ts';
import { ANNOTATING_ELEMENTS } from '../../../rules/annotations.ts';
import { withReplay } from '../../../projections/projector/replay.ts';
import { Catalog } from '../../../server/catalog/catalog.ts';
import { loadSample } from '../../../server/sample/load.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { expectReplayToAgree } from '../../support/duplicates.ts';
import { newFolder } from '../../support/folders.ts';
import { moves, MOVES, play, thenTheRest } from '../../support/moves.ts';
import { rounds } from '../../support/rounds.ts';
import { SHELF } from '../../support/shelf.ts';

const replayed = ({ store, location }, until) =>
  withReplay({ store, data: location.data, until }, digestsOf);

test('projecting random changes one by one, many at once, or with filing put off, equals a full replay', async () => {
  const made = new Set();
  let postponed = 0;
  const property = fc.asyncProperty(moves(60, 90), async (sequence) => {
    const catalog = await TestCatalog.open();
    const { store } = catalog.catalog;
    const lagging = await Projections.open(store, newFolder());
    const postponing = await Projections.open(store, newFolder());
    postponing.filedAtOnce = 0;
    await catalog.import(SHELF);
    let i = 0;
    for (const step of thenTheRest(sequence, made)) {
      if (await play(catalog, step)) made.add(step[0]);
      if (i++ % 15 === 0) await lagging.catchUp();
      await postponing.catchUp();
      if (anyUnfiled(postponing.db)) postponed++;
      if (i % 7 === 0) filePostponed(postponing.db, 2);
    }
    const { position } = await lagging.catchUp();
    const replay = await replayed(catalog.catalog, position);
    expect(digestsOf(catalog.db)).toEqual(replay);
    expect(digestsOf(lagging.db)).toEqual(replay);
    filePostponed(postponing.db);
    expect(digestsOf(postponing.db)).toEqual(replay);
    for (const { db } of [lagging, postponing]) db.close();
  });
  await fc.assert(property, { seed: 1771, numRuns: rounds(3, 25), endOnFailure: true });
  expect([...made].sort()).toEqual(Object.keys(MOVES).sort());
  expect(postponed).toBeGreaterThan(0);
});

test('no heading or likeness reads what merely annotates a work', async () => {
  const catalog = await TestCatalog.sample();
  const targets = await catalog.add((b) => ({
    subject: b.add('concept', { name: 'Annotations' }),
    genre: b.add('genre-form', { name: 'Annotated works' }),
    discipline: b.add('discipline', { name: 'Z999' }),
  }));
  const works = catalog.db.column(sql`SELECT id FROM headings WHERE type = 'work'`);
  for (const element of ANNOTATING_ELEMENTS) {
    const value = targets[element] ? { target: targets[element] } : { text: 'Study guide 2' };
    const { done, passed } = await catalog.bulkEdit(works, { op: 'set', element, ...value });
    expect([done, passed], element).toEqual([works.length, []]);
  }
  await expectReplayToAgree(catalog);
  // A work as a subject is no mere annotation.
  await catalog.bulkEdit(works.slice(1), { op: 'add', element: 'subject', target: works[0] });
  await expectReplayToAgree(catalog);
});

test('what a serial title reads of its work is kept up to date through the expression', async () => {
  const catalog = await TestCatalog.sample();
  const [work] = catalog.search('JASIST').results;
  await catalog.say(work.id, { element: 'variant-title', text: 'American documentation' });
  expect(digestsOf(catalog.db)).toEqual(await replayed(catalog.catalog, 5));
});

async function closedSample() {
  const data = newFolder();
  const catalog = await Catalog.open({ data });
  await loadSample(catalog);
  const digests = digestsOf(catalog.projections.db);
  await catalog.close();
  return { data, digests };
}

test.each([
  ['deleted', (data) => rmSync(projectionsPath(data))],
  ['overwritten', (data) => writeFileSync(projectionsPath(data), 'not a database '.repeat(500))],
  [
    'made by other code',
    async (data) => {
      const catalog = await Catalog.open({ data });
      catalog.projections.db.connection.exec(
        `UPDATE checkpoint SET version = ''; DROP TABLE links`,
      );
      await catalog.close();
    },
  ],
  [
    'made from another log',
    async (data) => {
      writeFileSync(
        projectionsPath(data),
        readFileSync(projectionsPath((await closedSample()).data)),
      );
    },
  ],
])('projections that were %s are made again', async (_how, spoil) => {
  const { data, digests } = await closedSample();
  await spoil(data);
  expect(digestsOf((await TestCatalog.open(data)).db)).toEqual(digests);
  expect(readdirSync(data).filter((name) => name.startsWith('scratch'))).toEqual([]);
});
