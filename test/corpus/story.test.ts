import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { browseFrom, button, lines, visit, welcome } from '../support/browser.ts';
import { collocate, startServer } from '../support/command.ts';
import * as story from '../support/story.ts';

const RECORDS = join(process.env.COLLOCATE_CORPUS, 'grouping/records.mrc');
const { CLEMENS, FAHRENHEIT, TWAIN } = story;

async function wholeIndex(server) {
  const entries = [];
  for (let cursor = ''; cursor !== null;) {
    const page = await server.get('/browse', { limit: 200, cursor });
    entries.push(...page.entries);
    cursor = page.next;
  }
  return entries;
}

test('the whole story holds on five libraries’ real records', async () => {
  let server = await startServer(undefined, ['--sample']);
  const maintainer = await welcome(server.firstLink, 'maintainer');

  const imported = await collocate(server.data, ['import', RECORDS]);
  expect(imported.status).toBe(0);
  expect(imported.stdout).toContain('3,915 records: 3,915 created');
  expect(imported.stderr).toMatch(/█+ 100% \(3915 of 3915 records\)/);

  const reader = await visit(server.address);
  await browseFrom(reader, 'bradbury ray 1920');
  await expect
    .poll(async () => (await lines(reader))[0])
    .toMatch(/^Bradbury, Ray, 1920-2012 person/);
  await story.findFahrenheit(reader);
  await button(reader, 'Group by version').click();
  const tree = reader.getByRole('region', { name: 'Versions of this work' });
  await expect.poll(() => tree.locator('.group').first().textContent()).toBe('English');
  await expect
    .poll(() => tree.locator('.group').allTextContents())
    .toEqual(expect.arrayContaining(['Catalan', 'French', 'Norwegian', 'Spanish']));
  await button(tree, 'Expand all').click();
  await tree
    .locator('.tree .tree .tree .tree')
    .getByText(/^Barcode /)
    .first()
    .waitFor();

  const first = await welcome(await server.invite('first cataloger', 'cataloger'));
  const second = await welcome(await server.invite('second cataloger', 'cataloger'));
  await story.typeTogether(first, second, reader);

  const twain = await server.idOf(TWAIN);
  const before = await story.allAbout(server, twain);
  const index = await wholeIndex(server);
  const { position } = await server.get('/health');
  await story.renameTwain(maintainer);
  expect((await server.get('/health')).position).toBe(position + 1);
  const under = (entries, name) => entries.filter((one) => !one.see && one.heading.includes(name));
  const renamed = await wholeIndex(server);
  expect(under(index, TWAIN).length).toBeGreaterThan(150);
  expect(under(renamed, TWAIN)).toEqual([]);
  expect(under(renamed, CLEMENS).length).toBe(under(index, TWAIN).length);
  await story.seeTheRename(reader);

  await story.findTheRename(await welcome(await server.invite('reviewer', 'reviewer')));
  await story.revertTheRename(maintainer);
  expect(await story.allAbout(server, twain)).toEqual(before);
  expect(await wholeIndex(server)).toEqual(index);

  const work = `/entities/${await server.idOf(FAHRENHEIT)}`;
  const views = () =>
    Promise.all([work, `${work}/tree`, '/history'].map((path) => server.get(path)));
  const shown = await views();
  expect(shown[2].changes.slice(0, 3).map(({ kind }) => kind)).toEqual([
    'revert',
    'rename',
    'edit',
  ]);
  expect((await collocate(server.data, ['verify'])).status).toBe(0);
  expect((await server.stop()).status).toBe(0);
  for (const name of readdirSync(server.data).filter((one) => one.startsWith('projections'))) {
    rmSync(join(server.data, name));
  }
  server = await startServer(server.data, ['--sample']);
  expect(await views()).toEqual(shown);
  expect(await wholeIndex(server)).toEqual(index);
});
