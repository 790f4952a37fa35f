// Uploads on disk, a folder for each. Every name in it is an id made here, and none is a user's.
import { createWriteStream, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Refusal } from '../../../events/refusal.ts';
import type { Reading } from '../../../formats/spreadsheet/readings.ts';
import type { ImportProblem } from '../../import/answers.ts';
import type { ImportAnswer } from './answers.ts';

/** What is stored of an upload. Every run of its import writes to the one batch. */
export type Upload = Omit<
  ImportAnswer,
  'batch' | 'reverted' | 'progress' | 'readings' | 'columns'
> & {
  batch: string;
  columns: Record<string, Reading>;
};

/** What an upload has until it is told otherwise, and what one stored by an earlier release lacks. */
export const UNCHOSEN = { delete: false, columns: {}, sheets: [] };
const UNCOUNTED = {
  withdrawn: 0,
  skipped: 0,
  privateFields: 0,
  recordsWithPrivateFields: 0,
  withdrawals: [],
};

const [UPLOAD, PROBLEMS] = ['import.json', 'problems.json'];
const ID = /^[0-9a-z]{16}$/;

export class UploadStore {
  private readonly folder: string;

  constructor(data: string) {
    this.folder = join(data, 'imports');
  }

  pathOf(id: string, file = ''): string {
    return join(this.folder, id, file);
  }

  private read<Content>(id: string, file: string): Content | undefined {
    if (!ID.test(id) || !existsSync(this.pathOf(id, file))) return undefined;
    return JSON.parse(readFileSync(this.pathOf(id, file), 'utf8')) as Content;
  }

  /** A crash leaves the old content or the new. */
  private write(id: string, file: string, content: object): void {
    mkdirSync(this.pathOf(id), { recursive: true });
    writeFileSync(this.pathOf(id, 'next'), JSON.stringify(content), { flush: true });
    renameSync(this.pathOf(id, 'next'), this.pathOf(id, file));
  }

  ids(): string[] {
    return existsSync(this.folder) ? readdirSync(this.folder).filter((id) => ID.test(id)) : [];
  }

  find(id: string): Upload | undefined {
    const upload = this.read<Upload>(id, UPLOAD);
    const report = upload?.report && { ...UNCOUNTED, ...upload.report };
    return upload && { ...UNCHOSEN, ...upload, report };
  }

  required(id: string): Upload {
    const upload = this.find(id);
    if (upload) return upload;
    throw new Refusal('not-found', 'There is no such import. It may have been cleared away.');
  }

  save(upload: Upload, problems?: ImportProblem[]): void {
    if (problems) this.write(upload.id, PROBLEMS, problems);
    this.write(upload.id, UPLOAD, upload);
  }

  problemsOf(id: string): ImportProblem[] {
    return (this.required(id).report && this.read(id, PROBLEMS)) ?? [];
  }

  receive(id: string, file: string, chunks: AsyncIterable<Buffer>): Promise<void> {
    return pipeline(chunks, createWriteStream(this.pathOf(id, file), { flush: true }));
  }

  remove(id: string, file?: string): void {
    rmSync(this.pathOf(id, file), { recursive: true, force: true });
  }

  /** Removes an upload that has not been touched since then, or else the files that it has no use for. */
  tidy(id: string, since = 0): void {
    const upload = this.find(id);
    if (!upload || statSync(this.pathOf(id, UPLOAD)).mtimeMs < since) return this.remove(id);
    const files = upload.state === 'imported' ? [] : upload.files.map((file) => file.id);
    for (const name of readdirSync(this.pathOf(id))) {
      if (![UPLOAD, PROBLEMS, ...files].includes(name)) this.remove(id, name);
    }
  }
}
