// The built code, in processes of its own.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { collocate, startServer } from '../../support/command.ts';
import { newFolder } from '../../support/folders.ts';
import { startKurrent } from '../../support/kurrent-stand-in.ts';
import { marcFile } from '../../support/marc.ts';
import { SHELF } from '../../support/shelf.ts';

const OPEN = new URL('../../../dist/events/store/open.js', import.meta.url);

/** Resolves only when the process has ended by itself. */
async function printedBy(code) {
  const script = `import { openStore } from '${OPEN}'; ${code}`;
  const run = promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], {
    timeout: 60_000,
  });
  return (await run).stdout.trim().split('\n');
}

test('the client is not loaded until a KurrentDB store is used', async () => {
  const { url } = await startKurrent();
  const loaded = await printedBy(`
    const { cache } = (await import('node:module')).createRequire('${OPEN}');
    const look = () => console.log(Object.keys(cache).some((path) => /@kurrent|@grpc/.test(path)));
    await openStore({ data: ${JSON.stringify(newFolder())} }).head('a');
    const store = openStore({ data: '', store: '${url}' });
    look();
    await store.head('a');
    look();
    await store.close();`);
  expect(loaded).toEqual(['false', 'true']);
});

test('a process ends once its store is closed, though the server has never answered', async () => {
  const server = Object.assign(await startKurrent(), { silent: true });
  const printed = await printedBy(`
    const store = openStore({ data: '', store: '${server.url}&defaultDeadline=200' });
    store.subscribe('a', () => undefined);
    store.notices.listen(() => undefined);
    store.notices.send('1');
    await store.head('a').catch(({ kind }) => console.log(kind));
    await store.close();`);
  expect(printed).toEqual(['unavailable']);
});

test('a server shows what a command imports into KurrentDB, and a new folder verifies it', async () => {
  const store = ['--store', (await startKurrent({ password: 'sesame' })).url];
  const server = await startServer(newFolder(), store);
  const imported = await collocate(newFolder(), ['import', '-', ...store], marcFile(SHELF));
  expect(imported).toMatchObject({ status: 0 });
  await expect
    .poll(async () => (await server.get('/search', { q: 'twain roughing' })).results)
    .toMatchObject([{ heading: 'Twain, Mark, 1835-1910. Roughing it' }]);
  expect(await collocate(newFolder(), ['verify', ...store])).toMatchObject({ status: 0 });
  expect(await server.stop()).toMatchObject({ status: 0 });
});
