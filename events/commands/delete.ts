import { asLogged } from '../state/as-logged.ts';
import { created, invert } from '../state/evolve.ts';
import type { CatalogEvent, SourceRecord } from '../schemas/events.ts';
import type { CatalogState } from '../state/view.ts';
import type { Decision } from './decision.ts';
import { requireEntity } from './preconditions.ts';

/** Deletes an entity, and withdraws the records that it was imported from. */
export function deleteEntity(view: CatalogState, id: string, records: SourceRecord[]): Decision {
  const entity = requireEntity(view, id);
  const withdrawn = records.flatMap((record): CatalogEvent[] => {
    const withdrawal = { type: 'record-withdrawn', version: 1, record } as const;
    // A holdings record may describe several copies, and stays with those that are left.
    const heir = record.supplied.find((one) => (view.entity(one.entity)?.id ?? id) !== id)?.entity;
    if (record.kind !== 'holdings' || heir === undefined) return [withdrawal];
    return [
      withdrawal,
      { type: 'record-imported', version: 1, record: { ...record, entity: heir } },
    ];
  });
  return { kind: 'edit', events: asLogged(view, [invert(created(entity)), ...withdrawn]) };
}
