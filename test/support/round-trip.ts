import { Readable } from 'node:stream';
import { expect } from 'vitest';
import { headingText } from '../../formats/marc/write/levels.ts';
import { groupsIn } from '../../projections/queries/groups.ts';
import { CREATOR_TYPES, SUBJECT_TYPES } from '../../rules/entity.ts';
import { importFiles } from '../../server/import/import-files.ts';
import { TestCatalog } from './catalog.ts';
import { exportText } from './exported.ts';

export const KINDS = ['bibliographic', 'authority', 'holdings'];

export async function exportsOf(catalog, kinds = KINDS, format = 'marcxml') {
  const texts = {};
  for (const kind of kinds) texts[kind] = await exportText(catalog, format, { kind });
  return texts;
}

/** Imports the exports that have any record, together. */
export function importExports({ catalog }, texts) {
  const files = Object.entries(texts)
    .filter(([, text]) => /\d{5}/.test(text))
    .map(([name, text]) => ({ name, open: () => Readable.from([Buffer.from(text)]) }));
  return importFiles(catalog, files, { author: 'importer' });
}

export async function copyFrom(texts) {
  const copy = await TestCatalog.open();
  expect((await importExports(copy, texts)).rejected).toBe(0);
  return copy;
}

/** The records of each work and each expression, with a star where it is the principal one. */
export function partitionsOf(catalog, numberOf = (group) => group.controlNumber) {
  const groups = [...groupsIn(catalog.db)];
  const partition = (level) => {
    const members = new Map();
    for (const group of groups) {
      group[level].forEach((id, i) =>
        members.set(id, [...(members.get(id) ?? []), numberOf(group) + (i === 0 ? '*' : '')]),
      );
    }
    return [...members.values()].map((all) => all.sort().join()).sort();
  };
  return { works: partition('works'), expressions: partition('expressions') };
}

const TYPES = {
  works: ['work'],
  expressions: ['expression'],
  names: CREATOR_TYPES,
  subjects: [...SUBJECT_TYPES, 'genre-form'],
};

/** `confirmed` leaves out the qualifiers that an export does not carry. */
export function headingsOf(catalog, { confirmed = false } = {}) {
  const { entity } = catalog.reader();
  const rows = catalog.db.connection.prepare('SELECT id, type, heading FROM headings').all();
  const of = (types) =>
    rows
      .filter(({ type }) => types.includes(type))
      .map(({ id, heading }) => (confirmed ? headingText(id, entity) : heading))
      .sort();
  return Object.fromEntries(Object.entries(TYPES).map(([name, types]) => [name, of(types)]));
}
