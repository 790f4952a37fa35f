import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { collocate, start, startServer } from '../support/command.ts';
import { fileWith, newFolder } from '../support/folders.ts';
import { marcFile, record } from '../support/marc.ts';
import { SHELF } from '../support/shelf.ts';

const jsonLines = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('every command works while a server runs on the same catalog', async () => {
  const server = await startServer();
  const run = (...args) => collocate(server.data, args);
  const imported = await collocate(server.data, ['import', '-', '--json'], marcFile(SHELF));
  expect(JSON.parse(imported.stdout)).toEqual({
    batch: expect.any(String),
    ...{ read: 7, created: 7, updated: 0, unchanged: 0, rejected: 0, problems: [] },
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
  expect(await server.invite('reviewer', 'reviewer')).toContain(`${server.address}/welcome#`);

  const token = await server.tokenFor('cataloger', 'cataloger');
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

test('an import that was killed is finished by running it again', async () => {
  const data = newFolder();
  const books = Array.from({ length: 2000 }, (_, i) => record(`001 ${i}\n245 00 $a Book ${i}`));
  const args = ['import', fileWith(marcFile(books)), '--json'];
  const first = start(data, args);
  await once(first.child.stderr, 'data');
  await first.stop('SIGKILL');
  const { created, unchanged } = JSON.parse((await collocate(data, args)).stdout);
  expect([created > 0, unchanged > 0, created + unchanged]).toEqual([true, true, 2000]);
  expect((await collocate(data, ['verify'])).status).toBe(0);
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
    if (args[0] === 'import')
      expect((await collocate(data, ['export', '--format', 'events'])).stdout).toBe('');
  });

  test('a port in use', async () => {
    const { port } = new URL((await startServer()).address);
    const data = join(newFolder(), 'data');
    expect(await collocate(data, ['serve', '--sample', '--port', port])).toEqual({
      status: 1,
      stdout: '',
      stderr: `collocate: Port ${port} is already in use. Stop what is using it, or choose another with --port.\n`,
    });
    expect(existsSync(data)).toBe(false);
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
