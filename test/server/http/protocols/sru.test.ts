import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { TestCatalog } from '../../../support/catalog.ts';
import { startServer } from '../../../support/command.ts';
import { exportedRecords, readBack } from '../../../support/exported.ts';
import { newFolder } from '../../../support/folders.ts';
import { authority } from '../../../support/imported.ts';
import { fixed, ofType, record } from '../../../support/marc.ts';
import { rounds } from '../../../support/rounds.ts';
import * as xml from '../../../support/sru.ts';

const { controlNumbersIn, diagnosticsIn, parseXml, textsIn, within } = xml;

const HOSTILE = '</script><b a="1">Tom & \'Jerry\' ]]> \x07ring';
const AMES = '100 1# $a Ames, Jo, $d 1900-1980.';
const book = (number, year, language, ...lines) =>
  record([`001 ${number}`, fixed(year, language), ...lines].join('\n'));
const imprint = (publisher, year) => `260 ## $a Leeds : $b ${publisher}, $c ${year}.`;

const RECORDS = [
  authority('n1', AMES, '400 1# $a Quill, Josephine'),
  book(
    'salt',
    1950,
    'eng',
    '020 ## $a 0141439513 (v. 1) 019254702X (v. 2)',
    AMES,
    '245 14 $a The salt road : $b a novel / $c by Jo Ames.',
    imprint('Heron Press', 1950),
    '650 #0 $a Salt $x History.',
  ),
  book(
    'sel',
    1962,
    'fre',
    AMES,
    '240 10 $a Salt road. $l French',
    '245 13 $a La route du sel / $c Jo Ames.',
    imprint('Heron', 1962),
    '700 1# $a Brun, Luc, $e translator.',
  ),
  book(
    'life',
    1990,
    'eng',
    '100 1# $a Heron, Max.',
    '245 12 $a A road of salt in the U.S.A.',
    imprint('Crane', 1990),
    '500 ## $a Sequel to 9780141439518.',
    '600 10 $a Ames, Jo, $d 1900-1980.',
    '650 #0 $a Salt.',
  ),
  record(
    ['001 tide', fixed(1971, 'ger'), '022 ## $a 0531-731X', '245 00 $a Tide tables.'].join('\n'),
    ofType('as'),
  ),
  book('east', 2001, 'chi', '010 ## $a 71001234', '028 02 $a XL 204', '245 00 $a 理智與情感'),
  ...[1, 2, 3].map((n) =>
    book(`twin${n}`, 2005, 'eng', `245 00 $a Twin ${n}.`, imprint('Lark', 2005)),
  ),
  book('bad', 2010, 'eng', '245 00 $a To be replaced.'),
];

let catalog, server, sru, handmade;
const idOf = (number) => catalog.group(number).manifestation;

beforeAll(async () => {
  const data = newFolder();
  catalog = await TestCatalog.open(data);
  await catalog.import(RECORDS);
  await catalog.merge(idOf('twin3'), idOf('twin2'));
  await catalog.merge(idOf('twin2'), idOf('twin1'));
  await catalog.edit(idOf('bad'), (all) =>
    all.map((one) => (one.element === 'title' ? { ...one, text: HOSTILE } : one)),
  );
  handmade = await catalog.add((builder) => {
    const work = builder.add('work', { title: 'Winter hymns' });
    const expression = builder.add('expression', { work, publisher: 'Wren' });
    return [{}, { publisher: 'Owl' }].map((more) =>
      builder.add('manifestation', { embodies: expression, ...more }),
    );
  });
  server = await startServer(data);
  sru = xml.sruClient(server);
});

