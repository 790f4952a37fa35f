import { hash } from 'node:crypto';
import type { Db } from './db.ts';
import { VIEWS } from './views/index.ts';

export type Digests = Record<string, bigint>;

/** A digest of each table's content. Rows are summed, so their order does not count. */
export function digestsOf(db: Db): Digests {
  const digests: Digests = {};
  for (const [table, query] of VIEWS.flatMap(({ content }) => Object.entries(content))) {
    let sum = 0n;
    for (const row of db.connection.prepare(query).raw().iterate()) {
      sum += BigInt(`0x${hash('md5', JSON.stringify(row))}`);
    }
    digests[table] = sum;
  }
  return digests;
}

export function differingTables(a: Digests, b: Digests): string[] {
  return Object.keys(a).filter((table) => a[table] !== b[table]);
}
