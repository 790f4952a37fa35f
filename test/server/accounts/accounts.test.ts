import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { collocate, startServer } from '../../support/command.ts';
import { knock } from '../../support/editor.ts';
import { asking, cookieOf, newWork, PASSWORD, retitle } from '../../support/servers.ts';

const WRITES = 20;
const [tokens, secrets] = [{}, [PASSWORD]];
let server, work, chief, cataloger, reviewer, maintainer;

beforeAll(async () => {
  server = await startServer(undefined, ['--write-limit', `${WRITES}`, '--proxies', '1']);
  for (const role of ['cataloger', 'reviewer']) tokens[role] = await server.tokenFor(role, role);
  [cataloger, reviewer] = Object.values(tokens).map((token) => asking(server, token));
  work = await newWork(server, tokens.reviewer, 'Lakes');
});

const post = (path, body, more) => server.request('POST', path, { body, ...more });
/** The headers that one of the catalog's own pages sends after logging in. */
const loginFrom = (answer) => ({ ...cookieOf(answer), Origin: server.address });
const accountBy = async (how) => (await server.request('GET', '/session', how)).body.account;

test('the printed link makes the first maintainer, once', async () => {
  const secret = new URL(server.firstLink).hash.slice(1);
  expect((await post('/welcome', { secret, name: 'chief', password: 'short' })).status).toBe(400);
  const welcomed = await post('/welcome', { secret, name: 'chief', password: PASSWORD });
  expect(welcomed.body).toEqual({ account: { name: 'chief', role: 'maintainer' } });
  expect(welcomed.headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/);
  expect((await post('/welcome', { secret, name: 'second', password: PASSWORD })).status).toBe(404);
  chief = loginFrom(welcomed);
  tokens.maintainer = (await post('/accounts/chief/tokens', {}, { headers: chief })).body.token;
  maintainer = asking(server, tokens.maintainer);
});

test('a login takes the right password, and ends at logout', async () => {
  expect((await post('/session', { name: 'chief', password: 'a wrong one' })).status).toBe(401);
  expect((await post('/session', { name: 'cataloger', password: '' })).status).toBe(401);
  const headers = cookieOf(await post('/session', { name: 'Chief', password: PASSWORD }));
  expect(await accountBy({ headers })).toMatchObject({ name: 'chief' });
  await server.request('DELETE', '/session', { headers });
  expect(await accountBy({ headers })).toBeNull();
});

test('a cookie works only from the catalog’s own pages', async () => {
  const elsewhere = { ...chief, Origin: 'https://elsewhere.example' };
  expect((await retitle(server, undefined, work, 'Meres', elsewhere)).status).toBe(403);
  const { room } = (await post(`/entities/${work}/draft`, {}, { headers: chief })).body;
  expect(await knock(server, room, elsewhere)).toBe(403);
  expect(await knock(server, room, { Cookie: chief.Cookie })).toBe(403);
  expect((await knock(server, room, chief)).readyState).toBe(1);
});

test('no secret is stored as it was given', () => {
  const stored = readdirSync(server.data).map((name) =>
    readFileSync(join(server.data, name), 'latin1'),
  );
  const given = [PASSWORD, tokens.cataloger, chief.Cookie.split('=')[1]];
  expect(stored.join().includes('chief')).toBe(true);
  expect(given.filter((secret) => stored.join().includes(secret))).toEqual([]);
});

