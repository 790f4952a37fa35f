import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { startServer } from '../support/command.ts';
import { knock } from '../support/editor.ts';

const PASSWORD = 'a long password';
let server, monk, maintainer, cataloger;

beforeAll(async () => {
  server = await startServer(undefined, ['--sample']);
  monk = await server.idOf('Monk, Thelonious');
  cataloger = await server.tokenFor('cataloger', 'cataloger');
});

const post = (path, body, more) => server.request('POST', path, { body, ...more });
const rename = (body, more = { token: cataloger }) =>
  server.request('PATCH', `/entities/${monk}/heading`, { body, ...more });
const cookieOf = ({ headers }) => headers.get('set-cookie').split(';')[0];

describe('accounts', () => {
  test('the printed link makes the first maintainer, once', async () => {
    const secret = new URL(server.firstLink).hash.slice(1);
    expect((await post('/welcome', { secret, name: 'chief', password: 'short' })).status).toBe(400);
    const welcomed = await post('/welcome', { secret, name: 'chief', password: PASSWORD });
    expect(welcomed.body).toEqual({ account: { name: 'chief', role: 'maintainer' } });
    expect(welcomed.headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/);
    expect((await post('/welcome', { secret, name: 'second', password: PASSWORD })).status).toBe(
      404,
    );
    maintainer = { headers: { Cookie: cookieOf(welcomed), Origin: server.address } };
  });

  test('a login takes the right password, and ends at logout', async () => {
    expect((await post('/session', { name: 'chief', password: 'a wrong one' })).status).toBe(401);
    expect((await post('/session', { name: 'cataloger', password: '' })).status).toBe(401);
    const headers = {
      Cookie: cookieOf(await post('/session', { name: 'Chief', password: PASSWORD })),
    };
    const account = async () => (await server.request('GET', '/session', { headers })).body.account;
    expect(await account()).toMatchObject({ name: 'chief' });
    await server.request('DELETE', '/session', { headers });
    expect(await account()).toBeNull();
  });

  test('a cookie works only from the catalog’s own pages', async () => {
    const elsewhere = { ...maintainer.headers, Origin: 'https://elsewhere.example' };
    expect((await rename({ dates: '1', summary: 'x' }, { headers: elsewhere })).status).toBe(403);
    const { room } = (await post(`/entities/${monk}/draft`, {}, maintainer)).body;
    expect(await knock(server, room, elsewhere)).toBe(403);
    expect(await knock(server, room, { Cookie: maintainer.headers.Cookie })).toBe(403);
    expect((await knock(server, room, maintainer.headers)).readyState).toBe(1);
  });

  test('no secret is stored as it was given', () => {
    const stored = readdirSync(server.data).map((name) =>
      readFileSync(join(server.data, name), 'latin1'),
    );
    const secrets = [PASSWORD, cataloger, maintainer.headers.Cookie.split('=')[1]];
    expect(stored.join().includes('chief')).toBe(true);
    expect(secrets.filter((secret) => stored.join().includes(secret))).toEqual([]);
  });
});

