// Collocate's own export says which records share a work and an expression. That is final.
import type { EntityType, Value } from '../../../rules/entity.ts';
import type { Manifested } from '../../../rules/incoming/description.ts';
import type { PendingImport } from './pending-import.ts';
import type { Exports } from './plan.ts';

/** The entity that has an id in this catalog, or that stands here for another catalog's. */
export function withId(pending: PendingImport, type: EntityType, id: string): string | undefined {
  const [imported] = pending.grouped(`collocate|${id}`);
  const entity = pending.entity(id) ?? pending.entity(imported ?? '');
  return entity?.type === type ? entity.id : undefined;
}

/** Whether an entity is already that of some id, and so cannot be that of another. */
export const isClaimed = (pending: PendingImport, exports: Exports, id: string): boolean =>
  exports.isDescribed(id) !== undefined || pending.isFlagged('claimed', id);

export function claim(pending: PendingImport, entity: string, id: string): string {
  pending.group(`collocate|${id}`, entity);
  return pending.flag('claimed', entity);
}

/** A year or a day, as against a performer's name with dates. */
const WHEN = /(?:^|(?<=[.?!-]) )((?:\p{L}+ \d\d?, )?[^,.]*\d{3}[^,.]*)$/u;

/**
 * Gives a new expression the parts of its heading that no field holds: its date, and if it is no
 * record's principal expression, whatever else set it apart.
 */
export function completeHeading(
  pending: PendingImport,
  exports: Exports,
  expression: string,
  { id, addition }: Manifested['expressions'][number],
): void {
  if (!addition || pending.view.entity(expression)) return;
  const entity = pending.entity(expression)!;
  const ownWith = (values: Value[]): string => {
    const statements = values.map((value) => ({ ...value, id: '', order: '' }));
    return (
      pending.headingOf({ ...entity, statements: [...entity.statements, ...statements] }).own ?? ''
    );
  };
  const when = WHEN.exec(addition)?.[1];
  const undated = addition.slice(0, addition.length - (when?.length ?? 0)).replace(/\.? $/, '');
  const dated = (element: string): Value[] => (when ? [{ element, text: when }] : []);
  const versioned = (values: Value[]): Value[] => {
    const own = ownWith([{ element: 'version', text: '' }]);
    const text = undated.slice(0, undated.length - own.length).replace(/\.? $/, '');
    const missing = !exports.isDescribed(id) && text && undated.endsWith(own);
    return missing ? [{ element: 'version', text }, ...values] : values;
  };
  const ways = [[], dated('date'), dated('earliest-date'), versioned([]), versioned(dated('date'))];
  // Failing all, a later record gives what is missing.
  const right =
    ways.find((values) => ownWith(values) === addition) ??
    (versioned([]).length > 0 ? ways.at(-1)! : dated('earliest-date'));
  for (const value of right) pending.say(expression, value);
}
