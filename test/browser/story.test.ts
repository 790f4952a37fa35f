import { expect, test } from 'vitest';
import {
  browseFrom,
  button,
  lines,
  link,
  settled,
  titled,
  visit,
  welcome,
} from '../support/browser.ts';
import { collocate, startServer } from '../support/command.ts';
import { fileWith } from '../support/folders.ts';
import { marcFile } from '../support/marc.ts';
import { SHELF } from '../support/shelf.ts';
import * as story from '../support/story.ts';

const { CLEMENS, FAHRENHEIT, TWAIN } = story;

test('a work is found, edited together, its author renamed, and the rename reverted', async () => {
  const server = await startServer();
  const maintainer = await welcome(server.firstLink, 'maintainer');
  await collocate(server.data, ['import', fileWith(marcFile(SHELF))]);

  // A reader browses, searches, and walks down from the work to a copy.
  const reader = await visit(server.address);
  await browseFrom(reader, 'bradbury');
  await expect
    .poll(async () => (await lines(reader)).slice(0, 2))
    .toEqual(['Bradbury, Ray, 1920-2012 person · 1 work', `${FAHRENHEIT} work · 3 editions`]);
  await story.findFahrenheit(reader);
  await button(reader, 'Group by version').click();
  const tree = reader.getByRole('region', { name: 'Versions of this work' });
  await expect.poll(() => tree.locator('.group').allTextContents()).toEqual(['English', 'French']);
  expect(await settled(reader, () => tree.getByText('Robillot').count())).toBe(0);
  await tree.getByRole('button', { name: /^French/ }).click();
  await tree.getByText('Robillot, Henri, translator').waitFor();
  await tree.getByText('Paris : Denoël, 1955').waitFor();
  await link(tree, 'Annex, PS3503.R167 F314').click();
  await reader.getByText('3100002').waitFor();
  await reader.goBack();
  await link(tree, 'Annex, PS3503.R167 F314').waitFor();

  // Two catalogers type in one field, and the reader's open page follows.
  const first = await welcome(await server.invite('first cataloger', 'cataloger'));
  const second = await welcome(await server.invite('second cataloger', 'cataloger'));
  const typed = await story.typeTogether(first, second, reader);
  expect(typed).toBe('In short: A fireman burns books. Then he reads one.');
  const [edit] = (await server.get('/history')).changes;
  expect(edit.authors.toSorted()).toEqual(['first cataloger', 'second cataloger']);
  expect(edit.summary).toBe('Say how it goes on');

  // One rename reaches every heading built on the name.
  const twain = await server.idOf(TWAIN);
  const before = await story.allAbout(server, twain);
  await reader.goto(`${server.address}/entities/${await server.idOf(`${TWAIN}. Roughing it`)}`);
  await titled(reader, `${TWAIN}. Roughing it`);
  await story.renameTwain(maintainer);
  await titled(reader, `${CLEMENS}. Roughing it`);
  await story.seeTheRename(reader);
  await browseFrom(reader, 'clemens');
  await expect
    .poll(async () => (await lines(reader)).slice(0, 4))
    .toEqual([
      `${CLEMENS} person · 2 works`,
      `${CLEMENS}. The adventures of Tom Sawyer work · 1 edition`,
      `${CLEMENS}. Roughing it work · 1 edition`,
      `${CLEMENS}--Homes and haunts subject · LCSH · 1 work`,
    ]);

  // A reviewer finds it, and the maintainer undoes it.
  const reviewer = await welcome(await server.invite('reviewer', 'reviewer'));
  await story.findTheRename(reviewer);
  await story.revertTheRename(maintainer);
  await link(reviewer, 'since reverted').waitFor();
  expect(await settled(reviewer, () => button(reviewer, 'Revert this change').count())).toBe(0);
  expect(await story.allAbout(server, twain)).toEqual(before);
  await reviewer.goto(`${server.address}/entities/${twain}/history`);
  await expect
    .poll(() => reviewer.locator('.summary').allTextContents())
    .toEqual(['Readers know him as Twain', 'Use the name he was born with', 'Import records.mrc']);

  expect([reader, first, second, maintainer, reviewer].flatMap((page) => page.faults)).toEqual([]);
  expect(server.output.stderr).toBe('');
});
