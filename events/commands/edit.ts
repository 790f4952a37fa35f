import { inOrder, sameStatement, type Entity } from '../../rules/entity.ts';
import { byId, difference } from '../evolve.ts';
import { Refusal } from '../refusal.ts';
import type { CatalogView } from '../view.ts';
import type { Decision, NewId } from './decision.ts';
import { keepingFormerHeading, renames } from './former-heading.ts';

export interface Edit {
  /** The entity as its editors found it, or undefined for a new one. */
  base: Entity | undefined;
  /** The entity as they left it. */
  edited: Entity;
  /** Whether a heading that the edit replaces stays as a variant. */
  keepVariant: boolean;
}

/** Applies what editors changed to today's entity, keeping whatever else has changed since. */
export function edit(view: CatalogView, input: Edit, newId: NewId): Decision {
  const { base, edited } = input;
  const current = view.entity(edited.id);
  if (base && !current) throw new Refusal('conflict', 'This entity has been deleted meanwhile.');

  const [found, left] = [byId(base?.statements), byId(edited.statements)];
  const result = byId(current?.statements);
  for (const id of new Set([...found.keys(), ...left.keys()])) {
    const [old, wanted, now] = [found.get(id), left.get(id), result.get(id)];
    if (sameStatement(old, wanted)) continue;
    if (!sameStatement(now, old) && !sameStatement(now, wanted)) {
      throw new Refusal('conflict', 'Someone has just changed the same statement. Look again.');
    }
    if (wanted) result.set(id, wanted);
    else result.delete(id);
  }

  let after: Entity = { ...edited, statements: inOrder([...result.values()]) };
  const renamed = current !== undefined && renames(current, after, view.entity);
  if (renamed && input.keepVariant)
    after = keepingFormerHeading(current, after, view.entity, newId);
  const events = after.statements.length > 0 || current ? difference(current, after) : [];
  if (events.length === 0) throw new Refusal('conflict', 'There is nothing new to publish.');
  return { kind: renamed ? 'rename' : 'edit', events };
}
