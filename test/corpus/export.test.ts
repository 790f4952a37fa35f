import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { memoryPages, validateXML } from 'xmllint-wasm';
import { isOwnIdField } from '../../formats/marc/write/fields/work-entry.ts';
import { kindOf } from '../../formats/marc/mapping/describe.ts';
import { onPath } from '../../scripts/system.js';
import { TestCatalog } from '../support/catalog.ts';
import { exportText, linesOf, readBack } from '../support/exported.ts';
import { fileWith } from '../support/folders.ts';

const read = (path) => readFileSync(join(process.env.COLLOCATE_CORPUS, path));

const FILES = `austen.mrc concertos.xml films-and-recordings.xml french-marc8.mrc german-serials.xml
  hebrew-marc8.mrc jazz-marc8.mrc medicine.xml nepali.mrc rda-mixed.mrc with-holdings.mrc`;

const sources = [];
const files = {};
let catalog;

const distinct = (records) => [...new Set(records.map((one) => linesOf(one).join('\n')))].sort();
const withoutIds = ({ fields }) => ({ fields: fields.filter((field) => !isOwnIdField(field)) });
/** The schema forbids some indicators, which then go into an 886. */
const withoutIndicators = ({ fields }) => ({
  fields: fields.filter(({ tag }) => tag !== '886').map((field) => ({ ...field, indicators: '' })),
});
/** MARCXML puts the control fields first. */
const inAnyOrder = (records) => records.map((one) => linesOf(one).sort().join('\n')).sort();

beforeAll(async () => {
  catalog = await TestCatalog.open();
  for (const name of FILES.split(/\s+/)) {
    const bytes = read(`corpus/${name}`);
    sources.push(...(await readBack(bytes)).filter((one) => !kindOf(one)));
    await catalog.import(bytes, { source: name });
  }
  const sample = await TestCatalog.sample();
  for (const format of ['marc', 'marcxml']) {
    files[format] = {
      imported: await exportText(catalog, format),
      authorities: await exportText(catalog, format, { kind: 'authority' }),
      sample: await exportText(sample, format),
    };
  }
});

test('real records go out with every field and subfield that they came with, in order', async () => {
  const records = await readBack(files.marc.imported);
  expect(records.length).toBeGreaterThan(1500);
  expect(distinct(records.map(withoutIds))).toEqual(distinct(sources));
  expect(records.every(({ fields }) => fields.filter(isOwnIdField).length >= 2)).toBe(true);
  const xml = await readBack(files.marcxml.imported);
  expect(inAnyOrder(xml.map(withoutIndicators))).toEqual(
    inAnyOrder(records.map(withoutIndicators)),
  );
});

test.each(['imported', 'authorities', 'sample'])('the MARCXML is valid: %s', async (which) => {
  const { errors, valid } = await validateXML({
    xml: [{ fileName: 'export.xml', contents: files.marcxml[which] }],
    schema: [read('schemas/MARC21slim.xsd').toString()],
    maxMemoryPages: memoryPages.GiB,
  });
  expect(errors.slice(0, 3)).toEqual([]);
  expect(valid).toBe(true);
});

test.for(['imported', 'authorities', 'sample'])(
  'yaz-marcdump reads the same records from both forms: %s',
  async (which, { skip }) => {
    if (!onPath('yaz-marcdump')) {
      console.warn('This test did not run: yaz-marcdump is not installed.');
      skip();
    }
    for (const format of ['marc', 'marcxml']) {
      const text = files[format][which];
      const args = ['-i', format, '-o', 'marcxml', fileWith(text)];
      const dumped = execFileSync('yaz-marcdump', args, { maxBuffer: 2 ** 28 });
      // It reports what it had to repair in comments.
      expect(/<!--.*/.exec(dumped.toString())?.[0]).toBeUndefined();
      expect(inAnyOrder(await readBack(dumped))).toEqual(inAnyOrder(await readBack(text)));
    }
  },
);

test('a renamed author changes in every heading of real records, and nowhere else', async () => {
  const before = (await readBack(files.marc.imported)).map(withoutIds).map(linesOf);
  await catalog.rename(catalog.id('Austen, Jane, 1775-1817'), { name: 'Austin, J.', dates: null });
  const after = (await readBack(await exportText(catalog, 'marc'))).map(withoutIds).map(linesOf);
  const named = (line) => /^[1678]00 .*\$a Austen, Jane,? \$d 1775-1817/.test(line);
  const changed = before.flatMap((lines, i) => lines.filter((line, j) => line !== after[i][j]));
  expect(changed.length).toBeGreaterThan(100);
  expect(changed.filter((line) => !/^[1678]00 .*Austen/.test(line))).toEqual([]);
  expect(after.flat().filter(named)).toEqual([]);
});
