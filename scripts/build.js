// Builds the command and the pages into dist/, unless they were built from these very sources.
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';

const SOURCES = ['rules', 'events', 'formats', 'projections', 'server', 'client'];
const SETTINGS = ['package-lock.json', 'tsconfig.json', 'vite.config.js'];
const STAMP = 'dist/.built';

function digestOf(paths, hash = createHash('sha256')) {
  for (const path of paths) {
    if (statSync(path).isDirectory()) {
      const inside = readdirSync(path).map((name) => join(path, name));
      digestOf(inside.sort(), hash);
    } else {
      hash.update(path).update(readFileSync(path));
    }
  }
  return hash;
}

process.chdir(root);

const digest = digestOf([...SOURCES, ...SETTINGS]).digest('hex');
const current = existsSync(STAMP) && readFileSync(STAMP, 'utf8') === digest;

if (!existsSync('node_modules/vite')) {
  // npm runs this after every install, also one that leaves out the development packages.
  console.error('Not building, since the development packages are not installed.');
} else if (!current || process.argv.includes('--rebuild')) {
  console.error('Building.');
  rmSync('dist', { recursive: true, force: true });
  run('npx tsc -p tsconfig.json --noCheck');
  run('npx vite build');
  chmodSync('dist/server/cli/main.js', 0o755);
  writeFileSync(STAMP, digest);
}
