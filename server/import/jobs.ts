// What a thread does with uploaded files.
import { createReadStream } from 'node:fs';
import type { Catalog } from '../catalog/catalog.ts';
import { importFiles } from './import-files.ts';
import type { Report } from './report.ts';
import type { Source } from './read/read-files.ts';
import type { ImportProblem, ImportSummary } from './answers.ts';
import { SharedProgress } from './shared-progress.ts';
import { samplesOf } from './heading-samples.ts';

const MOST_PROBLEMS = 10_000;

export interface Job {
  files: { name: string; path: string; bytes: number }[];
  author: string;
  source: string | undefined;
  batch: string;
  shared: SharedArrayBuffer;
}

export type Done = ImportSummary & { problems: ImportProblem[] };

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
function outcomeOf({ batch, problems: all, ...counts }: Report): Done {
  const warnings = all.filter(({ severity }) => severity === 'warning');
  const errors = all.filter(({ severity }) => severity === 'error');
  const problems = [...errors, ...warnings].slice(0, MOST_PROBLEMS);
  return { ...counts, warnings: warnings.length, listed: problems.length, problems };
}

export async function runImport(catalog: Catalog, job: Job): Promise<Done> {
  const [{ author, source, batch }, shared] = [job, new SharedProgress(job.shared)];
  const progress = (done: number, total: number): void =>
    shared.report({ stage: 'writing', done, total });
  const files = sourcesOf(job, shared);
  return outcomeOf(await importFiles(catalog, files, { author, source, batch, progress }));
}

export async function previewImport(catalog: Catalog, job: Job): Promise<Done> {
  const { author, source } = job;
  const files = sourcesOf(job, new SharedProgress(job.shared));
  const report = await importFiles(catalog, files, { author, source, dryRun: true });
  return { ...outcomeOf(report), samples: await samplesOf(sourcesOf(job), catalog.location.data) };
}
