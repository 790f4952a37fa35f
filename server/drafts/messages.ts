// The messages of the y-websocket protocol.
import * as encoding from 'lib0/encoding';
import * as sync from 'y-protocols/sync';
import type * as Y from 'yjs';

export const [SYNC, AWARENESS, QUERY_AWARENESS] = [0, 1, 3];

function message(kind: number, write: (encoder: encoding.Encoder) => void): Uint8Array {
  return encoding.encode((encoder: encoding.Encoder) => {
    encoding.writeVarUint(encoder, kind);
    write(encoder);
  });
}

export const syncStep1 = (doc: Y.Doc): Uint8Array =>
  message(SYNC, (out) => sync.writeSyncStep1(out, doc));

export const syncStep2 = (doc: Y.Doc, known: Uint8Array): Uint8Array =>
  message(SYNC, (out) => sync.writeSyncStep2(out, doc, known));

export const syncUpdate = (update: Uint8Array): Uint8Array =>
  message(SYNC, (out) => sync.writeUpdate(out, update));

export const awarenessMessage = (update: Uint8Array): Uint8Array =>
  message(AWARENESS, (out) => encoding.writeVarUint8Array(out, update));
