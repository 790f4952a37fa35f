import { survivorOf } from '../../events/state/merged.ts';
import { Refusal } from '../../events/refusal.ts';
import { CHANGE_KINDS, type ChangeKind } from '../../events/schemas/events.ts';
import type { ChangeMetadata } from '../../events/state/view.ts';
import { isOneOf, LEVEL_TYPES } from '../../rules/entity.ts';
import type {
  ChangeAnswer,
  Difference,
  History,
  HistoryEntry,
  Renamed,
} from '../answers/history.ts';
import { allOf, sql, type Sql } from '../database/sql.ts';
import { lastStepOf } from '../views/batches.ts';
import { accepterOf, changesWhere } from '../views/changes.ts';
import { touchedBy } from '../views/history.ts';
import { differencesAt } from './differences.ts';
import { beforeCursor, pageByPosition, pageOf, type Paging } from './paging.ts';
import { missingEntity, referenceTo, type Reader } from './reader.ts';
import { HistoryScope } from './history-scope.ts';

export interface ChangeFilter {
  author?: string | undefined;
  kind?: ChangeKind | undefined;
  batch?: string | undefined;
  /** Times in ISO 8601 and UTC. Both are included. */
  since?: string | undefined;
  until?: string | undefined;
  review?: HistoryEntry['review'] | undefined;
}

export interface HistoryQuery extends Paging, ChangeFilter {
  entity?: string | undefined;
  /** With the entity, all that stands under it. */
  under?: boolean | undefined;
  /** The entities of a watchlist. A description brings all that stands under it. */
  watched?: string[] | undefined;
  /** Whether to count all the changes that match. */
  counts?: boolean | undefined;
}

const MOST_NAMED = 3;
const MOST_LOOKED_AT = 12;

const STATES: Record<NonNullable<ChangeFilter['review']>, Sql> = {
  unreviewed: sql`reverted_by IS NULL AND accepted_by IS NULL`,
  accepted: sql`reverted_by IS NULL AND accepted_by IS NOT NULL`,
  reverted: sql`reverted_by IS NOT NULL`,
};

export function changeCondition({ author, kind, batch, since, until, review }: ChangeFilter): Sql {
  return allOf(
    author && sql`position IN (SELECT position FROM authors WHERE name = ${author})`,
    sql`kind IN (${kind ? [kind] : CHANGE_KINDS})`,
    batch && sql`batch = ${batch}`,
    since && sql`at >= ${since}`,
    until && sql`at <= ${until}`,
    review && STATES[review],
  );
}

function namedIn(reader: Reader, position: number, ids: string[]): Renamed[] {
  const all = differencesAt(reader, position, ids.slice(0, MOST_NAMED));
  // "A became B" says all that there is to say of B.
  const survivors = all.map(
    (one) => one.before && one.after && (one.mergedInto ?? one.partedFrom)?.id,
  );
  const isJoined = ({ before, after, mergedInto, partedFrom }: Difference): boolean =>
    (before === null && !!mergedInto) || (after === null && !!partedFrom);
  return all
    .filter((one) => !isJoined(one) || !ids.includes((one.mergedInto ?? one.partedFrom)!.id))
    .filter(({ id, before, after }) => !survivors.includes(id) || before !== after)
    .map(({ id, type, before, after }) => ({
      id,
      type,
      heading: (after ?? before)!,
      was: before !== null && after !== null && before !== after ? before : undefined,
    }));
}

/** A new subject that an edit links to does not make that edit a creation. A new edition does. */
function effectOf(reader: Reader, note: ChangeMetadata, ids: string[]): HistoryEntry['effect'] {
  if (note.kind !== 'edit' || ids.length === 0) return undefined;
  const first = ids.slice(0, MOST_LOOKED_AT);
  const only = (here: number, absent: number) =>
    first.flatMap((id) => (reader.loggedAt(id, absent) ? [] : (reader.loggedAt(id, here) ?? [])));
  const [made, gone] = [
    only(note.position, note.position - 1),
    only(note.position - 1, note.position),
  ];
  if (gone.length === first.length) return 'deletion';
  const described = made.some(({ type }) => isOneOf(LEVEL_TYPES, type));
  return described || made.length === first.length ? 'creation' : undefined;
}