describe('searching', () => {
  test.each([
    ['ames', 'life salt sel'],
    ['"salt road"', 'life salt sel'],
    ['0-14-143951-3', 'life salt'],
    ['dc.title = ames', ''],
    ['dc.title = heron', ''],
    ['dc.title = route', 'sel'],
    ['dc.title adj "salt road"', 'salt sel'],
    ['dc.title adj "road salt"', ''],
    ['bath.title="road salt"', 'life salt sel'],
    ['bath.title="Tide tables?"', 'tide'],
    ['bath.author="Jo Ames"', 'salt sel'],
    ['bath.standardIdentifier="0531-731X"', 'tide'],
    ['bath.lccn="71-1234"', 'east'],
    ['bath.standardIdentifier="71001234"', 'east'],
    ['bath.lccn="71-1235"', ''],
    ['dc.title all "road salt"', 'life salt sel'],
    ['dc.title any "route tide"', 'sel tide'],
    ['dc.title = "salt road a novel"', 'salt'],
    ['dc.title = "route du s\\*"', ''],
    ['dc.title = "route du se*"', 'sel'],
    ['dc.title = 情感', 'east'],
    ['dc.title = usa', 'life'],
    ['dc.title == usa', ''],
    ['dc.title == tide', ''],
    ['dc.title == "a novel"', ''],
    ['dc.title == "TIDE TABLES"', 'tide'],
    ['dc.title == "The salt road : a novel"', 'salt'],
    ['dc.title exact "La route du sel"', 'sel'],
    ['dc.title =/unmasked "tide tables?"', 'tide'],
    ['dc.title cql.adj/ignoreCase "Tide tables\\?"', 'tide'],
    ['dc.creator = ames', 'salt sel'],
    ['dc.creator = "Jo Ames"', 'salt sel'],
    ['dc.creator = quill', 'salt sel'],
    ['dc.creator = "ames brun"', ''],
    ['dc.creator all "ames brun"', 'sel'],
    ['dc.creator = heron', 'life'],
    ['dc.creator == "Ames, Jo"', ''],
    ['dc.creator == "Ames, Jo, 1900-1980"', 'salt sel'],
    ['dc.creator == "Quill, Josephine"', 'salt sel'],
    ['dc.subject = ames', 'life'],
    ['dc.subject = salt', 'life salt sel'],
    ['dc.subject == salt', 'life'],
    ['dc.subject == "Salt--History"', 'salt sel'],
    ['dc.publisher = heron', 'salt sel'],
    ['dc.publisher == heron', 'sel'],
    ['dc.date = 1962', 'sel'],
    ['dc.date < 1962', 'salt'],
    ['dc.date within "1950 1962"', 'salt sel'],
    ['ames and dc.date <> 1962', 'life salt'],
    ['dc.date >= 1962 and ames', 'life sel'],
    ['dc.language = fre', 'sel'],
    ['dc.language any "de chinese"', 'east tide'],
    ['ames not dc.language = eng', 'sel'],
    ['bath.isbn = 0141439513', 'salt'],
    ['bath.isbn = 978-0-14-143951-8', 'salt'],
    ['bath.isbn = 0-19-254702-x', 'salt'],
    ['bath.isbn = 0531-731X', ''],
    ['bath.issn = 0531731x', 'tide'],
    ['dc.identifier = urn:isbn:9780141439518', 'salt'],
    ['dc.identifier = "XL 204"', 'east'],
    ['dc.identifier = 204', ''],
    ['rec.id = sel', 'sel'],
    ['rec.id = n1', ''],
    ['tide or ames and brun', 'sel'],
    ['tide OR (ames And brun)', 'sel tide'],
    ['ames not (brun or crane)', 'salt'],
    ['TITLE = tide', 'tide'],
    ['dc.title = and', ''],
    ['> x = "info:srw/cql-context-set/1/dc-v1.1" x.title = tide', 'tide'],
    ['> "http://zing.z3950.org/cql/bath/2.0/" isbn = 0141439513', 'salt'],
    ['dc.title = "\\"tide\\" NEAR( {other}: \'; --"', ''],
  ])('%s finds: %s', async (query, numbers) => {
    expect((await sru.find(query)).join(' ')).toBe(numbers);
  });

  test('a description made by hand has the titles and publisher of the levels above it', async () => {
    expect(await sru.find('dc.title = hymns')).toEqual(handmade.toSorted());
    expect(await sru.find('dc.publisher = wren')).toEqual([handmade[0]]);
    expect(await sru.find(`rec.id = ${handmade[1]}`)).toEqual([handmade[1]]);
  });

  test('a merged manifestation gives all its records, and a control number its own', async () => {
    expect(await sru.find('lark')).toEqual(['twin1', 'twin2', 'twin3']);
    expect(await sru.find(`rec.id = ${idOf('twin3')}`)).toEqual(['twin1', 'twin2', 'twin3']);
    expect(await sru.find('rec.id any "twin3 tide"')).toEqual(['tide', 'twin3']);
  });

  test('paging through everything gives the records of the MARC export, in its order', async () => {
    const exported = await exportedRecords(catalog);
    const [records, positions] = [[], []];
    for (let startRecord = 1; startRecord;) {
      const asked = { startRecord, maximumRecords: 2, recordPacking: 'string' };
      const answer = await sru.search('cql.allRecords = 1', asked);
      expect(textsIn(answer, 'numberOfRecords')).toEqual(['11']);
      for (const text of textsIn(answer, 'recordData')) records.push(...(await readBack(text)));
      positions.push(...textsIn(answer, 'recordPosition').map(Number));
      [startRecord] = textsIn(answer, 'nextRecordPosition');
    }
    const fieldsOf = (all) => JSON.stringify(all.map(({ fields }) => fields));
    expect(fieldsOf(records)).toBe(fieldsOf(exported).replaceAll('\\u0007', ''));
    expect(positions).toEqual(exported.map((_, i) => i + 1));
  });

  test.each(['dc', 'info:srw/schema/1/dc-v1.1'])('%s gives Dublin Core', async (recordSchema) => {
    const answer = await sru.search('rec.id = sel', { recordSchema });
    expect(textsIn(answer, 'recordSchema')).toEqual(['info:srw/schema/1/dc-v1.1']);
    expect(within(answer, 'dc')[0].children[0]).toMatchObject({
      uri: 'http://purl.org/dc/elements/1.1/',
      name: 'title',
      text: 'La route du sel',
    });
  });

  test('a form POST of version 1.1 is answered in that version', async () => {
    const body = new URLSearchParams({
      operation: 'searchRetrieve',
      version: '1.1',
      query: '情感',
    });
    const response = await fetch(`${server.address}/sru`, { method: 'POST', body });
    expect(response.headers.get('Content-Type')).toBe('text/xml; charset=utf-8');
    const answer = parseXml(await response.text());
    expect([textsIn(answer, 'version'), controlNumbersIn(answer)]).toEqual([['1.1'], ['east']]);
  });

  test('markup, quotes and control characters stay text', async () => {
    const shown = HOSTILE.replace('\x07', '');
    const subfields = textsIn(await sru.search('dc.title = jerry'), 'subfield');
    expect(subfields).toContain(`${shown}.`);
    const packed = await sru.search('jerry', { recordSchema: 'dc', recordPacking: 'string' });
    expect(textsIn(parseXml(textsIn(packed, 'recordData')[0]), 'title')).toEqual([shown]);
    expect(textsIn(await sru.search('x', { recordSchema: HOSTILE }), 'details')).toEqual([shown]);
  });
});

