// A restore notes its start and its end in the store, so that half of one is never taken for a catalog.
import { Refusal } from '../../events/refusal.ts';
import { readAll, type Store } from '../../events/store/store.ts';

const STREAM = 'restore';

export interface Marker {
  /** The checksum of the backup. */
  backup: string;
  /** Where each stream ended before, if it was not empty. */
  offsets: Record<string, number>;
  done: boolean;
}

export async function unfinishedRestore(store: Store): Promise<Marker | undefined> {
  let last: Marker | undefined;
  for await (const { data } of readAll(store, STREAM)) last = JSON.parse(data) as Marker;
  return last?.done ? undefined : last;
}

export async function mark(store: Store, marker: Marker): Promise<void> {
  await store.append(STREAM, await store.head(STREAM), [JSON.stringify({ format: 1, ...marker })]);
}

export async function requireRestored(store: Store): Promise<void> {
  if (!(await unfinishedRestore(store))) return;
  throw new Refusal('unavailable', 'A restore into this catalog is not finished. Run it again.');
}
