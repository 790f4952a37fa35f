// An import, stage by stage: read, describe, match, commit, project.
import { basename } from 'node:path';
import { newId } from '../../events/ids.ts';
import { Refusal } from '../../events/refusal.ts';
import { inScratchFolder } from '../../projections/database/scratch.ts';
import type { Progress } from '../../projections/projector/replay.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { Credit } from '../catalog/credit.ts';
import { explained } from '../catalog/explain-error.ts';
import { commitRecords } from './commit-batch.ts';
import { HeldRecords } from './commit/held-records.ts';
import { CatalogLookup } from './match/catalog-lookup.ts';
import { Matches } from './match/match-records.ts';
import { OtherThread, SameThread } from './project/batch-projector.ts';
import { Pipeline } from './project/pipeline.ts';
import { readFiles, type Source } from './read/read-files.ts';
import { Report } from './report.ts';
import { timed } from './stage-times.ts';
import { StagedRecords } from './staging/staged-records.ts';

/** Fewer than this are imported before another thread would have started. */
const LEAST_RECORDS_FOR_A_THREAD = 500;

export interface ImportOptions {
  author: string;
  source?: string | undefined;
  dryRun?: boolean | undefined;
  /** Told how many records have been dealt with, once all have been read. */
  progress?: Progress | undefined;
  /** Whether a large import may use a second core. */
  threaded?: boolean | undefined;
  /** The id of its batch, if that has been chosen. */
  batch?: string | undefined;
}

function summaryOf(files: readonly Source[]): string {
  const names = files.map(({ name }) => basename(name));
  const others = names.length > 3 ? ` and ${names.length - 3} more` : '';
  return `Import ${names.slice(0, 3).join(', ')}${others}`;
}

function rehearse(catalog: Catalog, staged: StagedRecords, report: Report): void {
  const held = new HeldRecords(catalog.view());
  for (const kind of [undefined, 'authority', 'holdings'] as const) {
    for (const { record } of staged.ofKind(kind)) {
      const known = held.recognize(record, () => staged.siblingsOf(record));
      report[known === 'new' ? 'created' : known === 'unchanged' ? known : 'updated']++;
    }
  }
}

async function matchAndCommit(
  catalog: Catalog,
  { credit, staged, report }: { credit: Credit; staged: StagedRecords; report: Report },
  { threaded, progress }: ImportOptions,
): Promise<void> {
  const { projections } = catalog;
  const Projector =
    threaded && staged.size >= LEAST_RECORDS_FOR_A_THREAD ? OtherThread : SameThread;
  const pipeline = new Pipeline(projections, new Projector(projections));
  const matches = new Matches(staged, new CatalogLookup(projections.db));
  let done = 0;
  const advance = (records: number): void => progress?.((done += records), staged.size);
  const batch = { catalog, credit, staged, matches, pipeline, report, advance };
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
  const { author, source, dryRun, batch = newId() } = options;
  return inScratchFolder(catalog.location.data, async (folder) => {
    const [staged, report] = [new StagedRecords(folder), new Report()];
    try {
      await timed('read', () =>
        readFiles(files, { catalog, staged, report, source }, options.threaded),
      );
      const credit = { authors: [author], summary: summaryOf(files), batch };
      if (dryRun) rehearse(catalog, staged, report);
      else await matchAndCommit(catalog, { credit, staged, report }, options);
      return report;
    } catch (error) {
      const cause = explained(error);
      if (cause?.kind !== 'unavailable' || report.batch === null) throw error;
      const advice = `${report.created + report.updated} records were written. Run the import again to do the rest.`;
      throw new Refusal(cause.kind, `${cause.message} ${advice}`);
    } finally {
      staged.close();
    }
  });
}
