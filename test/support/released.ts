// What each release stored and offered. The folder lies beside the corpus, and is only ever read.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { newFolder } from './folders.ts';

const RELEASED = resolve(process.env.COLLOCATE_CORPUS, '../released');

/** The name of every release: its commit. */
export const RELEASES = readdirSync(RELEASED, { withFileTypes: true })
  .filter((entry) => !entry.isFile())
  .map(({ name }) => name);

export const releasedPath = (release, name) => resolve(RELEASED, release, name);

/** One of a release's JSON files: `ids`, `flags` or `openapi`. */
export const releasedJson = (release, name) =>
  JSON.parse(readFileSync(releasedPath(release, `${name}.json`), 'utf8'));

/** The text of one of a release's compressed files. */
export const releasedText = (release, name) =>
  gunzipSync(readFileSync(releasedPath(release, name))).toString();

/** A new data folder, as a release left it. */
export function releasedData(release) {
  const data = newFolder();
  execFileSync('tar', ['-xzf', releasedPath(release, 'data.tar.gz'), '-C', data]);
  return data;
}
