import { expect, test } from 'vitest';
import { isUnimarc } from '../../formats/marc/dialect.ts';
import { translate } from '../../formats/marc/unimarc/translate.ts';
import { TestCatalog } from '../support/catalog.ts';
import { expectTidyHeadings, filesIn, read } from '../support/corpus.ts';
import { exportedRecords, readBack } from '../support/exported.ts';

const BNF = filesIn('services/sru').filter((file) => file.includes('/bnf_'));
const FILES = [...filesIn('unimarc'), ...BNF];
const recordsIn = async (files) =>
  (await Promise.all(files.map((file) => readBack(read(file))))).flat();
const textOf = ({ fields }) => JSON.stringify(fields.filter(({ tag }) => tag !== '758'));

test('every UNIMARC record is known for one, and no MARC 21 record is', async () => {
  const records = await recordsIn(FILES);
  expect(records).toHaveLength(855);
  expect(records.filter((one) => !isUnimarc(one))).toEqual([]);

  const others = [...filesIn('corpus'), ...filesIn('authorities'), ...filesIn('services/sru')];
  for (const file of others.filter((one) => !BNF.includes(one))) {
    const found = (await readBack(read(file))).filter(isUnimarc);
    expect([file, found.length]).toEqual([file, file === 'corpus/austen.mrc' ? 17 : 0]);
  }
});

test('UNIMARC is described, goes out as it came, and stays UNIMARC when all its names change', async () => {
  const catalog = await TestCatalog.open();
  const problems = [];
  for (const file of FILES) problems.push(...(await catalog.import(read(file))).problems);
  expect(problems).toMatchObject([
    { record: 150, message: expect.stringContaining('repeats an earlier record') },
    { record: 46, message: expect.stringContaining('diagnostic/1/130') },
  ]);
  expectTidyHeadings(catalog);
  const items = catalog.headings('item');
  // The records have 935 fields for copies, and four barcodes twice.
  expect(items.filter((heading) => heading !== 'Online')).toHaveLength(931);
  expect([...items, ...catalog.headings('work')].filter((one) => /Â°|Ã©/.test(one))).toEqual([]);

  // Its field 100 is out of place, and its uniform title is that of the whole cycle.
  const potter = 'FRBNF370903960000006';
  expect(catalog.workOf(potter)).toBe(
    "Rowling, J. K., 1965- Harry Potter and the philosopher's stone",
  );
  expect(catalog.said(catalog.group(potter).expressions[0], 'language')).toEqual(['French']);
  const treatise = catalog.group('054273242');
  expect(catalog.said(treatise.works[0], 'subject')).toContain('Finances publiques--France');

  const given = await recordsIn(FILES);
  const texts = new Set(given.map(textOf));
  expect(new Set((await exportedRecords(catalog)).map(textOf))).toEqual(texts);

  const people = catalog.headings('person').filter((_one, i) => i % 4 === 0);
  for (const [i, heading] of people.entries())
    await catalog.rename(catalog.id(heading), { name: `Renamed${i}, Someone` });
  const renamed = await exportedRecords(catalog);
  const tags = new Set(given.flatMap(({ fields }) => fields.map(({ tag }) => tag)));
  const foreign = renamed.flatMap(({ fields }) =>
    fields.filter(({ tag }) => tag !== '758' && !tags.has(tag)),
  );
  expect(foreign).toEqual([]);
  const names = renamed.flatMap((one) =>
    translate(one).fields.filter(({ tag }) => /^[167]00$/.test(tag)),
  );
  const read21 = new Set(
    names.map(({ subfields }) => subfields[0].text.replace(/, Someone.*/, '')),
  );
  expect(people.filter((_one, i) => !read21.has(`Renamed${i}`))).toEqual([]);
});

test('UNIMARC editions and translations stand with the MARC 21 ones', async () => {
  const catalog = await TestCatalog.open();
  await catalog.import(read('corpus/austen.mrc'));
  const pride = catalog.id('Austen, Jane, 1775-1817. Pride and prejudice');
  const numbers = ['1074414', '9402932', '100070019', '100802598', '100999164', '100049861'];
  expect(numbers.map((number) => catalog.group(number).works[0])).toEqual(numbers.map(() => pride));
  expect(catalog.workOf('100076244')).toBe('Austen, Jane, 1775-1817. Sense and sensibility');
});
