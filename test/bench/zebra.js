// Zebra, with the settings of its `marc21` example, storing data and keys.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onPath } from '../../scripts/system.js';
import { call, freePort, start, until } from './command.js';

export const hasZebra = () => !!onPath('zebraidx') && !!onPath('zebrasrv');

function settings() {
  const libraries = ['', ...readdirSync('/usr/lib')].map((one) => join('/usr/lib', one));
  const modules = libraries.map((one) => join(one, 'idzebra-2.0/modules')).filter(existsSync);
  return `profilePath: /usr/share/idzebra-2.0/tab
modulePath: ${modules.join(':')}
attset: bib1.att
attset: explain.att
recordType: grs.marcxml.marc21
storeData: 1
storeKeys: 1
`;
}

/** Gives the seconds that it took. */
export async function indexInZebra(folder, files) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  writeFileSync(join(folder, 'zebra.cfg'), settings());
  return (await start('zebraidx', ['update', ...files], { cwd: folder }).ended).seconds;
}

export async function serveZebra(folder) {
  const port = await freePort();
  const { stop } = start('zebrasrv', [`tcp:127.0.0.1:${port}`], { cwd: folder });
  async function search(words, limit) {
    const query = words.map((word) => `@attr 1=any "${word}"`).reduce((a, b) => `@and ${a} ${b}`);
    const asked = { version: '1.1', operation: 'searchRetrieve', maximumRecords: limit };
    const parameters = new URLSearchParams({ ...asked, 'x-pquery': query, recordSchema: 'F' });
    const answer = await call(`http://127.0.0.1:${port}/Default?${parameters}`);
    const hits = /numberOfRecords>(\d+)/.exec(answer)?.[1];
    if (hits === undefined || (hits > 0 && !answer.includes('<leader>'))) throw new Error(answer);
  }
  await until(() =>
    search(['the'], 1).then(
      () => true,
      (error) => {
        if (error.code !== 'ECONNREFUSED') throw error;
      },
    ),
  );
  return { search, stop };
}
