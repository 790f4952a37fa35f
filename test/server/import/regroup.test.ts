// Separate imports know less than one would have, so they leave a catalog that regrouping can mend.
import { expect, test } from 'vitest';
import { regroup } from '../../../server/import/regroup/regroup.ts';
import { dismiss } from '../../../server/writer/dismissals.ts';
import { credit, TestCatalog } from '../../support/catalog.ts';
import { collocate } from '../../support/command.ts';
import { expectReplayToAgree } from '../../support/duplicates.ts';
import { exportedRecords, linesOf } from '../../support/exported.ts';
import { book, imported } from '../../support/imported.ts';
import { fixed, record } from '../../support/marc.ts';
import { SHELF } from '../../support/shelf.ts';

const AMES = 'Ames, Jo, 1900-1980';
const again = ({ catalog }, more) => regroup(catalog, { author: 'maintainer', ...more });
const everyHeading = ({ db }) =>
  db.connection.prepare('SELECT id, heading FROM headings ORDER BY id').all();
const asTheyGoOut = async (catalog) =>
  (await exportedRecords(catalog))
    .map((one) =>
      linesOf(one)
        .filter((line) => !line.startsWith('758'))
        .join('\n'),
    )
    .sort();

/** A translation under a bare name comes first, then its original, then the record that ties them. */
async function untidy() {
  const lines = [
    '001 fr',
    fixed(1960, 'fre'),
    '100 1# $a Ames, Jo.',
    '245 10 $a Lacs gelés',
    '650 #0 $a Ice.',
    '852 ## $b Main',
  ];
  const catalog = await imported(record(lines.join('\n')));
  await catalog.import([book('en', fixed(1950, 'eng'), '245 10 $a Frozen lakes')]);
  await catalog.import([
    book('tie', fixed(1970, 'fre'), '240 10 $a Frozen lakes. $l French', '245 10 $a Lacs gelés'),
  ]);
  expect(catalog.headings('work')).toHaveLength(2);
  return catalog;
}

test('joins what belongs together, keeps every id and record, and can be reverted', async () => {
  const catalog = await untidy();
  const [headings, records, old] = [
    everyHeading(catalog),
    await asTheyGoOut(catalog),
    catalog.group('fr'),
  ];
  const bare = catalog.id('Ames, Jo');
  const preview = await again(catalog, { dryRun: true });
  expect(everyHeading(catalog)).toEqual(headings);

  const report = await again(catalog);
  expect(report).toMatchObject({ read: 3, worksJoined: 1, namesJoined: 1, worksParted: 0 });
  expect(preview).toEqual({ ...report, batch: null });
  expect(catalog.headings('work')).toEqual([`${AMES}. Frozen lakes`]);
  expect(catalog.headings('person')).toEqual([AMES]);
  expect(catalog.said(catalog.group('en').works[0], 'subject')).toEqual(['Ice']);
  const { entity } = catalog.reader();
  expect([old.works[0], old.expressions[0], bare].map((id) => entity(id).id)).toEqual([
    catalog.group('en').works[0],
    catalog.group('tie').expressions[0],
    catalog.id(AMES),
  ]);
  expect(await asTheyGoOut(catalog)).toEqual(records);
  expect(await again(catalog)).toMatchObject({ batch: null, changed: 0 });
  await expectReplayToAgree(catalog);

  await catalog.revertBatch(report.batch);
  expect(everyHeading(catalog)).toEqual(headings);
  expect(catalog.group('fr')).toEqual(old);
});

test('changes nothing in a catalog that one import has made', async () => {
  expect(await again(await imported(...SHELF))).toMatchObject({ batch: null, read: SHELF.length });
});

test('carries along what a cataloger added, and does not bring back what one removed', async () => {
  const catalog = await untidy();
  const note = { id: 'mine', order: 'z', element: 'note', text: 'Checked.' };
  await catalog.edit(catalog.group('fr').works[0], (all) => [
    ...all.filter(({ element }) => element !== 'subject'),
    note,
  ]);
  await again(catalog);
  const work = catalog.id(`${AMES}. Frozen lakes`);
  expect(catalog.group('fr').works).toEqual([work]);
  expect([catalog.said(work, 'note'), catalog.said(work, 'subject')]).toEqual([['Checked.'], []]);
  expect((await again(catalog)).batch).toBeNull();
});

test('leaves apart the works that a reviewer has dismissed', async () => {
  const catalog = await untidy();
  const entities = ['fr', 'en'].map((number) => catalog.group(number).works[0]);
  await dismiss(catalog.catalog, { entities, credit });
  await again(catalog);
  expect(catalog.workOf('fr')).not.toBe(catalog.workOf('en'));
});

test('keeps a rename, a merge and a separation', async () => {
  const titles = ['Lakes', 'Meres', 'Hills', 'Hills'];
  const catalog = await imported(
    ...titles.map((title, i) => book(i, `245 10 $a ${title}`, '650 #0 $a Ice $z Norway.')),
  );
  await catalog.rename(catalog.id(AMES), { name: 'Brown, Jo' }, { keepVariant: false });
  await catalog.rename(catalog.id('Norway'), { name: 'Norge' }, { keepVariant: false });
  await catalog.merge(catalog.group('1').works[0], catalog.group('0').works[0], {
    keepVariant: false,
  });
  await catalog.ask({
    action: 'separate',
    entity: catalog.group('3').manifestation,
    keepCreator: true,
  });
  const headings = everyHeading(catalog);
  await again(catalog);
  expect(everyHeading(catalog)).toEqual(headings);
});

test('the command reports in JSON, with no batch once there is nothing to do', async () => {
  const catalog = await untidy();
  const run = async (...flags) =>
    JSON.parse(
      (await collocate(catalog.catalog.location.data, ['regroup', '--json', ...flags])).stdout,
    );
  expect(await run('--dry-run')).toMatchObject({ batch: null, worksJoined: 1 });
  expect(await run()).toMatchObject({ batch: expect.any(String), worksJoined: 1 });
  expect(await run()).toMatchObject({ batch: null });
  expect((await TestCatalog.open(catalog.catalog.location.data)).headings('work')).toHaveLength(1);
});
