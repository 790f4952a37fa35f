import type { QueryClient } from '@tanstack/react-query';
import { io } from 'socket.io-client';

const PAUSE_MILLISECONDS = 300;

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
      // An answer that is still on its way may be from before the change.
      await client.cancelQueries({ queryKey: ['catalog'] });
      await client.invalidateQueries({ queryKey: ['catalog'] });
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
    }
    refreshing = false;
  }

  const socket = io({ transports: ['websocket', 'polling'], tryAllTransports: true });
  // The server also sends this on connecting, which covers changes made while disconnected.
  socket.on('changed', () => void refresh());
  socket.on('editing', ({ entity }: { entity: string }) => {
    for (const path of [`/entities/${entity}/editing`, '/drafts']) {
      void client.invalidateQueries({ queryKey: ['catalog', path] });
    }
  });
}