describe('scanning', () => {
  const terms = async (clause, more) =>
    within(await sru.scan(clause, more), 'term').map((term) =>
      ['value', 'numberOfRecords', 'whereInList'].map((name) => textsIn(term, name)).join(' | '),
    );

  test('names come in filing order with their variants and counts', async () => {
    expect(await terms('dc.creator = ""')).toEqual([
      'Ames, Jo, 1900-1980 | 2 | first',
      'Brun, Luc | 1 | inner',
      'Heron, Max | 1 | inner',
      'Quill, Josephine | 2 | last',
    ]);
  });

  test.each([
    ['Brun, Luc', 0, 'Heron Quill'],
    ['c', 0, 'Heron Quill'],
    ['Brun, Luc', 1, 'Brun Heron'],
    ['heron', 2, 'Brun Heron'],
    ['heron', 3, 'Ames Brun'],
    ['ames', 3, 'Ames Brun'],
    ['zz', 1, ''],
  ])('“%s” at position %i lists %s', async (term, responsePosition, expected) => {
    const found = await terms(`dc.creator = "${term}"`, { responsePosition, maximumTerms: 2 });
    expect(found.map((line) => line.split(',')[0]).join(' ')).toBe(expected);
  });

  test('each list holds its own kind of heading, and a title files without its article', async () => {
    expect(await terms('dc.subject = r')).toEqual(['Salt | 1 | inner', 'Salt--History | 2 | last']);
    const titles = await terms('dc.title = "La route"', { maximumTerms: 2 });
    expect(titles).toEqual(['La route du sel | 1 | inner', 'Salt road | 2 | inner']);
    expect((await terms('dc.title = ""')).join()).not.toContain('Ames');
  });
});

