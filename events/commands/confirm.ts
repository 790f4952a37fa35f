import { asLogged } from '../state/as-logged.ts';
import { difference } from '../state/evolve.ts';
import { Refusal } from '../refusal.ts';
import type { CatalogState } from '../state/view.ts';
import type { Decision } from './decision.ts';
import { requireEntity } from './preconditions.ts';

/** Makes an entity's provisional qualifiers a settled part of its heading. */
export function confirm(view: CatalogState, id: string): Decision {
  const entity = requireEntity(view, id);
  const statements = entity.statements.map(({ provisional, ...confirmed }) => confirmed);
  const events = difference(entity, { ...entity, statements });
  if (events.length === 0) throw new Refusal('conflict', 'It has no provisional qualifier.');
  return { kind: 'edit', events: asLogged(view, events) };
}
