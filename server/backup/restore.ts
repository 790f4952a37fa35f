import { Refusal } from '../../events/refusal.ts';
import { CATALOG_STREAM, HashChain } from '../../events/store/log.ts';
import { DRAFT_STREAM_PREFIX, PositionConflict, type Store } from '../../events/store/store.ts';
import { ACCOUNTS_STREAM } from '../accounts/account-log.ts';
import { Accounts } from '../accounts/accounts.ts';
import { REGISTRY_STREAM } from '../drafts/registry.ts';
import type { BackupSummary } from './backup.ts';
import { readBackup } from './file.ts';
import { mark, unfinishedRestore, type Marker } from '../catalog/restore-marker.ts';

/** No more than any store takes in one append. */
const BYTES_AT_ONCE = 800_000;
const ENTRIES_AT_ONCE = 1000;

/** Reads the whole file, so that nothing is written from one that is damaged. */
async function inspect(path: string): Promise<BackupSummary & { checksum: string }> {
  const [lines, chain, drafts] = [readBackup(path), new HashChain(), new Set<string>()];
  let changes = 0;
  let fault: string | undefined;
  for (;;) {
    const next = await lines.next();
    if (next.done) return { changes, drafts: drafts.size, fault, checksum: next.value };
    const { stream, data } = next.value;
    if (stream.startsWith(DRAFT_STREAM_PREFIX) && stream !== REGISTRY_STREAM) drafts.add(stream);
    if (stream !== CATALOG_STREAM) continue;
    changes++;
    fault ??= chain.faultIn({ position: changes, data });
  }
}

async function begin(store: Store, backup: string): Promise<Marker> {
  const unfinished = await unfinishedRestore(store);
  if (unfinished?.backup === backup) return unfinished;
  const advice = 'Restore into a new data folder or database.';
  if (unfinished)
    throw new Refusal('conflict', `Part of another backup is in this catalog. ${advice}`);
  if ((await store.head(CATALOG_STREAM)) > 0 || (await new Accounts(store).list()).length > 0) {
    throw new Refusal(
      'conflict',
      `This catalog is not empty, and nothing is ever overwritten. ${advice}`,
    );
  }
  // A server that has been started on it has left its link for a first maintainer.
  const marker = {
    backup,
    offsets: { [ACCOUNTS_STREAM]: await store.head(ACCOUNTS_STREAM) },
    done: false,
  };
  await mark(store, marker);
  return marker;
}

async function copy(store: Store, path: string, { offsets }: Marker): Promise<void> {
  let [stream, read, stored, bytes] = ['', 0, 0, 0];
  const waiting: string[] = [];
  const flush = async (): Promise<void> => {
    if (waiting.length > 0) stored = await store.append(stream, stored, waiting.splice(0));
    bytes = 0;
  };
  for await (const line of readBackup(path)) {
    const size = Buffer.byteLength(line.data);
    const full = bytes + size > BYTES_AT_ONCE || waiting.length >= ENTRIES_AT_ONCE;
    if (full || line.stream !== stream) await flush();
    if (line.stream !== stream) {
      ({ stream } = line);
      [read, stored] = [offsets[stream] ?? 0, await store.head(stream)];
    }
    // What an interrupted restore wrote is there already.
    if (++read <= stored) continue;
    waiting.push(line.data);
    bytes += size;
  }
  await flush();
}

/** Fills an empty catalog, on any store, from a backup. Run again, it finishes one that was cut short. */
export async function restore(store: Store, path: string): Promise<BackupSummary> {
  const { checksum, ...tally } = await inspect(path);
  const marker = await begin(store, checksum);
  try {
    await copy(store, path, marker);
  } catch (error) {
    if (!(error instanceof PositionConflict)) throw error;
    throw new Refusal(
      'conflict',
      'Something else is writing to this catalog. Restore into a new one.',
    );
  }
  await mark(store, { ...marker, done: true });
  return tally;
}
