// Run once before the tests, so that they never meet a stale build.
import { existsSync, mkdtempSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../scripts/run.js';
import { bundleCommand } from './bundle.ts';
import { LONG } from './rounds.ts';

const [IN_MEMORY, BYTES_NEEDED] = ['/dev/shm', 2 ** 32];

/** `npm test` keeps its files in memory where there is room, so that no commit waits for a disk. */
function temporaryRoot() {
  if (LONG || process.env.COLLOCATE_CORPUS || !existsSync(IN_MEMORY)) return tmpdir();
  const { bavail, bsize } = statfsSync(IN_MEMORY);
  return bavail * bsize > BYTES_NEEDED ? IN_MEMORY : tmpdir();
}

export default async function () {
  run('node scripts/build.js');
  if (!LONG) await bundleCommand();
  // What test files share, such as a browser's profile, lasts until this folder is removed.
  const folder = mkdtempSync(join(temporaryRoot(), 'collocate-'));
  process.env.TMPDIR = folder;
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