function entryFor(reader: Reader, note: ChangeMetadata, named?: string[]): HistoryEntry {
  const { db } = reader;
  const touched = touchedBy(db, note.position);
  const [revertedBy, acceptedBy] = [reader.activeRevert(note.id)?.id, accepterOf(db, note.id)];
  const wholesale = touched.length > MOST_NAMED && note.batch !== undefined;
  const batchSize = sql`SELECT count(*) FROM changes WHERE batch = ${note.batch}`;
  const step = note.batch === undefined ? undefined : lastStepOf(db, note.batch);
  return {
    ...note,
    unfinished: (step && step.done < step.total && !revertedBy) || undefined,
    effect: effectOf(reader, note, named ?? touched),
    revertedBy,
    acceptedBy,
    review: revertedBy ? 'reverted' : acceptedBy ? 'accepted' : 'unreviewed',
    comments: db.value(sql`SELECT count(text) FROM comments WHERE topic = ${note.id}`)!,
    touched: touched.length,
    entities: namedIn(reader, note.position, named ?? (wholesale ? [] : touched)),
    batchSize: note.batch === undefined ? undefined : db.value(batchSize),
  };
}

function scopeOf(reader: Reader, { entity, under = false, watched }: Omit<HistoryQuery, 'limit'>) {
  if (entity !== undefined) return new HistoryScope(reader, [{ id: entity, under }]);
  const described = (id: string) => isOneOf(LEVEL_TYPES, reader.entity(id)?.type ?? 'work');
  return (
    watched &&
    new HistoryScope(
      reader,
      watched.map((id) => ({ id, under: described(id) })),
    )
  );
}

/** The changes that a history lists, with every change of its batches. */
export function historyCondition(reader: Reader, query: Omit<HistoryQuery, 'limit'>): Sql {
  const scope = scopeOf(reader, query);
  return allOf(changeCondition(query), scope && sql`position IN (${scope.positions})`);
}

/** An entity under its last heading, though it may have been deleted. */
export function lastKnown(reader: Reader, id: string): Renamed | undefined {
  const [last] = reader.revisions(id);
  const headings = reader.entity(id) ? reader.headings : reader.headingsAt((last ?? 0) - 1);
  const entity = headings.entity(id);
  return entity && referenceTo(entity, headings);
}

/** Whether a change is of a batch that was asked for as one thing, under one summary. */
function isUniform({ db }: Reader, { batch, summary }: ChangeMetadata): boolean {
  const other = sql`SELECT 1 FROM changes WHERE batch = ${batch} AND summary <> ${summary}`;
  return batch !== undefined && !db.value(other);
}

/** Changes, newest first. In the whole catalog's history an import stands once, as its last change. */
export function historyOf(reader: Reader, query: HistoryQuery): History {
  const { entity, limit } = query;
  const subject = entity === undefined ? undefined : (lastKnown(reader, entity) ?? missingEntity());
  const scope = scopeOf(reader, query);
  const lastOfBatch = sql`NOT EXISTS (SELECT 1 FROM changes later
    WHERE later.batch = changes.batch AND later.summary = changes.summary
    AND later.position > changes.position AND ${allOf(query.review && STATES[query.review])})`;
  const condition = allOf(
    changeCondition(query),
    scope ? sql`position IN (${scope.positions})` : !query.batch && lastOfBatch,
  );
  const notes = changesWhere(reader.db, allOf(beforeCursor(query), condition), limit + 1);
  const { items: page, next } = pageByPosition(notes, query);
  const touched = scope?.touchedAt(page.map(({ position }) => position));
  const changes = page.map((note) => {
    const own = touched?.get(note.position);
    const reached = own?.length === 0;
    const entry = entryFor(reader, note, reached && entity ? [entity] : own);
    if (!scope && !query.batch && isUniform(reader, note)) return { ...entry, wholeBatch: true };
    return reached ? { ...entry, through: scope!.through.get(note.position) } : entry;
  });
  return {
    entity: subject,
    changes,
    next,
    total: query.counts
      ? reader.db.value(sql`SELECT count(*) FROM changes WHERE ${condition}`)
      : undefined,
  };
}

export function missingChange(): never {
  throw new Refusal('not-found', 'There is no such change in the history.');
}

/** One change, with what it did to each entity, or to one of them. */
export function describeChange(
  reader: Reader,
  id: string,
  query: Paging & { entity?: string | undefined },
): ChangeAnswer {
  const note = reader.change(id) ?? missingChange();
  const { entity } = query;
  const asked = touchedBy(reader.db, note.position).filter(
    (one) => entity === undefined || survivorOf(reader, one) === survivorOf(reader, entity),
  );
  const { items, next } = pageOf(asked, query);
  return {
    ...entryFor(reader, note),
    differences: differencesAt(reader, note.position, items),
    next,
  };
}
