import { join } from 'node:path';
import Database from 'better-sqlite3';
import { Refusal } from '../refusal.ts';
import { GroupCommit } from './group-commit.ts';
import { packed, PACKED_MARK, unpacked } from './sqlite-packing.ts';
import { DRAFT_STREAM_PREFIX, PositionConflict, READ_CHARACTERS, requireDraft } from './store.ts';
import type { Entry, Store } from './store.ts';

/** A file is of version 1 until its first entry is packed, so that merely opening it changes nothing. */
const [PLAIN_VERSION, FILE_VERSION] = [1, 2];
const POLL_MILLISECONDS = 100;

function openFile(path: string, remedy: string) {
  const db = new Database(path, { timeout: 30_000 });
  try {
    return prepared(db, path);
  } catch (error) {
    db.close();
    if (!/^SQLITE_(CORRUPT|NOTADB)/.test((error as { code?: string }).code ?? '')) throw error;
    throw new Refusal('unavailable', `${path} is damaged. ${remedy}`);
  }
}

function prepared(db: Database.Database, path: string) {
  const version = db.pragma('user_version', { simple: true }) as number;
  if (version > FILE_VERSION) {
    throw new Refusal('invalid', `${path} was written by a newer Collocate. Upgrade to open it.`);
  }
  db.pragma('journal_mode = WAL');
  db.pragma('synchronous = FULL');
  // On macOS an ordinary sync stops at the drive's cache. Elsewhere these do nothing.
  db.pragma('fullfsync = ON');
  db.pragma('checkpoint_fullfsync = ON');
  if (version === 0) {
    db.exec(`BEGIN IMMEDIATE;
      CREATE TABLE IF NOT EXISTS entries (
        stream TEXT NOT NULL, position INTEGER NOT NULL, data TEXT NOT NULL,
        UNIQUE (stream, position)) STRICT;
      PRAGMA user_version = ${PLAIN_VERSION};
      COMMIT`);
  }
  const head = db
    .prepare<[string], number>('SELECT coalesce(max(position), 0) FROM entries WHERE stream = ?')
    .pluck();
  const insert = db.prepare('INSERT INTO entries (stream, position, data) VALUES (?, ?, ?)');
  function insertPacked(stream: string, position: number, bytes: Buffer): void {
    if (db.pragma('user_version', { simple: true }) === PLAIN_VERSION)
      db.exec(`ALTER TABLE entries ADD COLUMN packed BLOB; PRAGMA user_version = ${FILE_VERSION}`);
    db.prepare('INSERT INTO entries VALUES (?, ?, ?, ?)').run(stream, position, PACKED_MARK, bytes);
  }
  return {
    db,
    head: (stream: string) => head.get(stream) ?? 0,
    // With a bound LIMIT, SQLite would prepare this again for each use.
    read: db.prepare<[string, number], Entry & { packed?: Buffer | null }>(
      'SELECT * FROM entries WHERE stream = ? AND position > ? ORDER BY position',
    ),
    truncate: db.prepare('DELETE FROM entries WHERE stream = ? AND position < ?'),
    append: db.transaction(
      (stream: string, expected: number, entries: readonly (string | Buffer)[]) => {
        if (head.get(stream) !== expected) throw new PositionConflict();
        entries.forEach((data, i) =>
          typeof data === 'string'
            ? insert.run(stream, expected + i + 1, data)
            : insertPacked(stream, expected + i + 1, data),
        );
        return expected + entries.length;
      },
    ),
  };
}

/** Runs synchronous work so that its failure is a rejection, as the interface promises. */
function promised<T>(work: () => T): Promise<T> {
  return new Promise((resolve) => resolve(work()));
}

/** The default store: files in the data folder, synced to disk before each append resolves. */
export class SqliteStore implements Store {
  private readonly log;
  private draftsFile: ReturnType<typeof openFile> | undefined;
  private readonly keystrokes = new GroupCommit(() => this.drafts.db);
  private readonly timers = new Set<NodeJS.Timeout>();

  constructor(private readonly folder: string) {
    this.log = openFile(
      join(folder, 'log.sqlite'),
      'Keep it, and restore a backup into a new folder.',
    );
  }

  /** Drafts have a file of their own, so that saving one never waits for an import. */
  private get drafts() {
    const remedy = 'Move it away, which loses only the edits that were not published.';
    return (this.draftsFile ??= openFile(join(this.folder, 'drafts.sqlite'), remedy));
  }

  private fileOf(stream: string) {
    return stream.startsWith(DRAFT_STREAM_PREFIX) ? this.drafts : this.log;
  }

  append(stream: string, expected: number, entries: readonly string[]): Promise<number> {
    if (stream.startsWith(DRAFT_STREAM_PREFIX))
      return this.keystrokes.add(() => this.drafts.append(stream, expected, entries));
    return promised(() => {
      const stored = entries.map((data) => packed(data) ?? data);
      return this.log.append.immediate(stream, expected, stored);
    });
  }

  read(stream: string, after: number, limit: number): Promise<Entry[]> {
    return promised(() => {
      const entries: Entry[] = [];
      let size = 0;
      for (const row of this.fileOf(stream).read.iterate(stream, after)) {
        const entry = {
          position: row.position,
          data: row.packed ? unpacked(row.packed) : row.data,
        };
        size += entry.data.length;
        if (entries.push(entry) >= limit || size > READ_CHARACTERS) break;
      }
      return entries;
    });
  }

  head(stream: string): Promise<number> {
    return promised(() => this.fileOf(stream).head(stream));
  }

  /** SQLite cannot announce another process's write, so this polls. */
  subscribe(stream: string, listener: () => void): () => void {
    let seen = this.fileOf(stream).head(stream);
    const timer = setInterval(() => {
      const head = this.fileOf(stream).head(stream);
      if (head === seen) return;
      seen = head;
      listener();
    }, POLL_MILLISECONDS);
    this.timers.add(timer);
    return () => {
      clearInterval(timer);
      this.timers.delete(timer);
    };
  }

  truncate(stream: string, before: number): Promise<void> {
    return promised(() => {
      requireDraft(stream);
      // The last entry always stays, since it marks where the stream ends.
      this.drafts.truncate.run(stream, Math.min(before, this.drafts.head(stream)));
    });
  }

  close(): Promise<void> {
    return promised(() => {
      this.timers.forEach(clearInterval);
      this.keystrokes.commit();
      this.log.db.close();
      this.draftsFile?.db.close();
    });
  }
}
