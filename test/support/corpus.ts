import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

export const read = (path) => readFileSync(join(process.env.COLLOCATE_CORPUS, path));

export const filesIn = (folder) =>
  readdirSync(join(process.env.COLLOCATE_CORPUS, folder)).map((name) => `${folder}/${name}`);

/** The files that the export's tests import, and that no other test need import again. */
export const EXPORTED = [
  ...`austen.mrc concertos.xml films-and-recordings.xml french-marc8.mrc german-serials.xml
    hebrew-marc8.mrc medicine.xml nepali.mrc rda-mixed.mrc with-holdings.mrc`
    .split(/\s+/)
    .map((name) => `corpus/${name}`),
  ...filesIn('authorities'),
];

export const count = (catalog, query) => catalog.db.connection.prepare(query).pluck().get();

export function expectTidyHeadings(catalog) {
  const types = ['work', 'person', 'corporate-body', 'concept'];
  const headings = types.flatMap((type) => catalog.headings(type));
  expect(headings.filter((heading) => /[,;:/=]$/.test(heading))).toEqual([]);
}
