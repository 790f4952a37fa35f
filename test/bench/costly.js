// A plain search's longest wait while one costly request, or eight, are being answered.
import { each, figure, milliseconds, report } from './figures.js';
import { askings } from './reading.js';
import { columnsLoaded, startServer } from './server.js';

const sru = (operation, more) =>
  `/sru?${new URLSearchParams({ operation, version: '1.2', ...more })}`;
const search = (q) => `/api/search?${new URLSearchParams({ q, index: 'keywords', counts: true })}`;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const batch = Object.fromEntries(
  LETTERS.map((letter) => [letter, { query: `the ${letter} of states` }]),
);

/** Each is made this many times at once. */
const COSTLY = {
  'a search for “of-” 5,000 times': [search('of-'.repeat(5000)), 1],
  'a search for 26 one-letter prefixes': [search(LETTERS.map((one) => `${one}*`).join(' ')), 1],
  'a search for two one-letter prefixes': [search('s* c*'), 1],
  'an SRU scan of 100 titles': [sru('scan', { scanClause: 'dc.title=a', maximumTerms: 100 }), 1],
  'an SRU search for 100 records': [sru('searchRetrieve', { query: 'of', maximumRecords: 100 }), 1],
  'a page of a harvest': ['/oai?verb=ListRecords&metadataPrefix=marc21', 1],
  'a batch to reconcile': [
    `/reconcile?${new URLSearchParams({ queries: JSON.stringify(batch) })}`,
    1,
  ],
  'the first changes, whole': ['/api/changes?cursor=0', 1],
  'eight lists of duplicates': ['/api/duplicates?limit=200', 8],
  'eight sitemaps': ['/sitemap-1.xml', 8],
  'eight exports': ['/api/export?format=marcxml', 8],
};

/** Addresses take turns for a reader, and one address waits behind its own requests. */
const ANOTHER_VISITOR = { 'X-Forwarded-For': '192.0.2.1' };

/** An export of a large catalog is broken off after `seconds`. */
async function download(url, seconds) {
  const signal = globalThis.AbortSignal.timeout(seconds * 1000);
  const response = await fetch(url, { signal, headers: ANOTHER_VISITOR }).catch(() => undefined);
  await response?.body.pipeTo(new globalThis.WritableStream()).catch(() => undefined);
  return response?.status ?? 'no answer yet';
}

export async function costlyReading(catalog) {
  const server = await startServer(catalog.data, '--proxies', '1');
  await columnsLoaded(server);
  const queries = await askings(server, catalog, 1);
  let asked = 0;
  const plain = () =>
    milliseconds(() => server.get('/search', { q: queries[asked++ % queries.length].q }));
  await each(queries, plain);
  report(
    'A plain search, alone',
    `at most ${figure(Math.max(...(await each(queries, plain))))} ms`,
  );
  for (const [name, [path, times]] of Object.entries(COSTLY)) {
    let statuses;
    const costly = milliseconds(async () => {
      statuses = await Promise.all(
        Array.from({ length: times }, () => download(server.address + path, catalog.seconds)),
      );
    });
    let longest = 0;
    do longest = Math.max(longest, await plain());
    while (!statuses);
    const own = `That took ${figure(await costly)} ms (${[...new Set(statuses)].join(', ')})`;
    report(`A plain search, beside ${name}`, `at most ${figure(longest)} ms`, own);
  }
  await server.stop();
}
