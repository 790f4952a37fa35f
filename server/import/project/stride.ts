// Lets an import go on deciding while its earlier changes are projected, several at a time.
import type { Admitted } from '../../../events/invariants/admit.ts';
import type { Checkpoint, LoggedChange } from '../../../events/store/log.ts';
import { Db } from '../../../projections/database/db.ts';
import { Lookahead } from './lookahead.ts';
import type { Projections } from '../../../projections/projections.ts';
import { checkpointOf } from '../../../projections/views/checkpoint.ts';
import type { Footing } from '../../catalog/catalog.ts';
import type { Follower } from './follower.ts';

/** What a lookahead remembers stays within some tens of megabytes. */
const MOST_AHEAD = 48;

export class Stride implements Footing<Lookahead> {
  /** Its transaction stays open, so that the state under a lookahead stays as it was. */
  private readonly db: Db;
  private standing: { view: Lookahead; checkpoint: Checkpoint } | undefined;

  constructor(
    private readonly projections: Projections,
    private readonly follower: Follower,
  ) {
    this.db = new Db(projections.db.path, { readonly: true });
  }

  async stand(): Promise<{ view: Lookahead; checkpoint: Checkpoint }> {
    if (this.standing) return this.standing;
    await this.settle();
    this.db.connection.exec('BEGIN');
    return (this.standing = { view: new Lookahead(this.db), checkpoint: checkpointOf(this.db) });
  }

  async keep(logged: LoggedChange, data: string, { before, after }: Admitted): Promise<void> {
    const { view } = this.standing!;
    const followed = view.ahead < MOST_AHEAD && view.advance(logged, before, after);
    if (followed)
      this.standing = { view, checkpoint: { position: logged.position, hash: logged.hash } };
    else this.slip();
    await this.follower.take({ position: logged.position, data });
  }

  slip(): void {
    if (this.db.connection.inTransaction) this.db.connection.exec('COMMIT');
    this.standing = undefined;
  }

  /** Resolves when all that is in the log has been projected. */
  async settle(): Promise<void> {
    this.slip();
    await this.follower.finish();
    await this.projections.catchUp();
  }

  async close(): Promise<void> {
    this.db.close();
    await this.follower.close();
  }
}
