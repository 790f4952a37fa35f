import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { changeSchema, eventSchema } from '../../events/schemas/events.ts';
import { CATALOG_STREAM, verifyLog } from '../../events/store/log.ts';
import { SqliteStore } from '../../events/store/sqlite.ts';
import { commentsOn } from '../../projections/queries/discussion.ts';
import { dismissedPairs } from '../../projections/queries/duplicates.ts';
import { proposalsOf } from '../../projections/queries/proposals.ts';
import { Accounts } from '../../server/accounts/accounts.ts';
import { contentOf } from '../../server/drafts/content.ts';
import { Draft } from '../../server/drafts/draft.ts';
import { finishBatch } from '../../server/writer/batch-steps.ts';
import { TestCatalog } from '../support/catalog.ts';
import { authority } from '../support/imported.ts';
import { collocate } from '../support/command.ts';
import { marksIn } from '../support/outlets.ts';
import { afterwards, newFolder } from '../support/folders.ts';

function openStore(folder = newFolder()) {
  const store = new SqliteStore(folder);
  afterwards(() => store.close());
  return store;
}

describe('the log', () => {
  async function tampered(statement) {
    const { catalog } = await TestCatalog.sample();
    const db = new Database(join(catalog.location.data, 'log.sqlite'));
    db.function('inflated', (bytes) => inflateSync(bytes).toString());
    if (!statement.includes('packed'))
      db.exec('UPDATE entries SET data = inflated(packed), packed = NULL WHERE packed IS NOT NULL');
    db.exec(statement);
    db.close();
    return catalog.store;
  }

  test('each change’s hash can be checked from the text alone', async () => {
    const { catalog } = await TestCatalog.sample();
    const entries = await catalog.store.read(CATALOG_STREAM, 0, 10);
    const last = entries.reduce((previous, { data }) => {
      const change = data.slice(data.indexOf('"change":') + 9, -1);
      const hash = createHash('sha256').update(`${previous}\n1\n${change}`).digest('hex');
      expect(JSON.parse(data)).toMatchObject({ format: 1, hash });
      return hash;
    }, '');
    expect(await verifyLog(catalog.store)).toEqual({ position: 4, hash: last });
  });

  test.each([
    [`UPDATE entries SET data = replace(data, '1996', '1997')`, 'Change 2 was altered'],
    ['DELETE FROM entries WHERE position = 3', 'Change 3 is missing'],
    [
      'UPDATE entries SET packed = substr(packed, 1, 500) WHERE position = 1',
      'damaged at change 1',
    ],
    [`UPDATE entries SET data = '{' WHERE position = 2`, 'damaged at change 2'],
    [`UPDATE entries SET data = replace(data, '"format":1', '"format":2')`, 'newer Collocate'],
  ])('verifying notices %s', async (statement, message) => {
    await expect(verifyLog(await tampered(statement))).rejects.toThrow(message);
  });

  test('a file of version 1 stays so until an entry is packed, and is then read whole', async () => {
    const folder = newFolder();
    const db = new Database(join(folder, 'log.sqlite'));
    afterwards(() => db.close());
    const entries = ['東京 '.repeat(2000), 'short', 'Élan '.repeat(2000)];
    db.exec(`CREATE TABLE entries (stream TEXT NOT NULL, position INTEGER NOT NULL,
      data TEXT NOT NULL, UNIQUE (stream, position)) STRICT; PRAGMA user_version = 1`);
    db.prepare(`INSERT INTO entries VALUES ('catalog', 1, ?)`).run(entries[0]);
    const [store, other] = [openStore(folder), openStore(folder)];
    const versions = [];
    for (const position of [1, 2]) {
      await store.append(CATALOG_STREAM, position, [entries[position]]);
      versions.push(db.pragma('user_version', { simple: true }));
    }
    expect(versions).toEqual([1, 2]);
    expect((await other.read(CATALOG_STREAM, 0, 9)).map(({ data }) => data)).toEqual(entries);
    expect(db.prepare('SELECT max(length(packed)) FROM entries').pluck().get()).toBeLessThan(200);
  });

  test('a change too large for any store is refused', async () => {
    const catalog = await TestCatalog.open();
    const huge = catalog.add((b) => b.add('work', { summary: 'x'.repeat(1_000_000) }));
    await expect(huge).rejects.toMatchObject({ kind: 'too-large' });
  });
});

// The file holds streams exactly as format 1 wrote them. It is never made again or edited.
test('a catalog stored in format 1 opens whole', async () => {
  const folder = newFolder();
  const store = openStore(folder);
  const streams = JSON.parse(readFileSync(join(import.meta.dirname, 'format-1.json'), 'utf8'));
  for (const [name, entries] of Object.entries(streams)) await store.append(name, 0, entries);

  const catalog = await TestCatalog.open(folder);
  expect((await verifyLog(store)).position).toBe(6);
  expect(catalog.workOf('t1')).toBe('Clemens, Sam, 1835-1910. Roughing it');
  expect(catalog.find('twain', { type: ['person'] })).toEqual(['Clemens, Sam, 1835-1910']);
  expect(catalog.said(catalog.group('t1').manifestation, 'date')).toEqual(['1873']);
  expect(catalog.headings('concept')).toEqual([]);

  const accounts = new Accounts(store);
  await accounts.checkPassword('maintainer', 'a long password');
  const draft = await Draft.load(store, catalog.group('t1').works[0]);
  const { statements } = contentOf(draft).edits[0].edited;
  expect(statements.at(-1).text).toBe('Not yet published.');
  expect(draft.state.authors).toEqual(['maintainer']);
});

