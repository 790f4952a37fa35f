// Everything that a server writes to the catalog. Inputs and results cross between threads.
import { edit, type Edit } from '../../events/commands/edit.ts';
import { rename, type Rename } from '../../events/commands/rename.ts';
import { newId } from '../../events/ids.ts';
import type { LoggedChange } from '../../events/store/log.ts';
import type { Catalog, Credit } from '../catalog.ts';
import { loadSample } from '../sample/load.ts';
import { revertBatch, revertChange } from './reverts.ts';

type Written = Promise<{ change: string }>;

const written = ({ change }: LoggedChange) => ({ change: change.id });

export const OPERATIONS = {
  edit: (catalog: Catalog, input: { credit: Credit; edit: Edit }): Written =>
    catalog.commit(input.credit, (view) => edit(view, input.edit, newId)).then(written),
  rename: (catalog: Catalog, input: { credit: Credit; rename: Rename }): Written =>
    catalog.commit(input.credit, (view) => rename(view, input.rename, newId)).then(written),
  revertChange,
  revertBatch,
  loadSample,
};

export type Operations = typeof OPERATIONS;
