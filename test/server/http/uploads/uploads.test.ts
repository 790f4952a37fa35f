import { once } from 'node:events';
import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { Uploads } from '../../../../server/http/uploads/uploads.ts';
import { collocate, startServer } from '../../../support/command.ts';
import { newFolder } from '../../../support/folders.ts';
import { marcFile, record } from '../../../support/marc.ts';
import { rounds } from '../../../support/rounds.ts';
import { SHELF } from '../../../support/shelf.ts';
import { DAMAGED, manyBooks } from '../../../support/uploads.ts';

const WAIT = { timeout: 50_000, interval: 20 };

function scriptFor(server, token) {
  const call = (method, path, body) => server.request(method, `/imports${path}`, { token, body });
  const look = async (id) => (await call('GET', `/${id}`)).body;
  const add = (id, name, body, type = 'application/octet-stream') =>
    fetch(`${server.address}/api/imports/${id}/files?${new URLSearchParams({ name })}`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${token}`, 'Content-Type': type },
      body,
    });
  return {
    call,
    look,
    add,
    async upload(files, source) {
      const { id } = (await call('POST', '', { source })).body;
      for (const file of files) expect((await add(id, ...file)).status).toBe(201);
      return id;
    },
    async finish(id, task) {
      expect((await call('POST', `/${id}/${task}`)).status).toBe(202);
      await expect.poll(async () => (await look(id)).progress, WAIT).toBeUndefined();
      return look(id);
    },
    async begin(id) {
      await call('POST', `/${id}/run`);
      await expect.poll(async () => (await look(id)).progress.stage, WAIT).toBe('writing');
    },
  };
}

let server, token, script;
const kept = (id) => readdirSync(join(server.data, 'imports', id)).sort();

beforeAll(async () => {
  server = await startServer();
  token = await server.tokenFor('keeper', 'maintainer');
  script = scriptFor(server, token);
});

test('a script uploads files of several formats, previews, imports and undoes them', async () => {
  const json = JSON.stringify({
    leader: '00000nam a2200000 a 4500',
    fields: [{ 245: { ind1: '0', ind2: '0', subfields: [{ a: 'Tide tables' }] } }],
  });
  const files = [
    ['../../shelf.mrc.gz', gzipSync(Buffer.concat([marcFile(SHELF), DAMAGED]))],
    ['<b>tides</b>.json', json, 'application/json'],
    ['log.sqlite', 'Title,Author\nLakes,"Ames, Jo"\n', 'text/csv'],
  ];
  const id = await script.upload(files, 'Town Library');
  expect(kept(id).filter((name) => !/^[0-9a-z]{16}$/.test(name))).toEqual(['import.json']);

  const counts = { read: 10, created: 9, updated: 0, unchanged: 0, rejected: 1 };
  const previewed = await script.finish(id, 'preview');
  expect(previewed).toMatchObject({ state: 'previewed', batch: null, report: counts });
  expect(previewed.report.samples.map(({ file, heading }) => [file, heading])).toEqual([
    ['../../shelf.mrc.gz', 'Bradbury, Ray, 1920-2012. Fahrenheit 451'],
    ['../../shelf.mrc.gz', 'Bradbury, Ray, 1920-2012. Fahrenheit 451'],
    ['<b>tides</b>.json', 'Tide tables'],
    ['log.sqlite', 'Ames, Jo. Lakes'],
  ]);
  expect(previewed.report.samples[0].isbd[0]).toContain('New York : Ballantine, 1953');
  expect((await server.get('/health')).position).toBe(0);

  const imported = await script.finish(id, 'run');
  expect(imported).toMatchObject({ state: 'imported', reverted: false, report: counts });
  expect((await script.call('GET', `/${id}/problems?limit=1`)).body.problems).toEqual([
    { file: '../../shelf.mrc.gz', record: 8, severity: 'error', message: expect.any(String) },
  ]);
  const [change] = (await server.get('/history')).changes;
  expect(change).toMatchObject({ authors: ['keeper'], batch: imported.batch });
  expect(kept(id)).toEqual(['import.json', 'problems.json']);
  expect((await script.call('POST', `/${id}/run`)).status).toBe(409);

  const again = await script.upload(files, 'Town Library');
  expect((await script.finish(again, 'preview')).report).toMatchObject({ unchanged: 9 });
  await script.call('PATCH', `/${again}`, { source: 'Another library' });
  expect((await script.finish(again, 'preview')).report).toMatchObject({ unchanged: 0 });

  const body = { summary: 'The wrong files' };
  await server.request('POST', `/batches/${imported.batch}/revert`, { token, body });
  expect((await script.look(id)).reverted).toBe(true);
  expect((await server.get('/search', { q: 'fahrenheit' })).total).toBe(0);
});

test('a file that cannot be read is named, changes nothing, and can be left out', async () => {
  const id = await script.upload([
    ['good.mrc', marcFile([record('245 00 $a Knots')])],
    ['letter.txt', 'Dear colleague'],
  ]);
  const failed = await script.finish(id, 'run');
  expect(failed).toMatchObject({ state: 'open', batch: null });
  expect(failed.failure).toMatch(/^letter\.txt is not MARC/);
  await script.call('DELETE', `/${id}/files/${failed.files[1].id}`);
  expect((await script.finish(id, 'run')).report).toMatchObject({ created: 1 });
  expect((await script.call('DELETE', `/${id}`)).status).toBe(204);
  expect(readdirSync(join(server.data, 'imports'))).not.toContain(id);
});

test('only a maintainer sees imports, and an id is never a path', async () => {
  const id = await script.upload([]);
  const reviewer = scriptFor(server, await server.tokenFor('reader', 'reviewer'));
  for (const path of ['', `/${id}`, `/${id}/problems`]) {
    expect((await reviewer.call('GET', path)).status).toBe(403);
    expect((await server.request('GET', `/imports${path}`)).status).toBe(401);
  }
  expect((await script.call('DELETE', `/..%2Fimports%2F${id}`)).status).toBe(404);
  expect((await script.call('DELETE', `/${id}/files/import.json`)).status).toBe(404);
  expect((await script.call('POST', `/${id}/run`)).body.detail).toBe('Upload a file first.');
});

test('an upload that is too large gets 413, and one cut short leaves nothing', async () => {
  const id = await script.upload([]);
  const sending = (length) => {
    const headers = { Authorization: `Bearer ${token}`, 'Content-Length': length };
    const url = `${server.address}/api/imports/${id}/files?name=big.mrc`;
    const request = httpRequest(url, { method: 'POST', headers }).on('error', () => undefined);
    request.write('00000');
    return request;
  };
  const large = sending(1e9 + 1);
  expect((await once(large, 'response'))[0].statusCode).toBe(413);
  large.destroy();

  const short = sending(1000);
  await expect.poll(() => kept(id).length).toBe(2);
  short.destroy();
  await expect.poll(() => kept(id)).toEqual(['import.json']);
  expect(server.output.stderr).toBe('');
});

test('the limit holds for a body of no stated length, and what is left behind is cleared', async () => {
  const around = { data: newFolder(), changesOf: () => ({ all: [], standing: [] }) };
  const uploads = new Uploads({ ...around, limits: { bytes: 10, files: 2, days: 7 } });
  const [old, fresh] = [uploads.create('keeper'), uploads.create('keeper')];
  const add = (...texts) =>
    uploads.add(fresh, 'a', Readable.from(texts.map((t) => Buffer.from(t))));
  await add('123456');
  await expect(add('123', '45')).rejects.toMatchObject({ kind: 'too-large' });
  await add('1');
  await expect(add('1')).rejects.toThrow('An import can have 2 files');
  const before = readdirSync(uploads.store.pathOf(fresh));
  expect(before).toHaveLength(3);

  writeFileSync(uploads.store.pathOf(fresh, 'half-sent'), '');
  utimesSync(uploads.store.pathOf(old, 'import.json'), 0, 0);
  expect(new Uploads(around).ids()).toEqual([fresh]);
  expect(readdirSync(uploads.store.pathOf(fresh))).toEqual(before);
});

test('others write during an import, which a stop or a crash leaves to be finished', async () => {
  const first = await startServer(newFolder(), ['--sample']);
  const key = await first.tokenFor('keeper', 'maintainer');
  const [work] = (await first.get('/search', { q: 'JASIST' })).results;
  let own = scriptFor(first, key);
  const books = rounds(1500, 2500);
  const id = await own.upload([['many.mrc', manyBooks(books)]]);
  await own.begin(id);
  const comment = { token: key, body: { text: 'Still here' } };
  expect((await first.request('POST', `/entities/${work.id}/comments`, comment)).status).toBe(200);
  const stopped = (await own.call('POST', `/${id}/stop`)).body;
  expect(stopped).toMatchObject({ state: 'interrupted', failure: 'It was stopped.' });
  expect((await own.add(id, 'late.mrc', 'x')).status).toBe(409);

  await own.begin(id);
  await first.stop('SIGKILL');
  const second = await startServer(first.data);
  own = scriptFor(second, key);
  expect(await own.look(id)).toMatchObject({ state: 'interrupted', batch: stopped.batch });
  const { report } = await own.finish(id, 'run');
  expect(report.created + report.unchanged).toBe(books);
  expect(Math.min(report.created, report.unchanged)).toBeGreaterThan(0);
  const { changes } = await second.get('/history', { author: 'keeper', kind: 'import' });
  expect(changes.map(({ batch }) => batch)).toEqual([stopped.batch]);
  expect((await second.get('/search', { q: 'almanac', type: 'work' })).total).toBe(books);
  expect((await collocate(first.data, ['verify'])).status).toBe(0);
}, 120_000);
