import { describe, expect, test } from 'vitest';
import { OutsideCatalogs } from '../../../server/sources/outside-catalogs.ts';
import { PRESETS } from '../../../server/sources/presets.ts';
import { SOURCE_LIMITS } from '../../../server/sources/source-client.ts';
import { queriesFor } from '../../../server/sources/sru.ts';
import { book } from '../../support/imported.ts';
import { sruAnswer, standIn, suggestAnswer } from '../../support/stand-in.ts';

const SALT = book(1, '020 ## $a 0141439513', '245 10 $a Salt.');

async function catalogsOf(answers, limits = {}) {
  const sources = [];
  for (const [name, answer] of Object.entries(answers)) {
    const { address, asked } = await standIn(answer);
    sources.push({ name, url: address, asked });
  }
  const list = { all: async () => sources };
  return {
    sources,
    catalogs: new OutsideCatalogs(list, 'Collocate (a@example.org)', {
      ...SOURCE_LIMITS,
      ...limits,
    }),
  };
}

const firstOf = async (catalogs, q = 'salt') => (await catalogs.records(q)).sources[0];

describe('a source that is broken says so, and never reads as nothing found', () => {
  const diagnostic =
    '<searchRetrieveResponse><numberOfRecords>0</numberOfRecords><diagnostics><diagnostic><message>Unsupported index</message></diagnostic></diagnostics></searchRetrieveResponse>';
  test.each([
    ['an error status', (_url, response) => response.writeHead(500).end(), /HTTP status 500/],
    [
      'a refusal to be asked so often',
      (_url, response) => response.writeHead(429).end(),
      /fewer requests/,
    ],
    ['a web page', () => '<html><body>Log in</body></html>', /not answer as an SRU server/],
    ['a diagnostic', () => diagnostic, /Unsupported index/],
    [
      'a diagnostic with status 400',
      (_url, response) => response.writeHead(400).end(diagnostic),
      /Unsupported index/,
    ],
    ['hits in another schema', () => '<r><numberOfRecords>2</numberOfRecords><dc/></r>', /^one /],
    ['an answer that is cut off', () => sruAnswer([SALT]).slice(0, 330), /^one /],
    ['a dropped connection', (_url, response) => response.destroy(), /cannot be reached/],
    [
      'an answer without end',
      (_url, response) => response.write('x'.repeat(3_100_000)),
      /more than 3 MB/,
    ],
    [
      'a circle of redirects',
      (_url, response) => response.writeHead(302, { Location: '/' }).end(),
      /too often/,
    ],
  ])('%s', async (_name, answer, error) => {
    const { catalogs } = await catalogsOf({ one: answer });
    expect(await firstOf(catalogs)).toEqual({
      name: 'one',
      error: expect.stringMatching(error),
      records: [],
    });
  });
});

test('a silent source is given up, and the others answer', async () => {
  const { catalogs } = await catalogsOf({ silent: () => undefined }, { milliseconds: 50 });
  expect((await firstOf(catalogs)).error).toMatch(/did not answer within/);
  const both = await catalogsOf({ silent: () => undefined, quick: () => sruAnswer([SALT]) });
  void both.catalogs.records('salt', 'silent');
  expect((await both.catalogs.records('salt', 'quick')).sources).toMatchObject([
    { records: [{ title: 'Salt' }] },
  ]);
});

test('a redirect is followed on its own server, and to no other', async () => {
  const elsewhere = await standIn(() => sruAnswer([SALT]));
  const moved = (Location) => (url, response) =>
    url.pathname === '/new' ? sruAnswer([SALT]) : response.writeHead(301, { Location }).end();
  const { catalogs } = await catalogsOf({ near: moved('/new'), far: moved(elsewhere.address) });
  expect((await catalogs.records('salt')).sources).toMatchObject([
    { total: 1 },
    { error: expect.stringContaining('is not its address') },
  ]);
  expect(elsewhere.asked).toEqual([]);
});

test('answers are remembered, and a source is asked only so often', async () => {
  const { catalogs, sources } = await catalogsOf({ one: () => sruAnswer([SALT]) }, { aMinute: 2 });
  for (const q of ['salt', 'salt', 'pepper']) expect((await firstOf(catalogs, q)).total).toBe(1);
  expect((await firstOf(catalogs, 'mace')).error).toMatch(/asked 2 times this minute/);
  expect(sources[0].asked.map(({ agent }) => agent)).toEqual(
    Array(2).fill('Collocate (a@example.org)'),
  );
});

test('an ISBN is tried in both forms, and the records that have it come before those that cite it', async () => {
  const citing = book(2, '245 10 $a Pepper.', '776 08 $z 0141439513');
  const { catalogs } = await catalogsOf({
    one: (url) => sruAnswer(url.search.includes('%220141439513') ? [citing, SALT] : []),
  });
  expect((await firstOf(catalogs, '978-0-14-143951-8')).records.map(({ title }) => title)).toEqual([
    'Salt',
    'Pepper',
  ]);
});

test('a key finds its record again on another server, unless the source has changed it', async () => {
  let records = [SALT];
  const { catalogs } = await catalogsOf({ one: () => sruAnswer(records) });
  const [{ key }] = (await firstOf(catalogs)).records;
  const another = () => new OutsideCatalogs(catalogs.list, 'Collocate');
  expect((await another().recordOf(key)).record.fields).toEqual(SALT.fields);
  records = [book(1, '245 10 $a Soda.')];
  await expect(another().recordOf(key)).rejects.toThrow(/has changed that record/);
  await expect(another().recordOf('nonsense')).rejects.toThrow(/did not come from a search/);
});

test('what is typed stays text in a query, which is in each source’s own terms', () => {
  const query = (name, q) => queriesFor(q, PRESETS.get(name).dialect);
  expect(query('lc', 'the "salt" or x=(y*')).toEqual([
    '(dc.title="salt" or dc.creator="salt") and (dc.title="or" or dc.creator="or")',
  ]);
  expect(query('bnf', '979-10-90636-07-1')).toEqual(['bib.isbn all "9791090636071"']);
  expect(query('lc', '2015-12345')).toEqual(['bath.lccn="2015-12345"']);
});

test('the Library of Congress’s headings leave out cancelled ones, works and other types', async () => {
  const answer = suggestAnswer(
    ['n1', 'Ames, Jo, 1800-1870', '1001 $aAmes, Jo,$d1800-1870'],
    ['n2', 'Ames, Jo, 1900-1980', '10010$aAmes, Jo,$d1900-1980', 'Ames, Josefa'],
    ['n3', '', '1001 $aAmes, J.'],
    ['n4', 'Ames, Jo, 1900-1980. Salt', '1001 $aAmes, Jo,$d1900-1980.$tSalt'],
    ['n5', 'Ames, Jones & Co.', '1102 $aAmes, Jones & Co.'],
  );
  const { catalogs } = await catalogsOf({ 'lc-authorities': () => answer });
  const [{ headings }] = (await catalogs.headings('Ames, Jo', ['person'])).sources;
  expect(headings.map(({ heading }) => heading)).toEqual([
    'Ames, Jo, 1900-1980',
    'Ames, Jo, 1800-1870',
  ]);
  expect((await catalogs.records('ames')).sources).toEqual([]);
});
