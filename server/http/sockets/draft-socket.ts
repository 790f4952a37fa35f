// Lets a logged-in cataloger into a room at /collab/ROOM. Nothing is synced before that is settled.
import { STATUS_CODES, type IncomingMessage, type Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import { LOGIN_ENDED, STALE_DRAFT } from '../../../events/draft.ts';
import { Refusal } from '../../../events/refusal.ts';
import { accountOf, requireAccount } from '../context/authenticate.ts';
import { problemFor } from '../context/problems.ts';
import type { Services } from '../context/services.ts';

const MOST_MESSAGE_BYTES = 2_000_000;
const TRY_AGAIN = 1013;
const HEARTBEAT_MILLISECONDS = 30_000;

/** Returns a function that ends every connection. */
export function serveRooms(server: Server, services: Services): () => void {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MOST_MESSAGE_BYTES });
  const lines = new Map<WebSocket, { request: IncomingMessage; answered: boolean }>();

  async function admit(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const [, name, id] = /^\/collab\/(([\w-]+)\.\w+)(?:\?|$)/.exec(request.url ?? '') ?? [];
    const account = await requireAccount(services, request);
    const room = id === undefined ? undefined : await services.drafts.find(id);
    if (!room) throw new Refusal('not-found', 'There is no such room. Open the draft first.');
    sockets.handleUpgrade(request, socket, head, (editor) => {
      const line = { request, answered: true };
      lines.set(editor, line);
      editor.on('pong', () => (line.answered = true)).on('close', () => lines.delete(editor));
      // An oversized or broken frame ends this connection, and ws has closed it by now.
      editor.on('error', () => undefined);
      if (room.draft.room !== name) editor.close(STALE_DRAFT, 'The draft was discarded');
      else if (room.closed) editor.close(TRY_AGAIN, 'The room is being unloaded');
      else room.join(editor, account.name);
    });
  }

  /** Ends the connections of accounts that have been blocked, and of logins that have ended. */
  function checkLogins(): void {
    for (const [editor, { request }] of lines) {
      accountOf(services, request).then(
        (account) => account ?? editor.close(LOGIN_ENDED, 'The login has ended'),
        (error: unknown) => services.log.error(error),
      );
    }
  }

  const unsubscribe = services.accounts.subscribe(checkLogins);
  const heartbeat = setInterval(() => {
    checkLogins();
    for (const [editor, line] of lines) {
      if (line.answered) editor.ping();
      else editor.terminate();
      line.answered = false;
    }
  }, HEARTBEAT_MILLISECONDS);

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

  return () => {
    unsubscribe();
    clearInterval(heartbeat);
    for (const editor of lines.keys()) editor.terminate();
  };
}
