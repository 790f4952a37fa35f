// Other people's programs against a live server that holds real records.
import { spawnSync } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { onPath } from '../../scripts/system.js';
import { TestCatalog } from '../support/catalog.ts';
import { startServer } from '../support/command.ts';
import { read } from '../support/corpus.ts';
import { collocate } from '../support/command.ts';
import { linesOf, readBack } from '../support/exported.ts';
import { fileWith, newFolder } from '../support/folders.ts';
import { parseXml, sruClient, textsIn, within } from '../support/sru.ts';

const FILES = ['austen.mrc', 'hebrew-marc8.mrc', 'rda-mixed.mrc'];

let server, exported, manifestations;

beforeAll(async () => {
  const data = newFolder();
  const catalog = await TestCatalog.open(data);
  for (const name of FILES) await catalog.import(read(`corpus/${name}`));
  exported = await readBack(
    (await collocate(data, ['export', '--format', 'marcxml', '--public'])).stdout,
  );
  manifestations = catalog.db.connection
    .prepare(`SELECT id FROM headings WHERE type = 'manifestation'`)
    .pluck()
    .all();
  server = await startServer(data);
});

function peerTest(name, program, body) {
  test(name, async ({ skip }) => {
    if (!onPath(program)) {
      console.warn(`This test did not run: ${program} is not installed.`);
      skip();
    }
    await body((args, input) =>
      spawnSync(program, args, { input, encoding: 'utf8', maxBuffer: 2 ** 28 }),
    );
  });
}

const zoom = (run, method, ...commands) =>
  run([`set sru ${method}`, `connect ${server.address}/sru`, ...commands, 'quit']).stdout;
const recordsIn = (output) =>
  readBack(`<collection>${output.match(/<record [^]*?<\/record>/g).join('')}</collection>`);
/** SRU answers in the order of entry, and an export in the order of ids. */
const inAnyOrder = (records) => records.map((one) => JSON.stringify(one)).sort();
const textOf = ({ fields }, tags, code = 'a') =>
  fields
    // A name with a title stands for another work.
    .filter(({ tag, subfields }) => tags.test(tag) && subfields.every(([one]) => one !== 't'))
    .flatMap(({ subfields }) => subfields.filter(([one]) => one === code).map(([, text]) => text))
    .join('\n');

peerTest('zoomsh pages through the very records of the export', 'zoomsh', async (run) => {
  const output = zoom(run, 'get', 'search cql:cql.allRecords=1', `show 0 ${exported.length}`);
  expect(output).toContain(`: ${exported.length} hits`);
  expect(inAnyOrder(await recordsIn(output))).toEqual(inAnyOrder(exported));
});

peerTest('zoomsh finds every record that has the words in the field', 'zoomsh', async (run) => {
  for (const [query, tags, code, pattern] of [
    ['dc.title="sense and sensibility"', /^245$/, 'a', /sense and sensibility/i],
    ['dc.title=préjugé*', /^245$/, 'a', /préjugé/i],
    ['dc.creator="Jane Austen"', /^[17]00$/, 'a', /^Austen, Jane/m],
    ['dc.subject=courtship', /^650$/, 'a', /courtship/i],
    ['dc.publisher=penguin', /^26[04]$/, 'b', /penguin\b/i],
    ['bath.isbn=978-0-19-282761-6', /^020$/, 'a', /^0192827618/m],
  ]) {
    const found = await recordsIn(zoom(run, 'post', `search cql:${query}`, 'show 0 999'));
    const hits = new Set(found.map((one) => JSON.stringify(one)));
    const wanted = exported.filter((one) => pattern.test(textOf(one, tags, code)));
    expect(wanted.length, query).toBeGreaterThan(0);
    const missed = wanted.filter((one) => !hits.has(JSON.stringify(one)));
    expect(
      missed.map((one) => linesOf(one).join('\n')),
      query,
    ).toEqual([]);
    if (/publisher|isbn/.test(query)) expect(inAnyOrder(found), query).toEqual(inAnyOrder(wanted));
  }
});

peerTest('zoomsh reads Dublin Core, a scan and a diagnostic', 'zoomsh', (run) => {
  const commands = ['set schema dc', 'search cql:bath.isbn=0192827618', 'show 0 1'];
  expect(zoom(run, 'get', ...commands)).toContain('<dc:title>Sense and sensibility</dc:title>');
  expect(zoom(run, 'get', 'scan cql:dc.creator=austen')).toMatch(/^Austen, Jane, 1775-1817 \d+$/m);
  expect(zoom(run, 'get', 'search cql:dc.rights=x')).toContain('(info:srw/diagnostic/1:16)');
});

peerTest('yaz-client explains, searches and scans in version 1.1', 'yaz-client', (run) => {
  const opening = `sru get 1.1\nopen ${server.address}/sru\nquerytype cql`;
  const { stdout } = run(
    [],
    `${opening}\nexplain\nfind dc.title=emma\nshow 1+20\nscan dc.title=emma\nquit\n`,
  );
  expect(stdout).toContain('<name set="bath">isbn</name>');
  expect(stdout).toMatch(/Number of hits: [1-9][^]*<subfield code="a">Emma/);
  expect(stdout).toMatch(/^Emma:? +[1-9]/m);
});

test.each(['dc.title', 'dc.creator', 'dc.subject'])(
  'a scan of %s goes on from its last term, and each term finds what it promised',
  async (index) => {
    const sru = sruClient(server);
    const clause = (term) => `${index} == "${term.replace(/["\\*?^]/g, '\\$&')}"`;
    const terms = within(await sru.scan(clause('m'), { maximumTerms: 30 }), 'term');
    expect(terms).toHaveLength(30);
    const values = terms.flatMap((term) => textsIn(term, 'value'));
    for (const [i, value] of values.entries()) {
      const found = await sru.search(clause(value), { maximumRecords: 0 });
      expect(textsIn(found, 'numberOfRecords')).toEqual(textsIn(terms[i], 'numberOfRecords'));
      const next = await sru.scan(clause(value), { responsePosition: 0, maximumTerms: 1 });
      if (i < 29) expect(textsIn(next, 'value')).toEqual([values[i + 1]]);
    }
  },
);

for (const [extension, program] of [
  ['ris', 'ris2xml'],
  ['bib', 'bib2xml'],
]) {
  peerTest(`${program} reads the citation of every manifestation`, program, async (run) => {
    let all = '';
    for (const id of manifestations) {
      all += await (await fetch(`${server.address}/entities/${id}.${extension}`)).text();
    }
    const read = within(parseXml(run([fileWith(all)]).stdout.replace('\ufeff', '')), 'mods');
    expect(read.map((one) => textsIn(one, 'url')[0].split('/').at(-1))).toEqual(manifestations);
    expect(read.filter((one) => !textsIn(one, 'title')[0])).toEqual([]);
    const novel = read.find((one) => textsIn(one, 'identifier').includes('0192827618'));
    const said = ['title', 'namePart', 'roleTerm', 'publisher', 'dateIssued'];
    expect(said.map((name) => textsIn(novel, name).slice(0, name === 'title' ? 1 : 4))).toEqual([
      ['Sense and sensibility'],
      ['Jane', 'Austen', 'James', 'Kinsley'],
      ['author', 'editor'],
      ['Oxford University Press'],
      ['1990'],
    ]);
  });
}
