// A version is a digest of code, so that nobody has to remember to raise a number when a rule changes
// what a heading or a filing key is.
import { hash } from 'node:crypto';
import { codeDigest } from '../database/code-digest.ts';
import type { Db } from '../database/db.ts';
import { DERIVED_NAMES, type DerivedView } from '../views/index.ts';
import { storedVersions } from '../views/versions.ts';

type Versions = Record<'log' | DerivedView, string>;

const fileOf = (name: DerivedView): string => `views/${name}.js`;

let versions: Versions | undefined;

/** Of the code that writes the log's own views, and of the code that derives each of the others. */
export function viewVersions(): Versions {
  const derived = (name: DerivedView): [string, string] => [
    name,
    codeDigest({ roots: [fileOf(name)], leaves: ['projector/indexer.js'] }),
  ];
  return (versions ??= {
    log: codeDigest({ roots: ['projector/replay.js'], except: DERIVED_NAMES.map(fileOf) }),
    ...Object.fromEntries(DERIVED_NAMES.map(derived)),
  } as Versions);
}

/** Of all of them. */
export const projectionVersion = (): string => hash('sha256', JSON.stringify(viewVersions()));

/** The derived views that other code has made. Undefined if it takes a replay of the log. */
export function outdatedViews(db: Db): DerivedView[] | undefined {
  const [stored, present] = [storedVersions(db), viewVersions()];
  if (stored.log !== present.log) return undefined;
  return DERIVED_NAMES.filter((name) => stored[name] !== present[name]);
}
