// A real PostgreSQL server of the test file's own.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { findPostgres } from '../../scripts/postgres.js';
import { afterwards } from './folders.ts';
import { freePort } from './ports.ts';

const PROGRAMS = findPostgres();
const NOBODY = 65534;
const root = process.getuid?.() === 0;

/** Without PostgreSQL its tests are skipped, except in CI, where they fail. */
export const withPostgres = Boolean(PROGRAMS ?? process.env.CI);

/** PostgreSQL refuses to run as root, and another user may be unable to reach root's TMPDIR. */
function newHome() {
  const cwd = mkdtempSync(join(root ? '/tmp' : tmpdir(), 'collocate-postgres-'));
  afterwards(() => rmSync(cwd, { recursive: true, force: true }));
  if (root) chownSync(cwd, NOBODY, NOBODY);
  return { cwd, env: { ...process.env, LC_ALL: 'C' }, ...(root && { uid: NOBODY, gid: NOBODY }) };
}

/** Resolves, once it takes connections, with the way to stop it. */
async function listen(home, port) {
  const flags = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', ''];
  const child = spawn(join(PROGRAMS, 'postgres'), flags, home);
  const ended = once(child, 'close');
  const stop = () => (child.kill('SIGINT'), ended);
  afterwards(stop);
  let log = '';
  await new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => (log += text).includes('ready to accept') && resolve());
    ended.then(() => reject(new Error(`PostgreSQL stopped: ${log}`)), reject);
  });
  return stop;
}

export async function startPostgres() {
  if (!PROGRAMS) throw new Error('There is no PostgreSQL. Install it, or set POSTGRES_BIN.');
  const [home, password] = [newHome(), 'a-database-password'];
  writeFileSync(join(home.cwd, 'password'), password);
  const flags = '-D data -U postgres -A password --pwfile password --no-sync -E UTF8 --locale C';
  await promisify(execFile)(join(PROGRAMS, 'initdb'), flags.split(' '), home);
  const port = await freePort();
  let stop = await listen(home, port);

  const urlOf = (database) => `postgres://postgres:${password}@127.0.0.1:${port}/${database}`;
  let databases = 0;
  async function query(url, text) {
    const client = new pg.Client(url);
    await client.connect();
    return client.query(text).finally(() => client.end());
  }
  return {
    password,
    query,
    stop: () => stop(),
    start: async () => void (stop = await listen(home, port)),
    /** The URL of an empty database. */
    async newDatabase(options = '') {
      const name = `catalog_${++databases}`;
      await query(urlOf('postgres'), `CREATE DATABASE ${name} ${options}`);
      return urlOf(name);
    },
  };
}
