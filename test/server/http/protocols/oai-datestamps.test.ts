import fc from 'fast-check';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { isOneOf, LEVEL_TYPES } from '../../../../rules/entity.ts';
import { TestCatalog } from '../../../support/catalog.ts';
import { exportText } from '../../../support/exported.ts';
import {
  askingCatalog,
  byIdentifier,
  harvest,
  numbersOf,
  recordsIn,
  textIn,
} from '../../../support/harvester.ts';
import { authority, book, imported } from '../../../support/imported.ts';
import { ofType, record } from '../../../support/marc.ts';
import { idsOf, MOVES, moves, pick, play } from '../../../support/moves.ts';
import { rounds } from '../../../support/rounds.ts';
import { SHELF } from '../../../support/shelf.ts';

beforeAll(() => vi.useFakeTimers({ toFake: ['Date'] }));
afterAll(() => vi.useRealTimers());
const later = (seconds = 2) => vi.setSystemTime(Date.now() + seconds * 1000);

const serial = (text) => record(text, ofType('as'));
const RECORDS = [
  ...SHELF,
  record(`001 g1
    110 1# $a Utopia. $b Senate. $b Committee on Lakes.
    245 10 $a Report on the lakes.
    650 #0 $a Lakes $z Utopia $v Fiction.
    700 12 $a Twain, Mark, $d 1835-1910. $t Roughing it.
    830 #0 $a Senate papers ; $v 4.`),
  serial('001 s1\n022 ## $a 1111-1119\n245 00 $a Lake notes.\n785 00 $t Lake review $x 2222-2227'),
  serial('001 s2\n022 ## $a 2222-2227\n245 00 $a Lake review.\n780 00 $t Lake notes $x 1111-1119'),
];

/** Runs work between two harvests, and gives what the second brought. */
async function harvestedAfter(catalog, work) {
  const ask = askingCatalog(catalog);
  later();
  const from = textIn(await ask({ verb: 'Identify' }), 'responseDate');
  later();
  await work();
  return numbersOf((await harvest(ask, { from })).records);
}

/** A record again: with a field that the catalog does not read, a new note, or one field less. */
function again(catalog, a, b, c) {
  const { leader, fields } = pick(RECORDS, a);
  const extra = record(`${pick(['999', '500'], b)} ## $a Version ${c}`).fields;
  const kept = fields.filter((_one, i) => b % 3 > 0 || i !== 1 + (c % fields.length));
  return catalog.import([{ leader, fields: [...kept, ...extra] }]);
}

/** Alters every few of the entities in turn, to find any that a record still draws on. */
function* probes(catalog, first) {
  for (let a = first % 4; a < idsOf(catalog).length; a += 4) {
    const { type } = catalog.reader().entity(idsOf(catalog)[a]);
    yield [isOneOf(LEVEL_TYPES, type) && type !== 'work' ? 'alter' : 'rename', a, a, first];
  }
}

function* thenProbes(catalog, sequence) {
  yield* sequence;
  yield* probes(catalog, sequence[0][1]);
  yield ['delete manifestation', sequence[0][2], 0, 0];
  yield ['revert', 0, 0, 0];
}

/** An authority record for a person in the catalog, with another's heading as a variant. */
function established(catalog, a, b) {
  const [name, variant] = [a, b].map(
    (n) => catalog.reader().of(pick(idsOf(catalog, ['person']), n))?.text ?? 'Ames, Jo',
  );
  return catalog.import([authority(`n${a % 3}`, `100 1# $a ${name}`, `400 1# $a ${variant}`)]);
}

function make(catalog, [move, a, b, c]) {
  if (move === 'again') return again(catalog, a, b, c);
  if (move === 'establish') return established(catalog, a, b);
  const [name, type] = move.split(' ');
  const place = type && idsOf(catalog).indexOf(pick(idsOf(catalog, [type]), a));
  return play(catalog, [name, place ?? a, b, c]);
}

const NAMES = [
  ...Object.keys(MOVES),
  ...'again again establish rename rename alter revert revert revert'.split(' '),
  ...['delete manifestation', 'merge manifestation', 'merge work', 'delete item'],
];
const RUNS = {
  seed: 2002,
  numRuns: rounds(1, 3),
  endOnFailure: true,
};

async function stocked() {
  const catalog = await imported(...RECORDS);
  const [work] = idsOf(catalog, ['expression']);
  await catalog.add((build) => build.add('manifestation', { embodies: work, title: 'By hand' }));
  later();
  return catalog;
}

