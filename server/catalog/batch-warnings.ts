import type { BatchWarning, CatalogEvent } from '../../events/schemas/events.ts';

/** The event that logs as many of a batch's warnings as fit in so many bytes, and counts them all. */
export function warningEvent(
  batch: string,
  all: readonly BatchWarning[],
  room: number,
  count = all.length,
): CatalogEvent {
  let bytes = 0;
  const warnings = all.filter((one) => (bytes += Buffer.byteLength(JSON.stringify(one))) < room);
  return { type: 'batch-warned', version: 1, batch, count, warnings };
}
