import { beforeAll, describe, expect, test } from 'vitest';
import { startServer } from '../../../support/command.ts';

let server, monk, maintainer, cataloger;

beforeAll(async () => {
  server = await startServer(undefined, ['--sample']);
  monk = await server.idOf('Monk, Thelonious');
  cataloger = await server.tokenFor('cataloger', 'cataloger');
  maintainer = { token: await server.tokenFor('chief', 'maintainer') };
});

const post = (path, body, more) => server.request('POST', path, { body, ...more });
const rename = (body, more = { token: cataloger }) =>
  server.request('PATCH', `/entities/${monk}/heading`, { body, ...more });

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

test('pages allow no inline or foreign script, and no framing', async () => {
  const policy = (await fetch(server.address)).headers.get('content-security-policy');
  expect(policy.split(';')).toEqual(
    expect.arrayContaining(["script-src 'self'", "frame-ancestors 'none'", "base-uri 'none'"]),
  );
  expect(policy).not.toMatch(/unsafe|https?:|\*/);
});
