// The thread that digests the live projections while the log is replayed. It tells their position
// first, and then their digests at that position.
import { parentPort, workerData } from 'node:worker_threads';
import { digestsOf } from './compare.ts';
import { filePostponed, openForWriting } from '../projector/apply.ts';
import { checkpointOf } from '../views/checkpoint.ts';
import { anyUnfiled } from '../views/likeness.ts';

const db = openForWriting(workerData as string);
function digested(): boolean {
  if (anyUnfiled(db)) return false;
  parentPort!.postMessage(checkpointOf(db).position);
  parentPort!.postMessage(digestsOf(db));
  return true;
}
while (!db.readTransaction(digested)) filePostponed(db, 500);
db.close();
