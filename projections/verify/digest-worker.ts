// The thread that digests the live projections while the log is replayed. It tells their position
// first, and then their digests at that position.
import { parentPort, workerData } from 'node:worker_threads';
import { digestsOf } from './compare.ts';
import { Db } from '../database/db.ts';
import { checkpointOf } from '../views/checkpoint.ts';

const db = new Db(workerData as string, { readonly: true });
db.readTransaction(() => {
  parentPort!.postMessage(checkpointOf(db).position);
  parentPort!.postMessage(digestsOf(db));
});
db.close();
