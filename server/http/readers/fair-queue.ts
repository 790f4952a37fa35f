/** Lends each of some slots to one taker at a time. Clients take turns, however many each has waiting. */
export class FairQueue<Slot> {
  /** In the order of their turns. */
  private readonly waiting = new Map<string, ((slot: Slot) => void)[]>();

  constructor(private readonly free: Slot[]) {}

  /** Undefined if the signal comes first. */
  take(client: string, signal: AbortSignal): Promise<Slot | undefined> {
    // The slot used last is taken first, so that a quiet server starts only one reader.
    if (this.free.length > 0) return Promise.resolve(this.free.pop());
    return new Promise((resolve) => {
      const own = this.waiting.get(client) ?? [];
      this.waiting.set(client, own);
      own.push(resolve);
      signal.addEventListener('abort', () => {
        if (!own.includes(resolve)) return;
        own.splice(own.indexOf(resolve), 1);
        if (own.length === 0) this.waiting.delete(client);
        resolve(undefined);
      });
    });
  }

  giveBack(slot: Slot): void {
    const [next] = this.waiting;
    if (!next) return void this.free.push(slot);
    const [client, own] = next;
    this.waiting.delete(client);
    own.shift()!(slot);
    if (own.length > 0) this.waiting.set(client, own);
  }
}
