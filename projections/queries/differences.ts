// An entity in two states of the catalog, statement by statement.
import { byId, isMergeEvent } from '../../events/state/evolve.ts';
import { CHANGE_KINDS } from '../../events/schemas/events.ts';
import { sameStatement } from '../../rules/entity.ts';
import type { Headings } from '../../rules/headings/index.ts';
import type { ChangeCredit } from '../answers/entities.ts';
import type { Comparison, Difference } from '../answers/history.ts';
import { sql } from '../database/sql.ts';
import { changesWhere } from '../views/changes.ts';
import { undosOf } from '../views/history.ts';
import { missingEntity, referenceTo, shown, type Reader } from './reader.ts';

function differenceOf(reader: Reader, id: string, was: Headings, now: Headings): Difference {
  const [before, after] = [was.entity(id), now.entity(id)];
  // An import makes an edition and merges it in one change, and its revert takes both back.
  const survivor = before && after ? undefined : (after ?? before)!;
  if (survivor && survivor.id !== id && (after ?? now.entity(survivor.id))) {
    const reference = referenceTo(survivor, after ? now : was);
    const sides = after
      ? { before: null, after: reference.heading, mergedInto: reference }
      : { before: reference.heading, after: null, partedFrom: reference };
    return { id, type: survivor.type, exists: !!reader.entity(id), ...sides, statements: [] };
  }
  const ownId = [before, after].some((one) => one?.id === id) ? id : (after ?? before)!.id;
  const common = {
    id: ownId,
    type: (before?.id === id ? before : (after ?? before)!).type,
    exists: reader.entity(ownId) !== undefined,
    before: was.of(id)?.text ?? null,
    after: now.of(id)?.text ?? null,
  };
  if (before && after && before.id !== after.id) {
    const [mergedInto, partedFrom] = [referenceTo(after, now), referenceTo(before, was)];
    return { ...common, ...(after.id === id ? { partedFrom } : { mergedInto }), statements: [] };
  }
  const [old, fresh] = [byId(before?.statements), byId(after?.statements)];
  const changed = [...new Set([...old.keys(), ...fresh.keys()])]
    .map((statement) => [old.get(statement), fresh.get(statement)] as const)
    .filter(([a, b]) => !sameStatement(a, b));
  const statements = changed.map(([a, b]) => ({
    before: a && shown(a, was),
    after: b && shown(b, now),
  }));
  return { ...common, statements };
}

/** The same for several. Those that are merged into one entity are told of once, as that one. */
export function differencesOf(
  reader: Reader,
  ids: readonly string[],
  was: Headings,
  now: Headings,
): Difference[] {
  const all = ids
    .filter((id) => was.entity(id) ?? now.entity(id))
    .map((id) => differenceOf(reader, id, was, now));
  return [...new Map(all.map((one) => [one.id, one])).values()];
}

/** The position of the last merge of an entity before a position. */
export function mergedBefore(reader: Reader, id: string, position: number): number | undefined {
  return undosOf(reader.db, id).find(
    ([at, undo]) => at < position && (undo?.some(isMergeEvent) ?? reader.loggedAt(id, at)?.merger),
  )?.[0];
}

/** What the change at a position did to these entities. */
export function differencesAt(reader: Reader, position: number, ids: string[]): Difference[] {
  const [was, now] = [reader.headingsAt(position - 1), reader.headingsAt(position)];
  return differencesOf(reader, ids, was, now).map((one) => {
    const [before, after] = [position - 1, position].map((at) => reader.loggedAt(one.id, at));
    const chosen = one.partedFrom && !before?.merger?.consequent && !before?.merger?.reason;
    return {
      ...one,
      protected: before?.protected === after?.protected ? undefined : Boolean(after?.protected),
      reason: one.mergedInto && after?.merger?.reason,
      mergedAt: chosen ? mergedBefore(reader, one.id, position) : undefined,
    };
  });
}

export function creditAt(reader: Reader, position: number): ChangeCredit | undefined {
  const [note] = changesWhere(
    reader.db,
    sql`position <= ${position} AND kind IN (${CHANGE_KINDS})`,
    1,
  );
  return (
    note && {
      id: note.id,
      position: note.position,
      at: note.at,
      authors: note.authors,
      summary: note.summary,
    }
  );
}

/** An entity at any two revisions. Links whose headings have changed between them count too. */
export function compare(reader: Reader, id: string, from: number, to: number): Comparison {
  const [was, now] = [reader.headingsAt(from), reader.headingsAt(to)];
  if (!was.entity(id) && !now.entity(id)) missingEntity();
  const difference = {
    ...differenceOf(reader, id, was, now),
    from: creditAt(reader, from),
    to: creditAt(reader, to),
  };
  if (difference.mergedInto ?? difference.partedFrom) return difference;
  const old = byId(was.entity(id)?.statements);
  const reworded = (now.entity(id)?.statements ?? [])
    .filter((one) => sameStatement(old.get(one.id), one))
    .map((one) => ({ before: shown(one, was), after: shown(one, now) }))
    .filter(({ before, after }) => JSON.stringify(before) !== JSON.stringify(after));
  return { ...difference, statements: [...difference.statements, ...reworded] };
}
