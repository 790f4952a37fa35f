import { isNamed } from '../../rules/doubles.ts';
import { Refusal } from '../refusal.ts';
import type { State } from '../view.ts';
import type { Decision } from './decision.ts';
import { standing } from './standing.ts';

/** A cataloger's change to a protected heading waits for a reviewer. */
export function protect(view: State, input: { entity: string; protect: boolean }): Decision {
  const { id, type } = standing(view, input.entity);
  if (!isNamed(type)) {
    throw new Refusal('invalid', 'Only the heading of a work, name or subject can be protected.');
  }
  if (Boolean(view.logged(id)!.protected) === input.protect) {
    throw new Refusal(
      'conflict',
      `This heading is ${input.protect ? 'already' : 'not'} protected.`,
    );
  }
  const event = input.protect ? 'heading-protected' : 'heading-unprotected';
  return { kind: 'protect', events: [{ type: event, version: 1, entity: id }] };
}
