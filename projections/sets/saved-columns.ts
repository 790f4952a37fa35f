// A large catalog's columns are kept in a file, so that a restart reads them and catches up.
import { rename } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { codeDigest } from '../database/code-digest.ts';
import type { Db } from '../database/db.ts';
import { columnsPath } from '../database/files.ts';
import { inScratchFolder } from '../database/scratch.ts';
import { alteredSince, wentThrough } from '../views/alterations.ts';
import { lastRowNumber } from '../views/entities.ts';
import { readArrayFile, writeArrayFile } from './array-file.ts';
import { Columns } from './columns.ts';

/** With more entities than this, the columns take seconds to load. */
export const LARGE = 300_000;
/** Catching up with more would take a good part of the time that loading does. */
const MOST_CAUGHT_UP = 100_000;

const version = (): string => codeDigest({ roots: ['sets/saved-columns.js'] });

/** Up to date. Undefined if there are none, or they are damaged, too old, or of other projections. */
export function savedColumns(db: Db): Columns | undefined {
  let saved: { version: string; columns: Columns };
  try {
    saved = readArrayFile(columnsPath(db.path)) as typeof saved;
  } catch {
    return undefined;
  }
  if (saved.version !== version()) return undefined;
  const columns = Columns.revive(saved.columns);
  return db.readTransaction(() => {
    const { watermark } = columns;
    const altered = wentThrough(db, watermark) && alteredSince(db, watermark, MOST_CAUGHT_UP);
    if (!altered) return undefined;
    columns.update(db, altered);
    return columns;
  });
}

export function saveColumns(db: Db, columns: Columns): Promise<void> {
  const path = columnsPath(db.path);
  columns.savedAt = columns.watermark.serial;
  return inScratchFolder(dirname(path), (folder) => {
    const fresh = join(folder, basename(path));
    writeArrayFile(fresh, { version: version(), columns });
    return rename(fresh, path);
  });
}

export async function saveColumnsIfLarge(db: Db): Promise<void> {
  if (lastRowNumber(db) <= LARGE) return;
  db.connection.pragma('temp_store = FILE');
  await saveColumns(db, savedColumns(db) ?? Columns.load(db));
}
