// Reads a catalog through every outlet that its server has, and refuses to pass over a new one.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { io } from 'socket.io-client';
import { expect } from 'vitest';
import { SCHEMAS } from '../../server/http/protocols/sru/schemas.ts';
import { FORMATS } from '../../server/http/protocols/oai/formats.ts';
import { knock } from './editor.ts';
import { afterwards } from './folders.ts';
import { routesServed } from './routes.ts';

/** Planted text has a word that opens with "zqu". Bytes as received are logged in base64. */
export function marksIn(text) {
  const originals = [...text.matchAll(/"original":"(.*?)"/g)].map(([, one]) => atob(one));
  // No id has the letter u, but an ETag may have any letters.
  const all = [text, ...originals].join(' ').replace(/W\/\\?"[\w+/-]+/g, '');
  const marks = all.match(/[Zz]qu[a-z]{2,}|ZQU[A-Z]{2,}/g) ?? [];
  return [...new Set(marks.map((mark) => mark.toLowerCase()))].sort();
}

const each = (name, values) => values.map((value) => ({ [name]: value }));
const crossed = (...lists) =>
  lists.reduce((all, list) => all.flatMap((a) => list.map((b) => ({ ...a, ...b }))), [{}]);

/** What to ask of the operations that take more than an id. */
function questions({ words, positions }, parameters) {
  const choices = (name) => each(name, parameters.find((one) => one.name === name).schema.enum);
  const past = [{}, ...each('at', positions)];
  return {
    search: () => crossed(each('q', words), choices('index')),
    browse: () => [{ limit: 200 }],
    exportCatalog: () =>
      crossed(choices('format'), [{}, { authorities: true }, { holdings: true }]),
    getEntity: () => past,
    getBlame: () => past,
    getDifference: () => positions.map((to) => ({ from: 0, to })),
    getEntityHistory: () => [{ under: true }],
    getBatchList: () => choices('name'),
    listChanges: () => [{ limit: 200 }],
    listDuplicates: () => [{}, ...choices('type')],
  };
}

/** The routes outside the API, each with the addresses to ask. A POST sends its query as a form. */
function otherRoutes({ entities, words }) {
  const asking = (path, queries) => queries.map((one) => `${path}?${new URLSearchParams(one)}`);
  const sru = asking('/sru', [
    ...crossed(
      [{ operation: 'searchRetrieve', version: '1.2', maximumRecords: 100 }],
      each('query', ['cql.allRecords=1', ...words]),
      SCHEMAS.map(({ name }) => ({ recordSchema: name })),
    ),
    ...['dc.title', 'dc.creator', 'dc.subject'].map((index) => ({
      operation: 'scan',
      version: '1.2',
      scanClause: `${index}=a`,
    })),
  ]);
  const oai = asking(
    '/oai',
    crossed([{ verb: 'ListRecords' }], each('metadataPrefix', Object.keys(FORMATS))),
  );
  const queries = JSON.stringify(Object.fromEntries(words.map((query) => [query, { query }])));
  const reconcile = asking('/reconcile', [{ queries }]);
  const pages = (...suffixes) =>
    entities.flatMap((id) => suffixes.map((suffix) => `/entities/${id}${suffix}`));
  const plain = `/metrics /vocabulary /vocabulary.ttl /vocabulary.jsonld /robots.txt /sitemap.xml
    /unapi /reconcile/suggest/type /reconcile/suggest/property`.split(/\s+/);
  return {
    ...Object.fromEntries(plain.map((path) => [`GET ${path}`, [path]])),
    'GET ': ['/'],
    'GET /{*page}': ['/history'],
    'GET /search': asking('/search', crossed([{ plain: 1, index: 'keywords' }], each('q', words))),
    'GET /sitemap-:page.xml': ['/sitemap-1.xml'],
    'GET /entities/:id': pages('', '.ttl', '.jsonld'),
    'GET /entities/:id.ris': pages('.ris'),
    'GET /entities/:id.bib': pages('.bib'),
    'GET /sru': sru,
    'POST /sru': sru,
    'GET /oai': oai,
    'POST /oai': oai,
    'GET /reconcile': reconcile,
    'POST /reconcile': reconcile,
    'GET /reconcile/suggest/entity': asking('/reconcile/suggest/entity', each('prefix', words)),
    'GET /reconcile/preview': asking('/reconcile/preview', each('id', entities)),
  };
}

/** Every id that the log has, by the part of a path that it follows. */
async function subjectsOf(server, words) {
  const { changes, next } = await server.get('/changes', { limit: 200 });
  expect(next).toBeNull();
  const ids = (some) => some.map(({ id }) => id);
  return {
    words,
    entities: [...new Set(changes.flatMap(({ events }) => events.flatMap((e) => e.entity ?? [])))],
    changes: ids(changes),
    batches: [...new Set(changes.flatMap(({ batch }) => batch ?? []))],
    proposals: ids(changes.filter(({ kind }) => kind === 'proposal')),
    positions: changes.flatMap(({ position, events }) =>
      events.some(({ entity }) => entity) ? position : [],
    ),
  };
}

/**
 * Gives the planted marks that each outlet shows to the holder of a token, or to a visitor.
 * `words` are searched for. An outlet that cannot be made to answer fails the test.
 */
export async function marksByOutlet(server, words, token) {
  const subjects = await subjectsOf(server, words);
  const [found, unanswered] = [{}, []];
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  async function read(outlet, method, addresses, isAnswer = (status) => status === 200) {
    const answers = [];
    for (const address of addresses) {
      const [path, query] = method === 'GET' ? [address] : address.split('?');
      const body = query && new URLSearchParams(query);
      const response = await fetch(server.address + path, { method, headers, body });
      expect(response.status, address).toBeLessThan(500);
      answers.push([response.status, `${[...response.headers]} ${await response.text()}`]);
    }
    if (!answers.some(([status]) => isAnswer(status))) unanswered.push(outlet);
    const marks = marksIn(answers.map(([, text]) => text).join(' '));
    if (marks.length > 0) found[outlet] = marks;
  }

  const arrays = [];
  for (const id of subjects.entities) {
    const { body } = await server.request('GET', `/entities/${id}/arrays`);
    for (const { name } of body.arrays ?? []) arrays.push(`/entities/${id}/arrays/${name}`);
  }
  const { paths } = await server.get('/openapi.json');
  for (const [pattern, methods] of Object.entries(paths)) {
    const path = pattern.replace(/^\/api/, '');
    const ids = subjects[path.split('/')[1]] ?? [];
    const filled = (path.includes('{') && ids.length > 0 ? ids : ['none']).map((id) =>
      path.replace(/\{\w+\}/g, id),
    );
    for (const [method, { operationId, parameters = [], security }] of Object.entries(methods)) {
      if (method !== 'get') {
        if (!token) await read(operationId, method.toUpperCase(), [`/api${filled[0]}`], Boolean);
        continue;
      }
      const worded = parameters.some(({ name }) => name === 'q') ? each('q', words) : [];
      const queries = questions(subjects, parameters)[operationId]?.() ?? [{}, ...worded];
      const addresses = (operationId === 'getArray' ? arrays : filled).flatMap((one) =>
        queries.map((query) => `/api${one}?${new URLSearchParams(query)}`),
      );
      const guarded = security?.length && security.every((one) => Object.keys(one).length > 0);
      const isAnswer = guarded ? (status) => token || status === 401 : undefined;
      await read(operationId, 'GET', addresses, isAnswer);
    }
  }

  const others = otherRoutes(subjects);
  for (const route of routesServed().filter((one) => !one.includes(' /api/')))
    await read(route, route.split(' ')[0], others[route] ?? []);
  expect(unanswered, 'Outlets that this test does not know how to read').toEqual([]);
  return found;
}

function socketServers() {
  const folder = join(import.meta.dirname, '../../server');
  const files = readdirSync(folder, { recursive: true }).filter((one) => one.endsWith('.ts'));
  const opens = /new WebSocketServer\(|from 'socket\.io'|\.on\('upgrade'|text\/event-stream/;
  return files.filter((one) => opens.test(readFileSync(join(folder, one), 'utf8'))).sort();
}

/** Listens on every socket as a visitor. The function that it gives tells all that was heard. */
export async function listenAsVisitor(server) {
  expect(socketServers(), 'The sockets that this test listens on').toEqual([
    join('http', 'sockets', 'draft-socket.ts'),
    join('http', 'start', 'assemble.ts'),
  ]);
  const [live, heard] = [io(server.address, { transports: ['websocket'] }), []];
  afterwards(() => live.close());
  live.onAny((...message) => heard.push(message));
  await once(live, 'changed');
  return async (room) => {
    expect(await knock(server, room)).toBe(401);
    const { position } = await server.get('/health');
    await expect.poll(() => heard).toContainEqual(['changed', { position }]);
    return JSON.stringify(heard);
  };
}
