// Describes the catalog's own records again, each with what people have since decided about it.
import type { SourceRecord } from '../../../events/schemas/events.ts';
import { describe } from '../../../formats/marc/mapping/describe.ts';
import { CREATOR_TYPES, isOneOf } from '../../../rules/entity.ts';
import type { Description } from '../../../rules/incoming/description.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import type { Catalog } from '../../catalog/catalog.ts';
import { describeRecord, serialized } from '../describe/describe-record.ts';
import { mentionsIn, withJoinedNames } from '../describe/name-mentions.ts';
import type { Prior, StagedRecords } from '../staging/staged-records.ts';
import type { Decisions } from './decisions.ts';
import { loggedRecords } from './logged-records.ts';

/** By field, the entity that its link leads to. Null if a person has changed or removed the link. */
function targetsOf({ supplied }: SourceRecord, decisions: Decisions): Map<number, string | null> {
  const targets = new Map<number, string | null>();
  for (const { entity, statement, field } of supplied) {
    if (field === undefined) continue;
    const { view } = decisions;
    const target = view.logged(entity)?.statements.find(({ id }) => id === statement)?.target;
    if (decisions.hasEdited(entity, (one) => one.id === statement && !!one.target))
      targets.set(field, null);
    else if (target && !targets.has(field)) targets.set(field, view.entity(target)!.id);
  }
  return targets;
}

/** A heading that a person has renamed or merged is not looked for again under the record's form. */
function withKnownTargets(
  description: Description,
  targets: Map<number, string | null>,
  decisions: Decisions,
): Description {
  const { work, expression, manifestation, items, contents } = description;
  for (const value of [work, expression, manifestation, contents, ...items].flat()) {
    const target = targets.get(value.field ?? -1);
    const isWork = target && decisions.view.entity(target)!.type === 'work';
    if (value.to && target && isWork === (value.to.type === 'work') && decisions.hasShaped(target))
      value.to = { ...value.to, known: target };
  }
  const names = mentionsIn(description).filter(({ name }) => name.known);
  return withJoinedNames(
    description,
    names.map(({ key, name }) => ({ key, as: name })),
  );
}

/** Undefined if the record is to be left as it is, since a person has put it where it stands. */
function priorOf(
  record: SourceRecord,
  targets: Map<number, string | null>,
  decisions: Decisions,
): Prior | undefined {
  const { view } = decisions;
  const edition = view.entity(record.entity);
  const [work, ...levels] = edition ? ancestorsOf(edition, view.entity) : [];
  if (
    !edition ||
    work?.type !== 'work' ||
    [...levels, edition].some((one) => decisions.hasPlaced(one))
  )
    return undefined;
  const own = edition.id === record.entity;
  const isName = (id: string | null): boolean =>
    id === null || isOneOf(CREATOR_TYPES, view.entity(id)!.type);
  const joined = (record.grouping.names ?? []).map(
    ({ field, entity }) => [field, view.entity(entity)?.id ?? null] as const,
  );
  return {
    manifestation: record.entity,
    edition: edition.id,
    leads: own && view.mergedInto(edition.id).length > 0,
    edited: own && decisions.isEdited(edition.id),
    single: false,
    work: work.id,
    bound: decisions.hasDecided(work.id),
    names: Object.fromEntries([...joined, ...[...targets].filter(([, id]) => isName(id))]),
  };
}

/** Gives how many bibliographic records the catalog has. */
export async function stageAgain(
  catalog: Catalog,
  staged: StagedRecords,
  decisions: Decisions,
): Promise<number> {
  let read = 0;
  for await (const { record, current } of loggedRecords(catalog)) {
    if (!current || record.kind) continue;
    const targets = targetsOf(record, decisions);
    const prior = priorOf(record, targets, decisions);
    read++;
    if (!prior) continue;
    const description = withKnownTargets(describe(record.marc, record), targets, decisions);
    staged.addDescribed(
      { file: record.source, number: read },
      JSON.stringify(record),
      serialized(describeRecord(record, description)),
      prior,
    );
  }
  return read;
}
