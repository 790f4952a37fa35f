import { elementOf } from '../../rules/elements/index.ts';
import { statementsOf } from '../../rules/entity.ts';
import type { Entity, Lookup, Statement, Value } from '../../rules/entity.ts';
import { Headings } from '../../rules/headings/index.ts';
import { FORMER_HEADING } from '../../rules/vocabularies/relators.ts';
import { statementsAfter } from '../order.ts';
import type { NewId } from './decision.ts';

export const variantElementOf = ({ type }: Entity): string =>
  type === 'work' ? 'variant-title' : 'variant-name';

/** The variant that keeps an entity's own part of its heading, filed as its title was. */
export function formerVariant(entity: Entity, own: string): Value {
  const nonfiling = statementsOf(entity, 'title')[0]?.nonfiling;
  const variant = { element: variantElementOf(entity), text: own, roles: [FORMER_HEADING] };
  return nonfiling === undefined ? variant : { ...variant, nonfiling };
}

/** Whether an edit changes the entity's own part of its heading. */
export function renames(before: Entity, after: Entity, lookup: Lookup): boolean {
  const headings = new Headings(lookup);
  const old = headings.derive(before);
  return old.identity !== undefined && old.own !== headings.derive(after).own;
}

/** A former heading that is taken up again is no longer a variant. */
export function withoutPresentHeading(entity: Entity, lookup: Lookup): Entity {
  const { own } = new Headings(lookup).derive(entity);
  const present = ({ roles, text }: Statement): boolean =>
    text === own && !!roles?.includes(FORMER_HEADING);
  return { ...entity, statements: entity.statements.filter((one) => !present(one)) };
}

/** Adds the heading that an entity is giving up as a variant, so that the old leads to the new. */
export function keepingFormerHeading(
  before: Entity,
  after: Entity,
  lookup: Lookup,
  newId: NewId,
): Entity {
  const headings = new Headings(lookup);
  const old = headings.derive(before);
  const now = headings.derive(after);
  const stillFound = [now, ...now.variants].some(({ key }) => key === old.key);
  if (!elementOf(after.type, variantElementOf(after)) || !old.own || stillFound) return after;

  const added = statementsAfter(after.statements, [formerVariant(before, old.own)], newId);
  return { ...after, statements: [...after.statements, ...added] };
}
