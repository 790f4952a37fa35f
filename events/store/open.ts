import { Refusal } from '../refusal.ts';
import { SqliteStore } from './sqlite.ts';
import type { Store } from './store.ts';

/** Where a catalog is kept. */
export interface Location {
  /** The data folder. */
  data: string;
  /** The URL of a store elsewhere. Without it, the log is in the data folder. */
  store?: string | undefined;
}

export function openStore({ data, store }: Location): Store {
  if (!store) return new SqliteStore(data);
  // Only the scheme is named, since the rest of a URL may hold a password.
  const scheme = /^([a-z][a-z\d+]*):/i.exec(store)?.[1] ?? 'separate';
  const advice = 'Leave out --store to keep the catalog in the data folder.';
  throw new Refusal('invalid', `This version cannot use a ${scheme} store. ${advice}`);
}
