// Working with servers that are stopped, killed and started again.
import { expect } from 'vitest';
import { collocate } from './command.ts';

export const why = { summary: 'A test' };
export const PASSWORD = 'a long password';

/** The header that carries on the login which an answer began. */
export const cookieOf = ({ headers }) => ({ Cookie: headers.get('set-cookie').split(';')[0] });

/** Makes requests with one token, each write with a summary. */
export const asking = (server, token) => (method, path, body) =>
  server.request(method, path, { token, body: method === 'GET' ? undefined : { ...why, ...body } });

export async function newWork(server, token, title) {
  const statements = [
    { element: 'title', text: title },
    { element: 'summary', text: 'A story.' },
  ];
  const { id } = (
    await server.request('POST', '/drafts', { token, body: { type: 'work', statements } })
  ).body;
  expect(
    (await server.request('POST', `/entities/${id}/publish`, { token, body: why })).status,
  ).toBe(200);
  return id;
}

export const retitle = (server, token, id, title, headers) =>
  server.request('PATCH', `/entities/${id}/heading`, {
    token,
    headers,
    body: { title, keepVariant: false, ...why },
  });

export async function expectSound(data, more = []) {
  expect(await collocate(data, ['verify', ...more])).toMatchObject({ status: 0 });
}

export async function metricsOf({ address }) {
  const lines = (await (await fetch(`${address}/metrics`)).text()).split('\n');
  const samples = lines
    .filter((line) => line.startsWith('collocate_'))
    .map((line) => line.split(' '));
  return Object.fromEntries(
    samples.map(([name, value]) => [name.slice('collocate_'.length), Number(value)]),
  );
}
