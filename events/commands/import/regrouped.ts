// Where catalogers have taken records out of a work, later records do not put them back.
import { ancestorsOf } from '../../../rules/lineage.ts';
import type { Description } from '../../../rules/proposal.ts';
import { groupWork, type Grouped } from './grouping.ts';
import type { Relative } from './kin.ts';
import type { Linker } from './linker.ts';
import type { Revision } from './revision.ts';

/** A record's work by the rules of grouping, unless catalogers have decided otherwise. */
export function workFor(
  linker: Linker,
  description: Description,
  { id, relatives, revision }: { id: string; relatives: Relative[]; revision?: Revision },
): Grouped & { formerly?: string } {
  const { intake } = linker;
  if (revision?.levels) {
    for (const { key, entity } of revision.old.grouping.keys) intake.group(key, entity);
    return { work: revision.levels[0]!.id, reason: 'a cataloger’s decision' };
  }
  const grouped = groupWork(linker, description, relatives);
  const { titled, subtitle = '', manifested } = description.evidence;
  const keyOf = (work: string): string => `filed|${work}|${titled.key.title}|${subtitle}`;
  const namesakes = manifested.length > 0 ? [] : intake.groupedWith(grouped.work, keyOf);
  intake.group(keyOf(grouped.work), id);

  const workOf = (one: string) => ancestorsOf(intake.entity(one)!, intake.entity)[0];
  const [first, ...others] = namesakes.filter((one) => !intake.membersOf(id).includes(one));
  const work = first === undefined ? undefined : workOf(first);
  const moved = work?.type === 'work' && work.id !== grouped.work;
  if (!moved || others.some((one) => workOf(one)?.id !== work.id)) return grouped;
  const reason = 'a cataloger’s decision about the other records with its title';
  return { work: work.id, reason, formerly: grouped.work };
}
