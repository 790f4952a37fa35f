// Run once before the tests, so that they never meet a stale build.
import { run } from '../../scripts/run.js';
import { bundleCommand } from './bundle.ts';
import { LONG } from './rounds.ts';

export default async function () {
  run('node scripts/build.js');
  if (!LONG) await bundleCommand();
}
