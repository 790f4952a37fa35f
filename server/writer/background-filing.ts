// Files for the duplicates queue what a wide rename has reached. Other writes go between the steps.
import { filePostponed } from '../../projections/projector/apply.ts';
import { anyUnfiled } from '../../projections/views/likeness.ts';
import type { Catalog } from '../catalog/catalog.ts';

const ENTITIES_A_STEP = 300;
/** Another process that waits to write gets its turn in this time. */
const PAUSE_MILLISECONDS = 20;

export class BackgroundFiling {
  private timer: NodeJS.Timeout | undefined;
  private stopped = false;

  constructor(
    private readonly catalog: Catalog,
    private readonly onFinished: () => void,
    private readonly onFault: (error: unknown) => void,
  ) {
    catalog.projections.filedAtOnce = ENTITIES_A_STEP;
  }

  /** Goes on until nothing is left. */
  start(): void {
    if (this.stopped || !anyUnfiled(this.catalog.projections.db)) return;
    this.timer ??= setTimeout(() => void this.step().catch(this.onFault), PAUSE_MILLISECONDS);
  }

  private async step(): Promise<void> {
    const { catalog } = this;
    this.timer = undefined;
    const { db } = catalog.projections;
    if (await catalog.runExclusive(() => filePostponed(db, ENTITIES_A_STEP))) this.start();
    else this.onFinished();
  }

  /** What is left stays in the projections, for whoever next writes them. */
  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
  }
}
