// The thread that reads the columns of a large catalog, and hands them over uncopied.
import { parentPort, workerData } from 'node:worker_threads';
import { Db } from '../database/db.ts';
import { Columns } from './columns.ts';
import { saveColumns, savedColumns } from './saved-columns.ts';

export interface Loading {
  path: string;
  /** Saved columns with more altered entities than this will not do. */
  mostAltered: number;
  /** Whether to keep them in their file, which one process of a server does. */
  saves: boolean;
  /** Whether bringing that file up to date is all that is wanted. */
  onlySaves: boolean;
}

const { path, mostAltered, saves, onlySaves } = workerData as Loading;
const db = new Db(path, { readonly: true });
// Sorting every heading would otherwise take as much memory as they fill.
db.connection.pragma('temp_store = FILE');
const saved = savedColumns(db);
const columns = saved && saved.altered.length <= mostAltered ? saved : Columns.load(db);
// Searches go on without the file, so failing to write it, as on a full disk, is reported last.
const saving = saves && (onlySaves || columns !== saved) && saveColumns(db, columns);
db.close();

const arrays = [columns, columns.links, columns.placements, columns.facets].flatMap(Object.values);
const buffers = arrays.flatMap((one) =>
  ArrayBuffer.isView(one) && one.byteLength ? one.buffer : [],
);
if (!onlySaves) parentPort!.postMessage(columns, [...new Set(buffers)] as ArrayBuffer[]);
await saving;
