// An import, stage by stage: read, describe, match, commit, project, withdraw.
import { basename } from 'node:path';
import { newId } from '../../events/ids.ts';
import { Refusal } from '../../events/refusal.ts';
import { inScratchFolder } from '../../projections/database/scratch.ts';
import type { Progress } from '../../projections/projector/replay.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { explained } from '../catalog/explain-error.ts';
import { proposeChangedHeadings } from './authorities/changed-headings.ts';
import type { Described } from './authorities/described.ts';
import { commitRecords } from './commit-batch.ts';
import { logWarnings } from './log-warnings.ts';
import { CatalogLookup } from './match/catalog-lookup.ts';
import { Matches } from './match/match-records.ts';
import { OtherThread, SameThread } from './project/batch-projector.ts';
import { Pipeline } from './project/pipeline.ts';
import type { ReadOptions } from './read/pass.ts';
import { readFiles, type Source } from './read/read-files.ts';
import { Report } from './report.ts';
import { timed } from './stage-times.ts';
import { Arrivals } from './staging/arrivals.ts';
import { StagedRecords } from './staging/staged-records.ts';
import { cancelledHeadings } from './withdraw/cancel-heading.ts';
import { commitWithdrawals, type Withdrawals } from './commit-withdrawals.ts';

/** Fewer than this are imported before another thread would have started. */
const LEAST_RECORDS_FOR_A_THREAD = 500;

export interface ImportOptions extends ReadOptions {
  author: string;
  dryRun?: boolean | undefined;
  /** Told how many records have been dealt with, once all have been read. */
  progress?: Progress | undefined;
  /** Whether a large import may use a second core. */
  threaded?: boolean | undefined;
  /** The id of its batch, if that has been chosen. */
  batch?: string | undefined;
  /** In place of one that names the files. */
  summary?: string;
  described?: Described;
  /** The report to fill, for a caller that wants what is in it even if a file is refused. */
  report?: Report;
}

function summaryOf(files: readonly Source[], deleting = false): string {
  const names = files.map(({ name }) => basename(name));
  const others = names.length > 3 ? ` and ${names.length - 3} more` : '';
  return `${deleting ? 'Withdraw the records in' : 'Import'} ${names.slice(0, 3).join(', ')}${others}`;
}

function rehearse(staged: StagedRecords, report: Report): void {
  const updated = staged.replacing();
  report.updated += updated;
  report.created += staged.size - updated;
}

async function matchAndCommit(
  catalog: Catalog,
  { credit, staged, report, arrivals, advance, described }: Withdrawals & { staged: StagedRecords },
  threaded = false,
): Promise<void> {
  const { projections } = catalog;
  const Projector =
    threaded && staged.size >= LEAST_RECORDS_FOR_A_THREAD ? OtherThread : SameThread;
  const pipeline = new Pipeline(projections, new Projector(projections));
  const matches = new Matches(staged, new CatalogLookup(projections.db));
  const cancelled = cancelledHeadings(catalog.view(), arrivals.deletions());
  const batch = { catalog, credit, cancelled, described, matches, pipeline, report, advance };
  try {
    // The other records are matched with what the authority records establish.
    await timed('commit', () => commitRecords(staged.ofKind('authority'), batch));
    await timed('project', () => pipeline.settle());
    await timed('match', () => matches.match());
    // Holdings come last, when every copy that a bibliographic record carries is there.
    for (const records of [matches.inOrder(), staged.ofKind('copies'), staged.ofKind('holdings')])
      await timed('commit', () => commitRecords(records, batch));
    await timed('project', () => pipeline.settle());
  } catch (error) {
    // What was written should be shown. Failing that, the first fault is the one to report.
    await pipeline.settle().catch(() => undefined);
    throw error;
  } finally {
    await pipeline.close();
  }
}

/** Imports files as one batch of changes. Run again after an interruption, it does the rest. */
export function importFiles(
  catalog: Catalog,
  files: readonly Source[],
  options: ImportOptions,
): Promise<Report> {
  const { author, source, columns, dryRun, threaded, progress } = options;
  const { batch = newId(), report = new Report() } = options;
  const { summary = summaryOf(files, options.delete), described } = options;
  return inScratchFolder(catalog.location.data, async (folder) => {
    const staged = new StagedRecords(folder);
    const arrivals = new Arrivals(staged.db);
    try {
      const pass = { catalog, staged, arrivals, report, source, columns, delete: options.delete };
      await timed('read', () => readFiles(files, pass, threaded));
      const credit = { authors: [author], summary, batch };
      const total = staged.size + arrivals.deletionCount;
      let done = 0;
      const advance = (records: number): void => progress?.((done += records), total);
      const run = { ...pass, credit, dryRun, advance, described };
      if (dryRun) rehearse(staged, report);
      else await matchAndCommit(catalog, run, threaded);
      // Last, so that a record which takes another's place finds its work and names still there.
      await timed('commit', () => commitWithdrawals(run));
      if (!dryRun) await timed('commit', () => proposeChangedHeadings(run));
      report.sortProblems(files.map(({ name }) => name));
      await logWarnings(catalog, credit, report);
      return report;
    } catch (error) {
      const cause = explained(error);
      if (cause?.kind !== 'unavailable' || report.batch === null) throw error;
      const advice = `${report.created + report.updated + report.withdrawn} records were written. Run the import again to do the rest.`;
      throw new Refusal(cause.kind, `${cause.message} ${advice}`);
    } finally {
      staged.close();
    }
  });
}