// The same holds for this file. A new type of event goes into a new one, listed here.
const FROZEN = [
  'format-1.json',
  'every-event.json',
  'private-fields.json',
  'suppressions.json',
  'batches.json',
].map((name) => JSON.parse(readFileSync(join(import.meta.dirname, name), 'utf8')));

test('the frozen catalogs have every type of event and every kind of change', () => {
  const changes = FROZEN.flatMap(({ catalog }) => catalog.map((entry) => JSON.parse(entry).change));
  const types = new Set(changes.flatMap(({ events }) => events.map(({ type }) => type)));
  expect([...types].sort()).toEqual(
    eventSchema.options.map(({ shape }) => shape.type.value).sort(),
  );
  expect([...new Set(changes.map(({ kind }) => kind))].sort()).toEqual(
    changeSchema.shape.kind.options.toSorted(),
  );
});

test('a catalog with merges, reviews, authorities and holdings opens whole', async () => {
  const [folder, streams] = [newFolder(), FROZEN[1]];
  const store = openStore(folder);
  for (const [name, entries] of Object.entries(streams)) await store.append(name, 0, entries);

  const catalog = await TestCatalog.open(folder);
  expect((await verifyLog(store)).position).toBe(streams.catalog.length);
  const author = catalog.entity(catalog.id('Ames, Jo, 1900-1980'));
  expect(catalog.headings('person')).toEqual(['Ames, J.', 'Ames, J. (Farmer)', author.heading]);
  expect(author).toMatchObject({ protected: true, merged: [{ heading: 'Ames, Jo' }] });
  expect(['1', '2', '3'].map((number) => catalog.workOf(number))).toEqual([
    `${author.heading}. Lakes`,
    `${author.heading}. Lakes`,
    'Ames, J. (Farmer). Hill farms',
  ]);
  expect([catalog.headings('concept'), catalog.headings('item')]).toEqual([
    ['Ponds'],
    ['Main, A1'],
  ]);

  const [reader, paging] = [catalog.reader(), { limit: 50 }];
  expect(proposalsOf(reader, paging).proposals.map(({ state }) => state)).toEqual([
    'open',
    'open',
    'declined',
    'approved',
  ]);
  expect(commentsOn(reader, [author.id], paging).comments.map(({ text }) => text)).toEqual([
    'One author.',
    null,
  ]);
  expect(catalog.history({ review: 'accepted', kind: 'rename' })).toHaveLength(1);
  expect(dismissedPairs(reader, paging).dismissals).toHaveLength(1);

  const accounts = new Accounts(store);
  expect((await accounts.list())[0]).toMatchObject({
    name: 'cataloger',
    role: 'reviewer',
    blocked: false,
  });
  expect(await accounts.watchedBy('cataloger')).toEqual(catalog.group('3').works);
  expect(contentOf(await Draft.load(store, author.id)).edits[0].edited.statements[0].text).toBe(
    'De Ames, Jo',
  );
});

async function openFrozen(name) {
  const folder = newFolder();
  const { catalog } = JSON.parse(readFileSync(join(import.meta.dirname, name), 'utf8'));
  await openStore(folder).append(CATALOG_STREAM, 0, catalog);
  const exported = async (...args) => (await collocate(folder, ['export', ...args])).stdout;
  return { catalog: await TestCatalog.open(folder), exported };
}

test('the notes that an earlier release made of private fields are whole, and hidden', async () => {
  const { catalog, exported } = await openFrozen('private-fields.json');
  expect(catalog.find('zqufund', { index: 'keywords' })).toEqual([]);
  const rdf = ['--format', 'turtle', '--url', 'https://example.org'];
  expect(marksIn(await exported(...rdf))).toEqual(['zquborrower', 'zqufund', 'zqustaff']);
  expect(marksIn(await exported('--format', 'marcxml'))).toHaveLength(7);
  for (const format of [rdf, ['--format', 'marcxml'], ['--format', 'events']]) {
    const shown = await exported(...format, '--public');
    expect([marksIn(shown), shown.includes('Stamp of the ferry company')]).toEqual([[], true]);
  }
});

test('a catalog with suppressions opens whole, and its logged placeholders find their texts', async () => {
  const { catalog, exported } = await openFrozen('suppressions.json');
  const names = (heading) => catalog.said(catalog.id(heading), 'variant-name');
  expect(names('Marsh, Ida M.')).toEqual(['Marsh, Ida', 'Zqushown, Ida']);
  expect(names('Roe, Alan')).toEqual(['Roe, Al', '[Suppressed 4-1]']);
  const rdf = ['--format', 'turtle', '--url', 'https://example.org'];
  expect(marksIn(await exported(...rdf))).toEqual(['zqubatch', 'zqubo', 'zquhidden', 'zqushown']);
  expect(marksIn(await exported(...rdf, '--public'))).toEqual(['zqushown']);
});

test('a catalog with an unfinished batch and a declined change of heading goes on from there', async () => {
  const folder = newFolder();
  const store = openStore(folder);
  for (const [name, entries] of Object.entries(FROZEN[4])) await store.append(name, 0, entries);
  const catalog = await TestCatalog.open(folder);
  await finishBatch(catalog.catalog, catalog.history()[0].batch);
  expect(catalog.headings('concept')).toEqual(['Tarns']);
  expect(catalog.said(catalog.id('Tarns'), 'note')).toEqual(['About Tarns', 'Of Meres']);
  const again = await catalog.import([authority('n1', '100 1# $a Roe, Al, $d 1930-2020')]);
  expect(again).toMatchObject({ unchanged: 1, proposals: 0 });
  expect(await new Accounts(store).notificationsReadBy('cataloger')).toBe(4);
});
