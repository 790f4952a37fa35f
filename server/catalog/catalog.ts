import { existsSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { admit, type Admitted } from '../../events/invariants/admit.ts';
import type { Decision } from '../../events/commands/decision.ts';
import { newId } from '../../events/ids.ts';
import { Refusal } from '../../events/refusal.ts';
import { appendChange, CATALOG_STREAM, changeAt, parseEntry } from '../../events/store/log.ts';
import type { Checkpoint, LoggedChange } from '../../events/store/log.ts';
import type { Location } from '../../events/store/open.ts';
import { backOff, PositionConflict, type Store } from '../../events/store/store.ts';
import type { LogMismatch } from '../../projections/projector/mismatch.ts';
import { keptPath, Projections } from '../../projections/projections.ts';
import { Reader } from '../../projections/queries/reader.ts';
import type { Progress } from '../../projections/projector/replay.ts';
import { Snapshot } from '../../projections/state/snapshot.ts';
import { positionOfKey } from '../../projections/views/changes.ts';
import { checkpointOf } from '../../projections/views/checkpoint.ts';
import { requireShownRecords } from './suppressed-records.ts';
import { requireRestored } from './restore-marker.ts';
import type { Credit, Idempotency } from './credit.ts';
import { requireSafeRebuild, markStore, openCatalogStore } from './data-folder.ts';
import { requireSameRelease } from './upgrade.ts';
import { explained } from './explain-error.ts';

type Decide<View> = (view: View) => Decision | Promise<Decision>;

/** What a change is decided on, and how it comes to be projected. */
export interface WriteContext<View extends Snapshot> {
  load(): Promise<{ view: View; checkpoint: Checkpoint }>;
  appended(logged: LoggedChange, entry: string, admitted: Admitted): Promise<void>;
  /** The change was not made, and what it stood on may be out of date. */
  reset?(): void;
}

function explain({ data }: Location, mismatch: LogMismatch): string {
  const { kind, position, head } = mismatch;
  if (kind === 'foreign')
    return 'The projections were made from another log, and are being made again.';
  const kept = `The projections are being made again, and the old ones are kept as ${keptPath(data, mismatch)}.`;
  return `The log ends at change ${head}, but once had ${position}. ${kept}`;
}

/** A log and its projections: the one way in which anything is changed. */
export class Catalog {
  private readonly mutex = pLimit(1);
  private readonly upToDate: WriteContext<Snapshot> = {
    load: async () => ({ checkpoint: await this.projections.catchUp(), view: this.view() }),
    appended: async ({ position }, data) => {
      // Read back from the text, so that a writer projects exactly what a replay will.
      this.projections.apply([parseEntry({ position, data })]);
      if (checkpointOf(this.projections.db).position < position) await this.projections.catchUp();
    },
  };

  private constructor(
    readonly location: Location,
    readonly store: Store,
    readonly projections: Projections,
  ) {}

  static async open(
    location: Location,
    progress?: Progress,
    warn?: (message: string) => void,
  ): Promise<Catalog> {
    const store = openCatalogStore(location);
    const guard = (mismatch: LogMismatch): void => {
      requireSafeRebuild(location, mismatch);
      warn?.(explain(location, mismatch));
    };
    try {
      await requireRestored(store);
      requireSameRelease(location);
      const projections = await Projections.open(store, location.data, progress, guard);
      if (!existsSync(join(location.data, 'log.sqlite'))) markStore(location);
      return new Catalog(location, store, projections);
    } catch (error) {
      await store.close();
      throw error;
    }
  }

  view(): Snapshot {
    return new Snapshot(this.projections.db);
  }

  /** Runs a query on one state of the projections. */
  read<Result>(query: (reader: Reader) => Result): Result {
    const { db } = this.projections;
    return db.readTransaction(() => query(new Reader(db)));
  }

  /**
   * Catches up, decides, and appends at the position that the decision saw. If another writer got
   * there first it decides again, so rules that span entities hold exactly. Resolves once the
   * change is durable and projected. If one was already made under its key, that is the answer.
   */
  commit(credit: Credit, decide: Decide<Snapshot>): Promise<LoggedChange> {
    return this.commitOn(this.upToDate, credit, decide);
  }

  commitOn<View extends Snapshot>(
    context: WriteContext<View>,
    credit: Credit,
    decide: Decide<View>,
  ): Promise<LoggedChange> {
    return this.mutex(() => this.write(context, credit, decide));
  }

  /**
   * Runs work on projections that are up to date with the log, while this process writes nothing
   * else.
   */
  runExclusive<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    return this.mutex(() => this.projections.catchUp().then(work));
  }

  /** The change that has been made under an idempotency key, if any. */
  async changeByKey({ key, request }: Idempotency): Promise<LoggedChange | undefined> {
    const position = positionOfKey(this.projections.db, key);
    const made = position === undefined ? undefined : await changeAt(this.store, position);
    if (!made || made.change.idempotency?.request === request) return made;
    const message = 'That Idempotency-Key has been used for another request. Choose a new one.';
    throw new Refusal('conflict', message, { change: made.change.id });
  }

  private async write<View extends Snapshot>(
    context: WriteContext<View>,
    credit: Credit,
    decide: Decide<View>,
  ): Promise<LoggedChange> {
    for (let unseen = 0; ;) {
      const { view, checkpoint } = await context.load();
      const made = credit.idempotency && (await this.changeByKey(credit.idempotency));
      if (made) return made;
      let admitted, appended;
      try {
        const decision = await decide(view);
        requireShownRecords(view, decision);
        admitted = view.db.readTransaction(() => admit(view, decision.events));
        const change = { id: newId(), at: new Date().toISOString(), ...credit, ...decision };
        appended = await appendChange(this.store, checkpoint, change);
      } catch (error) {
        context.reset?.();
        // An append that got no answer may have succeeded, so retrying could make the change twice.
        if (explained(error)?.kind === 'unavailable') throw error;
        // If another process wrote meanwhile, even a refusal may rest on stale state, so decide
        // again.
        const head = await this.store.head(CATALOG_STREAM);
        if (head < checkpoint.position) await this.projections.rebuildOnMismatch();
        else if (head === checkpoint.position && !(error instanceof PositionConflict)) throw error;
        else if (head === checkpoint.position) await backOff(++unseen);
        continue;
      }
      const { entry, ...logged } = appended;
      await context.appended(logged, entry, admitted).catch((error: unknown) => {
        const cause = explained(error);
        if (!cause) throw error;
        const message = `The change is safe in the log, but cannot be shown yet. ${cause.message}`;
        throw new Refusal('unavailable', message, { change: logged.change.id });
      });
      return logged;
    }
  }

  async close(): Promise<void> {
    await this.mutex(() => undefined);
    this.projections.db.close();
    await this.store.close();
  }
}
