// Which bibliographic records each revision of an entity can affect.
import { isStatementEvent, sidesOf } from '../../../events/state/evolve.ts';
import type { EntityEvent } from '../../../events/schemas/events.ts';
import type { Db } from '../../database/db.ts';
import { sql } from '../../database/sql.ts';

/** In rising order: each affects all the records that the ones before it do, and more. */
export const IMPACT = {
  none: 0,
  /** An import added to the entity. The export of another imported record does not include that. */
  supplement: 1,
  /** It shows in the records that describe the entity. */
  description: 2,
  /** It shows in the records that name the entity, too. */
  naming: 3,
};

/** What a heading's field is made from, besides the elements of the heading. */
const NAMING = ['language', 'content', 'identifier', 'variant-name'];

export interface RevisionImpact {
  position: number;
  impact: number;
  /** Whether the entity began here. Whatever links to it was revised no earlier. */
  first: boolean;
  /** The ids of the statements that it added. */
  added: string[];
}

interface Row {
  position: number;
  undo: string | null;
  renaming: number;
  kind: string;
  first: number;
}

function impactOf({ renaming, kind, first }: Row, undo: EntityEvent[]): number {
  if (first) return kind === 'import' ? IMPACT.supplement : IMPACT.description;
  // With nothing to undo, the entity has come back or another has been merged into it.
  if (renaming || undo.length === 0) return IMPACT.naming;
  const impacts = undo.map((event) => {
    if (event.type.startsWith('heading-')) return IMPACT.none;
    if (!isStatementEvent(event)) return IMPACT.naming;
    const { before, after } = sidesOf(event);
    if (NAMING.includes((before ?? after)!.element)) return IMPACT.naming;
    return kind === 'import' && !after ? IMPACT.supplement : IMPACT.description;
  });
  return impacts.reduce((a, b) => Math.max(a, b));
}

/** An entity's revisions, oldest first: all of them, or one at a position and the next few. */
export function impactsOf(db: Db, id: string, from?: number): RevisionImpact[] {
  const few = from === undefined ? sql`` : sql`LIMIT 5`;
  const rows = db.rows<Row>(sql`SELECT position, undo, renaming, kind,
      position = (SELECT min(position) FROM revisions WHERE entity = ${id}) AS first
    FROM revisions CROSS JOIN changes USING (position)
    WHERE entity = ${id} AND position >= ${from ?? 0} ORDER BY position ${few}`);
  return rows.map((row) => {
    const undo = JSON.parse(row.undo ?? '[]') as EntityEvent[];
    const added = undo.flatMap((one) => (one.type === 'statement-removed' ? one.statement.id : []));
    return { position: row.position, impact: impactOf(row, undo), first: !!row.first, added };
  });
}
