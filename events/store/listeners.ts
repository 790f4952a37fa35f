/** Those who want to hear of something, each under a key such as a stream's name. */
export class Listeners<Message> {
  private readonly all = new Map<string, Set<(message: Message) => void>>();

  constructor(private readonly onAdd?: () => void) {}

  /** Returns a function that stops it. */
  add(key: string, listener: (message: Message) => void): () => void {
    const own = (message: Message): void => listener(message);
    this.all.set(key, (this.all.get(key) ?? new Set()).add(own));
    this.onAdd?.();
    return () => {
      this.all.get(key)?.delete(own);
      if (this.all.get(key)?.size === 0) this.all.delete(key);
    };
  }

  keys(): string[] {
    return [...this.all.keys()];
  }

  emit(key: string, message: Message): void {
    for (const listener of [...(this.all.get(key) ?? [])]) listener(message);
  }
}
