// The links from a copy to the other titles that are in it.
import { statementsOf, targetsOf, type Entity } from '../../../rules/entity.ts';
import { isOnline } from '../../../rules/matching/copies.ts';
import { editsTo, sidesOf } from './manual-edits.ts';
import type { PendingImport } from './pending-import.ts';

const ALSO = 'also-contains';

/** More than this is a collection or a database, and its links would not fit in one change. */
export const MOST_TITLES = 500;

export const titleOfCopy = (pending: PendingImport, item: string): string | undefined =>
  pending.entity(targetsOf(pending.entity(item)!, 'manifestation')[0] ?? '')?.id;

/** Whether a person has taken a title out of a copy. */
function wasUnbound(pending: PendingImport, item: string, title: string): boolean {
  const has = (position: number): boolean =>
    pending.view
      .loggedAt(item, position)
      ?.statements.some(
        (one) => one.element === ALSO && pending.entity(one.target!)?.id === title,
      ) ?? false;
  return editsTo(pending, item).some((position) => has(position - 1) && !has(position));
}

export function bind(pending: PendingImport, item: string, manifestation: string): void {
  const target = pending.entity(manifestation)!.id;
  const isFull = statementsOf(pending.entity(item)!, ALSO).length >= MOST_TITLES;
  if (isFull || titleOfCopy(pending, item) === target || wasUnbound(pending, item, target)) return;
  pending.say(item, { element: ALSO, target });
}

/** A link that a person has made or changed stays. */
export function unbind(pending: PendingImport, item: string, manifestation: string): void {
  const title = pending.entity(manifestation)?.id;
  for (const link of statementsOf(pending.logged(item)!, ALSO)) {
    if (pending.entity(link.target!)?.id === title && !sidesOf(pending, item, link.id).edited)
      pending.unsay(item, link);
  }
}

export function shelvedCopiesOf(pending: PendingImport, manifestation: string): Entity[] {
  const { id } = pending.entity(manifestation)!;
  return pending
    .linkers(id)
    .map((linker) => pending.entity(linker)!)
    .filter((one) => one.type === 'item' && titleOfCopy(pending, one.id) === id)
    .filter(({ statements }) => !isOnline(statements));
}
