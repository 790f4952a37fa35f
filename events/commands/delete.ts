import { asLogged } from '../as-logged.ts';
import { created, invert } from '../evolve.ts';
import type { SourceRecord } from '../schemas.ts';
import type { CatalogView } from '../view.ts';
import type { Decision } from './decision.ts';
import { standing } from './standing.ts';

/** Deletes an entity, and withdraws the records that it was imported from. */
export function deleteEntity(view: CatalogView, id: string, records: SourceRecord[]): Decision {
  const entity = standing(view, id);
  const withdrawn = records.map(
    (record) => ({ type: 'record-withdrawn', version: 1, record }) as const,
  );
  return { kind: 'edit', events: asLogged(view, [invert(created(entity)), ...withdrawn]) };
}
