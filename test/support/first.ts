// Run once before the tests, so that they never meet a stale build.
import { run } from '../../scripts/run.js';

export default () => run('node scripts/build.js');
