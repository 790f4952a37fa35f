// A reader that is paused stands for one that a costly request holds, so that nothing here is timed.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { Accounts } from '../../../../server/accounts/accounts.ts';
import { openCatalogStore } from '../../../../server/catalog/data-folder.ts';
import { FairQueue } from '../../../../server/http/readers/fair-queue.ts';
import { Readers } from '../../../../server/http/readers/readers.ts';
import { createApp } from '../../../../server/http/start/app.ts';
import { openProjections } from '../../../../server/http/start/catalog-access.ts';
import { openLog } from '../../../../server/http/start/logger.ts';
import { siteOf } from '../../../../server/http/start/options.ts';
import { startServer } from '../../../support/command.ts';
import { afterwards } from '../../../support/folders.ts';

const SRU = '/sru?operation=searchRetrieve&version=1.2&query=beethoven';
const EXPORT = '/api/export?format=marcxml';

const readersOf = ({ pid }) =>
  (String(spawnSync('pgrep', ['-P', pid]).stdout).match(/\d+/g) ?? []).map(Number);
const isRunning = (pid) => /^[^Z]/.test(String(spawnSync('ps', ['-o', 'stat=', '-p', pid]).stdout));

async function ask({ address }, path, token) {
  const response = await fetch(address + path, {
    headers: token && { Authorization: `Bearer ${token}` },
  });
  return { status: response.status, headers: response.headers, text: await response.text() };
}

async function withPausedReader(path, flags = []) {
  const server = await startServer(undefined, ['--sample', ...flags]);
  expect((await ask(server, path)).status).toBe(200);
  const [reader, another] = readersOf(server);
  expect(another).toBeUndefined();
  process.kill(reader, 'SIGSTOP');
  afterwards(() => isRunning(reader) && process.kill(reader, 'SIGKILL'));
  return { server, reader };
}

test.each([
  ['SRU', SRU],
  ['an export', EXPORT],
  ['a harvest', '/oai?verb=ListRecords&metadataPrefix=oai_dc'],
  ['a very long search', `/api/search?q=${'of-'.repeat(500)}`],
])('a plain search is answered while %s is held up', async (_name, path) => {
  const { server, reader } = await withPausedReader(path);
  const order = [];
  const held = ask(server, path).finally(() => order.push('held'));
  order.push((await server.get('/search', { q: 'beethoven' })).total > 0 && 'plain');
  process.kill(reader, 'SIGCONT');
  expect([(await held).status, order]).toEqual([200, ['plain', 'held']]);
});

test('past the deadline the answer says so, and another reader takes the stuck one’s place', async () => {
  const { server, reader } = await withPausedReader(SRU, ['--read-deadline', '3']);
  const late = await ask(server, SRU);
  expect([late.status, late.headers.get('retry-after')]).toEqual([503, '5']);
  expect(JSON.parse(late.text).detail).toContain('longer than the 3 s');
  expect(isRunning(reader)).toBe(false);
  expect((await ask(server, SRU)).text).toContain('Beethoven');
});

test('a visitor can have only so many under way, and a cataloger at that address is not refused', async () => {
  const { server, reader } = await withPausedReader(EXPORT);
  const token = await server.tokenFor('c', 'cataloger');
  const all = Array.from({ length: 49 }, () => ask(server, EXPORT));
  const refused = await Promise.race(all);
  expect([refused.status, JSON.parse(refused.text).detail]).toEqual([
    429,
    expect.stringContaining('48 requests'),
  ]);
  const own = ask(server, EXPORT, token);
  process.kill(reader, 'SIGCONT');
  const whole = (await Promise.all([...all, own])).filter(({ text }) =>
    text.includes('</collection>'),
  );
  expect(whole).toHaveLength(49);
  expect((await ask(server, EXPORT)).status).toBe(200);
});

