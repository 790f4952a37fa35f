import { test } from 'vitest';
import { titled, visit } from '../support/browser.ts';
import { startServer } from '../support/command.ts';
import { newWork, retitle } from '../support/servers.ts';

test('a page follows changes with no WebSockets, and no session with any one server', async () => {
  const server = await startServer();
  const token = await server.tokenFor('c', 'cataloger');
  const id = await newWork(server, token, 'Lakes');
  const page = await visit('about:blank');
  await page.addInitScript(() => delete globalThis.WebSocket);
  await page.route('**/socket.io/**', (route) => route.abort());
  await page.goto(`${server.address}/entities/${id}`);
  for (const title of ['Meres', 'Tarns']) {
    await retitle(server, token, id, title);
    await titled(page, title);
  }
});
