import { tooNew } from '../../events/store/format.ts';
import { readAll, retryOnConflict, type Store } from '../../events/store/store.ts';
import { Roster, type AccountEvent } from './roster.ts';

export const ACCOUNTS_STREAM = 'accounts';
const FORMAT = 1;

interface Entry {
  format: number;
  at: string;
  event: AccountEvent;
}

/** The stream of account events, and the roster that is kept up to date with it. */
export class AccountLog {
  protected readonly roster = new Roster();
  private position = 0;

  constructor(private readonly store: Store) {}

  /** Another process may have added an account, so every question starts here. */
  protected async current(): Promise<Roster> {
    for await (const { position, data } of readAll(this.store, ACCOUNTS_STREAM, this.position)) {
      if (position <= this.position) continue;
      const { format, at, event } = JSON.parse(data) as Entry;
      if (format !== FORMAT || !this.roster.apply(event, at)) {
        throw tooNew(`Entry ${position} of the accounts is of another kind`);
      }
      this.position = position;
    }
    return this.roster;
  }

  protected async write(decide: (roster: Roster) => AccountEvent[]): Promise<void> {
    await retryOnConflict(async () => {
      await this.current();
      const events = decide(this.roster);
      const at = new Date().toISOString();
      const entries = events.map((event) => JSON.stringify({ format: FORMAT, at, event }));
      if (entries.length > 0) await this.store.append(ACCOUNTS_STREAM, this.position, entries);
    });
  }

  /** Calls back when anything about any account may have changed. */
  subscribe(listener: () => void): () => void {
    return this.store.subscribe(ACCOUNTS_STREAM, listener);
  }
}
