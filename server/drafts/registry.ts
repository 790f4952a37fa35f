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
  /** The marks that wait for the next write, which they share. */
  private waiting: { marks: Map<string, boolean>; written: Promise<void> } | undefined;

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

  private async write(marks: Map<string, boolean>): Promise<void> {
    const { position, ids } = await this.last();
    const added = [...marks.keys()].filter((id) => marks.get(id) && !ids.includes(id));
    const kept = ids.filter((id) => marks.get(id) !== false);
    if (added.length === 0 && kept.length === ids.length) return;
    const entry = registryEntry([...kept, ...added]);
    const end = await this.store.append(REGISTRY_STREAM, position, [entry]);
    if (end % MOST_KEPT === 0) await this.store.truncate(REGISTRY_STREAM, end);
  }

  mark(id: string, open: boolean): Promise<void> {
    if (!this.waiting) {
      const marks = new Map<string, boolean>();
      const written = this.mutex(() => {
        this.waiting = undefined;
        return retryOnConflict(() => this.write(marks));
      });
      this.waiting = { marks, written };
    }
    // Of two marks that disagree, listing is the one that can lose nothing.
    const { marks, written } = this.waiting;
    marks.set(id, open || !!marks.get(id));
    return written;
  }
}
