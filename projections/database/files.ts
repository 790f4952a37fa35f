import { existsSync, renameSync, rmSync } from 'node:fs';

/** Where the columns of a projections file are saved. */
export const columnsPath = (path: string): string => path.replace(/\.sqlite$/, '.columns');

export function removeDatabase(path: string): void {
  for (const one of [path, `${path}-wal`, `${path}-shm`, columnsPath(path)])
    rmSync(one, { force: true });
}

/** For a file that nothing has open. */
export function moveDatabase(from: string, to: string): void {
  removeDatabase(to);
  renameSync(from, to);
  if (existsSync(columnsPath(from))) renameSync(columnsPath(from), columnsPath(to));
}
