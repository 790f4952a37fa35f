import { Refusal } from '../../events/refusal.ts';
import { PositionConflict, readAll, type Store } from '../../events/store/store.ts';
import { Roster, type AccountEvent } from './roster.ts';

const STREAM = 'accounts';
const FORMAT = 1;

interface Entry {
  format: number;
  at: string;
  event: AccountEvent;
}

/** The stream of account events, and the roster that is kept level with it. */
export class AccountLog {
  protected readonly roster = new Roster();
  private position = 0;

  constructor(private readonly store: Store) {}

  /** Another process may have added an account, so every question starts here. */
  protected async current(): Promise<Roster> {
    for await (const { position, data } of readAll(this.store, STREAM, this.position)) {
      if (position <= this.position) continue;
      const { format, at, event } = JSON.parse(data) as Entry;
      if (format !== FORMAT)
        throw new Refusal('unavailable', 'The accounts need a newer Collocate.');
      this.roster.apply(event, at);
      this.position = position;
    }
    return this.roster;
  }

  protected async write(decide: (roster: Roster) => AccountEvent[]): Promise<void> {
    for (;;) {
      const events = decide(await this.current());
      if (events.length === 0) return;
      const at = new Date().toISOString();
      const entries = events.map((event) => JSON.stringify({ format: FORMAT, at, event }));
      try {
        return void (await this.store.append(STREAM, this.position, entries));
      } catch (error) {
        if (!(error instanceof PositionConflict)) throw error;
      }
    }
  }

  /** Calls back when anything about any account may have changed. */
  subscribe(listener: () => void): () => void {
    return this.store.subscribe(STREAM, listener);
  }
}
