// Private text is planted in every way that it can come in, and looked for through every outlet.
import { beforeAll, expect, test } from 'vitest';
import { TestCatalog } from '../../../support/catalog.ts';
import { collocate, startServer } from '../../../support/command.ts';
import { joinDraft } from '../../../support/editor.ts';
import { iso2709, ofType, record } from '../../../support/marc.ts';
import { listenAsVisitor, marksByOutlet, marksIn } from '../../../support/outlets.ts';
import { copyFrom, exportsOf } from '../../../support/round-trip.ts';
import { asking, expectSound } from '../../../support/servers.ts';
import { sruClient } from '../../../support/sru.ts';

const LOG_BOOK = record(`001 p1
  100 1# $a Marsh, Ida.
  245 10 $a Ferry log.
  541 0# $6 880-01 $a Zqudonor, lantern $b 9 Mill Lane
  561 0# $a Sold by zquseller, lantern.
  561 1# $a Stamp of the ferry company.
  583 1# $a Boxed $x Insured by zquinsurer, lantern
  520 ## $a A year of crossings.
  536 ## $a Paid by zqulocal, lantern.
  650 #0 $a Ferries.
  852 ## $b Vault $h MS 9 $p zqubarcode $x Not for zqureader, lantern $z Gloves needed
  880 1# $6 541-01/(N $a Даритель zquscript`);
const HOLDINGS = record(
  `001 h1\n004 p1\n852 ## $b Annex $h MS 9a $x Lent to zquholder\n866 #0 $a v.1 $x zqugap`,
  ofType('x '),
);
const AUTHORITY = record(
  `001 n1\n100 1# $a Marsh, Ida\n046 ## $f 1901 $x Told by zquinformant`,
  ofType('z '),
);
/** Its bytes are not in the encoding that it declares, so they are logged as they came. */
const MISENCODED = iso2709(record(`001 p2\n245 00 $a Café tides.\n541 0# $a Zqubytes`), 'latin1');
const SHEET = 'Title,Author,Borrower,Staff note\nWeirs,"Roe, Al",Zquborrower lantern,zqustaff\n';

const IMPORTED = `barcode borrower bytes donor insurer local reader script seller staff`;
const marks = (names) => names.split(/\s+/).map((name) => `zqu${name}`);
const ALL = marks(`${IMPORTED} gap holder informant typed proposed`).sort();
const WORDS = ['ferry', 'marsh', 'weirs', 'lantern'];

let server, chief, cataloger, tokens, edition, heard, room;

beforeAll(async () => {
  const catalog = await TestCatalog.open();
  await catalog.import([AUTHORITY, LOG_BOOK, HOLDINGS]);
  await catalog.import(MISENCODED);
  await catalog.import(Buffer.from(SHEET));
  edition = catalog.group('p1').manifestation;
  const [work] = catalog.group('p1').works;
  const person = catalog.id('Marsh, Ida');
  server = await startServer(catalog.catalog.location.data);
  tokens = [await server.tokenFor('chief', 'maintainer'), await server.tokenFor('c', 'cataloger')];
  [chief, cataloger] = tokens.map((token) => asking(server, token));
  heard = await listenAsVisitor(server);

  const note = (text) => ({ element: 'private-note', text });
  await cataloger('PATCH', `/entities/${edition}`, { add: [note('Ask zqutyped, lantern')] });
  await chief('PUT', `/entities/${person}/protection`);
  const add = [note('Lives at zquproposed'), { element: 'dates', text: '1901-1990' }];
  expect((await cataloger('PATCH', `/entities/${person}`, { add })).status).toBe(202);

  const named = { tags: ['536', '852$p'], columns: ['borrower'] };
  expect((await chief('PUT', '/private-fields', named)).status).toBe(200);
  const { statements } = (await cataloger('GET', `/entities/${edition}`)).body;
  const local = statements.find(({ text }) => text?.includes('zqulocal'));
  const edited = { change: [{ id: local.id, text: `${local.text} Checked.` }] };
  await cataloger('PATCH', `/entities/${edition}`, edited);
  const copied = { add: [{ element: local.element, text: edited.change[0].text }] };
  expect((await cataloger('PATCH', `/entities/${work}`, copied)).status).toBe(200);
  ({ room } = await joinDraft(server, tokens[1], edition));
});

