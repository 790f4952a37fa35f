// Finds the entity that has a heading, and makes nothing.
import { elementOf } from '../../../rules/elements/index.ts';
import type { Entity } from '../../../rules/entity.ts';
import { valueIn, type IncomingEntity } from '../../../rules/incoming/description.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import { FORMER_HEADING, MATCHED_FORM } from '../../../rules/vocabularies/relators.ts';
import { isEstablished, numbered } from './identifiers.ts';
import type { PendingImport } from './pending-import.ts';

/** The entity with this heading, or the only one that has it as a variant. */
export function bearerOf(pending: PendingImport, sketch: Entity): Entity | undefined {
  const identity = pending.identityOf(sketch);
  const owner = pending.ownerOf(identity);
  if (owner || identity === undefined) return owner;
  const [other, another] = pending.variantOwners(identity);
  const found = other && !another ? pending.entity(other) : undefined;
  if (!found || (found.type !== 'work' && !pending.regrouping)) return found;
  // Any edition's title can be a work's variant, so only a heading that it gave up counts. And a
  // regrouping takes nothing on the word of an earlier match.
  const statements = found.statements.filter(({ element, roles = [] }) =>
    element === 'variant-title' ? roles.includes(FORMER_HEADING) : !roles.includes(MATCHED_FORM),
  );
  return pending.variantIdentitiesOf({ ...found, statements }).includes(identity)
    ? found
    : undefined;
}

/** The entity whose authority record has one of a heading's numbers. */
export function authorizedAs(pending: PendingImport, incoming: IncomingEntity): Entity | undefined {
  const entity = numbered(pending, 'authority', incoming);
  if (!entity || incoming.values.some(({ to }) => to)) return entity;
  // Two pseudonyms have one number for the person behind them, and a record each.
  const sketch = pending.sketch(incoming.type, incoming.values.map(valueIn));
  const owner = pending.ownerOf(pending.identityOf(sketch));
  return owner && isEstablished(pending, owner.id) ? owner : entity;
}

/** The entity with this very heading, if all its parts are in the catalog. */
export function findHeading(pending: PendingImport, incoming: IncomingEntity): Entity | undefined {
  const known = pending.entity(incoming.known ?? '') ?? authorizedAs(pending, incoming);
  if (known) return known;
  const values = incoming.values.map((value) =>
    value.to
      ? { ...valueIn(value), target: findHeading(pending, value.to)?.id ?? '' }
      : valueIn(value),
  );
  if (values.some(({ target }) => target === '')) return undefined;
  return bearerOf(pending, pending.sketch(incoming.type, values));
}

/** A name in the catalog, as `nameKey` gives an incoming one. */
export function nameKeyOf(pending: PendingImport, id: string): string {
  const entity = pending.entity(id)!;
  return entity.statements
    .filter(({ element }) => elementOf(entity.type, element)?.heading)
    .map(({ text = '', target }) => (target ? nameKeyOf(pending, target) : normalize(text) || text))
    .join(' ');
}
