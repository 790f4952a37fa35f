import { LRUCache } from 'lru-cache';
import type { SourceRecord } from '../../events/schemas/events.ts';
import { changeAt } from '../../events/store/log.ts';
import type { Store } from '../../events/store/store.ts';
import type { RecordMetadata } from '../../events/state/view.ts';

/** The records of the changes read last. Those of one change are usually wanted together. */
const recent = new WeakMap<Store, LRUCache<number, Map<string, SourceRecord>>>();
const MOST_RECENT = 10;

/** An imported record, whole, from the log. */
export async function sourceRecord(
  store: Store,
  { id, position }: RecordMetadata,
): Promise<SourceRecord> {
  const changes = recent.get(store) ?? new LRUCache({ max: MOST_RECENT });
  recent.set(store, changes);
  let records = changes.get(position);
  // If the log was restored to an earlier state, this position may now hold another change.
  if (!records?.has(id)) {
    const events = (await changeAt(store, position))?.change.events ?? [];
    const imported = events.flatMap((one) => (one.type === 'record-imported' ? one.record : []));
    records = new Map(imported.map((record) => [record.id, record]));
    changes.set(position, records);
  }
  return records.get(id)!;
}

/** Several, one after another, so that a change that holds many of them is read once. */
export async function sourceRecords(
  store: Store,
  notes: readonly RecordMetadata[],
): Promise<SourceRecord[]> {
  const records: SourceRecord[] = [];
  for (const note of notes) records.push(await sourceRecord(store, note));
  return records;
}
