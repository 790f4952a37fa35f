// A regrouping as a job for a thread, with progress that the server can read.
import type { Catalog } from '../catalog/catalog.ts';
import type { RegroupReport } from '../import/regroup/regroup.ts';
import { SharedProgress } from '../import/shared-progress.ts';

export interface RegroupJob {
  author: string;
  dryRun: boolean;
  batch: string;
  shared: SharedArrayBuffer;
}

export async function runRegrouping(
  catalog: Catalog,
  { shared, ...options }: RegroupJob,
): Promise<Omit<RegroupReport, 'batch'>> {
  // A server starts sooner without the import.
  const { regroup } = await import('../import/regroup/regroup.ts');
  const cells = new SharedProgress(shared);
  const progress = (done: number, total: number): void =>
    cells.report({ stage: 'writing', done, total });
  const { batch, ...report } = await regroup(catalog, { ...options, progress });
  return report;
}
