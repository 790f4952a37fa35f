// A link that cites a record leads to that record's work, and to no second work under the cited title.
import { valueOf } from '../../../rules/entity.ts';
import type { Description } from '../../../rules/incoming/description.ts';
import { citedBy } from './cited-records.ts';
import type { ImportContext } from './context.ts';
import { isEstablished } from './identifiers.ts';
import { editsTo } from './manual-edits.ts';
import type { PendingImport } from './pending-import.ts';
import { MOST_TITLES } from './volume-links.ts';

const standInKey = (number: string): string => `stand-in|${number}`;

/** Call it before the links are said. One to a record that has not come gets a work to stand in. */
export function findCitedWorks(
  { pending, linker, works }: ImportContext,
  { work, boundWith }: Description,
  repeats: (field: number | undefined) => boolean,
): void {
  for (const citation of boundWith.citations ?? []) {
    const link = work.find(({ field, to }) => field === citation.field && to?.key && !to.known);
    if (!link || repeats(link.field)) continue;
    const known = works.index.workOf(pending.entity(citedBy(pending, citation) ?? ''));
    if (known) link.to = { ...link.to!, known };
    const standIn = known ? undefined : linker.value('work', link).target;
    for (const number of standIn ? [...citation.sure, ...citation.unsure] : [])
      pending.group(standInKey(number), standIn!);
  }
}

/** Whether a work is nothing but the end of a few links, which nobody has touched. */
function onlyStandsIn(pending: PendingImport, id: string, linkers: string[]): boolean {
  const isUntouched = (one: string): boolean =>
    pending.membersOf(one).length === 1 && editsTo(pending, one).length === 0;
  const cites = (linker: string): boolean =>
    pending
      .entity(linker)!
      .statements.filter(({ target }) => target === id)
      .every(({ element }) => /^(contains|contained-in|related-work)$/.test(element));
  return (
    linkers.length <= MOST_TITLES &&
    !isEstablished(pending, id) &&
    [id, ...linkers].every(isUntouched) &&
    linkers.every(cites)
  );
}

/** Whether a work only stands in for the record with these numbers, and will give way to its own. */
export const givesWayTo = (pending: PendingImport, numbers: string[], id: string): boolean =>
  numbers.some((number) => pending.grouped(standInKey(number)).includes(id)) &&
  onlyStandsIn(pending, id, pending.linkers(id));

/** Gives the links of whatever stood in for a record with one of these numbers to its real work. */
export function replaceStandIns(pending: PendingImport, numbers: string[], work: string): void {
  for (const id of new Set(numbers.flatMap((number) => pending.grouped(standInKey(number))))) {
    const linkers = id === work ? [] : pending.linkers(id);
    if (id === work || linkers.includes(work) || !onlyStandsIn(pending, id, linkers)) continue;
    for (const linker of linkers) {
      for (const link of pending.logged(linker)!.statements.filter(({ target }) => target === id)) {
        pending.unsay(linker, link);
        pending.say(linker, { ...valueOf(link), target: work });
      }
    }
    pending.discard(id);
  }
}
