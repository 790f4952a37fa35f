// A record with more new names and subjects than one change can hold has them made beforehand.
import type { Decision } from '../../../events/commands/decision.ts';
import { isOneOf, LEVEL_TYPES } from '../../../rules/entity.ts';
import { AIMED_BYTES, importRecords, type Incoming } from './build-change.ts';
import type { ImportContext } from './context.ts';

/** What the record may come to without its headings, leaving room for the rest of a change. */
const MOST_BYTES = 950_000;

/** Some of the record's headings. Undefined if none is left to make, or if that would not be enough. */
export function headingsFirst(
  newContext: () => ImportContext,
  incoming: Incoming,
): Decision | undefined {
  const content = incoming.content();
  if (!('description' in content)) return undefined;
  const rest = importRecords(newContext(), [incoming]).events.filter(
    (event) => event.type !== 'entity-created' || isOneOf(LEVEL_TYPES, event.entityType),
  );
  if (Buffer.byteLength(JSON.stringify(rest)) > MOST_BYTES) return undefined;

  const { pending, linker } = newContext();
  for (const level of ['work', 'expression', 'manifestation'] as const) {
    for (const value of content.description[level]) {
      if (value.to && !value.to.key && pending.size < AIMED_BYTES) linker.value(level, value);
    }
  }
  const events = pending.events();
  return events.length > 0 ? { kind: 'import', events } : undefined;
}
