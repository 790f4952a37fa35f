import { generateKeyBetween } from 'fractional-indexing';
import type { Statement, Value } from '../rules/entity.ts';
import { memoize } from '../rules/text/memoize.ts';

const keyAfter = memoize((last) => {
  try {
    return generateKeyBetween(last, null);
  } catch {
    // Another program may have chosen its keys in another way. Any longer key sorts after.
    return `${last}V`;
  }
});
const FIRST_KEY = generateKeyBetween(null, null);

/** An order key after the given one, or the first key. */
export function orderAfter(last: string | undefined): string {
  return last === undefined ? FIRST_KEY : keyAfter(last);
}

/** New statements for these values, to stand after the existing ones. */
export function statementsAfter(
  existing: readonly Statement[],
  values: readonly Value[],
  newId: () => string,
): Statement[] {
  let order = existing.at(-1)?.order;
  return values.map((value) => ({ id: newId(), order: (order = orderAfter(order)), ...value }));
}

/** Statements in order, with one more before the given one, or else at the end. */
export function insertedBefore(
  others: readonly Statement[],
  statement: Statement,
  before?: Statement,
): Statement[] {
  const at = before ? others.indexOf(before) : others.length;
  const [head, tail] = [others.slice(0, at), others.slice(at)];
  const low = head.at(-1)?.order;
  const fits = (order: string): boolean => order > (low ?? '') && (!before || order < before.order);
  if (fits(statement.order)) return [...head, statement, ...tail];
  try {
    const order = generateKeyBetween(low ?? null, before?.order ?? null);
    if (fits(order)) return [...head, { ...statement, order }, ...tail];
  } catch {
    // Two people adding at once get the same order key, and no key sorts between equal ones.
  }
  let order = low;
  return [
    ...head,
    ...[statement, ...tail].map((one) => ({ ...one, order: (order = orderAfter(order)) })),
  ];
}
