import type Database from 'better-sqlite3';
import { PositionConflict } from './store.ts';

interface Write {
  work: () => number;
  resolve: (position: number) => void;
  reject: (error: unknown) => void;
}

/** Appends that are asked for together share one transaction, and so one wait for the disk. */
export class GroupCommit {
  private readonly waiting: Write[] = [];

  constructor(private readonly file: () => Database.Database) {}

  /** Resolves once the append is on disk. */
  add(work: () => number): Promise<number> {
    return new Promise((resolve, reject) => {
      if (this.waiting.push({ work, resolve, reject }) === 1) setImmediate(() => this.commit());
    });
  }

  commit(): void {
    const writes = this.waiting.splice(0);
    if (writes.length === 0) return;
    // A position conflict fails only its own append. Any other error rolls back the whole group.
    const attempt = ({ work, resolve, reject }: Write): (() => void) => {
      try {
        const position = work();
        return () => resolve(position);
      } catch (error) {
        if (!(error instanceof PositionConflict)) throw error;
        return () => reject(error);
      }
    };
    try {
      const answers = this.file().transaction(() => writes.map(attempt));
      for (const answer of answers.immediate()) answer();
    } catch (error) {
      for (const { reject } of writes) reject(error);
    }
  }
}
