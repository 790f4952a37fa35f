// What a batch came to, in terms that a reviewer can check.
import { Refusal } from '../../events/refusal.ts';
import type { BatchWarning } from '../../events/schemas/events.ts';
import type { ChangeMetadata } from '../../events/state/view.ts';
import { BATCH_LIST_NAMES, type BatchList } from '../../rules/displays/batch-lists.ts';
import { CREATOR_TYPES, SUBJECT_TYPES, type EntityType } from '../../rules/entity.ts';
import type {
  BatchAnswer,
  BatchProgress,
  TypeCount,
  Warning,
  Warnings,
} from '../answers/batches.ts';
import type { Results } from '../answers/lists.ts';
import { sql, type Sql } from '../database/sql.ts';
import { selectMembers, type Members } from '../sets/members.ts';
import type { Snapshot } from '../state/snapshot.ts';
import { lastStepOf, warningCount, warningsOf } from '../views/batches.ts';
import { accepterOf } from '../views/changes.ts';
import { suppressedAt } from '../views/suppressions.ts';
import { lastKnown } from './history.ts';
import { list } from './listing.ts';
import { pageOf, type Paging } from './paging.ts';
import type { Reader } from './reader.ts';

export type { BatchList };

const positionsOf = (batch: string): Sql =>
  sql`SELECT position FROM changes WHERE batch = ${batch}`;

/** The entities that a batch made, and that are still there. One that is merged away has no heading. */
const madeIn = (batch: string): Sql => sql`SELECT n, h.type FROM entities e
  CROSS JOIN headings h USING (n) WHERE created IN (${positionsOf(batch)})`;

/** The ids of those that were there before it, and that it changed. */
const alteredIn = (batch: string): Sql => sql`SELECT DISTINCT entity FROM revisions r
  WHERE undo IS NOT NULL AND position IN (${positionsOf(batch)})
    AND (SELECT min(position) FROM revisions WHERE entity = r.entity) NOT IN (${positionsOf(batch)})`;

const standing = (ids: Sql): Sql => sql`SELECT n, h.type FROM entities e
  CROSS JOIN headings h USING (n) WHERE e.id IN (${ids})`;

const MADE: Partial<Record<BatchList, readonly EntityType[]>> = {
  'works-made': ['work'],
  'editions-made': ['manifestation'],
  'copies-made': ['item'],
  'names-made': CREATOR_TYPES,
  'subjects-made': [...SUBJECT_TYPES, 'genre-form', 'discipline'],
};

/** Its bibliographic records, each with the edition that it is shown in. */
const recordsIn = (batch: string): Sql => sql`SELECT r.id, r.entity,
    (SELECT target FROM mergers WHERE mergers.entity = r.entity AND merger IS NOT NULL) AS survivor
  FROM entities m CROSS JOIN records r ON r.entity = m.id
  WHERE created IN (${positionsOf(batch)}) AND m.type = 'manifestation' AND kind IS NULL`;

function membersQuery(batch: string, name: Exclude<BatchList, 'deleted'>): Sql {
  const types = MADE[name];
  if (types) return sql`SELECT n FROM (${madeIn(batch)}) WHERE type IN (${types})`;
  if (name === 'changed') return sql`SELECT n FROM (${standing(alteredIn(batch))})`;
  if (name === 'editions-joined')
    return sql`SELECT n FROM (${standing(sql`SELECT survivor FROM (${recordsIn(batch)})`)})`;
  if (name === 'names-joined') {
    const names = sql`SELECT j.entity FROM (${recordsIn(batch)}) r
      CROSS JOIN joined_names j ON j.record = r.id`;
    return sql`SELECT n FROM (${standing(names)})`;
  }
  // A work is joined if it has two of the batch's records, or one and was there before.
  return sql`SELECT work AS n FROM (${recordsIn(batch)}) r
    CROSS JOIN entities e ON e.id = coalesce(survivor, r.entity)
    CROSS JOIN placements p ON p.entity = e.n
    GROUP BY work HAVING count(DISTINCT r.id) > 1 OR
      (SELECT created FROM entities WHERE n = work) NOT IN (${positionsOf(batch)})`;
}

const deletedIn = (batch: string): Sql => sql`SELECT entity FROM (${alteredIn(batch)})
  WHERE NOT EXISTS (SELECT 1 FROM entities WHERE id = entity)`;

