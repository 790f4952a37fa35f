// The built command with its packages, in a few files. That halves the time that a server takes to
// start, most of which goes on loading modules, and the tests start it again and again.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/run.js';

const DIST = join(root, 'dist');
const FOLDER = join(root, 'node_modules/.cache/collocate');
const PLACES = /new URL\('([^']+\.js)', import\.meta\.url\)|import\.meta\.(url|dirname)/g;

export const BUNDLED_COMMAND = join(FOLDER, 'main.mjs');

/** A module goes on finding its files in dist/, and the script of each thread is bundled too. */
const keepPlaces = {
  name: 'keep-places',
  transform(code, id) {
    if (!id.startsWith(DIST)) return null;
    return code.replace(PLACES, (_, thread, wanted) => {
      if (!thread) return JSON.stringify(wanted === 'url' ? pathToFileURL(id) : dirname(id));
      const script = join(dirname(id), thread);
      const fileName = `${basename(dirname(script))}-${basename(script, '.js')}.mjs`;
      this.emitFile({ type: 'chunk', id: script, fileName });
      return `new URL('./${fileName}', import.meta.url)`;
    });
  },
};

export async function bundleCommand() {
  const [digest, stamp] = [readFileSync(join(DIST, '.built'), 'utf8'), join(FOLDER, '.built')];
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  const { build } = await import('vite');
  const output = { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' };
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [keepPlaces],
    // These have native code.
    ssr: { noExternal: true, external: ['better-sqlite3', '@kurrent/kurrentdb-client'] },
    build: { ssr: join(DIST, 'server/cli/main.js'), outDir: FOLDER, rolldownOptions: { output } },
  });
  writeFileSync(stamp, digest);
}