const HARVEST_ID =
  /<datafield tag="035"[^>]*>\s*<subfield code="a">\(Collocate\).*?<\/datafield>\s*/gs;
const exportedIn = (xml) =>
  [...xml.replace(HARVEST_ID, '').matchAll(/<leader>.*?<\/record>/gs)].map(([text]) => text).sort();

test('whatever alters an exported record moves its datestamp, and the next harvest has it', async () => {
  const seen = { altered: 0, deleted: 0, revived: 0, unmoved: 0, needless: 0 };
  const property = fc.asyncProperty(moves(40, 60, NAMES), async (sequence) => {
    const catalog = await stocked();
    const ask = askingCatalog(catalog, 10);
    let before = await harvest(ask);
    for (const step of thenProbes(catalog, sequence)) {
      if (!(await make(catalog, step))) continue;
      later();
      const [after, news] = [await harvest(ask), await harvest(ask, { from: before.date })];
      const [was, is] = [before, after].map(({ records }) => byIdentifier(records));
      expect(exportedIn(after.pages.join())).toEqual(
        exportedIn(await exportText(catalog, 'marcxml')),
      );
      expect([...was.keys()].filter((identifier) => !is.has(identifier))).toEqual([]);
      for (const one of after.records) {
        const old = was.get(one.identifier);
        if (old && old.metadata === one.metadata && old.datestamp === one.datestamp) seen.unmoved++;
        else {
          expect(one.datestamp >= before.date, `${step} ${old?.metadata} ${one.metadata}`).toBe(
            true,
          );
          const kind = one.deleted ? 'deleted' : old?.deleted ? 'revived' : 'altered';
          seen[old && old.metadata === one.metadata ? 'needless' : kind]++;
        }
      }
      const moved = after.records.filter(({ datestamp }) => datestamp >= before.date);
      expect(byIdentifier(news.records), String(step)).toEqual(byIdentifier(moved));
      expect(news.records).toHaveLength(moved.length);
      before = after;
    }
    // Any range of dates gives exactly the records that are dated in it, once each.
    const dates = before.records.map(({ datestamp }) => datestamp).sort();
    for (const [from, until] of [
      [dates[0], dates.at(-3)],
      [dates[3], dates.at(-1)],
    ]) {
      const { records } = await harvest(askingCatalog(catalog), { from, until });
      const dated = before.records.filter((one) => from <= one.datestamp && one.datestamp <= until);
      const listed = (all) => all.map(({ identifier }) => identifier).sort();
      expect(listed(records)).toEqual(listed(dated));
    }
  });
  await fc.assert(property, RUNS);
  const { needless, ...wanted } = seen;
  expect(Object.keys(wanted).filter((kind) => wanted[kind] === 0)).toEqual([]);
  expect(seen.unmoved).toBeGreaterThan(5 * needless);
});

test('a copy kept by harvesting is exact, though the catalog changes between pages', async () => {
  const property = fc.asyncProperty(moves(40, 60, NAMES), async (sequence) => {
    const catalog = await stocked();
    const servers = [askingCatalog(catalog, 2), askingCatalog(catalog, 2)];
    const ask = (parameters) => servers.reverse()[0](parameters);
    const steps = [...sequence];
    const change = async () => {
      for (const step of steps.splice(0, 2)) await make(catalog, step);
      later();
    };
    const copy = new Map();
    const contents = (records) => new Map(records.map((one) => [one.identifier, one.metadata]));
    for (let from; steps.length > 0;) {
      await change();
      const { records, date } = await harvest(ask, from && { from }, change);
      for (const entry of contents(records)) copy.set(...entry);
      expect(copy).toEqual(contents((await harvest(ask)).records));
      from = date;
    }
  });
  await fc.assert(property, RUNS);
});

test.each([
  ['Twain, Mark, 1835-1910', ['g1', 't1', 't2', 't3']],
  ['Robillot, Henri', ['b3']],
  ['Homes and haunts', ['t3']],
  ['Utopia. Senate', ['g1']],
])(
  'renaming %s, and reverting that, moves only the records that have it',
  async (heading, numbers) => {
    const catalog = await imported(...RECORDS);
    let change;
    const rename = async () =>
      (change = await catalog.rename(catalog.id(heading), { name: 'Other' }));
    expect(await harvestedAfter(catalog, rename)).toEqual(numbers);
    expect(await harvestedAfter(catalog, () => catalog.revert(change.id))).toEqual(numbers);
  },
);

