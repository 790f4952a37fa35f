// What maintainers have decided to hide. A decision reaches back over the whole log, so it is read
// before a replay begins.
import { NO_NAMES, type PrivateNames } from '../../rules/privacy/private-fields.ts';
import type { CatalogEvent, Change } from '../schemas/events.ts';
import { CATALOG_STREAM, parseEntry } from '../store/log.ts';
import { readAll, type Store } from '../store/store.ts';

export interface PrivacyPolicy {
  named: PrivateNames;
}

const POLICY_EVENTS: CatalogEvent['type'][] = ['private-fields-named'];

/** Such an event is always the only one of its change. */
export const altersPolicy = ({ events }: Change): boolean =>
  POLICY_EVENTS.includes(events[0]!.type);

/** The policy after the change at a position. */
export async function readPolicy(store: Store, until: number): Promise<PrivacyPolicy> {
  const policy: PrivacyPolicy = { named: NO_NAMES };
  for await (const entry of readAll(store, CATALOG_STREAM)) {
    if (entry.position > until) break;
    // Looking for the type's name is far quicker than parsing every change.
    if (!POLICY_EVENTS.some((type) => entry.data.includes(type))) continue;
    const [event] = parseEntry(entry).change.events;
    if (event?.type === 'private-fields-named')
      policy.named = { tags: event.tags, columns: event.columns };
  }
  return policy;
}
