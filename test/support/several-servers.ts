// What two servers on one store must do, whichever of them each request reaches.
import { once } from 'node:events';
import { io } from 'socket.io-client';
import { beforeAll, expect, test } from 'vitest';
import { collocate, startServer } from './command.ts';
import { joinDraft } from './editor.ts';
import { afterwards, newFolder } from './folders.ts';
import { cookieOf, expectSound, metricsOf, newWork, PASSWORD, retitle, why } from './servers.ts';

/** `database` can be stopped and started, and `url` is that of an empty catalog in it. */
export function severalServers(database, url) {
  const store = ['--store', url];
  let a, b, one, two;
  const publish = (server, token, id) =>
    server.request('POST', `/entities/${id}/publish`, { token, body: why });
  const summaryOf = async (server, id) => (await server.get(`/entities/${id}`)).statements[1].text;

  beforeAll(async () => {
    [a, b] = await Promise.all([1, 2].map(() => startServer(newFolder(), [...store, '--sample'])));
    const secret = new URL(a.firstLink).hash.slice(1);
    const welcomed = await b.request('POST', '/welcome', {
      body: { secret, name: 'one', password: PASSWORD },
    });
    const login = { headers: cookieOf(welcomed) };
    await a.request('POST', '/accounts', { ...login, body: { name: 'two', role: 'maintainer' } });
    one = (await a.request('POST', '/accounts/one/tokens', login)).body.token;
    two = (await b.request('POST', '/accounts/two/tokens', login)).body.token;
  });

  test('servers that start together load the sample once', async () => {
    await expect
      .poll(() => Promise.all([a.get('/health'), b.get('/health')]))
      .toEqual(Array(2).fill({ status: 'ok', position: 4 }));
  });

  test('what one has acknowledged, the other shows at once, and tells its pages', async () => {
    const page = io(b.address, { transports: ['websocket'] });
    afterwards(() => page.close());
    await once(page, 'changed');
    const told = once(page, 'changed');
    const id = await newWork(a, one, 'Shared');
    for (let i = 0; i < 10; i++) {
      const [writer, reader] = i % 2 ? [a, b] : [b, a];
      await retitle(writer, one, id, `Shared ${i}`);
      expect((await reader.get(`/entities/${id}`)).heading).toBe(`Shared ${i}`);
    }
    expect((await told)[0].position).toBeGreaterThan(4);
  });

  test('of two racing to give two entities one heading, exactly one wins', async () => {
    const ids = [await newWork(a, one, 'Left'), await newWork(b, two, 'Right')];
    for (let i = 0; i < 10; i++) {
      const answers = await Promise.all(
        [a, b].map((server, k) => retitle(server, one, ids[k], `Prize ${i}`)),
      );
      expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    }
  });

  test('a write sent to both under one key is made once', async () => {
    const id = await newWork(a, one, 'Keyed');
    const [first, second] = await Promise.all(
      [a, b].map((server) => retitle(server, one, id, 'Once', { 'Idempotency-Key': 'k' })),
    );
    expect([first.status, second.body]).toEqual([200, first.body]);
  });

  test('editors on both share one draft, their carets, outside changes and the credit', async () => {
    const monk = await a.idOf('Monk, Thelonious');
    const seeded = await Promise.all([a, b].map((server) => joinDraft(server, one, monk)));
    expect(seeded[0].room).toBe(seeded[1].room);

    const id = await newWork(a, one, 'Together');
    const left = await joinDraft(a, one, id);
    left.provider.awareness.setLocalStateField('caret', 'early');
    const right = await joinDraft(b, two, id);
    const caretsAt = ({ provider }) =>
      [...provider.awareness.getStates().values()].flatMap(({ caret }) => caret ?? []).sort();
    right.provider.awareness.setLocalStateField('caret', 'late');
    await expect.poll(() => [left, right].map(caretsAt)).toEqual(Array(2).fill(['early', 'late']));
    await expect
      .poll(async () => (await a.get(`/entities/${id}/editing`)).editors)
      .toEqual(['one', 'two']);

    // More edits than are kept between compactions, from both sides at once.
    for (let i = 0; i < 120; i++) {
      left.paragraph('summary').insert(0, 'a');
      right.paragraph('summary').insert(right.text('summary').length, 'b');
    }
    await retitle(b, two, id, 'Together again');
    await Promise.all([left.saved(), right.saved()]);
    const typed = `${'a'.repeat(120)}A story.${'b'.repeat(120)}`;
    for (const editor of [left, right]) {
      await expect
        .poll(() => [editor.text('title'), editor.text('summary')])
        .toEqual(['Together again', typed]);
    }

    // Typing goes on while the other server publishes, and is no conflict.
    const publishing = publish(b, two, id);
    for (let i = 0; i < 20; i++) await (left.paragraph('summary').insert(0, 'c'), left.saved());
    const { change } = (await publishing).body;
    expect((await a.get(`/changes/${change}`)).authors.sort()).toEqual(['one', 'two']);
    left.paragraph('summary').insert(0, 'd');
    await left.saved();
    const next = (await publish(a, one, id)).body;
    expect(await summaryOf(b, id)).toBe(`d${'c'.repeat(20)}${typed}`);
    expect((await b.get(`/changes/${next.change}`)).authors).toEqual(['one']);

    right.leave();
    await expect.poll(() => caretsAt(left)).toEqual(['early']);
    const closed = new Promise((resolve) => left.provider.once('connection-close', resolve));
    await b.request('DELETE', `/entities/${id}/draft`, { token: two });
    expect((await closed).code).toBe(4409);
    [left, ...seeded].forEach((editor) => editor.leave());
  });

  test('while the database is stopped reading goes on, writing is refused clearly, and nothing typed is lost', async () => {
    const id = await newWork(a, one, 'Outage');
    const [left, right] = [await joinDraft(a, one, id), await joinDraft(b, two, id)];
    left.paragraph('summary').insert(0, 'Before. ');
    await left.saved();
    await database.stop();
    left.paragraph('summary').insert(0, 'During. ');
    for (const server of [a, b]) {
      expect((await server.get('/search', { q: 'outage' })).total).toBe(1);
      expect((await retitle(server, one, id, 'Never')).body).toMatchObject({
        status: 503,
        detail: expect.stringContaining('cannot be reached'),
      });
    }
    expect((await a.request('GET', '/export?format=marc')).status).toBe(503);
    const turtle = await fetch(`${a.address}/api/export?format=turtle&entity=${id}`);
    expect([turtle.status, await turtle.text()]).toEqual([200, expect.stringContaining('Outage')]);
    expect(await metricsOf(a)).toMatchObject({ store_up: 0 });

    await database.start();
    await expect
      .poll(() => right.text('summary'), { timeout: 60_000 })
      .toBe('During. Before. A story.');
    expect((await publish(b, two, id)).status).toBe(200);
    await expect.poll(() => summaryOf(a, id)).toBe('During. Before. A story.');
    expect(a.output.stderr + b.output.stderr).not.toContain(url);
  });

  test('a new server catches up by itself, though its folder held another catalog', async () => {
    const data = newFolder();
    await a.get('/browse');
    await collocate(data, ['import', '-'], 'title,author\nElsewhere,"Ames, Jo"\n');
    const late = await startServer(data, store);
    expect(await late.get('/health')).toEqual(await a.get('/health'));
    expect(await late.get('/browse', { limit: 200 })).toEqual(
      await a.get('/browse', { limit: 200 }),
    );
    expect((await late.get('/search', { q: 'elsewhere' })).total).toBe(0);
    await expectSound(b.data, store);
    for (const server of [a, b, late]) expect((await server.stop()).status).toBe(0);
  });
}