describe('bad requests', () => {
  test.each([
    ['/search?limit=201', 400, 'limit'],
    ['/search?q=a&type=book', 400, 'type'],
    ['/search?q=a&q=b', 400, 'q'],
    ['/search?q=a&lang=not_a_tag', 400, 'lang'],
    ['/search?q=a&cursor=x', 400, 'cursor'],
    ['/browse?cursor=x', 400, 'cursor'],
    ['/changes?after=-1', 400, 'after'],
    ['/entities/%E0', 400, 'decode'],
    ['/entities/none', 404, 'no such entity'],
    ['/entities/none/history', 404, 'no such entity'],
    ['/changes/none', 404, 'no such change'],
    ['/nothing', 404, 'no route'],
  ])('%s is a problem document', async (path, status, cause) => {
    const { body, headers } = await server.request('GET', path);
    expect(headers.get('content-type')).toContain('application/problem+json');
    expect(body).toEqual({
      type: 'about:blank',
      title: expect.any(String),
      status,
      detail: expect.stringContaining(cause),
    });
  });

  test.each([
    [undefined, 400, 'JSON body'],
    ['{"name":', 400, 'not valid JSON'],
    [{ name: 'Monk, T.' }, 400, 'summary: This is required'],
    [{ name: 7, summary: 'x' }, 400, 'name'],
    [{ nmae: 'Monk, T.', summary: 'x' }, 400, 'nmae'],
    [{ title: 'Monk', summary: 'x' }, 400, 'No person has title'],
    [{ name: null, summary: 'x' }, 400, 'needs a name'],
    [{ name: 'Ore, John', summary: 'x' }, 409, 'Another person already has'],
    [{ name: 'x'.repeat(1_100_000), summary: 'x' }, 413, '1 MB'],
  ])('a bad rename names its cause and changes nothing (%#)', async (body, status, cause) => {
    expect((await rename(body)).body).toMatchObject({
      status,
      detail: expect.stringContaining(cause),
    });
    expect(await server.get('/health')).toEqual({ status: 'ok', position: 4 });
    expect(server.output.stderr).toBe('');
  });
});

describe('history', () => {
  test('the feed pages oldest first, with events', async () => {
    const first = await server.get('/changes', { after: 1, limit: 2 });
    expect(first.changes.map(({ position, events }) => [position, events[0].type])).toEqual([
      [2, 'statement-changed'],
      [3, 'statement-changed'],
    ]);
    expect(await server.get('/changes', { cursor: first.next })).toMatchObject({
      changes: [{ position: 4, reverts: first.changes[1].id, authors: ['sample catalog'] }],
      next: null,
    });
  });

  test('catalogers revert their own changes, and a preview writes nothing', async () => {
    const theirs = (
      await rename(
        { name: 'Monk, Thelonious,', dates: '1917-1982.', summary: 'Add dates' },
        maintainer,
      )
    ).body;
    const revert = ({ change }, more, query = '') =>
      post(`/changes/${change}/revert${query}`, { summary: 'Undo' }, more);
    expect((await revert(theirs, { token: cataloger })).status).toBe(403);
    expect((await revert(theirs, maintainer, '?preview=true')).body.differences).toMatchObject([
      { before: 'Monk, Thelonious, 1917-1982', after: 'Monk, Thelonious' },
    ]);
    expect((await server.get('/health')).position).toBe(5);
    const own = (await rename({ qualifier: '(Pianist)', summary: 'Add an occupation' })).body;
    expect((await revert(own, { token: cataloger })).body).toEqual({ change: expect.any(String) });
    await revert(theirs, maintainer);
    expect((await server.get(`/entities/${monk}`, { at: 6 })).heading).toBe(
      'Monk, Thelonious, 1917-1982 (Pianist)',
    );
  });

  test('the sample is one batch, which a reviewer can take away and a restart does not bring back', async () => {
    const [{ batch }] = (await server.get('/changes', { limit: 1 })).changes;
    const revert = (more) => post(`/batches/${batch}/revert`, { summary: 'Start clean' }, more);
    expect((await revert({ token: cataloger })).status).toBe(403);
    expect((await revert(maintainer)).status).toBe(200);
    expect((await revert(maintainer)).status).toBe(409);
    await server.stop();
    server = await startServer(server.data, ['--sample']);
    expect(server.firstLink).toBeUndefined();
    expect((await server.get('/browse')).entries).toEqual([]);
  });
});

test('guessing passwords is cut short', async () => {
  const guesses = Array.from({ length: 21 }, () =>
    post('/session', { name: 'chief', password: 'guess' }),
  );
  const statuses = (await Promise.all(guesses)).map(({ status }) => status);
  expect(statuses.sort()).toEqual([...Array(20).fill(401), 429]);
});
