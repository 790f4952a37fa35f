import { expect, test } from 'vitest';
import { askingCatalog, harvest } from '../../../support/harvester.ts';
import { book, imported } from '../../../support/imported.ts';
import { record } from '../../../support/marc.ts';

const idsIn = ({ metadata }) =>
  [...metadata.matchAll(/tag="035".*?>\(Collocate\)(\w+)</gs)].map(([, id]) => id);

test('a harvested record has the id by which its deletion will come, whatever its 001', async () => {
  const catalog = await imported(
    book('1', '035 ## $a (Collocate)elsewhere', '245 10 $a Lakes'),
    record('245 00 $a Hills'),
  );
  await catalog.import([book('1', '245 10 $a Rivers')], { source: 'Another library' });
  const { records } = await harvest(askingCatalog(catalog));
  expect(records).toHaveLength(3);
  expect(records.map(idsIn)).toEqual(
    records.map(({ identifier }) => [identifier.replace('oai:collocate:', '')]),
  );
});

test('importing a catalog’s own harvest adds nothing to it', async () => {
  const catalog = await imported(book('1', '245 10 $a Lakes'));
  const { pages } = await harvest(askingCatalog(catalog));
  expect(await catalog.import(Buffer.from(pages[0]))).toMatchObject({ batch: null, unchanged: 1 });
});
