import { SaxesParser } from 'saxes';
import { beforeAll, expect, test } from 'vitest';
import { withoutHarvestId } from '../../../../formats/marc/write/harvest-id.ts';
import { collocate, startServer } from '../../../support/command.ts';
import { readBack } from '../../../support/exported.ts';
import { fileWith, newFolder } from '../../../support/folders.ts';
import { askingServer, errorIn, harvest, recordsIn, textIn } from '../../../support/harvester.ts';
import { book } from '../../../support/imported.ts';
import { marcFile } from '../../../support/marc.ts';
import { SHELF } from '../../../support/shelf.ts';

const HOSTILE = `</script><b a="1">'&zed;' ]]> <!-- x`;
const MANY = Array.from({ length: 110 }, (_none, i) => book(`m${i}`, `245 10 $a Lake ${i}.`));

let server, ask;
beforeAll(async () => {
  const data = newFolder();
  const hostile = book('h1', `245 10 $a ${HOSTILE}\x07\x0b!`);
  await collocate(data, ['import', fileWith(marcFile([hostile, ...SHELF, ...MANY]))]);
  server = await startServer(data, ['--name', 'Lake & <Hill>', '--admin-email', 'a@example.org']);
  ask = askingServer(server);
});

/** The texts of the elements with a name. It throws unless the document is well formed. */
function textsOf(xml, name) {
  const [parser, texts] = [new SaxesParser({ xmlns: true }), []];
  let open;
  parser.on('opentag', (tag) => (open = tag.name));
  parser.on('closetag', () => (open = undefined));
  parser.on('text', (text) => open === name && texts.push(text));
  parser.write(xml).close();
  return texts;
}

test('the catalog identifies itself, to a GET or a form', async () => {
  const body = new URLSearchParams({ verb: 'Identify' });
  const posted = await fetch(`${server.address}/oai`, { method: 'POST', body });
  expect(posted.headers.get('content-type')).toBe('text/xml; charset=utf-8');
  for (const xml of [await posted.text(), await ask({ verb: 'Identify' })]) {
    const told = ['repositoryName', 'adminEmail', 'baseURL', 'deletedRecord'];
    expect(told.flatMap((name) => textsOf(xml, name))).toEqual([
      'Lake & <Hill>',
      'a@example.org',
      `${server.address}/oai`,
      'persistent',
    ]);
  }
  const formats = await ask({ verb: 'ListMetadataFormats' });
  expect(textsOf(formats, 'metadataPrefix')).toEqual(['oai_dc', 'marc21']);
});

test('an admin address that harvesters would reject is refused', async () => {
  const { status, stderr } = await collocate(newFolder(), ['serve', '--admin-email', 'me@here']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('Give an email address')]);
});

test('a harvest gives the records of the MARC export, in pages that end with an empty token', async () => {
  const { pages, records } = await harvest(ask);
  expect(pages.map((page) => /<resumptionToken cursor="(\d+)">(.?)/.exec(page).slice(1))).toEqual([
    ['0', 'm'],
    ['100', '<'],
  ]);
  const { stdout } = await collocate(server.data, ['export', '--format', 'marcxml']);
  const harvested = `<collection>${records.map(({ metadata }) => metadata).join('')}</collection>`;
  const sorted = async (xml) =>
    (await readBack(xml)).map((one) => JSON.stringify(withoutHarvestId(one))).sort();
  expect(await sorted(harvested)).toEqual(await sorted(stdout));
  expect(records).toHaveLength(118);
  const headers = (await harvest(ask, { verb: 'ListIdentifiers' })).records;
  expect(headers).toEqual(records.map((one) => ({ ...one, metadata: undefined })));
});

test('days and seconds both select, and both ends count', async () => {
  const { records } = await harvest(ask, { verb: 'ListIdentifiers' });
  const dates = records.map(({ datestamp }) => datestamp).sort();
  const [from, until] = [dates[0], dates.at(-1)];
  expect(textIn(await ask({ verb: 'Identify' }), 'earliestDatestamp') <= from).toBe(true);
  for (const range of [
    { from, until },
    { from: from.slice(0, 10), until: until.slice(0, 10) },
  ])
    expect((await harvest(ask, { verb: 'ListIdentifiers', ...range })).records).toHaveLength(118);
});

