import type { Location } from '../../events/store/open.ts';
import type { Store } from '../../events/store/store.ts';
import { openCatalogStore } from '../catalog/data-folder.ts';

/** For work that needs no projections, and so need not wait for their code to load. */
export async function withStore<Result>(
  { data, store: url }: Location,
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  const store = openCatalogStore({ data, store: url });
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}
