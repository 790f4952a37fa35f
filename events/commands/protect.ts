import { isNamed } from '../../rules/statements/equivalence.ts';
import { protectorsOf } from '../state/merged.ts';
import { Refusal } from '../refusal.ts';
import type { CatalogState } from '../state/view.ts';
import type { Decision } from './decision.ts';
import { requireEntity } from './preconditions.ts';

/** A cataloger's change to a protected heading waits for a reviewer. */
export function protect(view: CatalogState, input: { entity: string; protect: boolean }): Decision {
  const { id, type } = requireEntity(view, input.entity);
  if (!isNamed(type)) {
    throw new Refusal('invalid', 'Only the heading of a work, name or subject can be protected.');
  }
  const protectors = protectorsOf(view, id);
  if (protectors.length > 0 === input.protect) {
    throw new Refusal(
      'conflict',
      `This heading is ${input.protect ? 'already' : 'not'} protected.`,
    );
  }
  const event = input.protect ? 'heading-protected' : 'heading-unprotected';
  const entities = input.protect ? [id] : protectors;
  return {
    kind: 'protect',
    events: entities.map((entity) => ({ type: event, version: 1, entity })),
  };
}
