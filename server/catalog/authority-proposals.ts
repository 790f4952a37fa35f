// What the catalog remembers of the changes that authority records have asked for.
import type { CatalogEvent, Change } from '../../events/schemas/events.ts';
import { isRecordEvent } from '../../events/state/evolve.ts';
import { membersOf, survivorOf } from '../../events/state/merged.ts';
import { sql } from '../../projections/database/sql.ts';
import type { Snapshot } from '../../projections/state/snapshot.ts';

interface Raised {
  id: string;
  entity: string;
  key: string;
  batch: string;
  state: string;
}

/** Those of one heading that a reviewer has judged or has yet to, newest first. */
export function proposalsRaisedFor(view: Snapshot, entity: string): Raised[] {
  const members = JSON.stringify(membersOf(view, survivorOf(view, entity)));
  return view.db.rows(sql`SELECT id, entity, key, batch, state
    FROM authority_proposals a JOIN proposals USING (id)
    WHERE entity IN (SELECT value FROM json_each(${members})) AND NOT lapsed
    ORDER BY a.position DESC`);
}

export const lapsed = ({ id }: Raised): CatalogEvent => ({
  type: 'proposal-declined',
  version: 1,
  proposal: id,
  lapsed: true,
});

/** Reverting an import's change closes the proposals that its authority records raised. */
export function lapsingWith(view: Snapshot, { kind, batch, events }: Change): CatalogEvent[] {
  const raised = sql`SELECT 1 FROM authority_proposals WHERE batch = ${batch}`;
  if (kind !== 'import' || !view.db.value(raised)) return [];
  const entities = events.flatMap((event) => {
    if (isRecordEvent(event)) return event.record.kind === 'authority' ? event.record.entity : [];
    return 'entity' in event ? event.entity : [];
  });
  return [...new Set(entities.map((id) => survivorOf(view, id)))]
    .flatMap((id) => proposalsRaisedFor(view, id))
    .filter((one) => one.batch === batch && one.state === 'open')
    .map(lapsed);
}
