import { expect, test } from 'vitest';
import { decodeMarc8 } from '../../formats/marc/marc8.ts';
import { isOwnIdField } from '../../formats/marc/write/fields/work-entry.ts';
import { TestCatalog } from '../support/catalog.ts';
import { count, expectTidyHeadings, EXPORTED, filesIn, read } from '../support/corpus.ts';
import { exportText, readBack } from '../support/exported.ts';

test.each(filesIn('corpus').filter((path) => !EXPORTED.includes(path)))(
  'no record of %s is rejected, and no heading ends in stray punctuation',
  async (path) => {
    const catalog = await TestCatalog.open();
    const report = await catalog.import(read(path));
    expect(report.rejected).toBe(0);
    expect(report.created).toBeGreaterThan(0);
    expect(count(catalog, 'SELECT count(*) FROM records')).toBe(report.created);
    expectTidyHeadings(catalog);
  },
);

test('a record with 965 copies loads, and goes out whole', async () => {
  const [catalog, bytes] = [await TestCatalog.open(), read('formats/datos-20161010-slice.mrc')];
  const sources = await readBack(bytes);
  expect(await catalog.import(bytes)).toMatchObject({ created: sources.length, rejected: 0 });
  expect(catalog.headings('item').length).toBeGreaterThanOrEqual(965);
  const records = await readBack(await exportText(catalog, 'marcjson'));
  const texts = (all) =>
    all.map(({ fields }) => JSON.stringify(fields.filter((one) => !isOwnIdField(one)))).sort();
  expect(texts(records)).toEqual(texts(sources));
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
