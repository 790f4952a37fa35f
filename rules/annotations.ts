// What can be said of a work with no bearing on any heading, placement or likeness.
import { sameStatement, type Entity, type Lookup, type Statement } from './entity.ts';

/** A subject is one too, unless it is a work: a book about another is no duplicate of it. */
export const ANNOTATING_ELEMENTS: readonly string[] =
  `subject discipline genre summary contents note
  private-note information relationship-note copyright custodial-history collection-history`.split(
    /\s+/,
  );

/** Whether two versions of an entity differ in nothing else. */
export function isOnlyAnnotated(before: Entity, after: Entity, lookup: Lookup): boolean {
  if (before.type !== 'work' || after.type !== 'work') return false;
  const bears = ({ element, target, provisional }: Statement): boolean =>
    !ANNOTATING_ELEMENTS.includes(element) ||
    !!provisional ||
    (target !== undefined && (lookup(target)?.type ?? 'work') === 'work');
  const [old, now] = [before.statements.filter(bears), after.statements.filter(bears)];
  return old.length === now.length && old.every((one, i) => sameStatement(one, now[i]));
}
