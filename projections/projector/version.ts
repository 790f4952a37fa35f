import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const DERIVED_BY = ['rules', 'events', 'projections'];
/** These read the projections or write the log, so a change to them needs no rebuild. */
const NOT_DERIVING = /^(commands|store|queries|sets|answers)\b/;

let version: string | undefined;

/**
 * Names the code that derives the projections. It is a digest of that code, so that nobody has to
 * remember to raise a number when a rule changes what a heading or a filing key is.
 */
export function projectionVersion(): string {
  if (version) return version;
  const hash = createHash('sha256').update(process.versions.unicode ?? '');
  for (const name of DERIVED_BY) {
    const folder = join(import.meta.dirname, '..', '..', name);
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
    for (const file of files.filter((one) => /\.[jt]s$/.test(one) && !NOT_DERIVING.test(one))) {
      hash.update(readFileSync(join(folder, file)));
    }
  }
  return (version = hash.digest('hex'));
}
