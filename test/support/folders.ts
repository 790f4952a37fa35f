import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const closers = [];

/** Undone after the file's last test, in the opposite order. */
export const afterwards = (closer) => closers.push(closer);

export async function undoAll() {
  for (const closer of closers.splice(0).reverse()) await closer();
}

export function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'collocate-'));
  afterwards(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function fileWith(content, name = 'records.mrc') {
  const path = join(newFolder(), name);
  writeFileSync(path, content);
  return path;
}
