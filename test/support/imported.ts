import { expect } from 'vitest';
import { TestCatalog } from './catalog.ts';
import { ofType, record } from './marc.ts';

const AUTHOR = '100 1# $a Ames, Jo, $d 1900-1980.';
export const book = (number, ...lines) => record([`001 ${number}`, AUTHOR, ...lines].join('\n'));

export async function imported(...records) {
  const catalog = await TestCatalog.open();
  expect((await catalog.import(records)).rejected).toBe(0);
  return catalog;
}

export const authority = (number, ...lines) =>
  record([`001 ${number}`, ...lines].join('\n'), ofType('z '));

/** Catalogs that got two sets of records in one import, and in two imports each way round. */
export async function inEveryOrder(first, second) {
  const catalogs = [
    await imported(...first, ...second),
    await imported(...first),
    await imported(...second),
  ];
  expect((await catalogs[1].import(second)).rejected).toBe(0);
  expect((await catalogs[2].import(first)).rejected).toBe(0);
  return catalogs;
}
