// Installs and builds whatever is missing or out of date. It needs nothing but Node.
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium, installChromium } from './chromium.js';
import { findPostgres, installPostgres } from './postgres.js';
import { root, run } from './run.js';

const SOURCES = ['rules', 'events', 'formats', 'projections', 'server', 'client'];
const SETTINGS = ['package-lock.json', 'tsconfig.json', 'vite.config.js'];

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

/** Does the work unless the stamp shows that it was done from these very inputs. */
function whenStale(stamp, inputs, work) {
  const digest = digestOf(inputs).update(process.versions.modules).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  work();
  writeFileSync(stamp, digest);
}

function packagesAreInstalled() {
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(record)) return false;
  const installed = JSON.parse(readFileSync(record, 'utf8')).packages;
  const wanted = Object.entries(JSON.parse(readFileSync('package-lock.json', 'utf8')).packages);
  return wanted.every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

process.chdir(root);

if (!packagesAreInstalled()) {
  console.error('Installing packages. If SQLite has to be compiled, this takes a few minutes.');
  run('npm ci --include=dev');
}

if (process.argv.includes('--rebuild')) rmSync('dist/.built', { force: true });
whenStale('dist/.built', [...SOURCES, ...SETTINGS], () => {
  console.error('Building.');
  rmSync('dist', { recursive: true, force: true });
  run('npx tsc -p tsconfig.json --noCheck');
  run('npx vite build');
  chmodSync('dist/server/cli/main.js', 0o755);
});

if (process.argv.includes('--browser') && !(await findChromium())) {
  console.error('Installing Chromium for the browser tests.');
  installChromium();
}

if (process.argv.includes('--postgres') && !findPostgres()) {
  installPostgres();
  if (!findPostgres()) console.error('PostgreSQL is not installed, so its tests will not run.');
}
