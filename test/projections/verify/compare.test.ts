import { expect, test } from 'vitest';
import { differingTables, digestsOf } from '../../../projections/verify/compare.ts';
import { TestCatalog } from '../../support/catalog.ts';

const indexed = (first, second, column = 'titles') => `DELETE FROM keywords WHERE rowid IN (1, 2);
  INSERT INTO keywords (rowid, ${column}) VALUES (1, '${first}'), (2, '${second}')`;

test.each([
  ['words in another order', indexed('clinker humphry', 'roderick'), 'keywords'],
  ['words under another entity', indexed('roderick', 'humphry clinker'), 'keywords'],
  ['words in another column', indexed('humphry clinker', 'roderick', 'other'), 'keywords'],
  ['a missing word', indexed('humphry', 'roderick'), 'keywords'],
  ['links to other entities', 'UPDATE OR IGNORE links SET target = 1', 'links'],
  ['links to no entity', 'UPDATE links SET target = target + 100000', 'links'],
  ['a place under another work', 'UPDATE placements SET work = work + 1', 'placements'],
])('comparing projections finds %s', async (_what, damage, table) => {
  const { db } = await TestCatalog.sample();
  db.connection.exec(indexed('humphry clinker', 'roderick'));
  const sound = digestsOf(db);
  db.connection.exec(damage);
  expect(differingTables(sound, digestsOf(db))).toEqual([table]);
});
