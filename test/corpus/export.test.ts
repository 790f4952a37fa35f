import { execFileSync } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { memoryPages, validateXML } from 'xmllint-wasm';
import { isOwnIdField } from '../../formats/marc/write/fields/work-entry.ts';
import { kindOf } from '../../formats/marc/mapping/describe.ts';
import { onPath } from '../../scripts/system.js';
import { TestCatalog } from '../support/catalog.ts';
import { count, expectTidyHeadings, EXPORTED, read } from '../support/corpus.ts';
import { exportText, linesOf, readBack } from '../support/exported.ts';
import { fileWith } from '../support/folders.ts';
import { idsOf } from '../support/moves.ts';
import {
  copyFrom,
  exportsOf,
  headingsOf,
  importExports,
  partitionsOf,
} from '../support/round-trip.ts';

const EXPORTS = ['imported', 'authorities', 'holdings', 'sample'];

const sources = { bibliographic: [], authority: [], holdings: [] };
const [files, reports] = [{}, {}];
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
  for (const path of EXPORTED) {
    for (const one of await readBack(read(path))) sources[kindOf(one) ?? 'bibliographic'].push(one);
    reports[path] = await catalog.import(read(path), { source: path });
  }
  const sample = await TestCatalog.sample();
  for (const format of ['marc', 'marcxml']) {
    files[format] = {
      imported: await exportText(catalog, format),
      authorities: await exportText(catalog, format, { kind: 'authority' }),
      holdings: await exportText(catalog, format, { kind: 'holdings' }),
      sample: await exportText(sample, format),
    };
  }
});

test('no record is rejected, and no heading ends in stray punctuation', () => {
  const all = Object.values(reports);
  expect(all.filter(({ rejected, created }) => rejected > 0 || created === 0)).toEqual([]);
  const created = all.reduce((sum, report) => sum + report.created, 0);
  expect(count(catalog, 'SELECT count(*) FROM records')).toBe(created);
  expectTidyHeadings(catalog);
});

test('real holdings find their records, and real authorities their headings', async () => {
  expect(count(catalog, `SELECT count(*) FROM records WHERE kind = 'holdings'`)).toBe(243);
  const { problems } = reports['corpus/with-holdings.mrc'];
  expect(problems.filter(({ message }) => message.includes('004'))).toHaveLength(1);
  expect(catalog.find('kabalewski dmitri', { type: ['person'] })).toEqual([
    'Kabalevsky, Dmitry Borisovich, 1904-1987',
  ]);
  const source = 'authorities/concertos.xml';
  expect(await catalog.import(read(source), { source })).toMatchObject({
    batch: null,
    unchanged: 72,
  });
});

test('real holdings records go out as they came', async () => {
  expect(distinct(await readBack(files.marc.holdings))).toEqual(distinct(sources.holdings));
});

test('real authority records lose no field, though a heading may become a reference', async () => {
  const records = (await readBack(files.marc.authorities)).map(linesOf);
  const numberOf = (lines) => lines.find((line) => line.startsWith('001'));
  const lost = sources.authority.map(linesOf).flatMap((lines) => {
    const kept = records.filter((one) => numberOf(one) === numberOf(lines)).flat();
    // 008/29 says whether the record has references.
    const forms = (line) => [line, line.replace(/^1/, '4'), line.replace(/^(008 .{29})n/, '$1a')];
    return lines.filter((line) => !forms(line).some((form) => kept.includes(form)));
  });
  expect(sources.authority.length).toBeGreaterThanOrEqual(500);
  expect(lost).toEqual([]);
});

test('real records go out with every field and subfield that they came with, in order', async () => {
  const records = await readBack(files.marc.imported);
  expect(records.length).toBeGreaterThan(1000);
  expect(distinct(records.map(withoutIds))).toEqual(distinct(sources.bibliographic));
  expect(records.every(({ fields }) => fields.filter(isOwnIdField).length >= 2)).toBe(true);
  const xml = await readBack(files.marcxml.imported);
  expect(inAnyOrder(xml.map(withoutIndicators))).toEqual(
    inAnyOrder(records.map(withoutIndicators)),
  );
});

test.each(EXPORTS)('the MARCXML is valid: %s', async (which) => {
  const { errors, valid } = await validateXML({
    xml: [{ fileName: 'export.xml', contents: files.marcxml[which] }],
    schema: [read('schemas/MARC21slim.xsd').toString()],
    maxMemoryPages: memoryPages.GiB,
  });
  expect(errors.slice(0, 3)).toEqual([]);
  expect(valid).toBe(true);
});

test.for(EXPORTS)(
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
  // The forms that the import joined to hers change too, in UNIMARC and in Chinese as well, and one is misspelt.
  expect(
    changed.filter((line) => !/^([1678]00|770) .*(Aust[ei]n,? ?(\$b )?J|奧斯丁)/i.test(line)),
  ).toEqual([]);
  expect(after.flat().filter(named)).toEqual([]);
});

test('after renames, merges and splits, the exports give the same catalog, and add nothing to it', async () => {
  const spread = (types, many) => {
    const ids = idsOf(catalog, types);
    return Array.from({ length: many }, (_one, i) => ids[Math.floor((i * ids.length) / many)]);
  };
  for (const [type, part] of [
    ['person', 'name'],
    ['corporate-body', 'name'],
    ['work', 'title'],
  ]) {
    const ids = spread([type], 30);
    for (let i = 0; i < ids.length; i += 3) {
      await catalog.rename(ids[i], { [part]: `Renamed ${type} ${i}` });
      await catalog.merge(ids[i + 1], ids[i + 2], { mergeWorks: true });
    }
  }
  const expressionsOf = (work) => catalog.reader().linkers(work, ['work']);
  const divisible = idsOf(catalog, ['work']).filter((id) => expressionsOf(id).length > 1);
  for (const entity of divisible.slice(0, 10)) {
    const links = expressionsOf(entity).slice(-1);
    await catalog.ask({
      action: 'split',
      entity,
      parts: { qualifier: 'Split' },
      statements: [],
      links,
    });
  }

  const texts = await exportsOf(catalog);
  const copy = await copyFrom(texts);
  expect(partitionsOf(copy)).toEqual(partitionsOf(catalog));
  expect(headingsOf(copy, { confirmed: true })).toEqual(headingsOf(catalog, { confirmed: true }));
  expect(await importExports(catalog, texts)).toMatchObject({ batch: null, rejected: 0 });
});
