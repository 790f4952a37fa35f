// Lets a logged-in cataloger into a room at /collab/ROOM. Nothing is synced before that is settled.
import { STATUS_CODES, type IncomingMessage, type Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { STALE_DRAFT } from '../../events/draft.ts';
import { Refusal } from '../../events/refusal.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import { problemFor } from '../routes/problems.ts';
import type { Services } from '../services.ts';

const MOST_MESSAGE_BYTES = 2_000_000;

export function serveRooms(server: Server, services: Services): WebSocketServer {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MOST_MESSAGE_BYTES });

  async function admit(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const [, name, id] = /^\/collab\/(([\w-]+)\.\w+)(?:\?|$)/.exec(request.url ?? '') ?? [];
    const account = await requireAccount(services, request);
    const room = id === undefined ? undefined : await services.drafts.find(id);
    if (!room) throw new Refusal('not-found', 'There is no such room. Open the draft first.');
    sockets.handleUpgrade(request, socket, head, (editor) => {
      // An oversized or broken frame ends this connection, and ws has closed it by now.
      editor.on('error', () => undefined);
      if (room.draft.room === name && !room.closed) room.join(editor, account.name);
      else editor.close(STALE_DRAFT, 'The draft was discarded');
    });
  }

  server.on('upgrade', (request, socket, head) => {
    if (request.url?.startsWith('/socket.io/')) return;
    socket.on('error', () => socket.destroy());
    admit(request, socket, head).catch((error: unknown) => {
      const problem = problemFor(error, services.log);
      const status = `HTTP/1.1 ${problem.status} ${STATUS_CODES[problem.status]}`;
      const headers = 'Content-Type: application/problem+json\r\nConnection: close';
      socket.end(`${status}\r\n${headers}\r\n\r\n${JSON.stringify(problem)}`);
    });
  });
  return sockets;
}
