// The thread that reads the columns of a large catalog, and hands them over uncopied.
import { parentPort, workerData } from 'node:worker_threads';
import { Db } from '../database/db.ts';
import { Columns } from './columns.ts';

const db = new Db(workerData as string, { readonly: true });
// Sorting every heading would otherwise take as much memory as they fill.
db.connection.pragma('temp_store = FILE');
const columns = Columns.load(db);
db.close();

const arrays = [columns, columns.links, columns.placements, columns.facets].flatMap(Object.values);
const buffers = arrays.flatMap((one) =>
  ArrayBuffer.isView(one) && one.byteLength ? one.buffer : [],
);
parentPort!.postMessage(columns, buffers as ArrayBuffer[]);
