// The catalog's stream: each entry is one change, with a format version and a chained hash.
import { createHash } from 'node:crypto';
import { z } from 'zod';
import { Refusal } from '../refusal.ts';
import { changeSchema, type Change } from '../schemas.ts';
import { readAll, type Entry, type Store } from './store.ts';

export const CATALOG_STREAM = 'catalog';
export const FORMAT = 1;
/** Small enough for any store that Collocate may run on. */
const MOST_CHANGE_BYTES = 1_000_000;

export interface Checkpoint {
  position: number;
  hash: string;
}

export const START: Checkpoint = { position: 0, hash: '' };

export interface LoggedChange extends Checkpoint {
  change: Change;
}

const opening = (hash: string): string => `{"format":${FORMAT},"hash":"${hash}","change":`;

/** The hash covers the change's exact bytes, so checking it needs no canonical form of JSON. */
function chained(previous: string, json: string): string {
  return createHash('sha256').update(`${previous}\n${FORMAT}\n`).update(json).digest('hex');
}

export async function appendChange(
  store: Store,
  after: Checkpoint,
  change: Change,
): Promise<LoggedChange> {
  const checked = changeSchema.safeParse(change);
  if (!checked.success) throw new Refusal('invalid', z.prettifyError(checked.error));
  const json = JSON.stringify(checked.data);
  if (Buffer.byteLength(json) > MOST_CHANGE_BYTES) {
    throw new Refusal('too-large', 'One change can hold 1 MB at most. Make it in smaller steps.');
  }
  const hash = chained(after.hash, json);
  const position = await store.append(CATALOG_STREAM, after.position, [`${opening(hash)}${json}}`]);
  // Read back from the text, so that a writer projects exactly what a replay will.
  return { position, hash, change: JSON.parse(json) as Change };
}

function parse({ position, data }: Entry): LoggedChange {
  let entry: { format?: number; hash: string; change: Change };
  try {
    entry = JSON.parse(data) as typeof entry;
  } catch {
    throw new Refusal('invalid', `The log is damaged at change ${position}. Restore a backup.`);
  }
  if (entry.format !== FORMAT) {
    const which = `Change ${position} is in format ${entry.format}, from a newer Collocate`;
    throw new Refusal('invalid', `${which}. Upgrade to open this catalog.`);
  }
  return { position, hash: entry.hash, change: entry.change };
}

export async function readChanges(
  store: Store,
  after: number,
  limit: number,
): Promise<LoggedChange[]> {
  return (await store.read(CATALOG_STREAM, after, limit)).map(parse);
}

export async function changeAt(store: Store, position: number): Promise<LoggedChange | undefined> {
  return (await readChanges(store, position - 1, 1))[0];
}

/** Follows the hash chain from the start, and names the first change that does not fit it. */
export async function verifyLog(store: Store): Promise<Checkpoint> {
  let previous = START;
  for await (const entry of readAll(store, CATALOG_STREAM)) {
    const { position, hash, change } = parse(entry);
    if (position !== previous.position + 1) {
      throw new Refusal('invalid', `Change ${previous.position + 1} is missing from the log.`);
    }
    const json = entry.data.slice(opening(hash).length, -1);
    if (hash !== chained(previous.hash, json) || !changeSchema.safeParse(change).success) {
      throw new Refusal('invalid', `Change ${position} was altered after it was written.`);
    }
    previous = { position, hash };
  }
  return previous;
}
