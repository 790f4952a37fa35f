// What a server asks of its writing thread. Inputs and results cross between threads.
import { degress, type Degression } from '../../events/commands/degress.ts';
import { deleteEntity } from '../../events/commands/delete.ts';
import { edit, type Edits } from '../../events/commands/edit.ts';
import { rename, type Rename } from '../../events/commands/rename.ts';
import { newId } from '../../events/ids.ts';
import type { Catalog, Credit } from '../catalog.ts';
import { loadSample } from '../sample/load.ts';
import { sourceRecord } from '../source-records.ts';
import { previewDraft, previewPublish } from './draft-preview.ts';
import { revertBatch, revertChange } from './reverts.ts';

type Decide = Parameters<Catalog['commit']>[1];

/** An operation that makes one change. */
const writing =
  <Input>(decide: (input: Input, catalog: Catalog) => Decide) =>
  async (catalog: Catalog, input: Input & { credit: Credit }): Promise<{ change: string }> => {
    const { change } = await catalog.commit(input.credit, decide(input, catalog));
    return { change: change.id };
  };

export const OPERATIONS = {
  edit: writing((input: Edits) => (view) => edit(view, input, newId)),
  rename: writing((input: Rename) => (view) => rename(view, input, newId)),
  degress: writing((input: Degression) => (view) => degress(view, input, newId)),
  delete: writing(({ entity }: { entity: string }, { store }) => async (view) => {
    const records = view.recordsOf(entity).map((note) => sourceRecord(store, note));
    return deleteEntity(view, entity, await Promise.all(records));
  }),
  revertChange,
  revertBatch,
  previewDraft,
  previewPublish,
  loadSample,
};

export type Operations = typeof OPERATIONS;
