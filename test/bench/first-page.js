import { gzipSync } from 'node:zlib';
import { call } from './command.js';
import { each, figure, report } from './figures.js';
import { startServer } from './server.js';

/** The scripts that the home page names, which are all that a search or a work's page needs. */
export async function firstPage({ data }) {
  const { address, stop } = await startServer(data);
  const paths = (await call(`${address}/`)).match(/\/assets\/[\w.-]+\.js\b/g);
  const sizes = await each(paths, async (path) => gzipSync(await call(address + path)).length);
  await stop();
  report(
    'A reader’s first page',
    `${figure(sizes.reduce((a, b) => a + b) / 1000)} kB of gzipped script`,
  );
}
