import type { QueryClient } from '@tanstack/react-query';
import { io } from 'socket.io-client';
import { readAgain } from './api.ts';

const [PAUSE_MILLISECONDS, POLL_MILLISECONDS] = [300, 2000];

/** Refreshes what is on the page whenever the catalog changes. */
export function followChanges(client: QueryClient): void {
  let refreshing = false;
  let stale = false;

  // An import makes changes faster than a page should refetch, so refreshes are throttled.
  async function refresh(): Promise<void> {
    stale = true;
    if (refreshing) return;
    refreshing = true;
    while (stale) {
      stale = false;
      await readAgain(client);
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
    }
    refreshing = false;
  }

  const socket = io({ transports: ['websocket'] });
  // Socket.IO's own polling needs every request to reach one server, which a proxy does not promise.
  let position: number | undefined;
  async function poll(): Promise<void> {
    if (socket.connected || document.hidden) return;
    const response = await fetch('/api/health');
    if (!response.ok) return;
    const { position: now } = (await response.json()) as { position: number };
    if (now !== position) void refresh();
    position = now;
    await client.invalidateQueries({
      predicate: ({ queryKey: [, path] }) => /\/(editing|drafts)$/.test(String(path)),
    });
  }
  setInterval(() => void poll().catch(() => undefined), POLL_MILLISECONDS);
  // The server also sends this on connecting, which covers changes made while disconnected.
  socket.on('changed', () => void refresh());
  socket.on('editing', ({ entity }: { entity: string }) => {
    for (const path of [`/entities/${entity}/editing`, '/drafts']) {
      void client.invalidateQueries({ queryKey: ['catalog', path] });
    }
  });
}
