import type { Server, ServerResponse } from 'node:http';
import pTimeout from 'p-timeout';

const MOST_MILLISECONDS = 10_000;

/** Returns a function that stops taking requests, and waits a while for those under way. */
export function gracefulShutdown(server: Server): () => Promise<unknown> {
  const open = new Set<ServerResponse>();
  server.on('request', ({ url }, response) => {
    // A page that polls for changes holds its request open, and is simply cut off.
    if (url?.startsWith('/socket.io/')) return;
    open.add(response);
    response.on('close', () => open.delete(response));
  });
  return () => {
    server.close();
    const ends = [...open].map((response) => {
      if (!response.headersSent) response.setHeader('Connection', 'close');
      return new Promise((resolve) => response.on('close', resolve));
    });
    return pTimeout(Promise.all(ends), { milliseconds: MOST_MILLISECONDS, message: false });
  };
}
