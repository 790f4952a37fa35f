// The imports that are made over HTTP, from the first upload to the report.
import { newId } from '../../../events/ids.ts';
import { Refusal } from '../../../events/refusal.ts';
import type { ChangeMetadata } from '../../../events/state/view.ts';
import { headerKey, READINGS } from '../../../formats/spreadsheet/readings.ts';
import { explained } from '../../catalog/explain-error.ts';
import type { ImportAnswer, Imports } from './answers.ts';
import { UNCHOSEN, type Upload, UploadStore } from './upload-store.ts';
import { SharedProgress } from '../../import/shared-progress.ts';
import type { Job, Done } from '../../import/jobs.ts';

export type Task = 'preview' | 'import';

/** How an import's files are to be read. */
export type Settings = Partial<Pick<Upload, 'source' | 'columns' | 'delete'>>;

const OFFERED = Object.entries(READINGS).map(([name, label]) => ({ name, label }));

const UPLOAD_LIMITS: Imports['limits'] = { bytes: 1e9, files: 100, days: 7 };

const HOUR = 3_600_000;

interface UploadsOptions {
  data: string;
  run: (task: Task, job: Job) => Promise<Done>;
  /** The changes of a batch, and those of them that are not reverted. */
  changesOf: (batch: string) => { all: ChangeMetadata[]; standing: ChangeMetadata[] };
  onFault: (error: unknown) => void;
  limits?: Imports['limits'];
}

export class Uploads {
  readonly store: UploadStore;
  readonly limits: Imports['limits'];
  private readonly running = new Map<
    string,
    { task: Task; progress: SharedProgress; ended: Promise<void> }
  >();
  private readonly receiving = new Set<string>();
  private readonly sweeper = setInterval(() => this.sweep(), HOUR).unref();

  constructor(private readonly options: UploadsOptions) {
    this.store = new UploadStore(options.data);
    this.limits = options.limits ?? UPLOAD_LIMITS;
    this.sweep();
  }

  private sweep(): void {
    const since = Date.now() - this.limits.days * 24 * HOUR;
    try {
      for (const id of this.store.ids()) {
        if (!this.running.has(id) && !this.receiving.has(id)) this.store.tidy(id, since);
      }
    } catch (error) {
      this.options.onFault(error);
    }
  }

  get importing(): boolean {
    return [...this.running.values()].some(({ task }) => task === 'import');
  }

  describe(id: string): ImportAnswer {
    const upload = this.store.required(id);
    const { task, progress } = this.running.get(id) ?? {};
    const { all, standing } = this.options.changesOf(upload.batch);
    return {
      ...upload,
      ...(task && { state: `${task}ing`, progress: progress?.stage }),
      readings: upload.sheets.length > 0 ? OFFERED : [],
      batch: all.length > 0 ? upload.batch : null,
      reverted: all.length > 0 && standing.length === 0,
    };
  }

  /** Newest first. */
  ids(): string[] {
    const all = this.store.ids().flatMap((id) => this.store.find(id) ?? []);
    return all.sort((a, b) => b.at.localeCompare(a.at)).map(({ id }) => id);
  }

  create(author: string, settings: Settings = {}): string {
    const [id, batch, at] = [newId(), newId(), new Date().toISOString()];
    const chosen = { ...UNCHOSEN, source: null, ...settings };
    this.store.save({ id, author, at, ...chosen, files: [], state: 'open', batch });
    return id;
  }

  private idle(id: string): Upload {
    const upload = this.store.required(id);
    if (this.running.has(id)) throw new Refusal('conflict', 'It is running. Wait, or stop it.');
    if (this.receiving.has(id)) throw new Refusal('conflict', 'A file is still being uploaded.');
    return upload;
  }

  /** The upload with no report, for a change that would outdate it. */
  private reopened(id: string): Upload {
    const upload = this.idle(id);
    if (upload.state === 'imported' || this.describe(id).batch) {
      throw new Refusal('conflict', 'This import has been run. Start another.');
    }
    return { ...upload, state: 'open', report: undefined, failure: undefined };
  }

  configure(id: string, settings: Settings): void {
    this.store.save({ ...this.reopened(id), ...settings });
  }

