import { randomUUID } from 'node:crypto';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openStore } from '../../../events/store/open.ts';
import { NodeConnection } from '../../../events/store/kurrent/stream-client.ts';
import { PositionConflict, retryOnConflict } from '../../../events/store/store.ts';
import { startKurrent } from '../../support/kurrent-stand-in.ts';
import { freePort } from '../../support/ports.ts';
import { entriesOf, storeContract } from '../../support/store-contract.ts';

const PASSWORD = 'sesame:@/?&é';
const [kurrent, secured] = [await startKurrent(), await startKurrent({ password: PASSWORD })];

function open(store) {
  const opened = openStore({ data: '', store });
  onTestFinished(() => opened.close());
  return opened;
}

/** The latest end that a subscriber has been led to read. */
function follow(store, stream) {
  const seen = { head: undefined };
  const look = async () => (seen.head = await store.head(stream));
  store.subscribe(stream, () => void look().catch(() => undefined));
  return seen;
}

const textsOf = async (store, stream) => (await entriesOf(store, stream)).map(({ data }) => data);

describe('on the stand-in', () => {
  storeContract(() => openStore({ data: '', store: kurrent.url }), { shared: true });
});

const real = process.env.KURRENTDB_URL;
describe.runIf(real)('on the server at KURRENTDB_URL', () => {
  const store = `${real}${real?.includes('?') ? '&' : '?'}catalog=test-${randomUUID()}`;
  storeContract(() => openStore({ data: '', store }), { shared: true });
});

test('connecting again starts no further native client', async () => {
  const url = `kurrentdb://127.0.0.1:${await freePort()}?tls=false`;
  const nodes = [await NodeConnection.open(url), await NodeConnection.open(url)];
  expect(nodes[0].client.rustClient).toBeDefined();
  expect(nodes[1].client.rustClient).toBe(nodes[0].client.rustClient);
  await Promise.all(nodes.map((node) => node.close()));
});

test('a conflict whose winner cannot yet be read is retried after a pause', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  let tries = 0;
  const done = retryOnConflict(async () => {
    if (++tries < 5) throw new PositionConflict();
  });
  await vi.advanceTimersByTimeAsync(0);
  expect(tries).toBe(2);
  await vi.advanceTimersByTimeAsync(100);
  await done;
  expect(tries).toBe(5);
});

test('two catalogs on one server keep to their own streams', async () => {
  const { url, streams } = await startKurrent();
  await open(url).append('catalog', 0, ['1']);
  await open(`${url}&catalog=maps`).append('catalog', 0, ['2']);
  expect(await textsOf(open(url), 'catalog')).toEqual(['1']);
  expect([...streams.all.keys()]).toEqual(['collocate-main.catalog', 'collocate-maps.catalog']);
});

test.each(['kurrentdb', 'kurrentdb+discover', 'esdb', 'ESDB+Discover'])(
  '%s:// leads from a follower to the leader, whatever the URL prefers',
  async (scheme) => {
    const { url } = await startKurrent({ leader: kurrent });
    const warn = vi.spyOn(console, 'warn');
    onTestFinished(() => warn.mockRestore());
    const given = `${url.replace('kurrentdb', scheme)}&nodePreference=follower&throwOnAppendFailure=false`;
    const seen = follow(open(given), scheme);
    await open(given).append(scheme, 0, ['1']);
    await expect(open(given).append(scheme, 0, ['2'])).rejects.toBeInstanceOf(PositionConflict);
    expect(await textsOf(open(given), scheme)).toEqual(['1']);
    expect(await open(kurrent.url).head(scheme)).toBe(1);
    await expect.poll(() => seen.head).toBe(1);
    expect(warn).not.toHaveBeenCalled();
  },
);

test.each(['kurrentdb', 'kurrentdb+discover'])(
  '%s:// refuses while the server is stopped, then resumes and hears what it missed',
  async (scheme) => {
    const server = await startKurrent();
    const [store, heard] = [open(server.url.replace('kurrentdb', scheme)), []];
    await store.append('a', 0, ['1']);
    const seen = follow(store, 'a');
    store.notices.listen((text) => heard.push(text));
    await expect.poll(() => seen.head).toBe(1);

    await server.stop();
    store.notices.send('lost');
    const refused = { kind: 'unavailable', message: expect.stringContaining('cannot be reached') };
    const attempts = [store.append('a', 1, ['x']), store.head('a'), store.truncate('draft-a', 1)];
    await Promise.all(attempts.map((attempt) => expect(attempt).rejects.toMatchObject(refused)));
    const missed = { id: randomUUID(), type: 'entry', contentType: '', data: Buffer.from('2') };
    server.streams.append('collocate-main.a', 0, [missed]);

    await server.start();
    await expect.poll(() => seen.head).toBe(2);
    expect(await store.append('a', 2, ['3'])).toBe(3);
    await expect.poll(() => seen.head).toBe(3);
    await expect.poll(() => (store.notices.send('back'), heard[0])).toBe('back');
  },
);

