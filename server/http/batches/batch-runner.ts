// Takes a server's batches through their steps. Other writes get their turn between two steps.
import type { BatchProgress } from '../../../projections/answers/batches.ts';

interface RunnerOptions {
  advance: (batch: string) => Promise<BatchProgress>;
  progressOf: (batch: string) => BatchProgress;
  onFault: (error: unknown) => void;
}

export class BatchRunner {
  private readonly running = new Map<string, { ended: Promise<void>; control: AbortController }>();

  constructor(private readonly options: RunnerOptions) {}

  progress(batch: string): BatchProgress {
    const progress = this.options.progressOf(batch);
    const runs = progress.state === 'interrupted' && this.running.has(batch);
    return runs ? { ...progress, state: 'running' } : progress;
  }

  private async carryOut(batch: string, signal: AbortSignal): Promise<void> {
    let { state } = this.options.progressOf(batch);
    while (state !== 'finished' && !signal.aborted) ({ state } = await this.options.advance(batch));
  }

  /** Goes on with a batch. With `wait`, it resolves once that has finished or been stopped. */
  async run(batch: string, wait = true): Promise<BatchProgress> {
    if (!this.running.has(batch)) {
      const control = new AbortController();
      const ended = this.carryOut(batch, control.signal).finally(() => this.running.delete(batch));
      this.running.set(batch, { ended, control });
    }
    const { ended } = this.running.get(batch)!;
    if (wait) await ended;
    else ended.catch(this.options.onFault);
    return this.progress(batch);
  }

  /** Resolves once the step that is being written is whole. */
  async stop(batch: string): Promise<void> {
    const run = this.running.get(batch);
    run?.control.abort();
    await run?.ended.catch(() => undefined);
  }

  async stopAll(): Promise<void> {
    await Promise.all([...this.running.keys()].map((batch) => this.stop(batch)));
  }
}
