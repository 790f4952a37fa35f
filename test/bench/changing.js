// Renames, published edits, and reading while the catalog changes.
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { collocate } from './command.js';
import {
  figure,
  median,
  milliseconds,
  percentile,
  ratio,
  report,
  spread,
  times,
} from './figures.js';
import { generate, PROLIFIC, SUBDIVISION } from './generate.js';
import { askings, READS } from './reading.js';
import { withServer } from './server.js';

const summary = 'Benchmark';
const READS_A_SECOND = 20;

/** Rewrites as many filing keys as a rename does, in a table that holds nothing else. */
async function bareUpdates({ folder, size }, count) {
  const db = new Database(join(folder, `bare-${Date.now()}.sqlite`));
  db.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;
    CREATE TABLE headings (n INTEGER PRIMARY KEY, filing TEXT);
    CREATE VIRTUAL TABLE words USING fts5 (filing);
    INSERT INTO headings WITH RECURSIVE numbers (n) AS (
      SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < ${size}
    ) SELECT n, printf('author%d forename title%d of a work', n % 9973, n) FROM numbers;
    INSERT INTO words (rowid, filing) SELECT * FROM headings;
    CREATE INDEX in_order ON headings (filing)`);
  const rename = (table) =>
    `UPDATE ${table} SET filing = 'other ' || filing WHERE rowid IN (
      SELECT n * ${Math.floor(size / count)} FROM headings LIMIT ${count})`;
  const taken = await milliseconds(() =>
    db.exec(`BEGIN; ${rename('headings')}; ${rename('words')}; COMMIT`),
  );
  db.close();
  return taken / 1000;
}

/** Reads of every kind at a steady rate, each timed from when it was due, until the work is done. */
export async function readingWhile(server, asked, work) {
  let done = false;
  const ended = work().finally(() => (done = true));
  const [reads, taken, began] = [Object.values(READS), [], performance.now()];
  for (let i = 0; !done; i++) {
    const due = began + (i * 1000) / READS_A_SECOND;
    await setTimeout(Math.max(due - performance.now(), 0));
    const read = reads[i % reads.length](server, asked[i % asked.length]);
    taken.push(read.then(() => performance.now() - due));
  }
  await ended;
  return Promise.all(taken);
}

async function renamer(server, token, heading) {
  const { id } = (await server.get('/browse', { from: heading, limit: 1, type: 'creator,subject' }))
    .entries[0];
  const found = async (q) =>
    (await server.get('/search', { q, type: 'work,concept', limit: 1 })).total;
  const write = (method, path, body) =>
    server.api(path, { method, token, body: { summary, ...body } });
  return async () => {
    const [name, reach] = [`Renamed${Date.now()}`, await found(heading)];
    let change;
    const there = await milliseconds(async () => {
      ({ change } = await write('PATCH', `/entities/${id}/heading`, { name, keepVariant: false }));
      if ((await found(name)) !== reach)
        throw new Error(`The rename of ${heading} is not all visible.`);
    });
    const back = await milliseconds(async () => {
      await write('POST', `/changes/${change}/revert`);
      if ((await found(name)) !== 0)
        throw new Error(`The revert of ${heading} is not all visible.`);
    });
    return { reach, there: there / 1000, back: back / 1000 };
  };
}

export const renaming = (catalog) =>
  withServer(catalog, async (server, token) => {
    for (const [heading, what] of [
      [PROLIFIC, 'works and their expressions'],
      [SUBDIVISION, 'subjects'],
    ]) {
      const all = await times(catalog.runs, await renamer(server, token, heading));
      const [there, back] = ['there', 'back'].map((way) => median(all.map((one) => one[way])));
      const bare = await bareUpdates(catalog, all[0].reach);
      const work = `Rename reaching ${all[0].reach.toLocaleString('en')} ${what}`;
      report(
        work,
        `${figure(there)} s; its revert ${figure(back)} s`,
        `${ratio(there, bare)} bare SQLite’s ${figure(bare)} s`,
      );
    }
  });

export const busyReading = (catalog) =>
  withServer(catalog, async (server, token) => {
    const asked = await askings(server, catalog, 3);
    const more = join(catalog.folder, 'more.mrc');
    await generate(catalog.seeds, Math.ceil(catalog.size / 100), more, Date.now() % 1e6);
    const pause = () => setTimeout((1000 * catalog.requests) / READS_A_SECOND);
    const idle = await readingWhile(server, asked, pause);
    report(`Reads at ${READS_A_SECOND} a second, idle`, spread(idle));
    const busy = {
      'the large rename': await renamer(server, token, SUBDIVISION),
      'an import': () => collocate(catalog.data, 'import', more, '--source', String(Date.now())),
    };
    for (const [name, work] of Object.entries(busy)) {
      const taken = await readingWhile(server, await askings(server, catalog, name.length), work);
      const [own, usual] = [taken, idle].map((one) => percentile(one, 0.95));
      report(`The same during ${name}`, spread(taken), `${ratio(own, usual)} idle`);
    }
  });
