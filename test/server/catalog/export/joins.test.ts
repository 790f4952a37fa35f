// A guess never alters a library's data.
import { expect, test } from 'vitest';
import { statementEvents } from '../../../../events/state/evolve.ts';
import { Datestamps } from '../../../../projections/queries/harvest/datestamps.ts';
import { statementsOf } from '../../../../rules/entity.ts';
import { credit } from '../../../support/catalog.ts';
import { startServer } from '../../../support/command.ts';
import { exported, exportedRecords, exportText, linesOf } from '../../../support/exported.ts';
import { askingCatalog, byIdentifier, harvest, numbersOf } from '../../../support/harvester.ts';
import { imported } from '../../../support/imported.ts';
import { BARE, bareName, edition, FULL, TITLE } from '../../../support/joins.ts';
import { sruClient, textsIn } from '../../../support/sru.ts';

const SERIES = '830 #0 $a Waterside library.';
const RECORDS = [
  edition('1', 1950, '020 ## $a 0460000012', SERIES),
  edition(
    '2',
    1950,
    '020 ## $a 0460000012 $q hardback',
    bareName(),
    '245 14 $a The northern lakes and their boatman.',
    '600 10 $a Ames, Josephine $x Travel.',
    '700 12 $a Ames, Josephine. $t Tarns of Fife.',
    SERIES,
  ),
  edition('3', 1960),
];

const asSent = async (catalog) =>
  (await exportedRecords(catalog))
    .map((one) => linesOf(one).filter((line) => !/^758/.test(line)))
    .sort();

async function joined() {
  const catalog = await imported(...RECORDS);
  expect(catalog.group('2').manifestation).toBe(catalog.group('1').manifestation);
  return catalog;
}

test('joined records go out once each, as they came', async () => {
  const catalog = await joined();
  expect(await asSent(catalog)).toEqual(RECORDS.map(linesOf));
  expect((await exportText(catalog, 'csv')).trim().split('\n')).toHaveLength(3);
});

test('a fuller form that came later alters neither record', async () => {
  const records = [edition('1', 1950, bareName()), edition('2', 1960)];
  const catalog = await imported(records[0]);
  await catalog.import([records[1]]);
  expect(catalog.workOf('2')).toBe(`${BARE}. ${TITLE}`);
  expect(await asSent(catalog)).toEqual(records.map(linesOf));
});

test('a person’s rename reaches every joined form, until it is reverted', async () => {
  const catalog = await joined();
  const renames = [
    await catalog.rename(catalog.id(FULL), { dates: '1900-1981' }),
    await catalog.rename(catalog.id('Waterside library'), { title: 'Riverside library' }),
  ];
  expect(await exported(catalog, '2', /^([1678]00|240|830)/)).toEqual([
    '100 1# $a Ames, Josephine, $d 1900-1981.',
    '600 10 $a Ames, Josephine, $d 1900-1981 $x Travel.',
    '700 12 $a Ames, Josephine, $d 1900-1981. $t Tarns of Fife.',
    '830 #0 $a Riverside library.',
  ]);
  for (const { id } of renames) await catalog.revert(id);
  expect(await asSent(catalog)).toEqual(RECORDS.map(linesOf));
});

test('a rename reaches a joined form in a field that gave no link', async () => {
  const uniform = `240 10 $a ${TITLE}.`;
  const held = '700 12 $a Ames, Josephine. $t Tarns of Fife.';
  const catalog = await imported(
    edition('1', 1950, uniform),
    edition('2', 1960, bareName(), uniform, held),
  );
  await catalog.rename(catalog.id(FULL), { dates: '1900-1981' });
  await catalog.rename(catalog.group('2').works[1], { title: 'Lochs of Fife' });
  expect(await exported(catalog, '2', /^700/)).toEqual([
    '700 12 $a Ames, Josephine, $d 1900-1981. $t Lochs of Fife.',
  ]);
});

test('a person’s merge of the name reaches its joined forms, and a merge of another into it does not', async () => {
  const catalog = await joined();
  const [other, better] = await catalog.add((b) =>
    ['Ames, J.', 'Ames, Josie'].map((name) => b.person(name)),
  );
  await catalog.merge(other, catalog.id(FULL));
  expect(await asSent(catalog)).toEqual(RECORDS.map(linesOf));
  await catalog.merge(catalog.id(FULL), better);
  expect(await exported(catalog, '2', /^100/)).toEqual(['100 1# $a Ames, Josie.']);
});

test('a link that a regrouping rewords alters none of the records that share it', async () => {
  const catalog = await joined();
  const [entity] = catalog.group('3').works;
  const [before] = statementsOf(catalog.reader().entity(entity), 'principal-creator');
  const events = statementEvents(entity, before, { ...before, roles: ['compiler'] });
  await catalog.catalog.commit({ ...credit, batch: 'regrouping' }, () => ({
    kind: 'import',
    events,
  }));
  expect(await asSent(catalog)).toEqual(RECORDS.map(linesOf));
});

test('a copy that a person adds to a merged edition goes out once', async () => {
  const catalog = await joined();
  const { manifestation } = catalog.group('1');
  await catalog.add((b) => b.add('item', { manifestation, location: 'Annex' }));
  expect((await asSent(catalog)).flat().filter((line) => line.includes('Annex'))).toHaveLength(1);
});

test('SRU and OAI-PMH give each record of a merged edition, under an identifier that lasts', async () => {
  const catalog = await imported(RECORDS[0], RECORDS[2]);
  const harvested = async () => (await harvest(askingCatalog(catalog))).records;
  const earlier = await harvested();
  const { batch } = await catalog.import([RECORDS[1]]);
  expect(catalog.group('2').manifestation).toBe(catalog.group('1').manifestation);
  const all = await harvested();
  expect(numbersOf(all)).toEqual(['1', '2', '3']);
  for (const { identifier, metadata } of earlier)
    expect(numbersOf([byIdentifier(all).get(identifier)])).toEqual(numbersOf([{ metadata }]));
  // The first record's 758s now name the work that the second says the volume also holds.
  const stamps = new Datestamps(catalog.reader());
  const [first] = catalog.reader().recordsOf(catalog.group('1').manifestation);
  expect(stamps.of(first.id).position).toBe(catalog.position);

  const sru = sruClient(await startServer(catalog.catalog.location.data));
  expect(await sru.find('dc.title=lakes')).toEqual(['1', '2', '3']);
  expect(textsIn(await sru.search('dc.title=lakes'), 'numberOfRecords')).toEqual(['3']);
  await catalog.revertBatch(batch);
  expect(numbersOf(await harvested())).toEqual(['1', '3', 'deleted']);
});
