// What this release can read. Anything newer is refused, and never skipped.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../refusal.ts';
import { changeSchema, eventSchema, type Change } from '../schemas/events.ts';

const FOLDER_FORMAT = 1;

const KINDS = new Set<string>(changeSchema.shape.kind.options);
const EVENTS = new Set(
  eventSchema.options.map(({ shape }) => `${shape.type.value} ${shape.version.value}`),
);

export function tooNew(what: string): Refusal {
  return new Refusal('invalid', `${what}, from a newer Collocate. Upgrade to open this catalog.`);
}

export function requireKnown({ kind, events }: Change, position: number): void {
  const unknown = events.find(({ type, version }) => !EVENTS.has(`${type} ${version}`));
  if (unknown)
    throw tooNew(`Change ${position} has a “${unknown.type}” event of version ${unknown.version}`);
  if (!KINDS.has(kind)) throw tooNew(`Change ${position} is of the kind “${kind}”`);
}

/** A folder with no mark is new, or from before there was one, and is marked as it is opened. */
export function requireFolderFormat(data: string): void {
  const path = join(data, 'format.txt');
  let text;
  try {
    text = readFileSync(path, 'utf8').trim();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    const fresh = `${path}.${crypto.randomUUID()}`;
    writeFileSync(fresh, `${FOLDER_FORMAT}\n`);
    return renameSync(fresh, path);
  }
  if (Number(text) > FOLDER_FORMAT) throw tooNew(`The data folder is in format ${text}`);
}
