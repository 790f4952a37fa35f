// The list of drafts that may hold unpublished edits. A draft is listed before its first edit is
// stored, so a crash can leave one listed needlessly, but never leaves one out.
import pLimit from 'p-limit';
import { DRAFT_STREAM_PREFIX, retryOnConflict, type Store } from '../../events/store/store.ts';

/** No entity's id has parentheses, so this is no draft's stream. */
export const REGISTRY_STREAM = `${DRAFT_STREAM_PREFIX}(open)`;

export const registryEntry = (ids: string[]): string => JSON.stringify({ format: 1, ids });

/** Truncating waits for the disk, so it is done only once in this many entries. */
const MOST_KEPT = 32;

export class DraftRegistry {
  private readonly mutex = pLimit(1);

  constructor(private readonly store: Store) {}

  private async last(): Promise<{ position: number; ids: string[] }> {
    const head = await this.store.head(REGISTRY_STREAM);
    const [last] = head === 0 ? [] : await this.store.read(REGISTRY_STREAM, head - 1, 1);
    if (!last) return { position: 0, ids: [] };
    return { position: last.position, ids: (JSON.parse(last.data) as { ids: string[] }).ids };
  }

  async ids(): Promise<string[]> {
    return (await this.last()).ids;
  }

  private async write(id: string, open: boolean): Promise<void> {
    const { position, ids } = await this.last();
    if (ids.includes(id) === open) return;
    const entry = registryEntry(open ? [...ids, id] : ids.filter((one) => one !== id));
    const end = await this.store.append(REGISTRY_STREAM, position, [entry]);
    if (end % MOST_KEPT === 0) await this.store.truncate(REGISTRY_STREAM, end);
  }

  mark(id: string, open: boolean): Promise<void> {
    return this.mutex(() => retryOnConflict(() => this.write(id, open)));
  }
}
