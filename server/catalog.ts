import { mkdirSync } from 'node:fs';
import { admit } from '../events/admit.ts';
import type { Decision } from '../events/commands/decision.ts';
import { newId } from '../events/ids.ts';
import { Refusal } from '../events/refusal.ts';
import type { Change } from '../events/schemas.ts';
import { appendChange, CATALOG_STREAM, type LoggedChange } from '../events/store/log.ts';
import { openStore, type Location } from '../events/store/open.ts';
import { PositionConflict, type Store } from '../events/store/store.ts';
import { Projections } from '../projections/projections.ts';
import type { Progress } from '../projections/replay.ts';
import { Snapshot } from '../projections/snapshot.ts';

/** Who makes a change, and why. */
export type Credit = Pick<Change, 'authors' | 'summary' | 'batch'>;

/** The authors of changes that no account made. No account can take these names. */
export const COMMAND_LINE = 'command line';
export const SAMPLE = 'sample catalog';

export function openCatalogStore(location: Location): Store {
  try {
    mkdirSync(location.data, { recursive: true, mode: 0o700 });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EEXIST' || code === 'ENOTDIR' ? 'it is a file' : message;
    throw new Refusal('invalid', `${location.data} cannot be the data folder: ${cause}.`);
  }
  return openStore(location);
}

/** A log and its projections: the one way in which anything is changed. */
export class Catalog {
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly location: Location,
    readonly store: Store,
    readonly projections: Projections,
  ) {}

  static async open(location: Location, progress?: Progress): Promise<Catalog> {
    const store = openCatalogStore(location);
    try {
      return new Catalog(location, store, await Projections.open(store, location.data, progress));
    } catch (error) {
      await store.close();
      throw error;
    }
  }

  view(): Snapshot {
    return new Snapshot(this.projections.db);
  }

  /**
   * Catches up, decides, and appends at the position that the decision saw. If another writer got
   * there first it decides again, so rules that span entities hold exactly. Resolves once the
   * change is durable and projected.
   */
  commit(
    credit: Credit,
    decide: (view: Snapshot) => Decision | Promise<Decision>,
  ): Promise<LoggedChange> {
    return this.inTurn(() => this.write(credit, decide));
  }

  /** Runs work on projections that are level with the log, while this process writes nothing else. */
  inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const done = this.queue.then(() => this.projections.catchUp()).then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async write(
    credit: Credit,
    decide: (view: Snapshot) => Decision | Promise<Decision>,
  ): Promise<LoggedChange> {
    for (;;) {
      const checkpoint = await this.projections.catchUp();
      let logged: LoggedChange;
      try {
        const view = this.view();
        const decision = await decide(view);
        view.db.reading(() => admit(view, decision.events));
        const change = { id: newId(), at: new Date().toISOString(), ...credit, ...decision };
        logged = await appendChange(this.store, checkpoint, change);
      } catch (error) {
        // A decision that read while another process wrote proves nothing, even as a refusal.
        const overtaken = (await this.store.head(CATALOG_STREAM)) > checkpoint.position;
        if (error instanceof PositionConflict || overtaken) continue;
        throw error;
      }
      this.projections.apply([logged]);
      await this.projections.catchUp();
      return logged;
    }
  }

  async close(): Promise<void> {
    await this.queue;
    this.projections.db.close();
    await this.store.close();
  }
}
