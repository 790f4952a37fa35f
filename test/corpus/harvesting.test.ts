import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { withoutHarvestId } from '../../formats/marc/write/harvest-id.ts';
import { memoryPages, validateXML } from 'xmllint-wasm';
import { onPath } from '../../scripts/system.js';
import { collocate, startServer } from '../support/command.ts';
import { read } from '../support/corpus.ts';
import { readBack } from '../support/exported.ts';
import { fileWith, newFolder } from '../support/folders.ts';
import { askingServer, byIdentifier, harvest, textIn } from '../support/harvester.ts';
import { book } from '../support/imported.ts';
import { marcFile } from '../support/marc.ts';

const FILES = ['films-and-recordings.xml', 'hebrew-marc8.mrc', 'austen.mrc'];
const HOSTILE = `</script><b a="1">'&zed;' ]]>`;

const schema = (namespace, body) =>
  `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="${namespace}">${body}</schema>`;
const OAI_DC = 'http://www.openarchives.org/OAI/2.0/oai_dc/';
const DC = 'http://purl.org/dc/elements/1.1/';
const TERMS = `title creator subject description publisher contributor date type format identifier
  source language relation coverage rights`.split(/\s+/);
const including = (namespace, file) =>
  `<import namespace="${namespace}" schemaLocation="${file}"/>`;

/** The corpus has no schema for Dublin Core, so these two allow its fifteen elements, as text. */
const SCHEMAS = {
  'oai.xsd': read('schemas/OAI-PMH.xsd').toString(),
  'marc.xsd': read('schemas/MARC21slim.xsd').toString(),
  'dc.xsd': schema(DC, TERMS.map((term) => `<element name="${term}" type="string"/>`).join('')),
  'oai_dc.xsd': schema(
    OAI_DC,
    `<element name="dc"><complexType><sequence>
      <any namespace="${DC}" maxOccurs="unbounded"/></sequence></complexType></element>`,
  ),
};

async function faultsIn(documents) {
  const imports = [
    including('http://www.openarchives.org/OAI/2.0/', 'oai.xsd'),
    including('http://www.loc.gov/MARC21/slim', 'marc.xsd'),
    including(OAI_DC, 'oai_dc.xsd'),
    including(DC, 'dc.xsd'),
  ];
  const { errors } = await validateXML({
    xml: documents.map((contents, i) => ({ fileName: `answer-${i}.xml`, contents })),
    schema: [schema('urn:all', imports.join(''))],
    preload: Object.entries(SCHEMAS).map(([fileName, contents]) => ({ fileName, contents })),
    maxMemoryPages: memoryPages.GiB,
  });
  return errors.map(({ rawMessage }) => rawMessage).slice(0, 3);
}

let server, ask, token, batch;
beforeAll(async () => {
  const data = newFolder();
  const paths = FILES.map((name) => join(process.env.COLLOCATE_CORPUS, 'corpus', name));
  await collocate(data, ['import', ...paths]);
  const hostile = fileWith(marcFile([book('h1', `245 10 $a ${HOSTILE}\x07\x0b!`)]));
  ({ batch } = JSON.parse((await collocate(data, ['import', hostile, '--json'])).stdout));
  server = await startServer(data);
  ask = askingServer(server);
  token = await server.tokenFor('keeper', 'maintainer');
});

function needCatmandu(skip) {
  if (onPath('catmandu')) return;
  console.warn('This test did not run: catmandu is not installed.');
  skip();
}

