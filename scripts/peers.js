// Other people's programs, with which the tests read what Collocate writes and call its protocols.
import { spawnSync } from 'node:child_process';
import { canInstall, installCommand, onPath } from './system.js';

/** Each Debian package, by a command that it brings. */
const PEERS = {
  'yaz-marcdump': 'yaz',
  rapper: 'raptor2-utils',
  catmandu: 'libcatmandu-oai-perl',
  bib2xml: 'bibutils',
  zebraidx: 'idzebra-2.0',
};

const missing = () => Object.keys(PEERS).filter((command) => !onPath(command));

if (missing().length > 0 && canInstall()) {
  const packages = missing().map((command) => PEERS[command]);
  spawnSync(installCommand(packages.join(' ')), { stdio: 'inherit', shell: true });
}
for (const command of missing()) {
  console.error(`${PEERS[command]} is not installed, so the tests that need it will not run.`);
}
