import { beforeAll, expect, test } from 'vitest';
import { groupsIn } from '../../projections/queries/groups.ts';
import { TestCatalog } from '../support/catalog.ts';
import { read, rowsOf, scored } from '../support/corpus.ts';
import { queue } from '../support/duplicates.ts';

/** One record is marked as deleted, and is not imported. */
const DELETED = 'id.52594d9cb9';
const pairs = rowsOf('editions/pairs.tsv').filter((pair) => !pair.includes(DELETED));
const labelled = ([, , same]) => same === '1';
let catalog, groups;

beforeAll(async () => {
  catalog = await TestCatalog.open();
  await catalog.import(read('editions/records.mrc'));
  groups = new Map([...groupsIn(catalog.db)].map((one) => [one.controlNumber, one]));
});

const manifestations = (pair) =>
  pair
    .slice(0, 2)
    .map((one) => groups.get(one).manifestation)
    .sort();
const merged = (pair) => new Set(manifestations(pair)).size === 1;

test('two libraries’ records of one edition share a work', () => {
  const shared = pairs
    .filter(labelled)
    .filter(([a, b]) => groups.get(a).works[0] === groups.get(b).works[0]);
  const share = shared.length / pairs.filter(labelled).length;
  console.log('Pairs of one edition that share a work:', share.toFixed(3));
  expect(share).toBeGreaterThanOrEqual(0.96);
});

test('most share a manifestation, and two editions hardly ever do', () => {
  const { precision, recall } = scored('Merged', pairs, merged, labelled);
  expect(precision).toBeGreaterThanOrEqual(0.99);
  expect(recall).toBeGreaterThanOrEqual(0.8);
});

test('nearly all the rest are offered in Duplicates', () => {
  const offered = new Set();
  for (let cursor; cursor !== null;) {
    const page = queue(catalog, { type: 'manifestation', cursor });
    for (const { from, into } of page.duplicates) offered.add([from.id, into.id].sort().join());
    cursor = page.next;
  }
  const found = (pair) => merged(pair) || offered.has(manifestations(pair).join());
  expect(scored('Merged or offered', pairs, found, labelled).f1).toBeGreaterThanOrEqual(0.965);
});
