// The thread that projects an import's changes.
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { parseEntry } from '../../../events/store/log.ts';
import type { Entry } from '../../../events/store/store.ts';
import { openForWriting, project } from '../../../projections/projector/apply.ts';
import { serializeError } from '../../catalog/serialized-error.ts';
import { CHANGES_AT_ONCE, type Projected } from './batch-projector.ts';

const port = parentPort!;
const db = openForWriting(workerData as string);

port.on('message', (first: Entry | 'close') => {
  const entries: Entry[] = [];
  let next: typeof first | undefined = first;
  while (typeof next === 'object' && entries.push(next) < CHANGES_AT_ONCE) {
    next = receiveMessageOnPort(port)?.message as typeof next | undefined;
  }
  if (next === 'close') {
    db.close();
    return port.close();
  }
  try {
    project(db, entries.map(parseEntry));
    port.postMessage({ count: entries.length } satisfies Projected);
  } catch (error) {
    port.postMessage({ failure: serializeError(error) } satisfies Projected);
  }
});
