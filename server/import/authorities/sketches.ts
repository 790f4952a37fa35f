import type { Entity } from '../../../rules/entity.ts';
import { valueIn, type IncomingEntity } from '../../../rules/incoming/description.ts';
import { findHeading } from '../commit/heading-finder.ts';
import type { PendingImport } from '../commit/pending-import.ts';

/** A heading as an entity that is not in the catalog. Undefined if the catalog lacks a part of it. */
export function sketchOf(
  finder: PendingImport,
  { type, values }: IncomingEntity,
): Entity | undefined {
  const linked = values.map((value) =>
    value.to
      ? { ...valueIn(value), target: findHeading(finder, value.to)?.id ?? '' }
      : valueIn(value),
  );
  return linked.some(({ target }) => target === '') ? undefined : finder.sketch(type, linked);
}

export function identityOf(finder: PendingImport, heading: IncomingEntity): string | undefined {
  const sketch = sketchOf(finder, heading);
  return sketch && finder.identityOf(sketch);
}
