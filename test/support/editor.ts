// A script that edits a draft over the y-websocket protocol, as any outside program could.
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import { afterwards } from './folders.ts';

// Each provider listens for the end of the process.
process.setMaxListeners(50);

const socketTo = (server) => `${server.address.replace('http', 'ws')}/collab`;

export async function joinDraft(server, token, id, doc = new Y.Doc()) {
  const { room } = (await server.request('POST', `/entities/${id}/draft`, { token })).body;
  class Authorized extends WebSocket {
    constructor(url) {
      super(url, { headers: { Authorization: `Bearer ${token}` } });
    }
  }
  const options = { WebSocketPolyfill: Authorized, disableBc: true };
  const provider = new WebsocketProvider(socketTo(server), room, doc, options);
  const leave = () => (provider.destroy(), provider.awareness.destroy());
  afterwards(leave);
  await new Promise((resolve) => provider.once('sync', resolve));

  const statement = (element) =>
    [...doc.getMap('statements').values()].find((one) => one.get('element') === element);
  const paragraph = (element) => statement(element).get('text').toDelta()[0].insert;
  return {
    doc,
    room,
    provider,
    leave,
    statement,
    paragraph,
    text: (element) =>
      paragraph(element)
        .toDelta()
        .map(({ insert }) => insert)
        .join(''),
    /** Resolves once the server has stored everything sent so far. */
    saved: () =>
      new Promise((resolve) => {
        provider.messageHandlers[100] = resolve;
        provider.ws.send(Uint8Array.of(100));
      }),
  };
}

/** A bare socket to a room, or the status with which it was turned away. */
export async function knock(server, room, headers) {
  const socket = new WebSocket(`${socketTo(server)}/${room}`, { headers });
  afterwards(() => socket.terminate());
  try {
    await once(socket, 'open');
    return socket;
  } catch (error) {
    return Number(/\d{3}/.exec(error.message)[0]);
  }
}