test('past its rate an address is told when to come back, and can still search', async () => {
  const server = await startServer(undefined, ['--sample', '--read-limit', '2']);
  const token = await server.tokenFor('c', 'cataloger');
  const answers = [];
  for (const path of [SRU, SRU, SRU, '/oai?verb=Identify', '/api/search?q=monk'])
    answers.push(await ask(server, path));
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 429, 503, 200]);
  expect(Number(answers[3].headers.get('retry-after'))).toBeGreaterThan(0);
  expect(answers[2].text).toContain('can make 2 requests');
  expect((await ask(server, SRU, token)).status).toBe(200);
});

test('a reader’s quick answer to a POST arrives, whether or not it read the body', async () => {
  const server = await startServer(undefined, ['--sample']);
  const statuses = new Set();
  async function post(times, path, queries) {
    for (let i = 0; i < times; i++) {
      const body = new URLSearchParams({ queries });
      const response = await fetch(server.address + path, { method: 'POST', body });
      await response.text();
      statuses.add(response.status);
    }
  }
  await Promise.all([1, 2, 3].map(() => post(300, '/reconcile', '[]')));
  await post(6, '/reconcile/suggest/entity', 'x'.repeat(600_000));
  expect([...statuses]).toEqual([400, 404]);
});

test.each(['SIGTERM', 'SIGKILL'])('readers end with a server that gets %s', async (signal) => {
  const server = await startServer(undefined, ['--sample']);
  await Promise.all([ask(server, SRU), ask(server, EXPORT)]);
  const readers = readersOf(server);
  expect(readers.filter(isRunning)).toHaveLength(2);
  await server.stop(signal);
  await expect.poll(() => readers.filter(isRunning)).toEqual([]);
});

test('a read that the main thread gives up is answered by a reader, word for word, whatever the rate', async () => {
  const server = await startServer(undefined, ['--sample']);
  const options = { data: server.data, url: new URL(server.address), readLimit: 1 };
  const store = openCatalogStore(options);
  const projections = openProjections(server.data, store, console.error);
  const script = new URL('../../../../dist/server/http/start/reader-main.js', import.meta.url);
  const readers = new Readers(script, options, 60);
  const accessFor = projections.accessWithin({ read: -1, search: -1 });
  const services = {
    ...accessFor('visitor'),
    ...siteOf(options),
    accessFor,
    accounts: new Accounts(store),
    log: openLog(),
  };
  const hasty = createServer(createApp(services, services, readers)).listen(0, '127.0.0.1');
  afterwards(async () => {
    hasty.close().closeAllConnections();
    await Promise.all([readers.close(), projections.close(), store.close()]);
  });
  await once(hasty, 'listening');
  const address = `http://127.0.0.1:${hasty.address().port}`;

  const work = await server.idOf('Tea for two (1925)');
  const [{ id: change }] = (await server.get('/history')).changes;
  const token = await server.tokenFor('c', 'cataloger');
  const parts = ['', '/tree', '/arrays', '/records', '/history', '/blame', '/links', '/joins'];
  const api = [
    'search?q=monk',
    'browse',
    'duplicates',
    'history',
    'proposals',
    `changes/${change}`,
    'watchlist/history',
  ];
  for (const path of [
    ...[...api, ...parts.map((part) => `entities/${work}${part}`)].map((one) => `/api/${one}`),
    ...['', '.ttl'].map((form) => `/entities/${work}${form}`),
    '/search?plain=1&q=monk',
    '/api/entities/none',
  ]) {
    const [usual, moved] = [await ask(server, path, token), await ask({ address }, path, token)];
    const seen = ({ status, text, headers }) => [
      path,
      status,
      text,
      headers.get('cache-control'),
      headers.get('content-security-policy'),
    ];
    expect(seen(moved)).toEqual(seen(usual));
    expect(usual.status).toBe(path.endsWith('none') ? 404 : 200);
  }
});

test('clients take turns, however many requests one has waiting', async () => {
  const [queue, served] = [new FairQueue(['slot']), []];
  const { signal } = new AbortController();
  const turn = async (client) => {
    const slot = await queue.take(client, signal);
    served.push(client);
    queue.giveBack(slot);
  };
  await Promise.all([...'aaaabc'].map(turn));
  expect(served.join('')).toBe('aabcaa');
});
