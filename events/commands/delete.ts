import { created, invert } from '../evolve.ts';
import { Refusal } from '../refusal.ts';
import type { SourceRecord } from '../schemas.ts';
import type { CatalogView } from '../view.ts';
import type { Decision } from './decision.ts';

/** Deletes an entity, and withdraws the records that it was imported from. */
export function deleteEntity(view: CatalogView, id: string, records: SourceRecord[]): Decision {
  const entity = view.entity(id);
  if (!entity) throw new Refusal('not-found', 'There is no such entity in the catalog.');
  const withdrawn = records.map(
    (record) => ({ type: 'record-withdrawn', version: 1, record }) as const,
  );
  return { kind: 'edit', events: [invert(created(entity)), ...withdrawn] };
}
