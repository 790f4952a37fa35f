import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ELEMENTS } from '../../rules/elements/index.ts';
import { TestCatalog } from '../support/catalog.ts';
import { filesIn, read } from '../support/corpus.ts';

const FOLDERS = ['corpus', 'authorities', 'unimarc', 'updates'];

test('real records fill as many elements as the manual says', async () => {
  const catalog = await TestCatalog.open();
  for (const file of FOLDERS.flatMap(filesIn).filter((name) => !name.endsWith('.csv')))
    await catalog.import(read(file), { source: file });
  const filled = new Set();
  for (const id of catalog.db.connection.prepare('SELECT id FROM headings').pluck().all()) {
    const { type, statements } = catalog.reader().entity(id);
    for (const { element } of statements) filled.add(`${type} ${element}`);
  }
  const all = Object.entries(ELEMENTS).flatMap(([type, rows]) =>
    rows.map(({ key }) => [type, key]),
  );
  const keys = (pairs) => new Set(pairs.map(([, key]) => key));
  const used = keys(all.filter((pair) => filled.has(pair.join(' '))));
  console.log('Not filled:', [...keys(all)].filter((key) => !used.has(key)).join(' '));
  expect(readFileSync('docs/import.md', 'utf8').replace(/\s+/g, ' ')).toContain(
    `fill ${used.size} of the ${keys(all).size} elements`,
  );
});
