// Where catalogers have taken records out of a work, later records do not put them back.
import { ancestorsOf } from '../../../rules/lineage.ts';
import type { Description } from '../../../rules/incoming/description.ts';
import { IDENTIFYING } from './expressions.ts';
import { groupWork, type Grouped } from './grouping.ts';
import type { Relative } from './kin.ts';
import type { Linker } from './linker.ts';
import type { RecordUpdate } from './record-update.ts';

/** Where things stand in the record, and what could qualify a new heading, decide nothing. */
const INCIDENTAL = ['field', 'subfields', 'qualifiers'];

function groundsOf({ evidence, expression, contents, listed }: Description): string {
  const traits = expression.filter(({ element }) =>
    [...IDENTIFYING, 'modification'].includes(element),
  );
  return JSON.stringify([evidence, traits, contents, listed], (key, value: unknown) =>
    INCIDENTAL.includes(key) ? undefined : value,
  );
}

/** Whether two versions of a record say the same of its works and expressions. */
export const groupsAlike = (a: Description, b: Description): boolean =>
  groundsOf(a) === groundsOf(b);

/** The keys that a record gives afresh in every version. */
const RENEWED = /^(number|cited|alternate|reproduction|translation|embedded|continued)\|/;

/** A record's work by the rules of grouping, unless catalogers have decided otherwise. */
export function workFor(
  linker: Linker,
  description: Description,
  { id, relatives, update }: { id: string; relatives: Relative[]; update?: RecordUpdate },
): Grouped & { formerly?: string } {
  const { pending } = linker;
  if (update?.levels) {
    const { keys, reason } = update.old.grouping;
    for (const { key, entity } of keys) if (!RENEWED.test(key)) pending.group(key, entity);
    return {
      work: update.levels[0]!.id,
      reason: update.chosen ? 'a cataloger’s decision' : reason,
    };
  }
  const grouped = groupWork(linker, description, relatives);
  const { titled, subtitle = '', manifested } = description.evidence;
  const keyOf = (work: string): string => `filed|${work}|${titled.key.title}|${subtitle}`;
  const namesakes = manifested.length > 0 ? [] : pending.groupedWith(grouped.work, keyOf);
  pending.group(keyOf(grouped.work), id);

  const workOf = (one: string) => ancestorsOf(pending.entity(one)!, pending.entity)[0];
  const [first, ...others] = namesakes.filter((one) => !pending.membersOf(id).includes(one));
  const work = first === undefined ? undefined : workOf(first);
  const moved = work?.type === 'work' && work.id !== grouped.work;
  if (!moved || others.some((one) => workOf(one)?.id !== work.id)) return grouped;
  const reason = 'a cataloger’s decision about the other records with its title';
  return { work: work.id, reason, formerly: grouped.work };
}
