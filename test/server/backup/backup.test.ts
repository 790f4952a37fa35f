import {
  closeSync,
  existsSync,
  rmSync,
  openSync,
  readFileSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { beforeAll, describe, expect, test } from 'vitest';
import { CATALOG_STREAM, verifyLog } from '../../../events/store/log.ts';
import { openStore } from '../../../events/store/open.ts';
import { restore } from '../../../server/backup/restore.ts';
import { Catalog } from '../../../server/catalog/catalog.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { collocate, startServer } from '../../support/command.ts';
import { joinDraft } from '../../support/editor.ts';
import { afterwards, fileWith, newFolder } from '../../support/folders.ts';
import { startPostgres, withPostgres } from '../../support/postgres.ts';
import { sampleData } from '../../support/sample-data.ts';
import { expectSound, newWork, retitle, why } from '../../support/servers.ts';

const failure = (words) => ({ status: 1, stderr: expect.stringContaining(words) });
const eventsOf = async (data, more = []) =>
  (await collocate(data, ['export', '--format', 'events', ...more])).stdout;

describe('a backup', () => {
  const file = join(newFolder(), 'catalog.backup');
  let server, token, work;

  beforeAll(async () => {
    server = await startServer(undefined, ['--sample']);
    token = await server.tokenFor('maintainer', 'maintainer');
    work = await newWork(server, token, 'Kept');
    const editor = await joinDraft(server, token, work);
    editor.paragraph('summary').insert(0, 'Unpublished\u2028words. ');
    await editor.saved();
    const statements = [{ element: 'name', text: 'Begun' }];
    await server.request('POST', '/drafts', { token, body: { type: 'person', statements } });
    const busy = await newWork(server, token, 'Busy');
    let [done, writes] = [undefined, 0];
    void collocate(server.data, ['backup', file]).then((result) => (done = result));
    while (!done) await retitle(server, token, busy, `Busy ${writes++}`);
    expect(done).toMatchObject({ status: 0, stdout: expect.stringContaining('2 drafts') });
  });

  test('made during writes, moves changes, accounts and drafts to PostgreSQL and back', async ({
    skip,
  }) => {
    expect(statSync(file).mode & 0o077).toBe(0);
    skip(!withPostgres, 'PostgreSQL is not installed');
    const store = ['--store', await (await startPostgres()).newDatabase()];
    const moved = await startServer(newFolder(), store);
    expect((await collocate(newFolder(), ['restore', file, ...store])).status).toBe(0);
    const events = await eventsOf(moved.data, store);
    expect([(await eventsOf(server.data)).startsWith(events), events.includes('Busy 0')]).toEqual([
      true,
      true,
    ]);

    const [again, data] = [join(newFolder(), 'again'), newFolder()];
    await collocate(moved.data, ['backup', again, ...store]);
    await collocate(data, ['restore', again]);
    expect(await eventsOf(data)).toBe(events);
    for (const one of [moved, await startServer(data)]) {
      expect(
        (await one.request('POST', `/entities/${work}/publish`, { token, body: why })).status,
      ).toBe(200);
      expect((await one.get(`/entities/${work}`)).statements[1].text).toBe(
        'Unpublished\u2028words. A story.',
      );
    }
    await expectSound(moved.data, store);
  });

  test('overwrites nothing, and a damaged one writes nothing', async () => {
    expect(await collocate(server.data, ['restore', file])).toMatchObject(failure('not empty'));
    expect(await collocate(server.data, ['backup', join(server.data, 'log.sqlite')])).toMatchObject(
      failure('part of the catalog'),
    );
    const [bytes, store] = [readFileSync(file), openStore({ data: newFolder() })];
    afterwards(() => store.close());
    const rewritten = (from, to) => gzipSync(gunzipSync(bytes).toString().replace(from, to));
    for (const [content, cause] of [
      [bytes.subarray(0, -200), 'cut short'],
      [rewritten('Kept', 'Lost'), 'damaged'],
      [rewritten(/\{"sha256.*\n/, ''), 'cut short'],
      [rewritten('"format":1', '"format":2'), 'newer Collocate'],
      ['title,author\n', 'not a Collocate backup'],
    ]) {
      await expect(restore(store, fileWith(content))).rejects.toThrow(cause);
    }
    await expect(restore(store, `${file}.none`)).rejects.toThrow('no such file');
    expect([await store.head(CATALOG_STREAM), await store.head('restore')]).toEqual([0, 0]);
  });

  test('whose restore was cut short is no catalog until it is run again', async () => {
    const data = newFolder();
    const store = openStore({ data });
    afterwards(() => store.close());
    const db = new Database(join(data, 'log.sqlite'));
    db.exec(
      `CREATE TRIGGER cut BEFORE INSERT ON entries WHEN new.stream = 'accounts' BEGIN SELECT raise(FAIL, 'cut'); END`,
    );
    await expect(restore(store, file)).rejects.toThrow('cut');
    db.exec('DROP TRIGGER cut').close();
    expect(await collocate(data, ['search', 'kept'])).toMatchObject(failure('not finished'));
    const { changes } = await restore(store, file);
    expect((await verifyLog(store)).position).toBe(changes);
    expect((await collocate(data, ['user', 'list'])).stdout).toBe('maintainer\tmaintainer\n');
  });
});

describe('the data folder', () => {
  test('from a newer release is refused, and so is a newer event', async () => {
    const data = await sampleData();
    writeFileSync(join(data, 'format.txt'), '2\n');
    expect(await collocate(data, ['verify'])).toMatchObject(
      failure('folder is in format 2, from a newer Collocate'),
    );
    writeFileSync(join(data, 'format.txt'), '1\n');
    new Database(join(data, 'log.sqlite'))
      .exec(
        `UPDATE entries SET data = replace(data, '"version":1', '"version":2') WHERE stream = 'catalog' AND position = 3`,
      )
      .close();
    expect(await collocate(data, ['rebuild'])).toMatchObject(
      failure('Change 3 has a “statement-changed” event of version 2, from a newer'),
    );
  });

  const tamper = (data, statement) =>
    new Database(join(data, 'log.sqlite')).exec(statement).close();

  test('whose log has gone is refused, and its projections are left alone', async () => {
    const data = await sampleData();
    rmSync(join(data, 'log.sqlite'));
    await expect(Catalog.open({ data })).rejects.toThrow(
      'missing or empty, but its projections hold 4 changes',
    );
    const backup = fileWith('last night’s');
    expect(await collocate(data, ['backup', backup])).toMatchObject(failure('is empty'));
    expect(readFileSync(backup, 'utf8')).toBe('last night’s');
  });

  test('whose log has lost its end fails to verify, and keeps what it knew when rebuilt', async () => {
    const data = await sampleData();
    tamper(data, `DELETE FROM entries WHERE stream = 'catalog' AND position = 4`);
    expect(await collocate(data, ['verify'])).toMatchObject(failure('Change 4 is missing'));
    expect(await collocate(data, ['rebuild'])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('once had 4'),
    });
    expect(existsSync(join(data, 'projections-at-4.sqlite'))).toBe(true);
    tamper(data, `DELETE FROM entries WHERE stream = 'catalog' AND position = 2`);
    expect(await collocate(data, ['rebuild'])).toMatchObject(failure('Change 2 is missing'));
  });

  test('with damaged drafts names that file, and the catalog can still be used', async () => {
    const data = await sampleData();
    writeFileSync(join(data, 'drafts.sqlite'), 'not a database '.repeat(500));
    expect(
      (await TestCatalog.open(data)).find('monk thelonious', { type: ['person'] }),
    ).toHaveLength(1);
    expect(await collocate(data, ['backup', join(data, 'copy')])).toMatchObject(
      failure('drafts.sqlite is damaged. Move it away'),
    );
  });

  test('with damaged projections says so, and is mended by a rebuild with the log intact', async () => {
    const data = await sampleData();
    const [path, events] = [join(data, 'projections.sqlite'), await eventsOf(data)];
    const db = new Database(path);
    const pages = db.prepare(`SELECT pageno FROM dbstat WHERE name = 'headings'`).pluck().all();
    const size = db.pragma('page_size', { simple: true });
    db.close();
    const file = openSync(path, 'r+');
    for (const page of pages) writeSync(file, Buffer.alloc(size, 0xee), 0, size, (page - 1) * size);
    closeSync(file);
    const server = await startServer(data);
    expect((await server.request('GET', '/search?q=monk')).body).toMatchObject({
      status: 503,
      detail: expect.stringContaining('collocate rebuild'),
    });
    expect((await collocate(data, ['rebuild'])).status).toBe(0);
    expect((await server.get('/search', { q: 'monk thelonious', type: 'person' })).total).toBe(1);
    expect(await eventsOf(data)).toBe(events);
  });

  // A limit on the size of files stands in for the end of the disk, which only root could arrange.
  test('with no room left refuses writes clearly, goes on reading, and keeps all that it acknowledged', async () => {
    const data = await sampleData();
    const full = await startServer(data, [], { mostFileBytes: 1_500_000 });
    const token = await full.tokenFor('maintainer', 'maintainer');
    const work = await newWork(full, token, 'Filling');
    const acknowledged = [];
    let answer;
    while (
      (answer = await retitle(full, token, work, `Filling ${acknowledged.length}`)).status === 200
    ) {
      acknowledged.push(answer.body.change);
    }
    expect(answer.body).toMatchObject({
      status: 503,
      detail: expect.stringMatching(/disk.*space/),
    });
    expect((await full.get('/search', { q: 'filling' })).total).toBe(1);
    await full.stop();

    const { changes } = await (await startServer(data)).get('/changes', { after: 5, limit: 200 });
    expect(acknowledged.length).toBeGreaterThan(0);
    expect(changes.map(({ id }) => id)).toEqual([...acknowledged, answer.body.change ?? []].flat());
    await expectSound(data);
  });
});
