import { admitInverse, inverses, revert } from '../../events/commands/revert.ts';
import { newId } from '../../events/ids.ts';
import { Pending } from '../../events/pending.ts';
import { Refusal } from '../../events/refusal.ts';
import type { CatalogEvent, Change } from '../../events/schemas.ts';
import { changeAt } from '../../events/store/log.ts';
import type { ChangeNote } from '../../events/view.ts';
import { differenceOf, missingChange } from '../../projections/queries/history.ts';
import { Reader } from '../../projections/queries/reader.ts';
import { Headings } from '../../rules/headings/index.ts';
import type { RevertPreview } from '../api-types.ts';
import type { Catalog, Credit } from '../catalog.ts';

const MOST_PREVIEWED = 20;

export interface Revert {
  /** The id of a change or of a batch. */
  id: string;
  credit: Credit;
  preview: boolean;
}

async function changeFor({ store }: Catalog, { position }: ChangeNote): Promise<Change> {
  return (await changeAt(store, position))!.change;
}

function previewOf(catalog: Catalog, changes: number, events: CatalogEvent[]): RevertPreview {
  const reader = new Reader(catalog.projections.db);
  const pending = new Pending(reader, events);
  const after = new Headings(pending.entity);
  const ids = [...pending.touched.keys()].filter((id) => reader.entity(id) ?? pending.entity(id));
  const shown = ids.slice(0, MOST_PREVIEWED);
  const differences = shown.map((id) => differenceOf(reader, id, reader.headings, after));
  return { preview: true, changes, touched: ids.length, differences };
}

export async function revertChange(
  catalog: Catalog,
  { id, credit, preview }: Revert,
): Promise<{ change: string } | RevertPreview> {
  await catalog.projections.catchUp();
  const change = await changeFor(catalog, catalog.view().change(id) ?? missingChange());
  if (preview) return previewOf(catalog, 1, revert(catalog.view(), change).events);
  return { change: (await catalog.commit(credit, (view) => revert(view, change))).change.id };
}

/**
 * Reverts a batch's changes, the last first, as a batch of its own. The whole is tried in memory
 * before any of it is written. If it is cut short, asking again does the rest.
 */
export async function revertBatch(
  catalog: Catalog,
  { id, credit, preview }: Revert,
): Promise<{ change: string; batch: string } | RevertPreview> {
  await catalog.projections.catchUp();
  const view = catalog.view();
  const notes = view.batch(id);
  if (notes.length === 0) throw new Refusal('not-found', 'There is no such batch in the history.');
  // A revert within the batch is itself undone first, and its change then stands again.
  const standing = notes.filter((note) => (view.standingRevert(note.id) ?? note).batch === id);
  if (standing.length === 0) throw new Refusal('conflict', 'This batch has already been reverted.');

  const changes = await Promise.all(standing.map((note) => changeFor(catalog, note)));
  const events = inverses(view, changes).flat();
  admitInverse(view, events);
  if (preview) return previewOf(catalog, changes.length, events);

  const batch = newId();
  let last = '';
  for (const change of changes) {
    last = (await catalog.commit({ ...credit, batch }, (now) => revert(now, change))).change.id;
  }
  return { change: last, batch };
}