test('an invitation, a reset link and a new password each end what came before', async () => {
  const welcome = async ({ body: { link } }) => {
    secrets.push(link.split('#')[1]);
    return loginFrom(
      await server.request('POST', '/welcome', {
        body: { secret: secrets.at(-1), password: PASSWORD },
      }),
    );
  };
  const first = await welcome(
    await maintainer('POST', '/accounts', { name: 'new / one', role: 'cataloger' }),
  );
  const second = await welcome(await maintainer('POST', '/accounts/new%20%2F%20one/link'));
  expect(await accountBy({ headers: first })).toBeNull();
  const change = (current) =>
    server.request('PUT', '/session/password', {
      headers: second,
      body: { current, password: `${PASSWORD}!` },
    });
  expect((await change('a guess')).status).toBe(403);
  const third = loginFrom(await change(PASSWORD));
  expect(await accountBy({ headers: second })).toBeNull();
  await collocate(server.data, ['user', 'role', 'new / one', 'reviewer']);
  expect(await accountBy({ headers: third })).toEqual({ name: 'new / one', role: 'reviewer' });
  secrets.push(third.Cookie.split('=')[1]);
  const crossSite = { Cookie: third.Cookie, 'Sec-Fetch-Site': 'cross-site' };
  expect(
    (await server.request('POST', '/drafts', { headers: crossSite, body: { type: 'work' } }))
      .status,
  ).toBe(403);
});

test('one token is revoked, by page or by command, and the others go on working', async () => {
  const make = async (label) =>
    (await reviewer('POST', '/accounts/reviewer/tokens', { label })).body.token;
  const [one, other] = [await make('one'), await make('other')];
  const { tokens: listed } = (await reviewer('GET', '/accounts/reviewer/tokens')).body;
  expect(listed.map(({ label }) => label)).toEqual([null, 'one', 'other']);
  await reviewer('DELETE', `/accounts/reviewer/tokens/${listed[1].id}`);
  expect([await accountBy({ token: one }), await accountBy({ token: other })]).toMatchObject([
    null,
    { name: 'reviewer' },
  ]);
  expect((await collocate(server.data, ['user', 'tokens', 'reviewer'])).stdout).toContain(
    `${listed[2].id}\t${listed[2].at}\tother`,
  );
  await collocate(server.data, ['user', 'revoke', 'reviewer', other]);
  expect(await accountBy({ token: other })).toBeNull();
  expect((await cataloger('GET', '/accounts/reviewer/tokens')).status).toBe(403);
  expect((await reviewer('GET', '/accounts')).status).toBe(403);
});

test('no credential is in a feed, an export or the server’s output', async () => {
  await server.request('POST', '/session', { body: `{"name": "x", "password": "${PASSWORD}"` });
  const feed = await fetch(`${server.address}/api/history.atom?token=${tokens.reviewer}`);
  const seen = [
    await feed.text(),
    JSON.stringify([
      await server.get('/changes', { limit: 200 }),
      (await maintainer('GET', '/accounts')).body,
    ]),
    (await collocate(server.data, ['export', '--format', 'events'])).stdout,
    (await collocate(server.data, ['user', 'list'])).stdout,
    server.output.stderr,
  ].join();
  expect(seen).toContain('new / one\treviewer');
  expect(
    [...secrets, ...Object.values(tokens), 'scrypt$'].filter((one) => seen.includes(one)),
  ).toEqual([]);
});

test('writes are limited for each account, but not for maintainers, and reading goes on', async () => {
  // Enough to pass the limit even if a new minute begins on the way.
  const flood = async (who) => {
    const statuses = new Set();
    for (let i = 0; i <= 2 * WRITES; i++)
      statuses.add((await who('PUT', `/entities/${work}/watch`)).status);
    return [...statuses];
  };
  expect(await flood(cataloger)).toEqual([204, 429]);
  expect(await flood(maintainer)).toEqual([204]);
  expect((await cataloger('GET', '/watchlist')).status).toBe(200);
  expect((await reviewer('PUT', `/entities/${work}/watch`)).status).toBe(204);
});

test('guessing passwords and links is cut short, even by guesses that are sent together', async () => {
  // From an address of its own, so that the failures of other tests do not count.
  const from = { headers: { 'X-Forwarded-For': '203.0.113.7' } };
  const statusesOf = async (length, path, body) => {
    const answers = await Promise.all(Array.from({ length }, () => post(path, body, from)));
    return answers.map(({ status }) => status).sort();
  };
  expect(await statusesOf(18, '/welcome/check', { secret: 'guess' })).toEqual(Array(18).fill(404));
  expect(await statusesOf(3, '/session', { name: 'chief', password: 'guess' })).toEqual([
    401, 401, 429,
  ]);
});
