// Which drafts may hold unpublished edits. A draft is entered before its first edit is stored, so
// a crash can leave one listed needlessly, but never forgotten.
import { DRAFT_STREAM_PREFIX, readAll, type Store } from '../../events/store/store.ts';

/** No entity's id has parentheses, so this is no draft's stream. */
const STREAM = `${DRAFT_STREAM_PREFIX}(open)`;

export class Register {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly store: Store) {}

  private async last(): Promise<{ position: number; ids: string[] }> {
    let last = { position: 0, ids: [] as string[] };
    for await (const { position, data } of readAll(this.store, STREAM)) {
      last = { position, ids: (JSON.parse(data) as { ids: string[] }).ids };
    }
    return last;
  }

  async ids(): Promise<string[]> {
    return (await this.last()).ids;
  }

  mark(id: string, open: boolean): Promise<void> {
    const done = this.queue.then(async () => {
      const { position, ids } = await this.last();
      if (ids.includes(id) === open) return;
      const entry = { format: 1, ids: open ? [...ids, id] : ids.filter((one) => one !== id) };
      await this.store.truncate(
        STREAM,
        await this.store.append(STREAM, position, [JSON.stringify(entry)]),
      );
    });
    this.queue = done.catch(() => undefined);
    return done;
  }
}
