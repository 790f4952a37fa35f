import { asLogged } from '../state/as-logged.ts';
import { difference } from '../state/evolve.ts';
import { Refusal } from '../refusal.ts';
import type { State } from '../state/view.ts';
import type { Decision } from './decision.ts';
import { standing } from './standing.ts';

/** Makes an entity's provisional qualifiers a settled part of its heading. */
export function confirm(view: State, id: string): Decision {
  const entity = standing(view, id);
  const statements = entity.statements.map(({ provisional, ...confirmed }) => confirmed);
  const events = difference(entity, { ...entity, statements });
  if (events.length === 0) throw new Refusal('conflict', 'It has no provisional qualifier.');
  return { kind: 'edit', events: asLogged(view, events) };
}
