import { existsSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { DERIVED_NAMES } from '../../../projections/views/index.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { collocate, startServer } from '../../support/command.ts';
import { sampleData } from '../../support/sample-data.ts';
import { expectSound, newWork } from '../../support/servers.ts';

function onProjections(data, work) {
  const db = new Database(join(data, 'projections.sqlite'));
  try {
    return work(db);
  } finally {
    db.close();
  }
}

/** Marks a part as another release's. A table is added, which only a replay of the whole would lose. */
const asOfAnotherRelease = (data, part) =>
  onProjections(data, (db) =>
    db.exec(`UPDATE checkpoint SET version = 'other'; CREATE TABLE kept (n);
      UPDATE view_versions SET version = 'other' WHERE name = '${part}'`),
  );
const wasKept = (data) =>
  onProjections(
    data,
    (db) => !!db.prepare(`SELECT 1 FROM sqlite_schema WHERE name = 'kept'`).get(),
  );

test.each(DERIVED_NAMES)('if only %s is outdated, that alone is made again', async (name) => {
  const data = await sampleData();
  asOfAnotherRelease(data, name);
  const [table] = JSON.parse(
    onProjections(data, (db) =>
      db.prepare('SELECT tables FROM view_versions WHERE name = ?').pluck().get(name),
    ),
  );
  onProjections(data, (db) =>
    db.exec(`DROP TABLE ${table}; CREATE TABLE ${table} (another_layout)`),
  );
  expect((await TestCatalog.open(data)).find('humphry clinker')).not.toEqual([]);
  expect(wasKept(data)).toBe(true);
  await expectSound(data);
});

test.each([
  ['log', false],
  ['keywords', true],
])(
  'with %s outdated, a release is prepared beside the running one, and starts with no rebuild',
  async (part, kept) => {
    const old = await startServer(undefined, ['--sample']);
    const [{ data }, token] = [old, await old.tokenFor('cataloger', 'cataloger')];
    expect((await collocate(data, ['prepare-upgrade'])).stdout).toContain('as they are');
    asOfAnotherRelease(data, part);
    expect(await collocate(data, ['search', 'monk'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('A server of another release is running'),
    });

    const { stdout } = await collocate(data, ['prepare-upgrade']);
    expect(stdout.includes('Only these were made again: keywords.')).toBe(kept);
    expect(
      onProjections(data, (db) => db.prepare('SELECT version FROM checkpoint').pluck().get()),
    ).toBe('other');
    await newWork(old, token, 'Written meanwhile');
    await old.stop();

    const server = await startServer(data);
    expect((await server.get('/search', { q: 'meanwhile', index: 'keywords' })).total).toBe(1);
    expect([
      server.output.stderr,
      wasKept(data),
      existsSync(join(data, 'projections-next.sqlite')),
    ]).toEqual(['', kept, false]);
    await expectSound(data);
  },
);