describe('diagnostics', () => {
  test.each([
    [10, 'salt and'],
    [10, 'salt road'],
    [10, 'dc.title ='],
    [12, 'x'.repeat(4001)],
    [13, '(salt'],
    [13, 'salt)'],
    [13, `${'('.repeat(500)}x${')'.repeat(500)}`],
    [14, 'dc.title = "salt'],
    [15, 'zz.title = salt'],
    [15, '> dc = "urn:other" dc.title = salt'],
    [15, '(> x = "info:srw/cql-context-set/1/dc-v1.1" x.title = a) or x.title = a'],
    [16, 'dc.rights = salt'],
    [16, 'constructor = salt'],
    [19, 'dc.title encloses salt'],
    [19, 'dc.title constructor salt'],
    [20, 'dc.title =/stem salt'],
    [22, 'dc.title > salt'],
    [23, 'a.'.repeat(151)],
    [26, 'sa\\lt'],
    [27, 'dc.title = ""'],
    [28, 'sa?t'],
    [28, 'bath.isbn = 978*'],
    [29, 's*'],
    [31, '^salt'],
    [36, 'dc.date > soon'],
    [38, Array(34).fill('a').join(' or ')],
    [39, 'salt prox/unit=word/distance<3 road'],
    [46, 'salt and/rel.combine=sum road'],
    [49, '*alt'],
    [49, 'dc.title adj "sal* road"'],
    [50, 'cql.resultSetId = 1'],
    [80, 'salt sortBy dc.date/sort.descending dc.title'],
  ])('%i is given for query %#', async (number, query) => {
    const answer = await sru.search(query);
    expect(diagnosticsIn(answer)).toEqual([number]);
    expect(textsIn(answer, 'numberOfRecords')).toEqual(['0']);
  });

  test.each([
    [4, { operation: 'update' }],
    [5, { version: '2.0' }],
    [6, { startRecord: 0 }],
    [6, { maximumRecords: 'ten' }],
    [7, { query: '' }],
    [7, { operation: '' }],
    [8, { colour: 'red' }],
    [61, { startRecord: 2 }],
    [66, { recordSchema: 'mods' }],
    [71, { recordPacking: 'json' }],
    [72, { recordXPath: '/record' }],
    [80, { sortKeys: 'title' }],
    [110, { stylesheet: '/a.xsl' }],
  ])('%i is given for %o', async (number, parameters) => {
    expect(diagnosticsIn(await sru.search('tide', parameters))).toEqual([number]);
  });

  test.each([
    [10, 'a and b', {}],
    [16, 'bath.isbn = 1', {}],
    [19, 'dc.title < a', {}],
    [120, 'dc.title = a', { responsePosition: 22 }],
    [121, 'dc.title = a', { maximumTerms: 101 }],
  ])('%i is given for a scan of %s %o', async (number, clause, more) => {
    const answer = await sru.scan(clause, more);
    expect([answer.name, ...diagnosticsIn(answer)]).toEqual(['scanResponse', number]);
  });

  test('a request in a SOAP envelope is answered in one', async () => {
    const body = `<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body>
      <searchRetrieveRequest xmlns="http://www.loc.gov/zing/srw/"><version>1.1</version>
      <query>dc.title=&quot;tide tables&quot;</query></searchRetrieveRequest></e:Body></e:Envelope>`;
    const headers = { 'Content-Type': 'text/xml', SOAPAction: '""' };
    const text = await (
      await fetch(`${server.address}/sru`, { method: 'POST', body, headers })
    ).text();
    expect(parseXml(text).name).toBe('Envelope');
    expect(text).toMatch(/numberOfRecords>1<.*Tide tables/s);
  });

  test('a repeated parameter, an empty envelope and an oversized form are each named', async () => {
    const post = async (body) =>
      parseXml(await (await fetch(`${server.address}/sru`, { method: 'POST', body })).text());
    expect(diagnosticsIn(await sru.ask('operation=searchRetrieve&query=a&query=b'))).toEqual([6]);
    expect(diagnosticsIn(await post('<Envelope/>'))).toEqual([4]);
    expect(diagnosticsIn(await post(new URLSearchParams({ query: 'x'.repeat(1e5) })))).toEqual([
      12,
    ]);
  });

  test('the largest query allowed is answered', async () => {
    const clause = 'cql.anywhere == "Tide tables"';
    expect(await sru.find(`${clause} or (`.repeat(32) + clause + ')'.repeat(32))).toEqual(['tide']);
    expect(await sru.find(Array(33).fill('dc.publisher = crane').join(' and '))).toEqual(['life']);
  });

  test('no query causes a system error', async () => {
    const pieces = fc.constantFrom(
      ...'" \\ * ( ) § ¦ - : \0 é 情 salt sa* 1950 and'.split(' '),
      ' ',
    );
    const indexes = 'anywhere title creator subject publisher identifier isbn id date language';
    const query = fc.tuple(
      fc.constantFrom(...indexes.split(' ')),
      fc.constantFrom('=', '==', 'all', 'any', 'adj'),
      fc.array(pieces, { maxLength: 4 }).map((all) => `"${all.join('')}"`),
    );
    const answered = async (parts) => {
      const answer = await sru.search(parts.join(' '), { maximumRecords: 0 });
      expect(diagnosticsIn(answer)).not.toContain(1);
    };
    await fc.assert(fc.asyncProperty(query, answered), { seed: 8, numRuns: rounds(50, 200) });
  });
});

test('explain tells where the service is, and lists only what can be searched', async () => {
  const answer = await sru.ask({ 'x-any': 'thing' });
  expect(answer).toMatchObject({ name: 'explainResponse', uri: 'http://www.loc.gov/zing/srw/' });
  const [host, port, database] = ['host', 'port', 'database'].map((one) => textsIn(answer, one));
  expect(`http://${host}:${port}/${database}`).toBe(`${server.address}/sru`);
  const names = within(answer, 'name').map((one) => `${one.attributes.set.value}.${one.text}`);
  expect(names).toEqual(expect.arrayContaining(['dc.title', 'bath.isbn', 'cql.serverChoice']));
  for (const name of names) expect(diagnosticsIn(await sru.search(`${name} = 1`))).toEqual([]);
});

test('a renamed author is found under both names at once, and goes out under the new', async () => {
  await catalog.rename(catalog.id('Heron, Max'), { name: 'Egret, Max' });
  expect(await sru.find('dc.creator = egret')).toEqual(['life']);
  const answer = await sru.search('dc.creator = heron', { recordSchema: 'dc' });
  expect(textsIn(answer, 'creator')).toEqual(['Egret, Max']);
});
