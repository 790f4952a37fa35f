// Run once before the tests, so that they never meet a stale build.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../scripts/run.js';
import { bundleCommand } from './bundle.ts';
import { LONG } from './rounds.ts';

export default async function () {
  run('node scripts/build.js');
  if (!LONG) await bundleCommand();
  // What test files share, such as a browser's profile, lasts until this folder is removed.
  const folder = mkdtempSync(join(tmpdir(), 'collocate-'));
  process.env.TMPDIR = folder;
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
