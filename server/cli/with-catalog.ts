import type { Location } from '../../events/store/open.ts';
import type { Store } from '../../events/store/store.ts';
import { Catalog, openCatalogStore } from '../catalog.ts';
import { progressBar } from './terminal.ts';

export async function withCatalog<Result>(
  { data, store }: Location,
  work: (catalog: Catalog) => Result | Promise<Result>,
): Promise<Result> {
  const bar = progressBar('Rebuilding');
  const catalog = await Catalog.open({ data, store }, bar.report, console.error).finally(() =>
    bar.stop(),
  );
  try {
    return await work(catalog);
  } finally {
    await catalog.close();
  }
}

/** For work that needs no projections. */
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