test('a subscription that the server ends is made again, and one that nobody wants is ended', async () => {
  const { url, subscriptions } = await startKurrent();
  const hint = vi.fn();
  const stop = open(url).subscribe('a', hint);
  await expect.poll(() => hint).toHaveBeenCalledTimes(1);
  for (const call of subscriptions) call.end();
  await expect.poll(() => hint).toHaveBeenCalledTimes(2);
  stop();
  await expect.poll(() => subscriptions.size).toBe(0);
});

test('more open drafts than a connection has calls are all heard of, and do not stop a write', async () => {
  const store = open((await startKurrent()).url);
  const seen = Array.from({ length: 110 }, (_, i) => follow(store, `draft-${i}`));
  await expect.poll(() => seen.every(({ head }) => head === 0)).toBe(true);
  for (const i of [0, 109]) await store.append(`draft-${i}`, 0, ['1']);
  await expect.poll(() => [seen[0].head, seen[109].head]).toEqual([1, 1]);
});

test('a server that takes calls and never answers is given up on', async () => {
  const server = await startKurrent();
  const store = open(`${server.url}&defaultDeadline=300`);
  server.silent = true;
  const outcomes = await Promise.allSettled([store.head('a'), store.append('a', 0, ['1'])]);
  expect(outcomes.map(({ reason }) => reason.kind)).toEqual(['unavailable', 'unavailable']);
  server.silent = false;
  await expect.poll(() => store.head('a')).toBe(0);
});

test('a write whose answer is lost is sent again and stored once', async () => {
  const store = open(kurrent.url);
  kurrent.answersToLose = 1;
  expect(await store.append('retried', 0, ['1', '2'])).toBe(2);
  expect([kurrent.answersToLose, await textsOf(store, 'retried')]).toEqual([0, ['1', '2']]);
});

test('a write that is too large names the setting, and goes through once that is raised', async () => {
  const server = await startKurrent();
  const [store, large] = [open(server.url), 'x'.repeat(600_000)];
  const refused = { kind: 'too-large', message: expect.stringContaining('MaxAppendSize') };
  for (const entries of [[large.repeat(2)], [large, large, large], [large.repeat(8)]]) {
    await expect(store.append('draft-a', 0, entries)).rejects.toMatchObject(refused);
  }
  server.maxAppendSize *= 2;
  expect(await store.append('draft-a', 0, [large.repeat(2)])).toBe(1);
});

test('truncations that race end at the furthest, and keep an operator’s access list', async () => {
  const [name, $acl] = ['collocate-main.draft-raced', { $r: 'catalogers' }];
  const data = Buffer.from(JSON.stringify({ $acl }));
  const metadata = { id: randomUUID(), type: '$metadata', contentType: 'application/json', data };
  kurrent.streams.append(`$$${name}`, -1, [metadata]);
  await open(kurrent.url).append('draft-raced', 0, ['1', '2', '3', '4', '5']);
  await Promise.all([4, 2, 3].map((before) => open(kurrent.url).truncate('draft-raced', before)));
  expect(kurrent.streams.metadata(name)).toEqual({ $acl, $tb: 3 });
});

test('a burst of notices larger than one append arrives in order, and is not kept for long', async () => {
  const { url, streams, subscriptions } = await startKurrent();
  const [sender, heard] = [open(url), []];
  open(url).notices.listen((text) => heard.push(Number(text)));
  await expect.poll(() => subscriptions.size).toBe(1);
  const numbers = Array.from({ length: 200 }, (_, i) => i);
  for (const number of numbers) sender.notices.send(String(number).padEnd(7000));
  await expect.poll(() => heard).toEqual(numbers);
  expect(streams.metadata('collocate-main:notices')).toEqual({ $maxCount: 1000, $maxAge: 60 });
});

test('a password with marks in it is accepted over TLS', async () => {
  const store = open(secured.url);
  const seen = follow(store, 'a');
  await store.append('a', 0, ['1']);
  await expect.poll(() => seen.head).toBe(1);
});

test.each([
  ['name or password', secured.url.replace('sesame', 'sesame-not')],
  ['certificate could not be verified', secured.url.replace(/\?.*/, '')],
  ['Check the files', `${secured.url}-not`],
  ['add tls=false', secured.url.replace(`:${secured.port}`, `:${kurrent.port}`)],
  ['Percent-encode', secured.url.replace(encodeURIComponent(PASSWORD), PASSWORD)],
  ['Its settings can be', `${secured.url}&password=sesame`],
  ['Check its ports and settings', `${secured.url}&tls=sesame`],
  ['Name its catalog', `${secured.url}&catalog=a.b`],
])('a store that cannot be used says why, and never gives its URL: %s', async (cause, url) => {
  for (const use of [(store) => store.head('b'), (store) => store.append('b', 0, ['1'])]) {
    const { message } = await (async () => use(open(url)))().catch((error) => error);
    expect(message).toContain(cause);
    expect(message).not.toMatch(/sesame|localhost|127\.0/);
  }
});
