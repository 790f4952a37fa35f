import { expect } from 'vitest';
import { record } from './marc.ts';

/** A record with another status in its leader. */
export const marked = (status, { leader, fields }) => ({
  leader: leader.slice(0, 5) + status + leader.slice(6),
  fields,
});

export const stub = (number, ...lines) =>
  marked('d', record([`001 ${number}`, ...lines].join('\n')));

export const messages = ({ problems }) => problems.map(({ message }) => message);

/** Every entity and record, as the projections have them. */
export function everything(catalog) {
  const all = (query) => catalog.db.connection.prepare(query).pluck().all();
  const view = catalog.catalog.view();
  return {
    entities: all('SELECT id FROM entities ORDER BY id').map((id) => view.logged(id)),
    records: all('SELECT id || digest FROM records ORDER BY id'),
  };
}

/** Imports something, looks at what came of it, and checks that a revert puts everything back. */
export async function revertibly(catalog, records, options, check) {
  const before = everything(catalog);
  const report = await catalog.import(records, options);
  await check(report);
  // An import that only proposes writes no batch.
  if (report.batch !== null || report.proposals + catalog.proposals().length === 0)
    await catalog.revertBatch(report.batch);
  expect(everything(catalog)).toEqual(before);
}
