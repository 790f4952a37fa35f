// A script's side of a draft, over the y-websocket protocol.
import { WebSocket } from 'ws';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';

const SAVED = 100;

// Each provider listens for the end of the process.
process.setMaxListeners(0);

export async function joinDraft(server, token, id) {
  const { room } = await server.api(`/entities/${id}/draft`, { method: 'POST', token });
  class Authorized extends WebSocket {
    constructor(url) {
      super(url, { headers: { Authorization: `Bearer ${token}` } });
    }
  }
  const [doc, address] = [new Y.Doc(), `${server.address.replace('http', 'ws')}/collab`];
  const provider = new WebsocketProvider(address, room, doc, {
    WebSocketPolyfill: Authorized,
    disableBc: true,
  });
  await new Promise((resolve) => provider.once('sync', resolve));
  const statements = [...doc.getMap('statements').values()];
  const [note] = ['note', 'extent', 'title'].flatMap((key) =>
    statements.filter((one) => one.get('element') === key),
  );
  return {
    text: note.get('text').toDelta()[0].insert,
    leave: () => (provider.destroy(), provider.awareness.destroy()),
    saved: () =>
      new Promise((resolve) => {
        provider.messageHandlers[SAVED] = resolve;
        provider.ws.send(Uint8Array.of(SAVED));
      }),
  };
}

export async function someManifestations(server, count) {
  const query = { q: 'of', index: 'keywords', type: 'manifestation', limit: count };
  return (await server.get('/search', query)).results.map(({ id }) => id);
}
