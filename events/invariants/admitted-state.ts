import type { CatalogEvent } from '../schemas/events.ts';
import { PendingState } from '../state/pending.ts';
import { admit } from './admit.ts';

/** Gathers the parts of one change, checking each against those before it. */
export class AdmittedState extends PendingState {
  private readonly claimed = new Map<string, string>();

  override owners(identity: string): string[] {
    const claimant = this.claimed.get(identity);
    return [...super.owners(identity), ...(claimant === undefined ? [] : [claimant])];
  }

  /** Takes in the events, or refuses them and stays as it was. */
  admit(events: readonly CatalogEvent[]): void {
    if (events.length === 0) return;
    const { after } = admit(this, events);
    for (const event of events) {
      const identity = 'entity' in event ? after.of(event.entity)?.identity : undefined;
      if ('entity' in event && identity) this.claimed.set(identity, after.entity(event.entity)!.id);
    }
    this.apply(events);
  }
}