test('a title with markup and control characters stays text in both formats', async () => {
  const { identifier } = (await harvest(ask)).records.find((one) => one.metadata.includes('>h1<'));
  for (const [metadataPrefix, name] of [
    ['marc21', 'subfield'],
    ['oai_dc', 'dc:title'],
  ]) {
    const xml = await ask({ verb: 'GetRecord', identifier, metadataPrefix });
    expect(textsOf(xml, name)).toContainEqual(expect.stringContaining(HOSTILE));
    expect(recordsIn(xml)).toMatchObject([{ identifier }]);
  }
});

const LIST = 'verb=ListRecords&metadataPrefix=oai_dc';

test.each([
  ['', 'badVerb'],
  ['verb=constructor', 'badVerb'],
  ['verb=Identify&verb=Identify', 'badVerb'],
  ['verb=Identify&%3Cx%00%3E=1', 'badArgument'],
  ['verb=Identify&resumptionToken=x', 'badArgument'],
  ['verb=ListRecords', 'badArgument'],
  ['verb=GetRecord&metadataPrefix=oai_dc', 'badArgument'],
  [`${LIST}&metadataPrefix=oai_dc`, 'badArgument'],
  [`${LIST}&resumptionToken=x`, 'badArgument'],
  [`${LIST}&from=`, 'badArgument'],
  [`${LIST}&from=2001-02-30`, 'badArgument'],
  [`${LIST}&from=2001-02-03T04:05:06`, 'badArgument'],
  [`${LIST}&from=2001-02-03&until=2099-02-03T04:05:06Z`, 'badArgument'],
  [`${LIST}&from=2002-01-01&until=2001-01-01`, 'badArgument'],
  ['verb=ListRecords&resumptionToken=%22%3E%00', 'badResumptionToken'],
  ['verb=ListRecords&resumptionToken=marc21..1.change.99999.a', 'badResumptionToken'],
  ['verb=ListSets&resumptionToken=x', 'badResumptionToken'],
  ['verb=ListIdentifiers&metadataPrefix=toString', 'cannotDisseminateFormat'],
  ['verb=GetRecord&metadataPrefix=marc21&identifier=oai:collocate:none', 'idDoesNotExist'],
  ['verb=ListMetadataFormats&identifier=invalid%22id', 'idDoesNotExist'],
  [`${LIST}&until=1969-01-01`, 'noRecordsMatch'],
  [`${LIST}&from=9999-01-01`, 'noRecordsMatch'],
  ['verb=ListSets', 'noSetHierarchy'],
  [`${LIST}&set=books`, 'noSetHierarchy'],
])('%s is answered with %s', async (query, code) => {
  const response = await fetch(`${server.address}/oai?${query}`);
  const xml = await response.text();
  expect([response.status, errorIn(xml)]).toEqual([200, code]);
  expect(textsOf(xml, 'request')).toEqual([`${server.address}/oai`]);
  // The arguments are repeated only if they were understood.
  expect(xml.includes('<request>')).toBe(code === 'badVerb' || code === 'badArgument');
});

test('identifiers outlast a merge and a new version, and a token outlasts a move to another host', async () => {
  const identifiers = ({ records }) => records.map(({ identifier }) => identifier).sort();
  const before = await harvest(ask);
  const { stdout } = await collocate(server.data, ['export', '--format', 'groups']);
  const groups = stdout.trim().split('\n').map(JSON.parse);
  const [from, into] = ['b1', 'b2'].map(
    (number) => groups.find((one) => one.controlNumber === number).manifestation,
  );
  const token = await server.tokenFor('keeper', 'maintainer');
  const body = { from, into, summary: 'One edition' };
  expect((await server.request('POST', '/merges', { token, body })).status).toBe(200);
  await collocate(server.data, ['import', fileWith(marcFile([book('m1', '245 10 $a Pond.')]))]);
  const after = await harvest(ask);
  expect(identifiers(after)).toEqual(identifiers(before));
  expect(after.records.filter(({ deleted }) => deleted)).toEqual([]);

  const [backup, data] = [fileWith('', 'catalog.backup') + '.new', newFolder()];
  await collocate(server.data, ['backup', backup]);
  await collocate(data, ['restore', backup]);
  const elsewhere = askingServer(await startServer(data));
  const resumptionToken = textIn(after.pages[0], 'resumptionToken');
  const rest = await elsewhere({ verb: 'ListRecords', resumptionToken });
  const undated = (xml) => recordsIn(xml).map(({ identifier, metadata }) => [identifier, metadata]);
  expect(undated(rest)).toEqual(undated(after.pages[1]));
  expect(textIn(await elsewhere({ verb: 'Identify' }), 'adminEmail')).toMatch(/\.invalid$/);
});
