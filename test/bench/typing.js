// The time from a keystroke until each other editor in its room has it.
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { WebSocket } from 'ws';
import { decodeUpdate } from 'yjs';
import { Chance } from './chance.js';
import { freePort, start, until } from './command.js';
import { joinDraft, someManifestations } from './editor.js';
import { each, percentile, ratio, report, spread, times } from './figures.js';
import { withServer } from './server.js';

const [EDITORS_A_ROOM, KEYS_A_SECOND] = [5, 5];
/** Each keystroke is a character of its own, by which it is known when it arrives. */
const FIRST_CHARACTER = 0x4e00;

async function typeIn(rooms, seconds) {
  const [chance, delays, keys] = [new Chance(1), [], seconds * KEYS_A_SECOND];
  const began = performance.now();
  const typists = rooms.flatMap((editors) => {
    const sent = [];
    return editors.map(async ({ text }) => {
      // Observing the text would walk the whole of it for each keystroke, in each editor.
      text.doc.on('update', (update, _origin, _doc, { local }) => {
        const structs = local ? [] : decodeUpdate(update).structs;
        for (const key of structs.flatMap(({ content }) => [...(content?.str ?? '')]))
          delays.push(performance.now() - sent[key.charCodeAt(0) - FIRST_CHARACTER]);
      });
      const phase = chance.fraction();
      await times(keys, async (i) => {
        await setTimeout(
          Math.max(began + (1000 * (i + phase)) / KEYS_A_SECOND - performance.now(), 0),
        );
        text.insert(0, String.fromCharCode(FIRST_CHARACTER + sent.push(performance.now()) - 1));
      });
    });
  });
  await Promise.all(typists);
  await until(() => delays.length >= typists.length * keys * (EDITORS_A_ROOM - 1));
  for (const { leave } of rooms.flat()) leave();
  // In the first quarter, both ends are still being compiled.
  return delays.slice(delays.length / 4);
}

async function joinHocuspocus(port, name) {
  const socket = new HocuspocusProviderWebsocket({
    url: `ws://127.0.0.1:${port}`,
    WebSocketPolyfill: WebSocket,
  });
  const provider = new HocuspocusProvider({ websocketProvider: socket, name });
  provider.attach();
  await until(() => provider.synced);
  return {
    text: provider.document.getText('note'),
    leave: () => (provider.destroy(), socket.destroy()),
  };
}

export async function typing(catalog) {
  const { rooms, seconds } = catalog;
  const measure = async (names, joinRoom) =>
    typeIn(await each(names, (name) => times(EDITORS_A_ROOM, () => joinRoom(name))), seconds);
  let ids, own;
  await withServer(catalog, async (server, token) => {
    ids = await someManifestations(server, rooms);
    own = await measure(ids, (id) => joinDraft(server, token, id));
    await each(ids, (id) => server.api(`/entities/${id}/draft`, { method: 'DELETE', token }));
  });
  const port = await freePort();
  const { child, ended, stop } = start(process.execPath, [
    join(import.meta.dirname, 'hocuspocus.js'),
    port,
  ]);
  await Promise.race([once(child.stdout, 'data'), ended]);
  const peer = await measure(ids, (name) => joinHocuspocus(port, name)).finally(stop);
  const share = ratio(percentile(own, 0.95), percentile(peer, 0.95));
  const work = `Keystroke to others, ${ids.length * EDITORS_A_ROOM} editors in ${ids.length} rooms`;
  report(work, spread(own), `${share} Hocuspocus’s (${spread(peer)})`);
}
