import type { Location } from '../../events/store/open.ts';
import { Catalog } from '../catalog/catalog.ts';
import { progressBar } from './progress-bar.ts';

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