test('no route, protocol or socket shows a visitor anything private', async () => {
  expect(await marksByOutlet(server, WORDS)).toEqual({});
  expect(marksIn(await heard(room))).toEqual([]);
});

test('a search does not tell that a private field has a word', async () => {
  const found = async (q) => (await server.get('/search', { q, index: 'keywords' })).results;
  expect(await found('crossings')).not.toEqual([]);
  expect(await found('lantern')).toEqual([]);
  expect(await found('zqubarcode')).toEqual([]);
  expect(await sruClient(server).find('lantern')).toEqual([]);
});

test('a visitor still has the public notes beside the private ones', async () => {
  const xml = await (await fetch(`${server.address}/api/export?format=marcxml`)).text();
  for (const text of ['Stamp of the ferry company', 'Gloves needed', 'Boxed', 'MS 9'])
    expect(xml).toContain(text);
});

test('a cataloger is shown all of it, in answers that no cache may keep', async () => {
  const found = await marksByOutlet(server, WORDS, tokens[1]);
  expect(found.listChanges).toEqual(ALL);
  expect(found.listSourceRecords).toEqual(expect.arrayContaining(marks(IMPORTED)));
  expect(found.getEntity).toContain('zqutyped');
  expect(Object.keys(found).filter((outlet) => outlet.includes(' '))).toEqual([]);
  const { headers, body } = await cataloger('GET', `/entities/${edition}/records`);
  expect(headers.get('cache-control')).toBe('private, no-store');
  expect(body.records[0].private).toContainEqual({ field: 6, subfields: [1] });
});

test.each(['marcxml', 'turtle', 'events'])(
  'the command’s export as %s is whole, unless --public is given',
  async (format) => {
    const exported = async (...more) =>
      marksIn((await collocate(server.data, ['export', '--format', format, ...more])).stdout);
    expect(await exported()).toEqual(expect.arrayContaining(marks('typed local borrower')));
    expect(await exported('--public')).toEqual([]);
  },
);

test('a tag that gives headings cannot be named, and a column that is read is warned of', async () => {
  const refused = await chief('PUT', '/private-fields', { tags: ['650'], columns: [] });
  expect(refused.body.detail).toContain('650 identifies a record or gives it a heading');
  await chief('PUT', '/private-fields', { tags: [], columns: ['Location'] });
  expect((await chief('GET', '/private-fields')).body.warnings[0]).toContain('“Location”');
});

test('what is no longer named is public again', async () => {
  await chief('PUT', '/private-fields', { tags: [], columns: [] });
  const changes = JSON.stringify(await server.get('/changes'));
  expect(marksIn(changes)).toEqual(marks('barcode borrower local'));
  await expectSound(server.data);
});

test('a private note is still private once a whole export has been imported elsewhere', async () => {
  const own = await TestCatalog.open();
  await own.add((b) => {
    const secret = { 'private-note': 'zqusecret' };
    const creator = b.add('person', { name: 'Orr, Ian', ...secret });
    const work = b.add('work', { 'principal-creator': creator, title: 'Thaw', ...secret });
    const embodies = b.add('expression', { work, ...secret });
    const manifestation = b.add('manifestation', { embodies, title: 'Thaw', ...secret });
    b.add('item', { manifestation, location: 'Main', ...secret });
  });
  const { location } = (await copyFrom(await exportsOf(own))).catalog;
  const exportWith = async (...flags) =>
    (await collocate(location.data, ['export', '--format', 'mrk', ...flags])).stdout;
  for (const kind of [[], ['--authorities']]) {
    expect(await exportWith(...kind)).toContain('zqusecret');
    expect(await exportWith(...kind, '--public')).not.toContain('zqusecret');
  }
});
