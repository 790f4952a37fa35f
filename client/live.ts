import type { QueryClient } from '@tanstack/react-query';
import { io } from 'socket.io-client';

const PAUSE_MILLISECONDS = 300;

/** Refreshes what is on the page whenever the catalog changes. */
export function followChanges(client: QueryClient): void {
  let refreshing = false;
  let stale = false;

  // An import makes changes faster than a page should reload, so they are taken in rounds.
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
  // The server speaks on connecting too, which covers whatever happened while there was no line.
  socket.on('changed', () => void refresh());
  socket.on('editing', ({ entity }: { entity: string }) => {
    for (const path of [`/entities/${entity}/editing`, '/drafts']) {
      void client.invalidateQueries({ queryKey: ['catalog', path] });
    }
  });
}
