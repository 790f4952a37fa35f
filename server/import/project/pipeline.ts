// Lets an import go on deciding while its earlier changes are projected, several at a time.
import type { Admitted } from '../../../events/invariants/admit.ts';
import type { Checkpoint, LoggedChange } from '../../../events/store/log.ts';
import { Db } from '../../../projections/database/db.ts';
import { Lookahead } from './lookahead.ts';
import type { Projections } from '../../../projections/projections.ts';
import { checkpointOf } from '../../../projections/views/checkpoint.ts';
import type { WriteContext } from '../../catalog/catalog.ts';
import type { BatchProjector } from './batch-projector.ts';

/** What a lookahead remembers stays within some tens of megabytes. */
const MOST_AHEAD = 48;

export class Pipeline implements WriteContext<Lookahead> {
  /** Its transaction stays open, so that the state under a lookahead stays as it was. */
  private readonly db: Db;
  private loaded: { view: Lookahead; checkpoint: Checkpoint } | undefined;

  constructor(
    private readonly projections: Projections,
    private readonly projector: BatchProjector,
  ) {
    this.db = new Db(projections.db.path, { readonly: true });
  }

  async load(): Promise<{ view: Lookahead; checkpoint: Checkpoint }> {
    if (this.loaded) return this.loaded;
    await this.settle();
    this.db.connection.exec('BEGIN');
    return (this.loaded = { view: new Lookahead(this.db), checkpoint: checkpointOf(this.db) });
  }

  async appended(logged: LoggedChange, data: string, { before, after }: Admitted): Promise<void> {
    const { view } = this.loaded!;
    const followed = view.ahead < MOST_AHEAD && view.advance(logged, before, after);
    if (followed)
      this.loaded = { view, checkpoint: { position: logged.position, hash: logged.hash } };
    else this.reset();
    await this.projector.take({ position: logged.position, data });
  }

  reset(): void {
    if (this.db.connection.inTransaction) this.db.connection.exec('COMMIT');
    this.loaded = undefined;
  }

  /** Resolves when all that is in the log has been projected. */
  async settle(): Promise<void> {
    this.reset();
    await this.projector.finish();
    await this.projections.catchUp();
  }

  async close(): Promise<void> {
    this.db.close();
    await this.projector.close();
  }
}
