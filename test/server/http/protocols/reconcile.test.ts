import { once } from 'node:events';
import { createServer } from 'node:http';
import { beforeAll, expect, test } from 'vitest';
import { visit } from '../../../support/browser.ts';
import { collocate, startServer } from '../../../support/command.ts';
import { afterwards, fileWith, newFolder } from '../../../support/folders.ts';
import { book } from '../../../support/imported.ts';
import { marcFile } from '../../../support/marc.ts';
import { matched, postQueries } from '../../../support/reconciling.ts';
import { SHELF } from '../../../support/shelf.ts';

const TWAIN = 'Twain, Mark, 1835-1910';
const HOSTILE = `Zebra </script><img src=x onerror="alert(1)"> '&zed;'`;

let server, manifest;
const get = async (url) => (await fetch(url)).json();
beforeAll(async () => {
  const data = newFolder();
  const many = Array.from({ length: 30 }, (_none, i) => book(`m${i}`, `245 10 $a Lake ${i}.`));
  const records = [...SHELF, ...many, book('h1', `245 10 $a ${HOSTILE}\x07 crossing`)];
  await collocate(data, ['import', fileWith(marcFile(records))]);
  server = await startServer(data);
  manifest = await get(`${server.address}/reconcile`);
});

async function suggested(kind, parameters) {
  const { service_url: url, service_path: path } = manifest.suggest[kind];
  return (await get(`${url}${path}?${new URLSearchParams(parameters)}`)).result;
}

test('a batch is answered under its own keys, from a form or an address', async () => {
  const queries = '{"q0":{"query":"Mark Twain","limit":1},"__proto__":{"query":"Nobody"}}';
  const id = await server.idOf(TWAIN);
  const type = [{ id: 'person', name: 'Person' }];
  const twain = { id, name: TWAIN, description: 'Person', type, score: 90, match: true };
  const asked = await get(`${server.address}/reconcile?${new URLSearchParams({ queries })}`);
  for (const answer of [asked, await (await postQueries(server, queries)).json()]) {
    expect(Object.entries(answer)).toEqual([
      ['q0', { result: [twain] }],
      ['__proto__', { result: [] }],
    ]);
  }
  expect(manifest.view.url).toBe(`${server.address}/entities/{{id}}`);
});

test.each([
  ['{"q0":', 400, /not valid JSON/],
  ['[]', 400, /must be an object/],
  ['{"q7":{"query":"a","limit":"many"}}', 400, /q7.*limit/s],
  [JSON.stringify({ ...Array(201).fill({ query: 'a' }) }), 413, /200 queries/],
])(
  'a bad batch is refused with its cause, which a page elsewhere can read: %#',
  async (queries, status, cause) => {
    const response = await postQueries(server, queries);
    expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([
      status,
      '*',
    ]);
    expect((await response.json()).detail).toMatch(cause);
  },
);

test('entities, types and properties are suggested as they are typed', async () => {
  for (const prefix of ['Tw', 'twain, m', 'Mark Tw'])
    expect((await suggested('entity', { prefix })).map(({ name }) => name)).toContain(TWAIN);
  const ids = async (...asked) => (await suggested(...asked)).map(({ id }) => id);
  expect(await ids('entity', { prefix: 'twa', type: 'person' })).toEqual([
    await server.idOf(TWAIN),
  ]);
  const pages = [
    await ids('entity', { prefix: 'lak' }),
    await ids('entity', { prefix: 'lak', cursor: 20 }),
  ];
  expect([pages.flat().length, new Set(pages.flat()).size]).toEqual([30, 30]);
  const cursorAfter = async (cursor) =>
    (
      await (
        await fetch(`${server.address}/reconcile/suggest/entity?prefix=lak&cursor=${cursor}`)
      ).json()
    ).cursor;
  expect([await cursorAfter(0), await cursorAfter(20)]).toEqual([20, undefined]);
  expect(await ids('entity', { prefix: '' })).toEqual([]);
  expect(await ids('type', { prefix: 'Corp' })).toEqual(['corporate-body']);
  expect(await ids('property', { prefix: 'cre' })).toEqual(['creator']);
  expect(await ids('property', { prefix: 'dat', type: 'person' })).toEqual(['dates']);
});

test('a page of another origin can ask, and can frame a preview in which a title stays text', async () => {
  const refine = createServer((_request, response) => response.end('<!doctype html><body>'));
  await once(refine.listen(0, '127.0.0.1'), 'listening');
  afterwards(() => refine.close().closeAllConnections());
  const page = await visit(`http://127.0.0.1:${refine.address().port}/`);
  const { q0 } = await page.evaluate(
    async ([url, query]) => {
      const body = new URLSearchParams({
        queries: JSON.stringify({ q0: { query, type: 'work' } }),
      });
      // This header makes the browser ask leave first.
      const headers = { 'X-Requested-With': 'XMLHttpRequest' };
      return (await fetch(url, { method: 'POST', body, headers })).json();
    },
    [`${server.address}/reconcile`, `${HOSTILE} crossing`],
  );
  expect(matched(q0.result)).toContain(HOSTILE);
  await page.setContent(
    `<iframe src="${manifest.preview.url.replace('{{id}}', q0.result[0].id)}">`,
  );
  const frame = page.frameLocator('iframe');
  expect(await frame.getByRole('heading', { level: 1 }).textContent()).toContain(HOSTILE);
  expect(await frame.locator('img, script').count()).toBe(0);
  expect(page.faults).toEqual([]);
});

test('a preview lists a person’s works, and is all that may be framed', async () => {
  const preview = await fetch(manifest.preview.url.replace('{{id}}', await server.idOf(TWAIN)));
  expect(await preview.text()).toContain('Roughing it');
  expect(preview.headers.get('content-security-policy')).toContain("default-src 'none'");
  expect((await fetch(manifest.preview.url.replace('{{id}}', 'none'))).status).toBe(404);
  for (const path of ['/reconcile', '/'])
    expect((await fetch(server.address + path)).headers.get('x-frame-options')).toBe('DENY');
});
