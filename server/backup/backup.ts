import { CATALOG_STREAM, HashChain } from '../../events/store/log.ts';
import { DRAFT_STREAM_PREFIX, readAll, type Store } from '../../events/store/store.ts';
import { ACCOUNTS_STREAM } from '../accounts/account-log.ts';
import { DraftRegistry, REGISTRY_STREAM, registryEntry } from '../drafts/registry.ts';
import { writeBackup, type BackupLine } from './file.ts';
import { requireRestored } from '../catalog/restore-marker.ts';

export interface BackupSummary {
  changes: number;
  drafts: number;
  /** What is wrong with the log. A copy of a damaged one is still worth having. */
  fault?: string | undefined;
}

export async function* linesOfStream(store: Store, stream: string): AsyncGenerator<BackupLine> {
  for await (const { data } of readAll(store, stream)) yield { stream, data };
}

/**
 * Drafts come before the catalog, so that all which they were built on is in the copy. Accounts
 * come last, so that nobody can write to a catalog that is being restored.
 */
async function* linesOf(store: Store, tally: BackupSummary): AsyncGenerator<BackupLine> {
  // A draft with no unpublished edits is made again when it is opened.
  const ids = await new DraftRegistry(store).ids();
  tally.drafts = ids.length;
  yield { stream: REGISTRY_STREAM, data: registryEntry(ids) };
  for (const id of ids) yield* linesOfStream(store, DRAFT_STREAM_PREFIX + id);

  const [end, chain] = [await store.head(CATALOG_STREAM), new HashChain()];
  for await (const entry of readAll(store, CATALOG_STREAM)) {
    if (entry.position > end) break;
    tally.fault ??= chain.faultIn(entry);
    tally.changes++;
    yield { stream: CATALOG_STREAM, data: entry.data };
  }
  yield* linesOfStream(store, ACCOUNTS_STREAM);
}

/** Copies a catalog, its accounts and its drafts to a file, while servers go on writing. */
export async function backUp(store: Store, path: string): Promise<BackupSummary> {
  await requireRestored(store);
  const tally = { changes: 0, drafts: 0 };
  await writeBackup(path, linesOf(store, tally));
  return tally;
}
