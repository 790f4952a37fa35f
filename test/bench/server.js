import { once } from 'node:events';
import { call, collocate, COMMAND, start, until } from './command.js';

export async function startServer(data, ...flags) {
  const args = [COMMAND, 'serve', '--port', '0', '--data', data, ...flags];
  const { child, began, ended, stop } = start(process.execPath, args);
  const [printed] = await Promise.race([once(child.stdout, 'data'), ended]);
  const [address] = /http\S+/.exec(printed);
  const api = async (path, options) =>
    JSON.parse((await call(`${address}/api${path}`, options)) || '{}');
  await api('/health');
  return {
    data,
    address,
    pid: child.pid,
    readySeconds: (performance.now() - began) / 1000,
    stop,
    api,
    get: (path, query) => api(`${path}?${new URLSearchParams(query)}`),
    async maintainer() {
      const name = `bench ${Date.now()}`;
      await collocate(data, 'user', 'add', name, '--role', 'maintainer');
      return (await collocate(data, 'user', 'token', name)).stdout.trim();
    },
  };
}

export async function metric({ address }, name) {
  return Number(new RegExp(`^${name} (.+)`, 'm').exec(await call(`${address}/metrics`))[1]);
}

export const columnsLoaded = (server) =>
  until(() => metric(server, 'collocate_columns_ready'), 100);

export async function withServer({ data }, work) {
  const server = await startServer(data);
  await columnsLoaded(server);
  await work(server, await server.maintainer()).finally(server.stop);
}
