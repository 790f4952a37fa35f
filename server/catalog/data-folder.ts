// Marker files in a data folder, which stop a mistaken flag from pairing it with the wrong log.
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Refusal } from '../../events/refusal.ts';
import { requireFolderFormat } from '../../events/store/format.ts';
import { openStore, type Location } from '../../events/store/open.ts';
import type { Store } from '../../events/store/store.ts';
import type { LogMismatch } from '../../projections/projector/mismatch.ts';
import { isRunning } from '../../projections/database/scratch.ts';

const storeMark = (data: string): string => join(data, 'store.txt');
const serverMark = (data: string): string => join(data, 'server.pid');

function prepareFolder({ data, store }: Location): void {
  try {
    mkdirSync(data, { recursive: true, mode: 0o700 });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EEXIST' || code === 'ENOTDIR' ? 'it is a file' : message;
    throw new Refusal('invalid', `${data} cannot be the data folder: ${cause}.`);
  }
  requireFolderFormat(data);
  if (store || !existsSync(storeMark(data))) return;
  const advice = `Give its URL with --store. To use SQLite here again, delete ${storeMark(data)}.`;
  throw new Refusal('invalid', `The catalog of ${data} is kept in a database. ${advice}`);
}

export function openCatalogStore(location: Location): Store {
  prepareFolder(location);
  return openStore(location);
}

/** From here on, a command that forgets --store is refused, and not given an empty or stale log. */
export function markStore({ data, store }: Location): void {
  if (store && !existsSync(storeMark(data)))
    writeFileSync(storeMark(data), 'The log is in a database.\n');
}

/** Refuses to have a backup or an export written over one of the catalog's own databases. */
export function requireApart({ data }: Location, file: string): void {
  const folder = dirname(file);
  if (!/\.sqlite(-\w+)?$/.test(basename(file)) || !existsSync(folder)) return;
  if (realpathSync(folder) !== realpathSync(data)) return;
  throw new Refusal('invalid', `${file} is part of the catalog. Choose another name.`);
}

/** Returns a function that takes the mark away again. */
export function markServer(data: string): () => void {
  writeFileSync(serverMark(data), `${process.pid}\n`);
  return () => rmSync(serverMark(data), { force: true });
}

export function servedByAnother(data: string): boolean {
  const pid = existsSync(serverMark(data)) ? Number(readFileSync(serverMark(data), 'utf8')) : 0;
  return pid > 0 && pid !== process.pid && isRunning(pid);
}

/** Refuses to have the projections made again where that is surely not what is wanted. */
export function requireSafeRebuild(
  { data, store }: Location,
  { kind, position, head }: LogMismatch,
): void {
  if (!store && head === 0) {
    const lost = `The log in ${data} is missing or empty, but its projections hold ${position} changes.`;
    const advice =
      'Put log.sqlite back, or restore a backup. To start afresh, delete projections.sqlite.';
    throw new Refusal('invalid', `${lost} ${advice}`);
  }
  if (kind === 'foreign' && servedByAnother(data)) {
    const advice = 'Check --store, or choose another --data.';
    throw new Refusal('conflict', `A server is running on ${data} with another log. ${advice}`);
  }
}