/** Newest first. */
export function changesOfBatch(view: Snapshot, id: string): ChangeMetadata[] {
  const changes = view.batch(id);
  if (changes.length > 0) return changes;
  throw new Refusal('not-found', 'There is no such batch in the history.');
}

export function batchMembers(reader: Reader, id: string, name: BatchList): Members {
  changesOfBatch(reader, id);
  if (name === 'deleted') throw new Refusal('invalid', 'What has been deleted cannot be edited.');
  return selectMembers(reader.db, membersQuery(id, name));
}

export function batchList(reader: Reader, id: string, name: BatchList, paging: Paging): Results {
  if (name !== 'deleted') return list(reader, batchMembers(reader, id, name), paging);
  changesOfBatch(reader, id);
  const ids = reader.db.column<string>(deletedIn(id));
  const { items, next } = pageOf(ids, paging);
  return { total: ids.length, results: items.flatMap((one) => lastKnown(reader, one) ?? []), next };
}

/** A condition on a row `d` of the duplicates. */
export const raisedBy = (batch: string): Sql =>
  sql`EXISTS (SELECT 1 FROM entities WHERE id IN (d.a, d.b) AND +created IN (${positionsOf(batch)}))`;

export function describeBatch(reader: Reader, id: string): BatchAnswer {
  const [{ db }, changes] = [reader, changesOfBatch(reader, id)];
  const { id: change, summary, authors, at, kind, proposal } = changes.at(-1)!;
  const howMany = (rows: Sql): number => db.value(sql`SELECT count(*) FROM (${rows})`)!;
  const made = db.rows<TypeCount>(
    sql`SELECT type, count(*) AS count FROM (${madeIn(id)}) GROUP BY type`,
  );
  const countOf = (name: BatchList): number => {
    if (name === 'deleted') return howMany(deletedIn(id));
    const types = MADE[name];
    if (!types) return howMany(membersQuery(id, name));
    return made.reduce((sum, one) => sum + (types.includes(one.type) ? one.count : 0), 0);
  };
  const reverts = changes.map((one) => reader.activeRevert(one.id));
  const unreviewed = changes.some((one, i) => !reverts[i] && !accepterOf(db, one.id));
  return {
    ...{ id, summary, authors, at, kind, change, proposal, changes: changes.length },
    review: reverts.every(Boolean) ? 'reverted' : unreviewed ? 'unreviewed' : 'accepted',
    revertedBy: reverts.find(Boolean)?.id,
    suppressed: changes.every((one) => suppressedAt(db, one.id) !== undefined),
    counts: Object.fromEntries(
      BATCH_LIST_NAMES.map((name) => [name, countOf(name)]),
    ) as BatchAnswer['counts'],
    duplicates: howMany(sql`SELECT 1 FROM duplicates d WHERE ${raisedBy(id)}
      AND NOT EXISTS (SELECT 1 FROM dismissals x WHERE x.a = d.a AND x.b = d.b)`),
    proposals: howMany(sql`SELECT 1 FROM authority_proposals WHERE batch = ${id}`),
    warnings: warningCount(db, id),
  };
}

/** As far as the log tells, which does not say whether any server is running it. */
export function progressOf(view: Snapshot, batch: string): BatchProgress {
  const changes = changesOfBatch(view, batch);
  const { done, total } = lastStepOf(view.db, batch) ?? {
    done: changes.length,
    total: changes.length,
  };
  const reverted = done < total && changes.some(({ id }) => view.activeRevert(id));
  const state = done === total ? 'finished' : reverted ? 'reverted' : 'interrupted';
  return {
    batch,
    change: changes[0]!.id,
    state,
    done,
    total,
    warnings: warningCount(view.db, batch),
  };
}

export const shownWarning = (reader: Reader, { entity, ...rest }: BatchWarning): Warning => ({
  ...rest,
  entity: entity === undefined ? undefined : lastKnown(reader, entity),
});

export function warningsIn(reader: Reader, id: string, paging: Paging): Warnings {
  changesOfBatch(reader, id);
  const { items, next } = pageOf(warningsOf(reader.db, id), paging);
  const warnings = items.map((one) => shownWarning(reader, one));
  return { total: warningCount(reader.db, id), warnings, next };
}
