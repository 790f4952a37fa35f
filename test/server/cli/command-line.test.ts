import { existsSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { beforeAll, describe, expect, test } from 'vitest';
import { CATALOG_STREAM } from '../../../events/store/log.ts';
import { openStore } from '../../../events/store/open.ts';
import { BARE, CLEMENS, threeNames, TWAIN } from '../../support/authors.ts';
import { collocate, startServer } from '../../support/command.ts';
import { afterwards, fileWith, newFolder } from '../../support/folders.ts';
import { marcFile } from '../../support/marc.ts';
import { SHELF } from '../../support/shelf.ts';

const jsonLines = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

let server;
beforeAll(async () => {
  server = await startServer();
});

test('every command works while a server runs on the same catalog', async () => {
  const run = (...args) => collocate(server.data, args);
  const imported = await collocate(server.data, ['import', '-', '--json'], marcFile(SHELF));
  expect(JSON.parse(imported.stdout)).toEqual({
    batch: expect.any(String),
    proposals: 0,
    ...{ read: 7, created: 7, updated: 0, unchanged: 0, rejected: 0, problems: [] },
    ...{ withdrawn: 0, withdrawals: [], skipped: 0, sheets: [] },
    ...{ privateFields: 0, recordsWithPrivateFields: 0 },
  });
  const answer = await server.get('/search', { q: 'twain roughing' });
  expect(answer.results).toMatchObject([
    { type: 'work', heading: 'Twain, Mark, 1835-1910. Roughing it' },
  ]);
  expect(jsonLines(await run('search', 'twain roughing', '--json'))).toEqual([answer]);

  const groups = jsonLines(await run('export', '--format', 'groups'));
  expect(groups.find(({ controlNumber }) => controlNumber === 't1').works).toEqual([
    answer.results[0].id,
  ]);
  expect(jsonLines(await run('export', '--format', 'events'))).toMatchObject([{ format: 1 }]);
  const { stdout: link } = await run('user', 'add', 'ada', '--role', 'cataloger');
  expect(link).toContain(`${server.address}/welcome#`);
  const secret = link.trim().split('#')[1];
  expect((await server.request('POST', '/welcome/check', { body: { secret } })).body).toEqual({
    name: 'ada',
  });
  const token = (await run('user', 'token', 'ada')).stdout.trim();
  const db = new Database(join(server.data, 'projections.sqlite'));
  db.exec('DELETE FROM links');
  db.close();
  expect(await run('verify')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('in: links'),
  });
  expect((await run('rebuild')).status).toBe(0);
  const body = { name: 'Clemens, Sam', summary: 'After a rebuild' };
  await server.request(
    'PATCH',
    `/entities/${await server.idOf('Twain, Mark, 1835-1910')}/heading`,
    { token, body },
  );
  expect((await server.get('/search', { q: 'clemens roughing' })).total).toBe(1);
  expect((await run('verify')).status).toBe(0);
});

describe('bad input names its cause, shows no stack trace, and changes nothing', () => {
  const good = fileWith(marcFile(SHELF));
  test.each([
    [['import', good, 'missing.mrc'], 1, 'missing.mrc was not found'],
    [['import', good, fileWith('Dear colleague,', 'letter.txt')], 1, 'letter.txt is not MARC'],
    [['import', newFolder()], 1, 'is a folder'],
    [['import'], 2, 'missing required argument'],
    [['import', good, '--store', 'mysql://me:secret@localhost/db'], 1, 'no mysql store'],
    [['serve', '--port', 'eighty'], 2, 'A port is a number'],
    [['search', 'x', '--type', 'book'], 2, '--type'],
    [['export', '--format', 'pdf'], 2, 'Allowed choices'],
    [['export', '--format', 'groups', '--out', join(good, 'x')], 1, 'cannot be written'],
    [['user', 'add', 'x', '--role', 'chief'], 2, 'Allowed choices'],
    [['user', 'add', 'Command Line', '--role', 'cataloger'], 1, 'is taken'],
    [['user', 'token', 'nobody'], 1, 'no account named'],
    [['catalogue'], 2, 'unknown command'],
  ])('case %#', async (args, status, cause) => {
    const data = newFolder();
    const result = await collocate(data, args);
    expect(result).toEqual({ status, stdout: '', stderr: expect.stringContaining(cause) });
    expect(result.stderr).not.toMatch(/\n\s+at |secret/);
    const store = openStore({ data });
    afterwards(() => store.close());
    expect(await store.head(CATALOG_STREAM)).toBe(0);
  });

  test('a port in use', async () => {
    const { port } = new URL(server.address);
    const data = join(newFolder(), 'data');
    expect(await collocate(data, ['serve', '--sample', '--port', port])).toEqual({
      status: 1,
      stdout: '',
      stderr: `collocate: Port ${port} is already in use. Stop what is using it, or choose another with --port.\n`,
    });
    expect(existsSync(data)).toBe(false);
  });

  test.each([
    ['export', '--format', 'marc', '--out', 'log.sqlite'],
    ['backup', 'drafts.sqlite'],
  ])('%s over one of the catalog’s own files', async (...args) => {
    const data = newFolder();
    expect(await collocate(data, args.with(-1, join(data, args.at(-1))))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is part of the catalog'),
    });
  });

  test('a data folder that is a file', async () => {
    expect(await collocate(good, ['verify'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('it is a file'),
    });
  });
});

test('a rejected record is named, the rest load, and the exit code says so', async () => {
  const file = fileWith(Buffer.concat([marcFile(SHELF.slice(0, 1)), Buffer.from('rubbish\x1d')]));
  expect(await collocate(newFolder(), ['import', file])).toEqual({
    status: 3,
    stdout: 'Read 2 records: 1 created, 0 updated, 0 unchanged, 1 rejected.\n',
    stderr: expect.stringContaining('records.mrc, record 2: rejected: It has no directory'),
  });
});

test('a maintainer merges, splits, replaces, protects and reverts by command', async () => {
  const { catalog, twain, bare, clemens, homes, letters } = await threeNames();
  const { data } = catalog.catalog.location;
  const run = (...args) => collocate(data, [...args, '--summary', 'Tidy']);
  expect((await collocate(data, ['merge', bare, twain])).status).toBe(2);
  expect((await run('merge', bare, twain, '--dry-run')).stdout).toContain(
    `Two works would be ${TWAIN}. Roughing it`,
  );
  const { change } = JSON.parse(
    (await run('merge', bare, twain, '--merge-works', '--json')).stdout,
  );
  expect(catalog.find('roughing twain')).toEqual([`${TWAIN}. Roughing it`]);
  await run('split', clemens, '--link', letters, '--dates', '1900-');
  await run('replace', homes, await catalog.add((b) => b.add('concept', { name: 'Haunts' })));
  await run('protect', twain);
  await run('revert', change);
  expect(catalog.headings('person')).toEqual([CLEMENS, `${CLEMENS}, 1900-`, BARE, TWAIN]);
  expect(catalog.headings('concept')).toEqual(['Haunts', `${BARE}--Haunts`, `${TWAIN}--Haunts`]);
  expect(catalog.entity(twain).protected).toBe(true);
  expect((await collocate(data, ['verify'])).status).toBe(0);
});
