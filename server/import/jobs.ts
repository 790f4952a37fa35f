// What a thread does with uploaded files.
import { createReadStream } from 'node:fs';
import { Refusal } from '../../events/refusal.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { importFiles } from './import-files.ts';
import { Report } from './report.ts';
import type { ReadOptions } from './read/pass.ts';
import type { Source } from './read/read-files.ts';
import type { ImportProblem, ImportSummary, Sheet } from './answers.ts';
import { SharedProgress } from './shared-progress.ts';
import { samplesOf } from './heading-samples.ts';

const MOST_PROBLEMS = 10_000;

export interface Job extends ReadOptions {
  files: { name: string; path: string; bytes: number }[];
  author: string;
  batch: string;
  shared: SharedArrayBuffer;
}

/** A preview that is refused still tells how it read the columns, so that they can be put right. */
export type Done = { sheets: Sheet[] } & (
  (ImportSummary & { problems: ImportProblem[] }) | { failure: string }
);

function sourcesOf({ files }: Job, shared?: SharedProgress): Source[] {
  const total = files.reduce((sum, { bytes }) => sum + bytes, 0);
  let done = 0;
  return files.map(({ name, path }) => ({
    name,
    async *open() {
      for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
        shared?.report({ stage: 'reading', done: (done += chunk.length), total });
        yield chunk;
      }
    },
  }));
}

/** Rejections come first, so that no number of warnings crowds one out. */
function outcomeOf({
  batch,
  problems: all,
  ...counts
}: Report): Exclude<Done, { failure: string }> {
  const warnings = all.filter(({ severity }) => severity === 'warning');
  const errors = all.filter(({ severity }) => severity === 'error');
  const problems = [...errors, ...warnings].slice(0, MOST_PROBLEMS);
  return { ...counts, warnings: warnings.length, listed: problems.length, problems };
}

export async function runImport(catalog: Catalog, job: Job): Promise<Done> {
  const shared = new SharedProgress(job.shared);
  const progress = (done: number, total: number): void =>
    shared.report({ stage: 'writing', done, total });
  const files = sourcesOf(job, shared);
  return outcomeOf(await importFiles(catalog, files, { ...job, progress }));
}

export async function previewImport(catalog: Catalog, job: Job): Promise<Done> {
  const files = sourcesOf(job, new SharedProgress(job.shared));
  const report = new Report();
  try {
    await importFiles(catalog, files, { ...job, dryRun: true, report });
  } catch (error) {
    if (!(error instanceof Refusal) || error.kind !== 'invalid') throw error;
    return { sheets: report.sheets, failure: error.message };
  }
  const { data } = catalog.location;
  const samples = job.delete ? [] : await samplesOf(sourcesOf(job), data, job.columns);
  return { ...outcomeOf(report), samples };
}
