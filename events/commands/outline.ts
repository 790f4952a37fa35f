import type { EntityEvent } from '../schemas/events.ts';
import { isEntityEvent } from '../state/evolve.ts';
import type { Decision } from './decision.ts';

const MOST_OUTLINE_BYTES = 100_000;

/** The first of the events that a proposal comes to, which are logged with it to be shown. */
export function outlineOf(events: Decision['events']): EntityEvent[] {
  let bytes = 0;
  return events
    .filter(isEntityEvent)
    .filter((one) => (bytes += JSON.stringify(one).length) < MOST_OUTLINE_BYTES);
}
