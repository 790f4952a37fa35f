// Saying that two entities are not duplicates, and taking that back. Each is an event in the log.
import { requireEntity } from '../../events/commands/preconditions.ts';
import { Refusal } from '../../events/refusal.ts';
import { sql } from '../../projections/database/sql.ts';
import { dismissalsOf } from '../../projections/views/dismissals.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { Credit } from '../catalog/credit.ts';

type Made = Promise<{ change: string }>;

export async function dismiss(
  catalog: Catalog,
  { entities, credit }: { entities: [string, string]; credit: Credit },
): Made {
  const { change } = await catalog.commit(credit, (view) => {
    const [a, b] = entities.map((id) => requireEntity(view, id));
    if (a!.id === b!.id) throw new Refusal('invalid', 'Choose two different entities.');
    if (dismissalsOf(view.db, entities).length > 0) {
      throw new Refusal('conflict', 'This pair has already been dismissed.');
    }
    return { kind: 'review', events: [{ type: 'duplicate-dismissed', version: 1, entities }] };
  });
  return { change: change.id };
}

/** Merges may have brought several dismissals to bear on one pair, and all of them go. */
export async function reopen(
  catalog: Catalog,
  { id, credit }: { id: string; credit: Credit },
): Made {
  const { change } = await catalog.commit(credit, ({ db }) => {
    const pair = db.row<{ a: string; b: string }>(
      sql`SELECT a, b FROM dismissals WHERE id = ${id}`,
    );
    if (!pair) throw new Refusal('not-found', 'There is no such dismissal.');
    const events = dismissalsOf(db, [pair.a, pair.b]).map(
      (dismissal) => ({ type: 'dismissal-withdrawn', version: 1, dismissal }) as const,
    );
    return { kind: 'review', events };
  });
  return { change: change.id };
}
