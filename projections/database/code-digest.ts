import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PROJECTIONS = join(import.meta.dirname, '..');
const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?['"](\.[^'"]+\.js)['"]/g;

const sources = new Map<string, string>();
const sourceOf = (path: string): string =>
  sources.get(path) ?? sources.set(path, readFileSync(path, 'utf8')).get(path)!;

interface Code {
  /** Built files, relative to `projections/`. All that they import counts too. */
  roots: readonly string[];
  /** Files that count without their imports, and files that do not count at all. */
  leaves?: readonly string[];
  except?: readonly string[];
}

/** Names a body of code, so that what it stored can be told from what other code did. */
export function codeDigest({ roots, leaves = [], except = [] }: Code): string {
  const paths = (files: readonly string[]): string[] => files.map((one) => join(PROJECTIONS, one));
  const [reached, left] = [new Set(paths(roots)), new Set(paths(except))];
  for (const path of reached) {
    for (const [, imported] of sourceOf(path).matchAll(RELATIVE_IMPORT))
      if (!left.has(join(dirname(path), imported!))) reached.add(join(dirname(path), imported!));
  }
  const hash = createHash('sha256').update(process.versions.unicode ?? '');
  for (const path of [...reached, ...paths(leaves)]) hash.update(sourceOf(path));
  return hash.digest('hex');
}
