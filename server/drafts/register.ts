// Which drafts may hold unpublished edits. A draft is entered before its first edit is stored, so
// a crash can leave one listed needlessly, but never forgotten.
import { DRAFT_STREAM_PREFIX, readAll, untilFirst, type Store } from '../../events/store/store.ts';

/** No entity's id has parentheses, so this is no draft's stream. */
export const REGISTER_STREAM = `${DRAFT_STREAM_PREFIX}(open)`;

export const registerEntry = (ids: string[]): string => JSON.stringify({ format: 1, ids });

export class Register {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly store: Store) {}

  private async last(): Promise<{ position: number; ids: string[] }> {
    let last = { position: 0, ids: [] as string[] };
    for await (const { position, data } of readAll(this.store, REGISTER_STREAM)) {
      last = { position, ids: (JSON.parse(data) as { ids: string[] }).ids };
    }
    return last;
  }

  async ids(): Promise<string[]> {
    return (await this.last()).ids;
  }

  private async write(id: string, open: boolean): Promise<void> {
    const { position, ids } = await this.last();
    if (ids.includes(id) === open) return;
    const entry = registerEntry(open ? [...ids, id] : ids.filter((one) => one !== id));
    const end = await this.store.append(REGISTER_STREAM, position, [entry]);
    await this.store.truncate(REGISTER_STREAM, end);
  }

  mark(id: string, open: boolean): Promise<void> {
    const done = this.queue.then(() => untilFirst(() => this.write(id, open)));
    this.queue = done.catch(() => undefined);
    return done;
  }
}
