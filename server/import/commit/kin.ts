// Records that cite each other by number: one publication in two formats, or a translation.
import { targetsOf, textOf, textsOf, type Entity } from '../../../rules/entity.ts';
import { alike } from '../../../rules/matching/titles/linked-titles.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import type { Description, Kin } from '../../../rules/incoming/description.ts';
import type { PendingImport } from './pending-import.ts';
import type { Linker } from './linker.ts';
import type { ManifestationWriter } from './manifestation-writer.ts';

const RELATIONS = ['alternate', 'reproduction', 'translation'] as const;

export interface Relative {
  manifestation: Entity;
  relation: Kin['relation'];
  /** The field that cites it, or undefined if it is the one that cites. */
  field?: number | undefined;
}

/** The manifestations in the catalog that a record cites, and those whose records cite it. */
export function relativesOf(
  pending: PendingImport,
  { kin, numbers }: Description,
  own: string,
): Relative[] {
  const under = (key: string) => pending.grouped(key).flatMap((id) => pending.entity(id) ?? []);
  const cited = kin.flatMap(({ relation, numbers, field }) =>
    numbers
      .flatMap((number) => under(`number|${number}`))
      .map((manifestation) => ({ manifestation, relation, field })),
  );
  const citing = numbers
    .filter((number) => pending.grouped(`cited|${number}`).length > 0)
    .flatMap((number) =>
      RELATIONS.flatMap((relation) =>
        under(`${relation}|${number}`).map((manifestation) => ({ manifestation, relation })),
      ),
    );
  const seen = new Set(pending.membersOf(own));
  return [...cited, ...citing].filter(({ manifestation: { id } }) => !seen.has(id) && seen.add(id));
}

/** The work of a relative, if what else is known of the two bears the link out. */
export function workOfKin(
  linker: Linker,
  relatives: readonly Relative[],
  description: Description,
): { work: string; reason: string } | undefined {
  const said = (level: 'expression' | 'manifestation', element: string) =>
    description[level].find((value) => value.element === element)?.text;
  const { pending } = linker;
  const creator = description.work.find(({ element }) => element === 'principal-creator');
  const anothers = (work: Entity): boolean =>
    targetsOf(work, 'principal-creator').some(
      (id) => creator && id !== linker.value('work', creator).target,
    );
  const { language, adapts } = description.evidence;
  for (const { manifestation, relation } of adapts ? [] : relatives) {
    const [work, expression] = ancestorsOf(manifestation, pending.entity);
    if (!work || !expression || textOf(expression, 'content') !== said('expression', 'content'))
      continue;
    if (relation === 'translation') {
      const languages = textsOf(expression, 'language');
      const other = language !== undefined && languages.length > 0 && !languages.includes(language);
      if (other) return { work: work.id, reason: 'a link between a translation and its original' };
    } else if (
      !anothers(work) &&
      alike(textOf(manifestation, 'title'), said('manifestation', 'title'))
    ) {
      return { work: work.id, reason: 'a link to the same publication in another format' };
    }
  }
  return undefined;
}

/** Links the formats, and files the record's numbers for those that come later. */
export function relate(
  pending: PendingImport,
  writer: ManifestationWriter,
  relatives: readonly Relative[],
  { kin, numbers }: Description,
): void {
  const own = writer.entity;
  const element = 'related-manifestation';
  for (const { manifestation, relation, field } of relatives) {
    const linked = targetsOf(pending.entity(manifestation.id)!, element).includes(
      pending.entity(own)!.id,
    );
    if (relation === 'translation' || linked) continue;
    const roles = [relation];
    if (field === undefined) pending.say(manifestation.id, { element, target: own, roles });
    else writer.link(own, { element, target: manifestation.id, roles }, field);
  }
  for (const number of numbers) pending.group(`number|${number}`, own);
  for (const { relation, numbers: cited } of kin) {
    for (const number of cited) {
      for (const prefix of ['cited', relation]) pending.group(`${prefix}|${number}`, own);
    }
  }
}
