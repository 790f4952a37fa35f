// Installs and builds whatever is missing or out of date. It needs nothing but Node.
import { existsSync, readFileSync } from 'node:fs';
import { findChromium, installChromium } from './chromium.js';
import { compilerAdvice, mustCompile } from './compiler.js';
import { findPostgres, installPostgres } from './postgres.js';
import { root, run } from './run.js';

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
  const advice = mustCompile && compilerAdvice();
  if (advice) {
    console.error(advice);
    process.exit(1);
  }
  console.error('Installing packages. If SQLite has to be compiled, this takes a few minutes.');
  run('npm ci --include=dev', compilerAdvice);
}

await import('./build.js');

if (process.argv.includes('--browser') && !(await findChromium())) {
  console.error('Installing Chromium for the browser tests.');
  installChromium();
}

if (process.argv.includes('--postgres') && !findPostgres()) {
  installPostgres();
  if (!findPostgres()) console.error('PostgreSQL is not installed, so its tests will not run.');
}
