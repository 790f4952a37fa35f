// Searches, browsing and work pages over HTTP, one request at a time.
import { existsSync } from 'node:fs';
import {
  each,
  figure,
  median,
  milliseconds,
  percentile,
  ratio,
  report,
  spread,
  times,
} from './figures.js';
import { queriesFor } from './queries.js';
import { columnsLoaded, metric, startServer } from './server.js';
import { serveZebra } from './zebra.js';

const PAGE = 50;

/** Each asks for what its page does. */
export const READS = {
  'Heading search': (server, { q }) => server.get('/search', { q, counts: true, interpret: true }),
  'Mistyped search': (server, { q }) =>
    server.get('/search', { q: q.replace(/(.)(.)(.?)$/, '$2$1$3'), counts: true, interpret: true }),
  // The last word is cut off at a place that varies with the query.
  Suggestions: (server, { q }) =>
    server.get('/suggestions', { q: q.slice(0, Math.max(2, q.length - (q.length % 5))) }),
  'Keyword search': (server, { q }) =>
    server.get('/search', { q, index: 'keywords', counts: true }),
  Browse: (server, { q }) => server.get('/browse', { from: q }),
  'Work page': (server, { work }) =>
    Promise.all(
      ['', '/overview', '/editions?counts=true&limit=12', '/arrays'].map((part) =>
        server.api(`/entities/${work}${part}`),
      ),
    ),
};

/** Queries, each with a work that is found in another way, so that its words stay unsought. */
export async function askings(server, { file, requests }, seed) {
  return each(await queriesFor(file, requests, seed), async (words) => {
    const q = words.join(' ');
    const near = await server.get('/browse', { from: q, type: 'work', limit: 1 });
    const { entries } = near.entries[0] ? near : await server.get('/browse', { type: 'work' });
    return { words, q, work: entries[0].id };
  });
}

export async function reading(catalog) {
  const server = await startServer(catalog.data);
  await columnsLoaded(server);
  const [warming, measured] = await each([1, 2], (seed) => askings(server, catalog, seed));
  const timed = async (read) => {
    const cold = await each(warming, (one) => milliseconds(() => read(one)));
    return { cold, warm: await each(measured, (one) => milliseconds(() => read(one))) };
  };
  const results = await each(Object.values(READS), (read) => timed((one) => read(server, one)));
  const memory = (await metric(server, 'process_resident_memory_bytes')) / 2 ** 20;
  await server.stop();

  const zebra = existsSync(catalog.zebra) && (await serveZebra(catalog.zebra));
  const peer = zebra && (await timed(({ words }) => zebra.search(words, PAGE)).finally(zebra.stop));
  Object.keys(READS).forEach((name, i) => {
    const { cold, warm } = results[i];
    const first = `95th percentile ${figure(percentile(cold, 0.95))} ms after a restart`;
    const share = peer && ratio(percentile(warm, 0.95), percentile(peer.warm, 0.95));
    const beside =
      peer && name === 'Keyword search' ? `${share} Zebra’s (${spread(peer.warm)})` : '';
    report(name, `${spread(warm)}; ${first}`, beside);
  });
  report('A server’s memory after those', `${figure(memory)} MB`);
}

export async function restarting({ data, runs }) {
  const all = await times(runs, async () => {
    const server = await startServer(data);
    const loading = await milliseconds(() => columnsLoaded(server));
    await server.stop();
    return [server.readySeconds, server.readySeconds + loading / 1000];
  });
  const [ready, quick] = [0, 1].map((i) => figure(median(all.map((one) => one[i]))));
  report('Restart', `ready in ${ready} s; searching at full speed in ${quick} s`);
}
