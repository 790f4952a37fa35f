import { createReadStream, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readRecords } from '../../formats/read.ts';
import { iso2709, record } from '../support/marc.ts';
import { fieldsOf, read, warningsOf } from '../support/readings.ts';

const pathOf = (...names) => join(process.env.COLLOCATE_CORPUS, ...names);
const filesIn = (folder) => readdirSync(pathOf(folder)).map((name) => [folder, name]);
const readFormat = (name) => read(readFileSync(pathOf('formats', name)), 65_536);
const STRINGS = ['test_marc8.txt', 'test_utf8.txt'];

test('all 1,515 MARC-8 strings are read from records as their UTF-8 twins', async () => {
  const [marc8, utf8] = [
    [STRINGS[0], 'latin1', ' '],
    [STRINGS[1], 'utf8', 'a'],
  ].map(([name, encoding, code]) => {
    const lines = readFileSync(pathOf('formats', name), encoding).trimEnd().split(/\r?\n/);
    const { leader } = record('', `00000nam ${code}2200000 a 4500`);
    const fields = (text) => [{ tag: '500', indicators: '  ', subfields: [['a', text]] }];
    return Buffer.concat(lines.map((text) => iso2709({ leader, fields: fields(text) }, encoding)));
  });
  const decoded = fieldsOf(await read(marc8));
  expect(decoded).toHaveLength(1515);
  expect(decoded).toEqual(fieldsOf(await read(utf8)));
});

test.each([
  ...filesIn('corpus'),
  ...filesIn('authorities'),
  ...filesIn('formats').filter(([, name]) => !STRINGS.includes(name)),
])('every record of %s/%s is read, with no replacement character', async (folder, name) => {
  const problems = [];
  let count = 0;
  for await (const { record, fault } of readRecords(createReadStream(pathOf(folder, name)))) {
    count++;
    if (fault || JSON.stringify(record).includes('\ufffd')) problems.push([count, fault]);
  }
  expect(problems).toEqual([]);
  const text = readFileSync(pathOf(folder, name), 'latin1');
  const marks = name.endsWith('.mrc')
    ? text.split('\x1d').slice(1)
    : text.match(/=LDR|"leader"|<(\w+:)?leader/g);
  expect(count).toBe(marks.length);
});

test.each(STRINGS)('%s says that it holds no records', async (name) => {
  await expect(readFormat(name)).rejects.toThrow('is not MARC or a spreadsheet');
});

test.each([
  ['datos-20161010-slice.mrc', 'longer than ISO 2709 allows'],
  ['greekmissingcharsetchange.mrc', 'escape back to Latin is missing'],
  ['says-marc8-is-utf8.mrc', 'read as UTF-8'],
])('%s says what was wrong with it', async (name, cause) => {
  expect([...new Set(warningsOf(await readFormat(name)))]).toEqual([
    expect.stringContaining(cause),
  ]);
});

test.each([
  ['summerland.mrc', 'summerland.xml'],
  ['summerland.mrc', 'summerland-marc-in-json.json'],
  ['batch.xml', 'batch.json'],
  ['brkrtest.mrc', 'brkrtest.mrk'],
  ['brkrtest.mrc', 'brkrtest.mrk8'],
  ['brkrtest.mrc', 'brkrtest_UTF8.mrc'],
  ['specTestRecs.mrc', 'specTestRecs_withBOM.xml'],
])('%s and %s have the same fields', async (one, other) => {
  expect(fieldsOf(await readFormat(other))).toEqual(fieldsOf(await readFormat(one)));
});
