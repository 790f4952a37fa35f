import { hash } from 'node:crypto';
import type { Db } from '../database/db.ts';
import { lastRowNumber } from '../views/entities.ts';
import { VIEWS } from '../views/index.ts';

export type Digests = Record<string, bigint>;

function defineTag(db: Db): void {
  const tags = new Int32Array(1 + lastRowNumber(db));
  const ids = db.connection.prepare<[], [number, string]>('SELECT n, id FROM entities').raw();
  for (const [n, id] of ids.iterate()) tags[n] = parseInt(hash('md5', id).slice(0, 8), 16) >>> 1;
  // A number that JavaScript returns would be taken for a real.
  db.connection.function('tag', (n: number) => BigInt(tags[n] ?? 0));
}

/** A digest of each table's content. Rows are summed, so their order does not count. */
export function digestsOf(db: Db): Digests {
  const digests: Digests = {};
  defineTag(db);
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