test('what no record shows moves none: a note on a name, protection, or another edition', async () => {
  const catalog = await imported(book('a', '245 10 $a Lakes.'));
  const entity = catalog.id('Ames, Jo, 1900-1980');
  const work = async () => {
    await catalog.say(entity, { element: 'note', text: 'Lived by a lake.' });
    await catalog.ask({ action: 'protect', entity, protect: true });
    await catalog.import([book('b', '245 10 $a Lakes.', '650 #0 $a Limnology.')]);
    await catalog.rename(catalog.id('Limnology'), { name: 'Lake science' });
  };
  expect(await harvestedAfter(catalog, work)).toEqual(['b']);
  expect(catalog.group('a').works).toEqual(catalog.group('b').works);
});

test('two names that were merged and parted again move their own records only', async () => {
  const catalog = await imported(...SHELF);
  const [from, into] = ['Robillot, Henri', 'Truffaut, François'].map((one) => catalog.id(one));
  await catalog.revert(await catalog.merge(from, into));
  expect(await harvestedAfter(catalog, () => catalog.rename(into, { dates: '1932-1984' }))).toEqual(
    ['b4'],
  );
});

test('a change that was timed before an answer and stored after it is in the next harvest', async () => {
  const catalog = await imported(...SHELF);
  later();
  const { store } = catalog.catalog;
  const append = store.append.bind(store);
  let from;
  vi.spyOn(store, 'append').mockImplementationOnce(async (...entry) => {
    later(600);
    from = (await harvest(askingCatalog(catalog))).date;
    return append(...entry);
  });
  await catalog.rename(catalog.id('Robillot, Henri'), { dates: '1917-2009' });
  later();
  // Each harvest here is answered as after a restart.
  const { records, date } = await harvest(askingCatalog(catalog), { from });
  expect(numbersOf(records)).toEqual(['b3']);
  expect(records[0].datestamp).toBe(from);
  expect((await harvest(askingCatalog(catalog), { from: date })).records).toEqual([]);
});

test('a change made by a clock that is behind is in the next harvest', async () => {
  const catalog = await imported(...SHELF);
  const rename = async () => {
    later(-3600);
    await catalog.rename(catalog.id('Robillot, Henri'), { dates: '1917-2009' });
    later(3600);
  };
  expect(await harvestedAfter(catalog, rename)).toEqual(['b3']);
});

test('on a shared store, an answer is dated early enough for what another server has in hand', async () => {
  const catalog = await imported(...SHELF);
  const stored = Date.now() - (Date.now() % 1000);
  const dateWith = async (head) => {
    const ask = askingCatalog(catalog, 3, { store: { notices: {}, head } });
    return (Date.parse(textIn(await ask({ verb: 'Identify' }), 'responseDate')) - stored) / 1000;
  };
  later(100);
  expect(await dateWith(async () => catalog.position)).toBe(70);
  expect(await dateWith(async () => catalog.position + 1)).toBe(0);
  expect(await dateWith(() => Promise.reject(new Error('The store is gone')))).toBe(0);
});

test('a reverted import is deleted for good, and comes back under the same identifiers', async () => {
  const catalog = await TestCatalog.open();
  const { batch } = await catalog.import(SHELF);
  const all = async () => (await harvest(askingCatalog(catalog))).records;
  const first = await all();
  const reverted = await catalog.revertBatch(batch);
  expect((await all()).map(({ identifier, deleted }) => [identifier, deleted])).toEqual(
    first.map(({ identifier }) => [identifier, true]),
  );
  expect(await harvestedAfter(catalog, () => catalog.revert(reverted.change))).toEqual(
    numbersOf(first),
  );
  expect((await all()).map(({ identifier }) => identifier)).toEqual(
    first.map((one) => one.identifier),
  );
});

test('renames that each reach a thousand records give them all, without a long wait for the first', async () => {
  const catalog = await TestCatalog.open();
  const subjects = await catalog.add((build) => {
    const subject = [...'abcdef'].map((name) => build.add('concept', { name }));
    const embodies = build.add('expression', {
      work: build.add('work', { title: 'Lakes', subject }),
    });
    for (let i = 0; i < 1050; i++) build.add('manifestation', { embodies });
    return subject;
  });
  const ask = askingCatalog(catalog, 500);
  later();
  const from = textIn(await ask({ verb: 'Identify' }), 'responseDate');
  for (const id of subjects) await catalog.rename(id, { qualifier: 'Lake' });
  const { records, pages } = await harvest(ask, { verb: 'ListIdentifiers', from });
  expect(pages.map((page) => recordsIn(page).length)).toEqual([1, 500, 500, 50]);
  expect(byIdentifier(records).size).toBe(1050);
});
