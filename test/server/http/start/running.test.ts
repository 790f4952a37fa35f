import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { beforeAll, expect, test } from 'vitest';
import { startServer } from '../../../support/command.ts';
import { joinDraft } from '../../../support/editor.ts';
import { freePort } from '../../../support/ports.ts';
import { metricsOf, newWork, retitle, why } from '../../../support/servers.ts';

let server, token, other, work;

const logged = () =>
  server.output.stderr
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
const keyed = (key, method, path, body, by = token) =>
  server.request(method, path, {
    token: by,
    body: { ...why, ...body },
    headers: { 'Idempotency-Key': key },
  });

beforeAll(async () => {
  server = await startServer(undefined, [
    '--port',
    String(await freePort()),
    '--log-level',
    'info',
    '--url',
    'https://catalog.example.org',
    '--proxies',
    '2',
  ]);
  [token, other] = [
    await server.tokenFor('maintainer', 'maintainer'),
    await server.tokenFor('cataloger', 'cataloger'),
  ];
  work = await newWork(server, token, 'Running');
});

test('a write sent again under its key is answered as before, whatever has happened since', async () => {
  const rename = (title, by) => keyed('one', 'PATCH', `/entities/${work}/heading`, { title }, by);
  const [first, twin] = await Promise.all([rename('Once'), rename('Once')]);
  await retitle(server, token, work, 'Since');
  const again = await rename('Once');
  expect([twin.body, again.body, again.headers.get('idempotent-replayed')]).toEqual([
    first.body,
    first.body,
    'true',
  ]);
  expect((await server.get(`/entities/${work}`)).heading).toBe('Since');
  expect((await rename('Another')).body).toMatchObject({ status: 409, change: first.body.change });
  expect((await rename('Once', other)).body.change).not.toBe(first.body.change);
});

test('so is a comment, a proposal, a batch revert and a publish, which leaves later typing alone', async () => {
  const editor = await joinDraft(server, token, work);
  const type = (text) => (editor.paragraph('summary').insert(0, text), editor.saved());
  await type('First. ');
  const into = await newWork(server, token, 'Survivor');
  for (const [path, body, by] of [
    [`/entities/${work}/comments`, { text: 'Once.' }],
    ['/merges', { from: work, into }, other],
    ['/reverts', { author: 'cataloger' }],
    [`/entities/${work}/publish`, {}],
  ]) {
    const first = await keyed(path, 'POST', path, body, by);
    await type('More. ');
    const { position } = await server.get('/health');
    expect(first.status).toBeLessThan(300);
    expect(await keyed(path, 'POST', path, body, by)).toMatchObject({
      status: first.status,
      body: first.body,
    });
    expect((await server.get('/health')).position).toBe(position);
  }
  expect(editor.text('summary')).toBe('More. More. More. More. First. A story.');
});

test('and one that says outright that it is no preview', async () => {
  const body = { type: 'person', statements: [{ element: 'name', text: 'Ames, Jo' }] };
  const create = () => keyed('outright', 'POST', '/entities?preview=false', body);
  const [first, again] = [await create(), await create()];
  expect([again.body, again.headers.get('idempotent-replayed')]).toEqual([first.body, 'true']);
});

test('metrics give the position, the lag, the rooms, and latency by route', async () => {
  expect(await metricsOf(server)).toMatchObject({
    position: (await server.get('/health')).position,
    projection_lag: 0,
    store_up: 1,
    rooms: 2,
    editors: 1,
    'request_duration_seconds_count{method="PATCH",route="/entities/:id/heading",status="200"}': 5,
  });
});

test('behind proxies, links use the public address, and the log has the client’s address but no query', async () => {
  expect(server.firstLink).toMatch(/^https:\/\/catalog\.example\.org\/welcome#/);
  const headers = { 'X-Forwarded-For': '198.51.100.1, 203.0.113.7, 192.0.2.1' };
  await server.request('GET', `/browse?token=${token}`, { token, headers });
  await expect
    .poll(() => logged().at(-1))
    .toMatchObject({ level: 'info', path: '/api/browse', status: 200, ip: '203.0.113.7' });
  expect(server.output.stderr).not.toContain(token);
});

test('on SIGTERM a request that is under way is still answered', async () => {
  const headers = {
    Authorization: `Bearer ${token}`,
    'Content-Type': 'application/json',
    Expect: '100-continue',
  };
  const slow = request(`${server.address}/api/entities/${work}/heading`, {
    method: 'PATCH',
    headers,
  });
  await once(slow, 'continue');
  const stopped = server.stop();
  await expect.poll(() => logged().at(-1).msg).toBe('stopping');
  slow.end(JSON.stringify({ title: 'Last', ...why }));
  expect((await once(slow, 'response'))[0].statusCode).toBe(200);
  expect((await stopped).status).toBe(0);
});

test('a server stops though a client holds open a WebSocket that was turned away', async () => {
  const stopping = await startServer();
  const { port, hostname: host } = new URL(stopping.address);
  const socket = connect({ port, host, allowHalfOpen: true }).on('error', () => undefined);
  socket.write('GET /collab/a.b HTTP/1.1\r\nHost: a\r\n');
  socket.write('Connection: Upgrade\r\nUpgrade: websocket\r\n\r\n');
  expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 401/);
  expect((await stopping.stop()).status).toBe(0);
  socket.destroy();
});
