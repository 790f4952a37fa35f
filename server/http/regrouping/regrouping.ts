// The regrouping that a server is running, or ran last. Only its batch outlasts a restart.
import { newId } from '../../../events/ids.ts';
import { Refusal } from '../../../events/refusal.ts';
import type { ChangeMetadata } from '../../../events/state/view.ts';
import { explained } from '../../catalog/explain-error.ts';
import { SharedProgress } from '../../import/shared-progress.ts';
import type { RegroupJob } from '../../writer/regroup.ts';
import type { RegroupingAnswer } from './answers.ts';

interface RegroupingOptions {
  run: (job: RegroupJob) => Promise<NonNullable<RegroupingAnswer['report']>>;
  /** The changes of a batch, and those of them that are not reverted. */
  changesOf: (batch: string) => { all: ChangeMetadata[]; standing: ChangeMetadata[] };
  onFault: (error: unknown) => void;
}

export class Regrouping {
  private last: Pick<RegroupingAnswer, 'state' | 'report' | 'failure'> = { state: 'idle' };
  private batch = newId();
  private running: { progress: SharedProgress; ended: Promise<void> } | undefined;

  constructor(private readonly options: RegroupingOptions) {}

  get writing(): boolean {
    return this.last.state === 'regrouping';
  }

  describe(): RegroupingAnswer {
    const { all, standing } = this.options.changesOf(this.batch);
    return {
      ...this.last,
      progress: this.running?.progress.stage,
      batch: all.length > 0 ? this.batch : null,
      reverted: all.length > 0 && standing.length === 0,
    };
  }

  start(author: string, dryRun: boolean): void {
    if (this.running) throw new Refusal('conflict', 'It is running. Wait, or stop it.');
    const resuming = !dryRun && this.last.state === 'interrupted' && !this.describe().reverted;
    if (!resuming) this.batch = newId();
    this.last = { state: dryRun ? 'previewing' : 'regrouping' };
    const progress = new SharedProgress();
    const job = { author, dryRun, batch: this.batch, shared: progress.memory };
    this.running = { progress, ended: this.carryOut(job, progress) };
  }

  private async carryOut(job: RegroupJob, progress: SharedProgress): Promise<void> {
    try {
      const report = await this.options.run(job);
      this.last = { state: job.dryRun ? 'previewed' : 'regrouped', report };
    } catch (error) {
      const known = progress.stopped ? 'It was stopped.' : explained(error)?.message;
      if (known === undefined) this.options.onFault(error);
      const failure = known ?? 'The server failed to finish this. Its log has the cause.';
      this.last = { state: this.describe().batch ? 'interrupted' : 'idle', failure };
    } finally {
      this.running = undefined;
    }
  }

  /** Resolves once the change that is being written is whole. */
  async stop(): Promise<void> {
    if (!this.running) throw new Refusal('conflict', 'It is not running.');
    this.running.progress.stop();
    await this.running.ended;
  }

  async close(): Promise<void> {
    if (this.running) await this.stop();
  }
}
