import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './run.js';
import { canInstall, installCommand, onPath } from './system.js';

const DEBIAN = '/usr/lib/postgresql';
const OWN = join(root, 'node_modules/.cache/postgresql');

const hasServer = (folder) => ['initdb', 'postgres'].every((one) => existsSync(join(folder, one)));

/** The folder of PostgreSQL's programs: POSTGRES_BIN, else on PATH, else Debian's newest, else our own. */
export function findPostgres() {
  const chosen = process.env.POSTGRES_BIN;
  if (chosen && !hasServer(chosen)) throw new Error(`POSTGRES_BIN has no initdb: ${chosen}`);
  const initdb = onPath('initdb');
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  const debian = versions.map((version) => join(DEBIAN, version, 'bin'));
  const folders = [chosen, initdb && dirname(realpathSync(initdb)), ...debian, join(OWN, 'bin')];
  return folders.filter(Boolean).find(hasServer);
}

/** Takes Debian's build or conda-forge's, where the machine allows either. */
export function installPostgres() {
  if (canInstall()) {
    spawnSync(installCommand('postgresql'), { stdio: 'inherit', shell: true });
  } else if (onPath('micromamba')) {
    const from = ['--override-channels', '-c', 'conda-forge'];
    spawnSync('micromamba', ['create', '-qy', '-p', OWN, ...from, 'postgresql'], {
      stdio: 'inherit',
    });
  }
}
