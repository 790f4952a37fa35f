// What maintainers have decided to hide. A decision reaches back over the whole log, so it is read
// before a replay begins.
import { NO_NAMES, type PrivateNames } from '../../rules/privacy/private-fields.ts';
import type { CatalogEvent, Change } from '../schemas/events.ts';
import { CATALOG_STREAM, parseEntry } from '../store/log.ts';
import { readAll, type Store } from '../store/store.ts';
import { placeholdersIn } from './placeholders.ts';

export interface PrivacyPolicy {
  named: PrivateNames;
  /** By the id of each suppressed change, the position of its suppression. */
  suppressed: Map<string, { position: number; batch: string | undefined }>;
  /** The position at which anything was last suppressed or shown again, or 0. */
  decided: number;
  /** The placeholders that changes had logged by then. Their texts may now be shown again. */
  placeholders: string[];
}

const POLICY_EVENTS: CatalogEvent['type'][] = [
  'private-fields-named',
  'changes-suppressed',
  'suppression-lifted',
];

/** Such an event is always the only one of its change. */
export const altersPolicy = ({ events }: Change): boolean =>
  POLICY_EVENTS.includes(events[0]!.type);

/** The policy after the change at a position. */
export async function readPolicy(store: Store, until: number): Promise<PrivacyPolicy> {
  let named = NO_NAMES;
  const suppressed: PrivacyPolicy['suppressed'] = new Map();
  const logged = new Set<string>();
  let [decided, loggedByThen] = [0, 0];
  for await (const entry of readAll(store, CATALOG_STREAM)) {
    const { position, data } = entry;
    if (position > until) break;
    if (decided > 0) for (const one of placeholdersIn(data)) logged.add(one);
    // Looking for the type's name is far quicker than parsing every change.
    if (!POLICY_EVENTS.some((type) => data.includes(type))) continue;
    const event = parseEntry(entry).change.events[0]!;
    if (event.type === 'private-fields-named') named = { tags: event.tags, columns: event.columns };
    if (event.type !== 'changes-suppressed' && event.type !== 'suppression-lifted') continue;
    for (const id of event.changes) {
      if (event.type === 'suppression-lifted') suppressed.delete(id);
      else suppressed.set(id, { position, batch: event.batch });
    }
    [decided, loggedByThen] = [position, logged.size];
  }
  return { named, suppressed, placeholders: [...logged].slice(0, loggedByThen), decided };
}
