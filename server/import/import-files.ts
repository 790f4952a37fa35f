import { basename } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { importRecords, recognize } from './commit/import-records.ts';
import type { Incoming, Received } from './commit/import-records.ts';
import { UNDER_ANOTHER_HEADING } from './commit/place-authority.ts';
import { AWAITING } from './commit/place-holdings.ts';
import { newId } from '../../events/ids.ts';
import { Refusal } from '../../events/refusal.ts';
import { authorityIn } from '../../formats/marc/mapping/authorities.ts';
import { describe } from '../../formats/marc/mapping/describe.ts';
import { holdingsIn } from '../../formats/marc/mapping/holdings.ts';
import { copiesIn } from '../../formats/marc/mapping/instalments.ts';
import type { Progress } from '../../projections/projector/replay.ts';
import { inScratchFolder } from '../../projections/database/scratch.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { Credit } from '../catalog/credit.ts';
import { explained } from '../catalog/explain-error.ts';
import { sourceRecord } from '../catalog/source-records.ts';
import { OtherThread, SameThread } from './project/batch-projector.ts';
import { isStray } from './read/instalments.ts';
import { Report } from './report.ts';
import { stageFiles, type Source } from './read/read-files.ts';
import { Staging, type Staged } from './staging/staged-records.ts';
import { Pipeline } from './project/pipeline.ts';

const MOST_RECORDS_A_CHANGE = 250;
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

function whatItSays(record: Received): ReturnType<Incoming['describe']> {
  if (record.kind === 'authority') return authorityIn(record.marc)!;
  if (record.kind === 'holdings') return holdingsIn(record.marc, record.source);
  if (record.kind === 'copies') return copiesIn(record.marc);
  return describe(record.marc, record);
}

/** The reasons that leave something for a cataloger to do, by how they end. */
const WARNINGS: Record<string, string> = {
  [AWAITING]:
    'No one bibliographic record has the number in its 004. Its items are kept, and join that record when it is imported.',
  [UNDER_ANOTHER_HEADING]:
    'The catalog has this under another heading, and keeps it. The record’s heading is added as a variant.',
};

/** An instalment of a record's copies is no record of the file. */
const isCounted = ({ record }: { record: Received }): boolean => record.kind !== 'copies';

/** Thrown to leave a decision that turns out to have nothing to write. */
class NothingNew extends Error {}
/** Thrown to leave one that needs more of the catalog than a lookahead knows. */
class TooFarAhead extends Error {}

/**
 * Commits one change made from the first of these records, and gives how many of them that dealt
 * with. If the change is refused it tries fewer, down to the one record that is the cause.
 */
async function commitSome(
  catalog: Catalog,
  waiting: Staged[],
  job: { credit: Credit; staging: Staging; report: Report; pipeline: Pipeline },
): Promise<number> {
  const { credit, staging, report, pipeline } = job;
  let fresh: (Incoming & { place: number })[] = [];
  let [taken, considered] = [0, waiting.length];
  try {
    const { change } = await catalog.commitOn(pipeline, credit, async (view) => {
      [fresh, considered] = [[], waiting.length];
      for (const [place, { record, siblings }] of waiting.entries()) {
        const known = recognize(view, record, siblings);
        if (known === 'unchanged') continue;
        if (view.ahead > 0 && (known !== 'new' || record.kind === 'copies')) {
          if (fresh.length === 0) throw new TooFarAhead();
          considered = place;
          break;
        }
        if (known === 'new' && isStray(view, record)) {
          // Its record may be in this very change.
          if (fresh.length === 0) continue;
          considered = place;
          break;
        }
        const replaces = known === 'new' ? undefined : await sourceRecord(catalog.store, known);
        fresh.push({
          place,
          record,
          replaces,
          describe: () => whatItSays(record),
          describeReplaced: () => whatItSays(replaces!),
        });
      }
      if (fresh.length === 0) throw new NothingNew();
      const input = { records: fresh, teaching: staging.teacher };
      return importRecords(view, input, newId);
    });
    for (const event of change.events) {
      if (event.type !== 'record-imported') continue;
      const origin = waiting[fresh[taken++]!.place]!;
      const ending = Object.keys(WARNINGS).find((one) =>
        event.record.grouping.reason.endsWith(one),
      );
      if (ending) report.warn(origin, WARNINGS[ending]!);
    }
    report.batch = credit.batch!;
  } catch (error) {
    if (error instanceof TooFarAhead) return 0;
    if (error instanceof Refusal && error.kind !== 'unavailable') {
      if (waiting.length > 1)
        return commitSome(catalog, waiting.slice(0, waiting.length >> 1), job);
      const tooLarge = 'With its description it is larger than the 1 MB that one change can hold.';
      report.reject(waiting[0]!, error.kind === 'too-large' ? tooLarge : error.message);
      return 1;
    }
    if (!(error instanceof NothingNew)) throw error;
  }
  const written = fresh.slice(0, taken).filter(isCounted);
  for (const { replaces } of written) report[replaces ? 'updated' : 'created']++;
  const dealtWith = fresh[taken]?.place ?? considered;
  report.unchanged += waiting.slice(0, dealtWith).filter(isCounted).length - written.length;
  return dealtWith;
}

function summaryOf(files: readonly Source[]): string {
  const names = files.map(({ name }) => basename(name));
  const others = names.length > 3 ? ` and ${names.length - 3} more` : '';
  return `Import ${names.slice(0, 3).join(', ')}${others}`;
}

function rehearse(catalog: Catalog, staging: Staging, report: Report): void {
  for (const staged of staging.inTurn()) {
    if (!isCounted(staged)) continue;
    const known = recognize(catalog.view(), staged.record, staged.siblings);
    report[known === 'new' ? 'created' : known === 'unchanged' ? known : 'updated']++;
  }
}

async function commitAll(
  catalog: Catalog,
  { credit, staging, report }: { credit: Credit; staging: Staging; report: Report },
  { threaded, progress }: ImportOptions,
): Promise<void> {
  const BatchProjector =
    threaded && staging.size >= LEAST_RECORDS_FOR_A_THREAD ? OtherThread : SameThread;
  const pipeline = new Pipeline(catalog.projections, new BatchProjector(catalog.projections));
  const waiting: Staged[] = [];
  let done = 0;
  const commit = async (): Promise<void> => {
    // Committing never waits on the event loop, so nothing else would be heard until the end.
    await setImmediate();
    const dealtWith = await commitSome(catalog, waiting, { credit, staging, report, pipeline });
    done += waiting.splice(0, dealtWith).filter(isCounted).length;
    progress?.(done, staging.size);
  };
  try {
    for (const staged of staging.inTurn()) {
      if (waiting.push(staged) >= MOST_RECORDS_A_CHANGE) await commit();
    }
    while (waiting.length > 0) await commit();
    await pipeline.settle();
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
    const [staging, report] = [new Staging(folder), new Report()];
    try {
      await stageFiles(files, { catalog, staging, report, source });
      const credit = { authors: [author], summary: summaryOf(files), batch };
      if (dryRun) rehearse(catalog, staging, report);
      else await commitAll(catalog, { credit, staging, report }, options);
      return report;
    } catch (error) {
      const cause = explained(error);
      if (cause?.kind !== 'unavailable' || report.batch === null) throw error;
      const advice = `${report.created + report.updated} records were written. Run the import again to do the rest.`;
      throw new Refusal(cause.kind, `${cause.message} ${advice}`);
    } finally {
      staging.close();
    }
  });
}
