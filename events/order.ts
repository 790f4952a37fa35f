import { generateKeyBetween } from 'fractional-indexing';
import type { Statement, Value } from '../rules/entity.ts';

/** An order key after the given one, or the first key. */
export function orderAfter(last: string | undefined): string {
  try {
    return generateKeyBetween(last ?? null, null);
  } catch {
    // Another program may have chosen its keys in another way. Any longer key sorts after.
    return `${last}V`;
  }
}

/** New statements for these values, to stand after the existing ones. */
export function following(
  existing: readonly Statement[],
  values: readonly Value[],
  newId: () => string,
): Statement[] {
  let order = existing.at(-1)?.order;
  return values.map((value) => ({ id: newId(), order: (order = orderAfter(order)), ...value }));
}
