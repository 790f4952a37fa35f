// Installs the package outside the checkout, as a stranger would, and serves the sample from it.
// With --git it installs the last commit by its git URL, in place of a tarball.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './run.js';

const ADDON = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
const folder = mkdtempSync(join(tmpdir(), 'collocate-package-'));
const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, stdio: ['ignore', 'ignore', 2] });
const packagesIn = (project) =>
  JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8')).packages;

/** Compiling SQLite takes minutes, so the checkout lends the addon that it has. */
function installTarball() {
  npm(root, 'pack', '--loglevel=error', '--pack-destination', folder);
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  const { version } = packagesIn(root)['node_modules/better-sqlite3'];
  const manifest = { overrides: { 'better-sqlite3': version } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  npm(folder, 'install', '--ignore-scripts', '--loglevel=error', `./${tarball}`);
  cpSync(join(root, ADDON), join(folder, ADDON));
}

function installFromGit() {
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(folder, 'install', `git+${pathToFileURL(root)}`);
}

function checkNoDevelopmentPackages() {
  const [ours, theirs] = [packagesIn(root), packagesIn(folder)];
  const development = Object.keys(ours[''].devDependencies).map((name) => `node_modules/${name}`);
  assert.deepEqual(
    development.filter((path) => ours[path].dev && path in theirs),
    [],
  );
}

async function checkPages(address) {
  const get = async (path) => {
    const response = await fetch(address + path);
    assert.equal(response.status, 200, path);
    return response;
  };
  const [script] = (await (await get('/')).text()).match(/\/assets\/[^"]+\.js/);
  assert.match((await get(script)).headers.get('content-type'), /javascript/);
  const { results } = await (await get('/api/search?q=beethoven+symphony')).json();
  assert.match(await (await get(`/entities/${results[0].id}`)).text(), /<h1[^>]*>Beethoven/);
  assert.ok((await (await get('/api/openapi.json')).json()).paths['/api/search']);
}

/** The server is started in a group of its own, since npx passes no signal on through its shell. */
async function checkServing() {
  const args = ['--no', 'collocate', 'serve', '--sample', '--port', '0'];
  const server = spawn('npx', args, { cwd: folder, stdio: ['ignore', 'pipe', 2], detached: true });
  const ended = once(server, 'close');
  const [said] = await Promise.race([once(server.stdout, 'data'), ended]);
  assert.ok(said instanceof Buffer, 'The server stopped before it was ready.');
  try {
    await checkPages(String(said).match(/http\S+/)[0]);
  } finally {
    process.kill(-server.pid);
    await ended;
  }
}

try {
  (process.argv.includes('--git') ? installFromGit : installTarball)();
  checkNoDevelopmentPackages();
  await checkServing();
  console.log('The installed package serves the sample catalog.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
