// An import of many changes decides each before the earlier ones are projected.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { digestsOf } from '../../../projections/verify/compare.ts';
import { withReplay } from '../../../projections/projector/replay.ts';
import { sql } from '../../../projections/database/sql.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { collocate } from '../../support/command.ts';
import { newFolder } from '../../support/folders.ts';
import { fixed, marcFile, record } from '../../support/marc.ts';

const [AUTHORS, TITLES, EDITIONS] = [3, ['Winter ferry', 'Salt meadow'], 100];
const LONG_NOTE = 'Bound with the publisher’s list of other titles. '.repeat(60);

const RECORDS = Array.from({ length: AUTHORS * TITLES.length * EDITIONS }, (_, i) =>
  record(`001 ${i}
    ${fixed(1900 + (i % 97), 'eng')}
    100 1# $a Author, Number ${'ABC'[i % AUTHORS]}.
    245 10 $a ${TITLES[i % TITLES.length]}
    500 ## $a ${LONG_NOTE}
    650 #0 $a Ferries $z Norway
    700 1# $a Drawer, Only, $e illustrator`),
);

const countsIn = ({ db }) =>
  Object.fromEntries(
    db.rows(sql`SELECT type, count(*) AS count FROM headings GROUP BY type`).map(Object.values),
  );
const COUNTS = { person: 4, work: 6, expression: 6, manifestation: 600, concept: 2, place: 1 };

async function expectSound(catalog) {
  const { store, location } = catalog.catalog;
  const replay = { store, data: location.data, until: catalog.position };
  expect(digestsOf(catalog.db)).toEqual(await withReplay(replay, digestsOf));
}

test('later changes find the names, subjects and works that earlier ones made', async () => {
  const catalog = await TestCatalog.open();
  expect(await catalog.import(RECORDS)).toMatchObject({ created: 600, rejected: 0 });
  expect(catalog.position).toBeGreaterThan(6);
  expect(countsIn(catalog)).toEqual(COUNTS);
  await expectSound(catalog);
});

test('a rename made in the middle of an import holds for the records after it', async () => {
  const catalog = await TestCatalog.open();
  let renamed;
  const rename = async () => {
    await catalog.catalog.projections.catchUp();
    const [{ id }] = catalog.search('Drawer', { type: ['person'] }).results;
    return catalog.rename(id, { name: 'Painter, Only' });
  };
  await catalog.import(RECORDS, { progress: (done) => done > 100 && (renamed ??= rename()) });
  const { id } = await renamed;
  expect(catalog.reader().change(id).position).toBeLessThan(catalog.position);
  expect(countsIn(catalog)).toEqual(COUNTS);
  await expectSound(catalog);
});

test('the command, which projects on a second thread, makes the same catalog', async () => {
  const [data, file] = [newFolder(), join(newFolder(), 'large.mrc')];
  writeFileSync(file, marcFile(RECORDS));
  expect((await collocate(data, ['import', file])).stdout).toContain('600 created');
  const catalog = await TestCatalog.open(data);
  expect(countsIn(catalog)).toEqual(COUNTS);
  await expectSound(catalog);
});
