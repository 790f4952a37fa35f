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

/** The rows of a table of labels, less its header. */
export const rowsOf = (path) =>
  read(path)
    .toString()
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((row) => row.split('\t'));

/** Scores what the catalog says of each pair against its label, and prints the figures. */
export function scored(name, pairs, found, labelled) {
  const right = pairs.filter((pair) => found(pair) && labelled(pair)).length;
  const [precision, recall] = [found, labelled].map((test) => right / pairs.filter(test).length);
  const f1 = (2 * precision * recall) / (precision + recall);
  console.log(
    `${name}: precision, recall and F1`,
    ...[precision, recall, f1].map((n) => n.toFixed(3)),
  );
  return { precision, recall, f1 };
}
