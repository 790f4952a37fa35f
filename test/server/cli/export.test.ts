import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { collocate, startServer } from '../../support/command.ts';
import { readBack } from '../../support/exported.ts';
import { fileWith, newFolder } from '../../support/folders.ts';
import { book } from '../../support/imported.ts';
import { fixed, marcXml, record } from '../../support/marc.ts';

const data = newFolder();
let server;

const run = (...args) => collocate(data, ['export', ...args]);
const numbers = async (bytes) => (await readBack(bytes)).map((one) => one.fields[0].value).sort();
const download = (parameters, options) =>
  fetch(`${server.address}/api/export?${new URLSearchParams(parameters)}`, options);

beforeAll(async () => {
  const records = [
    book('1', fixed(1950, 'eng'), '245 10 $a Lakes.', '650 #0 $a Water $v Maps.'),
    book('2', fixed(1960, 'fre'), '240 10 $a Lakes. $l French', '245 10 $a Lacs.'),
    book('3', '245 10 $a Hills.', '500 ## $a About sheep.'),
    record(`001 4\n245 00 $a Everything /\n949 ## $a ${'word '.repeat(21_000)}`),
  ];
  await collocate(data, ['import', fileWith(marcXml(records))]);
  server = await startServer(data);
});

test('a record too long for ISO 2709 is named, and the others go out', async () => {
  const out = join(newFolder(), 'all.mrc');
  const { status, stderr } = await run('--format', 'marc', '--out', out);
  expect(status).toBe(3);
  expect(stderr).toMatch(/Record 4 \(Everything\) was left out.*MARCXML\.\nWrote 3 records/);
  expect(await numbers(readFileSync(out))).toEqual(['1', '2', '3']);
  const xml = await run('--format', 'marcxml');
  expect([xml.status, await numbers(xml.stdout)]).toEqual([0, ['1', '2', '3', '4']]);
});

test('a search or an entity limits the export to what is under it', async () => {
  const found = async (...args) => numbers((await run('--format', 'marc', ...args)).stdout);
  expect(await found('--query', 'ames lakes')).toEqual(['1', '2']);
  expect(await found('--query', 'sheep', '--index', 'keywords')).toEqual(['3']);
  expect(await found('--query', 'lacs', '--type', 'expression')).toEqual(['2']);
  expect(await found('--entity', await server.idOf('Water'))).toEqual(['1', '2']);
  expect(JSON.parse((await run('--format', 'marcjson', '--query', 'zzz')).stdout)).toEqual([]);
});

test('the authorities of a selection are the headings that its records use', async () => {
  const { stdout } = await run('--format', 'mrk', '--authorities', '--query', 'lakes');
  expect(stdout.match(/^=1.*/gm).sort()).toEqual([
    '=100  1\\$aAmes, Jo,$d1900-1980',
    '=100  1\\$aAmes, Jo,$d1900-1980.$tLakes',
    '=150  \\\\$aMaps',
    '=150  \\\\$aWater',
    '=150  \\\\$aWater$vMaps',
  ]);
});

test.each([
  [['--format', 'csv', '--authorities'], 2, 'only in a MARC format'],
  [['--format', 'marc', '--authorities', '--holdings'], 2, 'not both'],
  [['--format', 'groups', '--query', 'lakes'], 2, 'whole catalog'],
  [['--format', 'marc', '--type', 'work'], 2, 'go with --query'],
  [['--format', 'marc', '--entity', 'nothing'], 1, 'no such entity'],
])('export %j names its fault, and writes nothing', async (args, status, cause) => {
  const out = join(newFolder(), 'out');
  expect(await run(...args, '--out', out)).toMatchObject({
    status,
    stderr: expect.stringContaining(cause),
  });
  expect(existsSync(out)).toBe(false);
});

test('anyone can download what the command writes, under a safe name', async () => {
  const response = await download({ format: 'marcxml', q: 'Lákes\r\n../;' });
  expect(response.headers.get('content-disposition')).toBe(
    'attachment; filename=collocate-lakes.xml',
  );
  expect(await response.text()).toBe((await run('--format', 'marcxml', '--query', 'lakes')).stdout);
  const french = await download({ format: 'marc', q: 'lakes', language: 'French' });
  expect(await numbers(await french.text())).toEqual(['2']);
  const entity = await server.idOf('Ames, Jo, 1900-1980');
  const names = await download({ format: 'marc', entity, authorities: 'true' });
  expect(names.headers.get('content-disposition')).toContain('ames-jo-1900-1980-authority.mrc');
  expect(await numbers(await names.text())).toContain(entity);
  expect((await download({ format: 'pdf' })).status).toBe(400);
  expect((await download({ format: 'csv', entity: 'nothing' })).status).toBe(404);
});
