import { byId } from '../../events/evolve.ts';
import { Refusal } from '../../events/refusal.ts';
import type { ChangeKind } from '../../events/schemas.ts';
import type { ChangeNote } from '../../events/view.ts';
import { sameStatement } from '../../rules/entity.ts';
import type { Headings } from '../../rules/headings/index.ts';
import type { ChangeAnswer, Difference, History, HistoryEntry } from '../answers.ts';
import { allOf, sql } from '../sql.ts';
import { changesWhere, touchedBy } from '../views/history.ts';
import { numberIn, pageOf, type Paging } from './paging.ts';
import { missingEntity, shown, type Reader } from './reader.ts';

export interface HistoryQuery extends Paging {
  entity?: string | undefined;
  author?: string | undefined;
  kind?: ChangeKind | undefined;
  batch?: string | undefined;
}

const MOST_NAMED = 3;

/** An entity on the two sides of a change, statement by statement. */
export function differenceOf(reader: Reader, id: string, was: Headings, now: Headings): Difference {
  const [before, after] = [was.entity(id), now.entity(id)];
  const [old, fresh] = [byId(before?.statements), byId(after?.statements)];
  const changed = [...new Set([...old.keys(), ...fresh.keys()])]
    .map((statement) => [old.get(statement), fresh.get(statement)] as const)
    .filter(([a, b]) => !sameStatement(a, b));
  return {
    id,
    type: (after ?? before)!.type,
    exists: reader.entity(id) !== undefined,
    before: was.of(id)?.text ?? null,
    after: now.of(id)?.text ?? null,
    statements: changed.map(([a, b]) => ({
      before: a && shown(a, was),
      after: b && shown(b, now),
    })),
  };
}

function differencesAt(reader: Reader, position: number, ids: string[]): Difference[] {
  const [was, now] = [reader.headingsAt(position - 1), reader.headingsAt(position)];
  return ids.map((id) => differenceOf(reader, id, was, now));
}

function entryFor(reader: Reader, note: ChangeNote, entity?: string): HistoryEntry {
  const touched = touchedBy(reader.db, note.position);
  const named = entity ? [entity] : touched.length > MOST_NAMED ? [] : touched;
  const batchSize = sql`SELECT count(*) FROM changes WHERE batch = ${note.batch}`;
  return {
    ...note,
    revertedBy: reader.standingRevert(note.id)?.id,
    touched: touched.length,
    entities: differencesAt(reader, note.position, named).map(({ id, type, before, after }) => ({
      id,
      type,
      heading: (after ?? before)!,
      was: before !== null && after !== null && before !== after ? before : undefined,
    })),
    batchSize: note.batch === undefined ? undefined : reader.db.value(batchSize),
  };
}

/** Changes, newest first. In the whole catalog's history an import stands once, as its last change. */
export function historyOf(reader: Reader, query: HistoryQuery): History {
  const { entity, author, kind, batch, limit } = query;
  if (entity !== undefined && reader.revisions(entity).length === 0) missingEntity();
  const before = numberIn(query.cursor);
  const lastOfBatch = sql`NOT EXISTS (SELECT 1 FROM changes later
    WHERE later.batch = changes.batch AND later.position > changes.position
    AND later.note ->> 'summary' = changes.note ->> 'summary')`;
  const condition = allOf(
    before !== undefined && sql`position < ${before}`,
    entity && sql`position IN (SELECT position FROM revisions WHERE entity = ${entity})`,
    author && sql`${author} IN (SELECT value FROM json_each(note, '$.authors'))`,
    kind && sql`kind = ${kind}`,
    batch ? sql`batch = ${batch}` : !entity && lastOfBatch,
  );
  const notes = changesWhere(reader.db, condition, limit + 1);
  return {
    changes: notes.slice(0, limit).map((note) => entryFor(reader, note, entity)),
    next: notes.length > limit ? String(notes[limit - 1]!.position) : null,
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
  const touched = touchedBy(reader.db, note.position);
  const asked = touched.filter((one) => one === (query.entity ?? one));
  const { items, next } = pageOf(asked, query);
  return {
    ...entryFor(reader, note),
    differences: differencesAt(reader, note.position, items),
    next,
  };
}
