import { Refusal } from '../refusal.ts';
import { KurrentStore } from './kurrent/store.ts';
import { PostgresStore } from './postgres/store.ts';
import { SqliteStore } from './sqlite.ts';
import type { Store } from './store.ts';

/** Where a catalog is kept. */
export interface Location {
  /** The data folder. */
  data: string;
  /** The URL of a store elsewhere. Without it, the log is in the data folder. */
  store?: string | undefined;
}

/** Each of these loads its client only when it is first used. */
const STORES: Record<string, (url: string) => Store> = {
  postgres: (url) => new PostgresStore(url),
  postgresql: (url) => new PostgresStore(url),
  kurrentdb: (url) => new KurrentStore(url),
  'kurrentdb+discover': (url) => new KurrentStore(url),
  esdb: (url) => new KurrentStore(url),
  'esdb+discover': (url) => new KurrentStore(url),
};

export function openStore({ data, store }: Location): Store {
  if (!store) return new SqliteStore(data);
  // Only the scheme is named, since the rest of a URL may hold a password.
  const scheme = /^([a-z][a-z\d+]*):\/\//i.exec(store)?.[1]?.toLowerCase();
  if (scheme && Object.hasOwn(STORES, scheme)) return STORES[scheme]!(store);
  const what = scheme ? `There is no ${scheme} store.` : 'That is not the URL of a store.';
  const advice =
    'Give a postgres:// or kurrentdb:// URL, or leave out --store to use the data folder.';
  throw new Refusal('invalid', `${what} ${advice}`);
}