async function catmandu(...flags) {
  const source = ['OAI', '--url', `${server.address}/oai`, ...flags];
  const { stdout, stderr } = await promisify(execFile)(
    'catmandu',
    ['convert', ...source, 'to', 'JSON'],
    {
      maxBuffer: 2 ** 28,
    },
  );
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const RAW_MARC = ['--metadataPrefix', 'marc21', '--handler', 'raw'];

/** A response date that is later than every change so far. */
async function freshDate() {
  const date = async () => textIn(await ask({ verb: 'Identify' }), 'responseDate');
  const first = await date();
  await expect.poll(date).not.toBe(first);
  return date();
}

test('every kind of answer is valid', async () => {
  const [marc, dc, headers] = [
    await harvest(ask),
    await harvest(ask, { metadataPrefix: 'oai_dc' }),
    await harvest(ask, { verb: 'ListIdentifiers', from: '2000-01-01' }),
  ];
  expect(marc.pages.length).toBeGreaterThan(3);
  const [{ identifier }] = marc.records;
  const others = [
    ...['Identify', 'ListMetadataFormats', 'ListSets', 'ListRecords', 'None'].map((verb) => ({
      verb,
    })),
    ...[identifier, 'invalid"id', '%zz#a#b', 'a://[', 'http://a:b/'].map((one) => ({
      verb: 'GetRecord',
      identifier: one,
      metadataPrefix: 'marc21',
    })),
    { verb: 'ListRecords', metadataPrefix: 'not known' },
    { verb: 'ListRecords', metadataPrefix: 'oai_dc', until: '1990-01-01' },
    { verb: 'ListRecords', resumptionToken: '<\x00>' },
  ];
  const answers = await Promise.all(others.map(ask));
  expect(await faultsIn([...marc.pages, ...dc.pages, ...headers.pages, ...answers])).toEqual([]);
  expect(await faultsIn([marc.pages[0].replace('<leader>', '<leader>?')])).not.toEqual([]);
});

test('catmandu harvests the MARC export, and Dublin Core', async ({ skip }) => {
  needCatmandu(skip);
  const harvested = await catmandu(...RAW_MARC);
  const xml = `<collection>${harvested.map(({ _metadata }) => _metadata).join('')}</collection>`;
  const { stdout } = await collocate(server.data, ['export', '--format', 'marcxml', '--public']);
  const sorted = async (text) =>
    (await readBack(text)).map((one) => JSON.stringify(withoutHarvestId(one))).sort();
  expect(await sorted(xml)).toEqual(await sorted(stdout));
  const described = await catmandu();
  expect(described.map(({ _id }) => _id)).toEqual(harvested.map(({ _id }) => _id));
  expect(described.flatMap(({ title }) => title)).toContainEqual(expect.stringContaining(HOSTILE));
});

test('after a rename, and its revert, catmandu gets the records that changed', async ({ skip }) => {
  needCatmandu(skip);
  const before = byIdentifier((await harvest(ask)).records);
  const id = await server.idOf('Mozart, Wolfgang Amadeus, 1756-1791');
  let from = await freshDate();
  const body = { name: 'Renamed, Someone', summary: 'A test' };
  const { change } = (await server.request('PATCH', `/entities/${id}/heading`, { token, body }))
    .body;
  const altered = (await harvest(ask)).records
    .filter(({ identifier, metadata }) => before.get(identifier).metadata !== metadata)
    .map(({ identifier }) => identifier);
  const since = async () => {
    const records = await catmandu(...RAW_MARC, '--from', from);
    expect(records.map(({ _id }) => _id)).toEqual(altered);
    return records.filter(({ _metadata }) => _metadata.includes('Renamed, Someone'));
  };
  expect(altered.length).toBeGreaterThan(0);
  expect(await since()).toHaveLength(altered.length);
  from = await freshDate();
  await server.request('POST', `/changes/${change}/revert`, { token, body: { summary: 'A test' } });
  expect(await since()).toEqual([]);
});

test('catmandu is told of a reverted import', async ({ skip }) => {
  needCatmandu(skip);
  const from = await freshDate();
  await server.request('POST', `/batches/${batch}/revert`, { token, body: { summary: 'A test' } });
  expect(await catmandu('--from', from)).toMatchObject([{ _status: 'deleted' }]);
  expect(await faultsIn((await harvest(ask, { from })).pages)).toEqual([]);
});
