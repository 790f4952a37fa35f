import { expect } from 'vitest';
import { TestCatalog } from './catalog.ts';
import { record } from './marc.ts';

const AUTHOR = '100 1# $a Ames, Jo, $d 1900-1980.';
export const book = (number, ...lines) => record([`001 ${number}`, AUTHOR, ...lines].join('\n'));

export async function imported(...records) {
  const catalog = await TestCatalog.open();
  expect((await catalog.import(records)).rejected).toBe(0);
  return catalog;
}