  /** `declared` is the length that the sender gave, so that too large a file is refused unread. */
  async add(id: string, name: string, body: AsyncIterable<Buffer>, declared = 0): Promise<void> {
    const [upload, { limits }] = [this.reopened(id), this];
    if (upload.files.length >= limits.files) {
      throw new Refusal('too-large', `An import can have ${limits.files} files. Start another.`);
    }
    const room = upload.files.reduce((left, { bytes }) => left - bytes, limits.bytes);
    const requireRoom = (bytes: number): void => {
      if (bytes <= room) return;
      const most = `An import can upload ${(limits.bytes / 1e6).toLocaleString('en')} MB in all.`;
      throw new Refusal('too-large', `${most} Gzip ${name}, or import it by command.`);
    };
    requireRoom(declared);
    const file = { id: newId(), name, bytes: 0 };
    async function* counted(): AsyncGenerator<Buffer> {
      for await (const chunk of body) {
        requireRoom((file.bytes += chunk.length));
        yield chunk;
      }
    }
    this.receiving.add(id);
    try {
      await this.store.receive(id, file.id, counted());
      this.store.save({ ...upload, files: [...upload.files, file] });
    } finally {
      this.receiving.delete(id);
      this.store.tidy(id);
    }
  }

  removeFile(id: string, file: string): void {
    const upload = this.reopened(id);
    const files = upload.files.filter((one) => one.id !== file);
    if (files.length === upload.files.length) {
      throw new Refusal('not-found', 'This import has no such file.');
    }
    // A choice for a column that no file has would be refused.
    const sheets = upload.sheets.filter((sheet) => files.some(({ name }) => name === sheet.file));
    const has = (some: Upload['sheets'], header: string): boolean =>
      some.some(({ columns }) =>
        columns.some((one) => headerKey(one.header) === headerKey(header)),
      );
    const kept = Object.entries(upload.columns).filter(
      ([header]) => has(sheets, header) || !has(upload.sheets, header),
    );
    this.store.save({ ...upload, files, sheets, columns: Object.fromEntries(kept) });
    this.store.tidy(id);
  }

  discard(id: string): void {
    this.store.remove(this.idle(id).id);
  }

  start(id: string, task: Task, author: string): void {
    const resuming = task === 'import' && this.idle(id).state === 'interrupted';
    const upload = resuming ? { ...this.idle(id), failure: undefined } : this.reopened(id);
    if (upload.files.length === 0) throw new Refusal('invalid', 'Upload a file first.');
    if ([...this.running.values()].some((other) => other.task === task)) {
      throw new Refusal('conflict', `Another ${task} is running. Try again when it has finished.`);
    }
    // This is what a server finds that has been killed meanwhile.
    const begun: Upload = task === 'import' ? { ...upload, author, state: 'interrupted' } : upload;
    this.store.save(begun);
    const progress = new SharedProgress();
    const ended = this.carryOut(task, begun, progress)
      .catch(this.options.onFault)
      .finally(() => this.running.delete(id));
    this.running.set(id, { task, progress, ended });
  }

  private async carryOut(task: Task, upload: Upload, progress: SharedProgress): Promise<void> {
    const { id, author, source, columns, batch } = upload;
    const files = upload.files.map((file) => ({ ...file, path: this.store.pathOf(id, file.id) }));
    try {
      const reading = { source: source ?? undefined, columns, delete: upload.delete };
      const job = { ...reading, files, author, batch, shared: progress.memory };
      const done = await this.options.run(task, job);
      if ('failure' in done) return this.store.save({ ...upload, ...done });
      const { problems, sheets, ...report } = done;
      this.store.save({ ...upload, state: `${task}ed`, sheets, report }, problems);
      this.store.tidy(id);
    } catch (error) {
      const known = progress.stopped ? 'It was stopped.' : explained(error)?.message;
      if (known === undefined) this.options.onFault(error);
      const failure = known ?? 'The server failed to finish this. Its log has the cause.';
      const written = this.options.changesOf(batch).all.length > 0;
      this.store.save({ ...upload, state: written ? 'interrupted' : 'open', failure });
    }
  }

  /** Resolves once the change that is being written is whole. */
  async stop(id: string): Promise<void> {
    const { progress, ended } = this.running.get(this.store.required(id).id) ?? {};
    if (!progress) throw new Refusal('conflict', 'It is not running.');
    progress.stop();
    await ended;
  }

  async close(): Promise<void> {
    clearInterval(this.sweeper);
    await Promise.all([...this.running.keys()].map((id) => this.stop(id)));
  }
}
