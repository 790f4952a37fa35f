// What catalogers have done to the statements that imports made. A merge alone alters none.
import { elementOf } from '../../../rules/elements/index.ts';
import { sameStatement, type Entity, type Statement } from '../../../rules/entity.ts';
import { isByHand } from '../../catalog/credit.ts';
import type { PendingImport } from './pending-import.ts';

const known = new WeakMap<PendingImport, Map<string, number[]>>();

/** The positions of people's changes to an entity or any merged with it, newest first. */
export function editsTo(pending: PendingImport, entity: string): number[] {
  const { view } = pending;
  const edits = known.get(pending) ?? new Map<string, number[]>();
  known.set(pending, edits);
  const positions =
    edits.get(entity) ??
    pending
      .membersOf(entity)
      .flatMap((member) => view.revisions(member))
      .filter((position) => isByHand(view.changeAt(position)))
      .sort((a, b) => b - a);
  edits.set(entity, positions);
  return positions;
}

/** A statement as it is, and as it was before people first touched it. */
export function sidesOf(
  pending: PendingImport,
  entity: string,
  statement: string,
): { original: Statement | undefined; edited: boolean } {
  const at = (position: number): Statement | undefined =>
    [entity, ...pending.membersOf(entity)]
      .flatMap((member) => pending.view.loggedAt(member, position)?.statements ?? [])
      .find(({ id }) => id === statement);
  const first = editsTo(pending, entity).findLast((edit) => !sameStatement(at(edit - 1), at(edit)));
  const held =
    first === undefined &&
    pending.view.logged(entity)?.statements.find(({ id }) => id === statement);
  const now = held || at(Infinity);
  const original = first === undefined ? now : at(first - 1);
  return { original, edited: !sameStatement(original, now) };
}

/** Whether a cataloger has made or moved the link from any of these to the level above. */
export function isPlacedByHand(pending: PendingImport, levels: readonly Entity[]): boolean {
  return levels.some(({ id, type, statements }) => {
    const link = statements.find(({ element }) => elementOf(type, element)?.parent);
    return !!link && sidesOf(pending, id, link.id).edited;
  });
}
