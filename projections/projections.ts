import { join } from 'node:path';
import Database from 'better-sqlite3';
import { CATALOG_STREAM, readAfter } from '../events/store/log.ts';
import type { Checkpoint, LoggedChange } from '../events/store/log.ts';
import type { Store } from '../events/store/store.ts';
import type { Db } from './database/db.ts';
import { removeDatabase } from './database/files.ts';
import { madeFrom, findMismatch, type LogMismatch } from './projector/mismatch.ts';
import { withReplay, type Progress } from './projector/replay.ts';
import { adoptPrepared, remakeViews } from './projector/upgrade.ts';
import { outdatedViews, projectionVersion } from './projector/version.ts';
import { checkpointOf } from './views/checkpoint.ts';
import { openForWriting, project } from './projector/apply.ts';
import { altersPolicy } from '../events/privacy/policy.ts';

export const projectionsPath = (data: string): string => join(data, 'projections.sqlite');

export const keptPath = (data: string, { position }: LogMismatch): string =>
  join(data, `projections-at-${position}.sqlite`);

function isDamage(error: unknown): boolean {
  return error instanceof Database.SqliteError && /^SQLITE_(CORRUPT|NOTADB)/.test(error.code);
}

function isSound(path: string): boolean {
  const db = new Database(path);
  try {
    return db.pragma('quick_check(1)', { simple: true }) === 'ok';
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  } finally {
    db.close();
  }
}

/**
 * Called before projections that were made from another log are replaced. It may throw to refuse.
 */
export type MismatchGuard = (mismatch: LogMismatch) => void;

/**
 * The read models of one data folder, kept up to date with a log. Several processes may share them.
 */
export class Projections {
  private replaying: Promise<void> | undefined;
  /** Whether this process has made them afresh from the log. */
  replayed = false;
  /** How many of the entities that a change reaches are filed for duplicates with it. Whoever lowers this must call `filePostponed`. */
  filedAtOnce = Infinity;

  private constructor(
    readonly db: Db,
    private readonly store: Store,
    private readonly data: string,
    private readonly guard: MismatchGuard | undefined,
  ) {}

  /** Rebuilds first whatever is missing or unreadable, or was made from another log or by other code. */
  static async open(
    store: Store,
    data: string,
    progress?: Progress,
    guard?: MismatchGuard,
    path = projectionsPath(data),
  ): Promise<Projections> {
    if (path === projectionsPath(data)) adoptPrepared(data, path);
    const opened = () =>
      new Projections(openForWriting(path), store, data, guard).broughtUpToDate(progress);
    try {
      return await opened();
    } catch (error) {
      // If it is the log that is damaged, the projections may be all that is left to read.
      if (!isDamage(error) || isSound(path)) throw error;
      removeDatabase(path);
      return opened();
    }
  }

  private async broughtUpToDate(progress?: Progress): Promise<this> {
    try {
      if (await this.rebuildOnMismatch(progress)) return this;
      const made = madeFrom(this.db);
      // A replay is quicker than projecting a whole log change by change.
      const begun = made?.position !== 0 || (await this.store.head(CATALOG_STREAM)) === 0;
      const outdated = begun ? outdatedViews(this.db) : undefined;
      if (outdated?.length) remakeViews(this.db, outdated, progress);
      const fit = begun && madeFrom(this.db)?.version === projectionVersion();
      await (fit ? this.catchUp() : this.rebuild(progress));
      return this;
    } catch (error) {
      this.db.close();
      throw error;
    }
  }

  apply(changes: readonly LoggedChange[]): void {
    project(this.db, changes, this.filedAtOnce);
  }

  async catchUp(): Promise<Checkpoint> {
    for (;;) {
      const checkpoint = checkpointOf(this.db);
      const { changes, linked } = await readAfter(this.store, checkpoint, 50);
      if (changes.length === 0) return checkpoint;
      if (!linked && (await this.rebuildOnMismatch())) continue;
      if (altersPolicy(changes[0]!.change))
        await (this.replaying ??= this.replay().finally(() => (this.replaying = undefined)));
      else this.apply(changes);
    }
  }

  /** Makes them again if the store now holds another log, as after a database has been put back. */
  async rebuildOnMismatch(progress?: Progress): Promise<boolean> {
    const mismatch = await findMismatch(this.db, this.store);
    if (!mismatch) return false;
    this.guard?.(mismatch);
    // They may be the only trace of the changes that the log has lost.
    if (mismatch.kind === 'ahead') await this.db.connection.backup(keptPath(this.data, mismatch));
    await this.rebuild(progress);
    return true;
  }

  async rebuild(progress?: Progress): Promise<Checkpoint> {
    await this.replay(progress);
    return this.catchUp();
  }

  /**
   * Replays the log into a new file, and copies that over this one in one transaction. Renaming
   * it into place would leave other processes reading the old one.
   */
  private async replay(progress?: Progress): Promise<void> {
    const { store, data } = this;
    const until = await store.head(CATALOG_STREAM);
    await withReplay({ store, data, until, progress }, (fresh) =>
      fresh.connection.backup(this.db.path, { progress: () => 10_000 }),
    );
    this.replayed = true;
  }
}
