import fc from 'fast-check';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { created, invert } from '../../events/evolve.ts';
import { newId } from '../../events/ids.ts';
import { Refusal } from '../../events/refusal.ts';
import { CATALOG_STREAM } from '../../events/store/log.ts';
import { digestsOf } from '../../projections/compare.ts';
import { Projections, projectionsPath } from '../../projections/projections.ts';
import { withReplay } from '../../projections/replay.ts';
import { ELEMENTS } from '../../rules/elements/index.ts';
import { Catalog } from '../../server/catalog.ts';
import { loadSample } from '../../server/sample/load.ts';
import { credit, TestCatalog } from '../support/catalog.ts';
import { newFolder } from '../support/folders.ts';
import { SHELF } from '../support/shelf.ts';

const TYPES = `work work work expression expression serial-title title-manifestation manifestation
  item person person corporate-body concept genre-form`.split(/\s+/);
const WORDS = [
  'The Lake',
  'lake',
  'Élan',
  'French',
  '1950',
  'performance',
  'volume',
  'Ames, Jo',
  '東京',
];
/** The elements that other entities' headings, words and limits are derived from. */
const REACHING = /^(variant-|language|content|carrier|date|subject|genre|responsibility)/;

const pick = (list, n) => list[n % list.length];

function idsOf(catalog, types) {
  const rows = catalog.db.connection.prepare('SELECT id, type FROM entities ORDER BY n').all();
  return rows.filter(({ type }) => types?.includes(type) ?? true).map(({ id }) => id);
}

function valueFor(catalog, row, n) {
  if (!row.targets) return { element: row.key, text: pick(WORDS, n) };
  const target = pick(idsOf(catalog, row.targets), n);
  return { element: row.key, target, roles: n % 2 ? ['performer'] : undefined };
}

const rowsFor = (type) =>
  ELEMENTS[type].filter((row) => row.heading || row.parent || REACHING.test(row.key));

/** Each takes three numbers by which to choose what to do, and to which entity. */
const MOVES = {
  create(catalog, a, b, c) {
    const type = pick(TYPES, a);
    const rows = ELEMENTS[type].filter(
      ({ key, parent }) => parent || /^(name|title|principal)/.test(key),
    );
    const values = [...new Set([...rows, pick(rowsFor(type), b)])].map((row, i) =>
      valueFor(catalog, row, c + i),
    );
    const statements = values.map((value, i) => ({ id: newId(), order: `a${i}`, ...value }));
    const events = [created({ id: newId(), type, statements })];
    return catalog.catalog.commit(credit, () => ({ kind: 'edit', events }));
  },
  add: (catalog, a, b, c, { id, type }) =>
    catalog.say(id, valueFor(catalog, pick(rowsFor(type), b), c)),
  alter: (catalog, a, b, c, { id, type }) =>
    catalog.edit(id, (all) =>
      all.map((one) => {
        const row = ELEMENTS[type].find(({ key }) => key === one.element);
        return one === pick(all, b) ? { ...one, ...valueFor(catalog, row, c) } : one;
      }),
    ),
  remove: (catalog, a, b, c, { id }) =>
    catalog.edit(id, (all) => all.filter((one) => one !== pick(all, b))),
  rename: (catalog, a, b, c, { id, type }) =>
    catalog.rename(id, { [type === 'work' ? 'title' : 'name']: `${pick(WORDS, b)} ${c % 9}` }),
  delete: (catalog, a, b, c, entity) =>
    catalog.catalog.commit(credit, () => ({ kind: 'edit', events: [invert(created(entity))] })),
  async revert(catalog, a) {
    const head = await catalog.catalog.store.head(CATALOG_STREAM);
    return catalog.revert(catalog.reader().changeAt(head - (a % Math.min(head, 6))).id);
  },
  import: (catalog, a, b) => catalog.import([pick(SHELF, a)], { source: `library ${b % 3}` }),
};

const moves = fc.array(
  fc.tuple(
    fc.constantFrom(...Object.keys(MOVES), 'create', 'alter'),
    fc.nat(999),
    fc.nat(999),
    fc.nat(999),
  ),
  { minLength: 60, maxLength: 90 },
);

const replayed = ({ store, location }, until) =>
  withReplay({ store, data: location.data, until }, digestsOf);

test('projecting random changes one by one, or many at once, equals a full replay', async () => {
  const made = new Set();
  const property = fc.asyncProperty(moves, async (sequence) => {
    const catalog = await TestCatalog.open();
    const { store } = catalog.catalog;
    const lagging = await Projections.open(store, newFolder());
    await catalog.import(SHELF);
    for (const [i, [move, ...numbers]] of sequence.entries()) {
      const id = pick(idsOf(catalog), numbers[0]);
      const entity = id && catalog.reader().entity(id);
      try {
        if (entity) await MOVES[move](catalog, ...numbers, entity).then(() => made.add(move));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
      if (i % 15 === 0) await lagging.catchUp();
    }
    const { position } = await lagging.catchUp();
    const replay = await replayed(catalog.catalog, position);
    expect(digestsOf(catalog.db)).toEqual(replay);
    expect(digestsOf(lagging.db)).toEqual(replay);
    lagging.db.close();
  });
  await fc.assert(property, { seed: 1771, numRuns: 25, endOnFailure: true });
  expect([...made].sort()).toEqual(Object.keys(MOVES).sort());
});

test('what a serial title reads of its work is kept up to date through the expression', async () => {
  const catalog = await TestCatalog.sample();
  const [work] = catalog.search('JASIST').results;
  await catalog.say(work.id, { element: 'variant-title', text: 'American documentation' });
  expect(digestsOf(catalog.db)).toEqual(await replayed(catalog.catalog, 5));
});

async function closedSample() {
  const data = newFolder();
  const catalog = await Catalog.open({ data });
  await loadSample(catalog);
  const digests = digestsOf(catalog.projections.db);
  await catalog.close();
  return { data, digests };
}

test.each([
  ['deleted', (data) => rmSync(projectionsPath(data))],
  ['overwritten', (data) => writeFileSync(projectionsPath(data), 'not a database '.repeat(500))],
  [
    'made by other code',
    async (data) => {
      const catalog = await Catalog.open({ data });
      catalog.projections.db.connection.exec(
        `UPDATE checkpoint SET version = ''; DROP TABLE links`,
      );
      await catalog.close();
    },
  ],
  [
    'made from another log',
    async (data) => {
      writeFileSync(
        projectionsPath(data),
        readFileSync(projectionsPath((await closedSample()).data)),
      );
    },
  ],
])('projections that were %s are made again', async (_how, spoil) => {
  const { data, digests } = await closedSample();
  await spoil(data);
  expect(digestsOf((await TestCatalog.open(data)).db)).toEqual(digests);
  expect(readdirSync(data).filter((name) => name.startsWith('scratch'))).toEqual([]);
});
