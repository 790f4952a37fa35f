// Records that cite each other by number: one publication in two formats, or a translation.
import { targetsOf, type Entity } from '../../../rules/entity.ts';
import type { Description, Kin } from '../../../rules/incoming/description.ts';
import type { PendingImport } from './pending-import.ts';
import type { StatementWriter } from './statement-writer.ts';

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
  { kin, numbers }: Pick<Description, 'kin' | 'numbers'>,
  own: readonly string[] = [],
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
  const seen = new Set(own.map((id) => pending.entity(id)?.id));
  return [...cited, ...citing].filter(({ manifestation: { id } }) => !seen.has(id) && seen.add(id));
}

/** Links the formats, and files the record's numbers for those that come later. */
export function relate(
  pending: PendingImport,
  writer: StatementWriter,
  description: Description,
  /** The manifestation that it is about to be merged into. */
  lead: string | undefined,
): void {
  const [own, { kin, numbers }] = [writer.entity, description];
  const relatives = relativesOf(pending, description, [own, lead ?? own]);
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
