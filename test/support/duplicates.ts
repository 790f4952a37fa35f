import { expect } from 'vitest';
import { withReplay } from '../../projections/projector/replay.ts';
import { duplicatesOf } from '../../projections/queries/duplicates.ts';
import { digestsOf } from '../../projections/verify/compare.ts';
import { TestCatalog } from './catalog.ts';
import { fixed, record } from './marc.ts';

const book = (number, author, ...lines) =>
  record([`001 ${number}`, `100 1# $a ${author}`, ...lines].join('\n'));

export const AMES = 'Ames, Jo, 1900-1980';
const DATED = 'Ames, Jo, $d 1900-1980.';

/** One author as three libraries have her. */
export const UNTIDY = [
  book('1', DATED, fixed(1950, 'eng'), '245 14 $a The northern lakes.', '650 #0 $a Lakes.'),
  book('2', 'Ames, Jo.', '245 10 $a Poems.', '260 ## $b Cape, $c 1955.'),
  book('3', DATED, '245 14 $a The nothern lakes.'),
  book('4', DATED, '245 10 $a Hill farms.', '700 1# $a Reed, Mary, $d 1900-1980.'),
  book('5', DATED, '245 10 $a Poems.', '260 ## $b Dent, $c 1931.'),
  book('6', DATED, '245 10 $a Poems.', '260 ## $b Faber, $c 1960.'),
];

export const queue = (catalog, more) => duplicatesOf(catalog.reader(), { limit: 200, ...more });
export const reasonsIn = (catalog, more) =>
  queue(catalog, more).duplicates.flatMap(({ reasons }) => reasons.map(({ reason }) => reason));
export const pairsIn = (catalog, more) =>
  queue(catalog, more).duplicates.map(({ from, into }) => `${from.heading} > ${into.heading}`);

export async function expectReplayToAgree({ catalog, db, position }) {
  const replay = { store: catalog.store, data: catalog.location.data, until: position };
  expect(digestsOf(db)).toEqual(await withReplay(replay, digestsOf));
}

export async function built(build) {
  const catalog = await TestCatalog.open();
  return [catalog, await catalog.add(build)];
}
