import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { root, run } from './run.js';

const corpus = resolve(root, process.env.COLLOCATE_CORPUS ?? '../shared/data');

if (existsSync(corpus)) {
  process.env.COLLOCATE_CORPUS = corpus;
  run('node scripts/set-up.js --browser');
  run('npx vitest run --project corpus');
} else {
  console.log(`The corpus tests did not run: there is no folder at ${corpus}.`);
  console.log('Set COLLOCATE_CORPUS to a folder of real records to run them.');
}
