import { Worker } from 'node:worker_threads';
import { Refusal } from '../../events/refusal.ts';
import type { Location } from '../../events/store/open.ts';
import type { Progress } from '../../projections/projector/replay.ts';
import { deserializeError } from '../catalog/serialized-error.ts';
import { OPENING, type WriterMessage, type WriterCall } from './messages.ts';
import type { Operations } from './operations.ts';

interface Listeners {
  onPosition: (position: number) => void;
  onFault: (error: unknown) => void;
  onRebuild?: Progress | undefined;
}

interface Call {
  resolve: (result: never) => void;
  reject: (error: Error) => void;
}

const stopped = (): Refusal =>
  new Refusal('unavailable', 'The server cannot write just now. See its log, and restart it.');

/** Runs writes on another thread, so that a large rename or a rebuild never holds up a reader. */
export class Writer {
  private readonly worker: Worker;
  private readonly calls = new Map<number, Call>();
  private readonly exited: Promise<void>;
  private lastCall = OPENING;
  /** Settles once the projections are up to date with the log. */
  readonly opened: Promise<void>;
  running = true;

  constructor(location: Location, { onPosition, onFault, onRebuild }: Listeners) {
    this.opened = new Promise((resolve, reject) => this.calls.set(OPENING, { resolve, reject }));
    this.worker = new Worker(new URL('./thread.js', import.meta.url), {
      workerData: location,
      resourceLimits: { maxYoungGenerationSizeMb: 96 },
    });
    this.worker.on('error', onFault);
    this.worker.on('message', (report: WriterMessage) => {
      if ('position' in report) return onPosition(report.position);
      if ('rebuilt' in report) return onRebuild?.(report.rebuilt, 100);
      if ('fault' in report) return onFault(deserializeError(report.fault));
      const call = this.calls.get(report.call);
      this.calls.delete(report.call);
      if ('failure' in report) call?.reject(deserializeError(report.failure));
      else call?.resolve(report.result as never);
    });
    this.exited = new Promise((resolve) => {
      this.worker.on('exit', () => {
        this.running = false;
        for (const call of this.calls.values()) call.reject(stopped());
        resolve();
      });
    });
  }

  run<Name extends keyof Operations>(
    name: Name,
    input: Parameters<Operations[Name]>[1],
  ): Promise<Awaited<ReturnType<Operations[Name]>>> {
    return new Promise((resolve, reject) => {
      if (!this.running) throw stopped();
      this.calls.set(++this.lastCall, { resolve, reject });
      this.worker.postMessage({ call: this.lastCall, name, input } satisfies WriterCall);
    });
  }

  close(): Promise<void> {
    this.worker.postMessage('close' satisfies WriterCall);
    return this.exited;
  }
}
