// Reverting one change, a batch, or any selection from the history.
import { FULL_TRUST, requireTrust, type Trust } from '../../events/commands/approval.ts';
import { admitInverse } from '../../events/commands/revert.ts';
import { Inverter } from '../../events/commands/undo/inverter.ts';
import { newId } from '../../events/ids.ts';
import { Refusal } from '../../events/refusal.ts';
import type { Resolution } from '../../events/schemas/requests.ts';
import type { ChangeMetadata } from '../../events/state/view.ts';
import { allOf, sql, type Sql } from '../../projections/database/sql.ts';
import { historyCondition, missingChange } from '../../projections/queries/history.ts';
import type { ChangeFilter, HistoryQuery } from '../../projections/queries/history.ts';
import { changesOfBatch } from '../../projections/queries/batches.ts';
import { Reader } from '../../projections/queries/reader.ts';
import { changesWhere } from '../../projections/views/changes.ts';
import type { ChangePreview, Written } from './answers.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { Credit } from '../catalog/credit.ts';
import { lapsingWith } from '../catalog/authority-proposals.ts';
import { loggedChange } from './decide.ts';
import { perform, preview } from './perform.ts';
import { previewOf } from './preview.ts';

interface RevertOptions {
  credit: Credit;
  preview: boolean;
  resolution?: Resolution;
  trust?: Trust;
}

export interface Revert extends RevertOptions {
  /** The id of a change or of a batch. */
  id: string;
}

export interface RevertAccount extends RevertOptions, Pick<ChangeFilter, 'since' | 'until'> {
  author: string;
}

/** Changes that meet all that is given. */
export interface ChangeSelection extends Omit<HistoryQuery, 'limit' | 'cursor'> {
  /** These changes, and those of `batches`. */
  changes?: string[] | undefined;
  batches?: string[] | undefined;
  /** The id of a change, for all that came after it. */
  after?: string | undefined;
}

function conditionOf(reader: Reader, selection: ChangeSelection): Sql {
  const { changes, batches, after } = selection;
  const positionOf = (id: string): number => (reader.change(id) ?? missingChange()).position;
  const named = [
    ...(changes ?? []).map(positionOf),
    ...(batches ?? []).flatMap((id) => changesOfBatch(reader, id).map(({ position }) => position)),
  ];
  return allOf(
    historyCondition(reader, selection),
    (changes ?? batches) &&
      sql`position IN (SELECT value FROM json_each(${JSON.stringify(named)}))`,
    after !== undefined && sql`position > ${positionOf(after)}`,
  );
}

const importsAmong = (changes: readonly ChangeMetadata[]): string[] => [
  ...new Set(changes.flatMap(({ kind, summary }) => (kind === 'import' ? summary : []))),
];

type Reverted = { change: string; batch: string } | ChangePreview;

/** Aborts a commit when everything that a change did is being kept. */
class AllKept extends Error {}

export function revertChange(catalog: Catalog, input: Revert): Promise<Written | ChangePreview> {
  const { id, credit, resolution, trust = FULL_TRUST } = input;
  const request = { action: 'revert', change: id, ...resolution } as const;
  if (!input.preview) return perform(catalog, { request, trust, credit });
  return preview(catalog, { request, trust }).then((shown) => ({
    ...shown,
    imports: importsAmong([catalog.view().change(id)!]),
  }));
}

/** Tries the whole in memory, and gives the changes that have anything left to undo. */
async function rehearse(
  catalog: Catalog,
  filter: ChangeSelection,
  input: RevertOptions,
  what: string,
) {
  const { resolution = {}, trust = FULL_TRUST } = input;
  const reader = new Reader(catalog.projections.db);
  const notes = changesWhere(reader.db, conditionOf(reader, filter));
  if (notes.length === 0) throw new Refusal('not-found', `The history has no such ${what}.`);
  // If a change's revert is also in the list, that is undone first, which makes the change active
  // again.
  const ids = new Set(notes.map(({ id }) => id));
  const standing = notes.filter((note) => ids.has((reader.activeRevert(note.id) ?? note).id));

  const inverter = new Inverter(reader, resolution, newId);
  const undone: ChangeMetadata[] = [];
  for (const note of standing) {
    const change = await loggedChange(catalog.store, reader, note.position);
    if (reader.db.readTransaction(() => inverter.undo(change)).length > 0) undone.push(note);
  }
  inverter.conflicts.requireSettled();
  if (undone.length === 0) {
    const kept = standing.length > 0 ? ', but for the later work that is kept' : '';
    throw new Refusal('conflict', `All of that has already been reverted${kept}.`);
  }
  requireTrust(inverter.pending.events, trust);
  return reader.db.readTransaction(() => {
    admitInverse(reader, inverter.pending, resolution.qualifiers, newId);
    const shown = input.preview && previewOf(reader, inverter.pending);
    return {
      undone,
      shown: shown && { ...shown, changes: undone.length, imports: importsAmong(undone) },
    };
  });
}

/**
 * Reverts changes, the last first, as a batch of its own. The whole is tried before any of it is
 * written. If it is cut short, asking again does the rest.
 */
async function revertAll(
  catalog: Catalog,
  filter: ChangeSelection,
  input: RevertOptions,
  what: string,
): Promise<Reverted> {
  const { undone, shown } = await catalog.runExclusive(() =>
    rehearse(catalog, filter, input, what),
  );
  if (shown) return shown;
  const { resolution = {}, trust } = input;
  const { idempotency, ...rest } = input.credit;
  const credit = { ...rest, batch: newId() };
  const kept = new Set<string>();
  let last = '';
  for (const { id, position } of undone) {
    // Only the last change has the idempotency key, so that retrying an interrupted revert finishes
    // it.
    const done = catalog.commit(
      id === undone.at(-1)!.id ? { ...credit, idempotency } : credit,
      async (view) => {
        const change = await loggedChange(catalog.store, view, position);
        return view.db.readTransaction(() => {
          if (view.activeRevert(id)) throw new AllKept();
          const inverter = new Inverter(view, resolution, newId, kept);
          const { length } = inverter.undo(change);
          inverter.conflicts.requireSettled();
          if (length === 0) throw new AllKept();
          admitInverse(view, inverter.pending, resolution.qualifiers, newId);
          const events = [...inverter.pending.events, ...lapsingWith(view, change)];
          return { kind: 'revert', reverts: id, events, approvedBy: trust?.reviewer };
        });
      },
    );
    try {
      last = (await done).change.id;
    } catch (error) {
      if (error instanceof AllKept) continue;
      if (!(error instanceof Refusal) || !last) throw error;
      const message = `Only the later of the changes were reverted. ${error.message}`;
      throw new Refusal(error.kind, message, error.details);
    }
  }
  if (!last) throw new Refusal('conflict', 'All of that has already been reverted.');
  return { change: last, batch: credit.batch };
}

export function revertBatch(catalog: Catalog, input: Revert): Promise<Reverted> {
  return revertAll(catalog, { batch: input.id }, input, 'batch');
}

export function revertSelection(
  catalog: Catalog,
  input: RevertOptions & { selection: ChangeSelection },
): Promise<Reverted> {
  return revertAll(catalog, input.selection, input, 'changes');
}

export function revertAccount(catalog: Catalog, input: RevertAccount): Promise<Reverted> {
  const { author, since, until } = input;
  return revertAll(
    catalog,
    { author, since, until },
    input,
    'changes by that account in that period',
  );
}
