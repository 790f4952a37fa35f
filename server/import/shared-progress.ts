import { Refusal } from '../../events/refusal.ts';
import type { Stage } from './answers.ts';

const [STOP, WRITING, DONE, TOTAL] = [0, 1, 2, 3];

/** How far a thread has got, and whether it should stop. Shared memory needs no turn of its loop. */
export class SharedProgress {
  private readonly cells: BigInt64Array;

  constructor(readonly memory = new SharedArrayBuffer(4 * BigInt64Array.BYTES_PER_ELEMENT)) {
    this.cells = new BigInt64Array(memory);
  }

  private cell(index: number): number {
    return Number(Atomics.load(this.cells, index));
  }

  get stage(): Stage {
    const [done, total] = [this.cell(DONE), this.cell(TOTAL)];
    return { stage: this.cell(WRITING) ? 'writing' : 'reading', done, total };
  }

  get stopped(): boolean {
    return this.cell(STOP) === 1;
  }

  stop(): void {
    Atomics.store(this.cells, STOP, 1n);
  }

  /** Throws if the work has been asked to stop, unless there is none left. */
  report({ stage, done, total }: Stage): void {
    Atomics.store(this.cells, TOTAL, BigInt(total));
    Atomics.store(this.cells, DONE, BigInt(done));
    Atomics.store(this.cells, WRITING, BigInt(stage === 'writing'));
    const finished = stage === 'writing' && done === total;
    if (this.stopped && !finished) throw new Refusal('conflict', 'It was stopped.');
  }
}
