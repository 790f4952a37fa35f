// The catalog's stream: each entry is one change, with a format version and a chained hash.
import { createHash } from 'node:crypto';
import { z } from 'zod';
import { Refusal } from '../refusal.ts';
import { changeSchema, type Change } from '../schemas/events.ts';
import { requireKnown, tooNew } from './format.ts';
import { readAll, type Entry, type Store } from './store.ts';

export const CATALOG_STREAM = 'catalog';
const FORMAT = 1;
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

/** The entry that follows a hash, for the JSON of a change. */
export function entryAfter(previous: string, json: string): { hash: string; entry: string } {
  const hash = chained(previous, json);
  return { hash, entry: `${opening(hash)}${json}}` };
}

export async function appendChange(
  store: Store,
  after: Checkpoint,
  change: Change,
): Promise<LoggedChange & { entry: string }> {
  const checked = changeSchema.safeParse(change);
  if (!checked.success) throw new Refusal('invalid', z.prettifyError(checked.error));
  const json = JSON.stringify(checked.data);
  if (Buffer.byteLength(json) > MOST_CHANGE_BYTES) {
    throw new Refusal('too-large', 'One change can hold 1 MB at most. Make it in smaller steps.');
  }
  const { hash, entry } = entryAfter(after.hash, json);
  const position = await store.append(CATALOG_STREAM, after.position, [entry]);
  return { position, hash, change: checked.data, entry };
}

export function parseEntry({ position, data }: Entry): LoggedChange {
  const damaged = (): Refusal =>
    new Refusal('invalid', `The log is damaged at change ${position}. Restore a backup.`);
  let entry: { format?: number; hash: string; change: Change } | null;
  try {
    entry = JSON.parse(data) as typeof entry;
  } catch {
    throw damaged();
  }
  if (entry?.format !== undefined && entry.format > FORMAT) {
    throw tooNew(`Change ${position} is in format ${entry.format}`);
  }
  if (entry?.format !== FORMAT || !Array.isArray(entry.change?.events)) throw damaged();
  requireKnown(entry.change, position);
  return { position, hash: entry.hash, change: entry.change };
}

async function readWhole(store: Store, after: number, limit: number): Promise<Entry[]> {
  const entries = await store.read(CATALOG_STREAM, after, limit);
  const gap = entries.findIndex(({ position }, i) => position !== after + i + 1);
  if (gap < 0) return entries;
  throw new Refusal(
    'invalid',
    `Change ${after + gap + 1} is missing from the log. Restore a backup.`,
  );
}

const follows = (previous: string, { data }: Entry, hash: string): boolean =>
  hash === chained(previous, data.slice(opening(hash).length, -1));

/** The changes after a checkpoint. `linked` is false if their hashes do not continue from it. */
export async function readAfter(
  store: Store,
  after: Checkpoint,
  limit: number,
): Promise<{ changes: LoggedChange[]; linked: boolean }> {
  const entries = await readWhole(store, after.position, limit);
  const changes = entries.map(parseEntry);
  return { changes, linked: !changes[0] || follows(after.hash, entries[0]!, changes[0].hash) };
}

export async function readChanges(
  store: Store,
  after: number,
  limit: number,
): Promise<LoggedChange[]> {
  return (await readWhole(store, after, limit)).map(parseEntry);
}

export async function changeAt(store: Store, position: number): Promise<LoggedChange | undefined> {
  return (await readChanges(store, position - 1, 1))[0];
}

/** Follows the hash chain from the start. */
export class HashChain {
  end: Checkpoint = START;

  /** Checks the next entry, and returns a message if it breaks the chain. */
  faultIn(entry: Entry): string | undefined {
    const { end } = this;
    if (entry.position !== end.position + 1)
      return `Change ${end.position + 1} is missing from the log.`;
    try {
      const { position, hash, change } = parseEntry(entry);
      this.end = { position, hash };
      const sound = follows(end.hash, entry, hash) && changeSchema.safeParse(change).success;
      return sound ? undefined : `Change ${position} was altered after it was written.`;
    } catch (error) {
      if (error instanceof Refusal) return error.message;
      throw error;
    }
  }
}

/** Names the first change that does not fit the chain. */
export async function verifyLog(store: Store): Promise<Checkpoint> {
  const [chain, head] = [new HashChain(), await store.head(CATALOG_STREAM)];
  for await (const entry of readAll(store, CATALOG_STREAM)) {
    const fault = chain.faultIn(entry);
    if (fault) throw new Refusal('invalid', fault);
  }
  if (chain.end.position >= head) return chain.end;
  throw new Refusal('invalid', `Change ${chain.end.position + 1} is missing from the log.`);
}
