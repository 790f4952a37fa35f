// Copy cataloging from the recorded answers of real services, and from Zebra.
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { freePort } from '../bench/command.js';
import { hasZebra, indexInZebra } from '../bench/zebra.js';
import { collocate, startServer } from '../support/command.ts';
import { read } from '../support/corpus.ts';
import { afterwards, newFolder } from '../support/folders.ts';
import { expectSound } from '../support/servers.ts';
import { standIn } from '../support/stand-in.ts';

let server, token, answer;
const call = async (method, path, body) =>
  (await server.request(method, path, { body, token })).body;
const search = async (source, q) =>
  (await call('GET', `/sources/search?${new URLSearchParams({ source, q })}`)).sources[0];
const add = (name, url) => collocate(server.data, ['source', 'add', name, url]);

async function copied(key) {
  const { id, detail } = await call('POST', '/drafts', { copy: key });
  expect(detail).toBeUndefined();
  expect(await call('POST', `/entities/${id}/publish`, { summary: 'Copy it' })).toEqual({
    change: expect.any(String),
  });
  return server.get(`/entities/${id}`);
}

beforeAll(async () => {
  server = await startServer();
  token = await server.tokenFor('c', 'cataloger');
  const { address } = await standIn(() => read(`services/${answer}`));
  for (const name of ['lc', 'dnb', 'bnf', 'swisscovery', 'lc-authorities'])
    await add(name, address);
});

test.each([
  ['lc', 'loc_isbn_all_9780821417478', '9780821417478'],
  ['dnb', 'dnb_isbn_9783862729852', '9783862729852'],
  ['swisscovery', 'slsp_isbn_9782296076648', '9782296076648'],
  ['bnf', 'bnf_ean_any_9782070541270', '9782070541270'],
])(
  'a record of %s is found by its ISBN and published, with none of their copies',
  async (source, file, isbn) => {
    answer = `sru/${file}.xml`;
    const { records, error } = await search(source, isbn);
    expect(error).toBeUndefined();
    const edition = await copied(records[0].key);
    expect(edition.heading.normalize()).toContain(records[0].title.normalize().slice(0, 8));
    expect((await server.get('/search', { q: isbn })).best).toMatchObject([{ id: edition.id }]);
    expect((await server.get(`/entities/${edition.id}/tree`)).total).toBe(0);
  },
);

test.each([
  ['lc', 'loc_anywhere_all_samuelson'],
  ['dnb', 'dnb_samuelson'],
  ['swisscovery', 'slsp_samuelson'],
])('every record of a search of %s can be copied', async (source, file) => {
  answer = `sru/${file}.xml`;
  const { records } = await search(source, 'samuelson');
  expect(records.length).toBeGreaterThan(5);
  for (const { key } of records) expect((await copied(key)).ancestors[0].type).toBe('work');
});

test('a diagnostic in place of one record is told of, and the others are offered', async () => {
  answer = 'sru/bnf_anywhere_all_peter.xml';
  const { records, error } = await search('bnf', 'peter');
  expect(error).toContain('in place of this record');
  expect(records.length).toBeGreaterThan(40);
});

test('a name of the Library of Congress comes apart, with its variants and identifier', async () => {
  answer = 'lc/suggest2-keyword.json';
  const [{ headings }] = (await call('GET', '/sources/headings?q=benjamin+franklin&type=person'))
    .sources;
  expect(headings[0].heading).toBe('Franklin, Benjamin, 1706-1790');
  const [{ heading, statements }] = (
    await call('POST', '/drafts/headings', { copy: headings[0].key })
  ).entities;
  expect(heading).toBe(headings[0].heading);
  expect(statements.map(({ element }) => element)).toEqual(
    expect.arrayContaining(['dates', 'variant-name', 'identifier']),
  );
});

test('Zebra is searched by words, and its refusal of an index is told of', async ({ skip }) => {
  if (!hasZebra()) skip('Zebra is not installed');
  const [folder, port] = [join(newFolder(), 'zebra'), await freePort()];
  await indexInZebra(folder, [join(process.env.COLLOCATE_CORPUS, 'corpus/austen.mrc')]);
  writeFileSync(
    join(folder, 'cql.properties'),
    `set.cql = info:srw/cql-context-set/1/cql-v1.1\nset.dc = info:srw/cql-context-set/1/dc-v1.1\nset.bath = http://zing.z3950.org/cql/bath/2.0/
index.dc.title = 1=4\nindex.dc.creator = 1=1003\nindex.bath.isbn = 1=7
relation.eq = 2=3\nstructure.* = 4=1\nposition.any = 3=3 6=1\ntruncation.none = 5=100\n`,
  );
  writeFileSync(
    join(folder, 'server.xml'),
    `<yazgfs><listen>tcp:127.0.0.1:${port}</listen><server><config>zebra.cfg</config><cql2rpn>cql.properties</cql2rpn>
<retrievalinfo><retrieval syntax="xml" name="marcxml"><backend syntax="xml" name="F"/></retrieval></retrievalinfo></server></yazgfs>`,
  );
  const zebra = spawn('zebrasrv', ['-f', 'server.xml'], { cwd: folder, stdio: 'ignore' });
  afterwards(() => zebra.kill());
  await add('zebra', `http://127.0.0.1:${port}/Default`);
  await expect.poll(async () => (await search('zebra', 'austen orgueil')).error).toBeUndefined();
  const { records } = await search('zebra', 'austen orgueil');
  expect((await copied(records[0].key)).heading).toMatch(/^Orgueil/);
  // Its example settings index no ISBN.
  expect((await search('zebra', '9780141439518')).error).toMatch(/Unsupported/i);
});

test('the catalog is sound after all that', () => expectSound(server.data));
