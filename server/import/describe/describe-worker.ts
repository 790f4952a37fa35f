// The thread that describes an import's records.
import { parentPort } from 'node:worker_threads';
import type { Received } from '../commit/build-change.ts';
import { describeRecord, serialized } from './describe-record.ts';

parentPort!.on('message', (records: string[]) => {
  parentPort!.postMessage(
    records.map((json) => serialized(describeRecord(JSON.parse(json) as Received))),
  );
});
