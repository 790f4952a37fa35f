import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeMarc8 } from '../../formats/marc/marc8.ts';
import { groupsIn } from '../../projections/queries/groups.ts';
import { TestCatalog } from '../support/catalog.ts';

const read = (path) => readFileSync(join(process.env.COLLOCATE_CORPUS, path));

test('real records are grouped as people labelled them, once only, and can all be taken back', async () => {
  const catalog = await TestCatalog.open();
  const records = read('grouping/records.mrc');
  const { batch } = await catalog.import(records);

  const works = new Map([...groupsIn(catalog.db)].map((one) => [one.controlNumber, one.works[0]]));
  const rows = read('grouping/works.tsv').toString().trim().split('\n').slice(1);
  const labelled = rows.map((row) => row.split('\t'));
  const pairs = labelled.flatMap((a, i) => labelled.slice(0, i).map((b) => [a, b]));
  const grouped = pairs.filter(([a, b]) => works.get(a[0]) === works.get(b[0]));
  const same = ([a, b]) => a[1] === b[1];
  const precision = grouped.filter(same).length / grouped.length;
  const recall = grouped.filter(same).length / pairs.filter(same).length;
  const f1 = (2 * precision * recall) / (precision + recall);
  console.log(
    'Pair precision, recall and F1:',
    ...[precision, recall, f1].map((n) => n.toFixed(3)),
  );
  expect(precision).toBeGreaterThanOrEqual(0.97);
  expect(f1).toBeGreaterThanOrEqual(0.94);

  expect(await catalog.import(records)).toMatchObject({ batch: null, unchanged: 3915 });
  await catalog.revertBatch(batch);
  expect(catalog.browse('').entries).toEqual([]);
  expect(catalog.headings('manifestation')).toEqual([]);
});

const filesIn = (folder) =>
  readdirSync(join(process.env.COLLOCATE_CORPUS, folder)).map((name) => `${folder}/${name}`);

const count = (catalog, query) => catalog.db.connection.prepare(query).pluck().get();

test.each([...filesIn('corpus'), ...filesIn('authorities')])(
  'no record of %s is rejected, and no heading ends in stray punctuation',
  async (path) => {
    const catalog = await TestCatalog.open();
    const report = await catalog.import(read(path));
    expect(report.rejected).toBe(0);
    expect(report.created).toBeGreaterThan(0);
    expect(count(catalog, 'SELECT count(*) FROM records')).toBe(report.created);
    const headings = ['work', 'person', 'corporate-body', 'concept'].flatMap((type) =>
      catalog.headings(type),
    );
    expect(headings.filter((heading) => /[,;:/=]$/.test(heading))).toEqual([]);
  },
);

test('real holdings find their records, and real authorities their headings', async () => {
  const catalog = await TestCatalog.open();
  const { problems } = await catalog.import(read('corpus/with-holdings.mrc'));
  expect(count(catalog, `SELECT count(*) FROM records WHERE kind = 'holdings'`)).toBe(243);
  expect(problems.filter(({ message }) => message.includes('004'))).toHaveLength(1);

  await catalog.import(read('corpus/concertos.xml'));
  const authorities = read('authorities/concertos.xml');
  await catalog.import(authorities);
  expect(catalog.find('kabalewski dmitri', { type: ['person'] })).toEqual([
    'Kabalevsky, Dmitry Borisovich, 1904-1987',
  ]);
  expect(await catalog.import(authorities)).toMatchObject({ batch: null, unchanged: 72 });
});

test('MARC-8 strings decode to their UTF-8 twins', () => {
  const lines = (path, encoding) => read(path).toString(encoding).trimEnd().split(/\r?\n/);
  const decoded = lines('formats/test_marc8.txt', 'latin1').map((line) =>
    decodeMarc8(Buffer.from(line, 'latin1'), () => undefined).normalize('NFC'),
  );
  expect(decoded).toEqual(
    lines('formats/test_utf8.txt', 'utf8').map((line) => line.normalize('NFC')),
  );
});
