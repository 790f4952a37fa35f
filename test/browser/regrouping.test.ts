import { expect, test } from 'vitest';
import { unmerged } from '../../events/state/evolve.ts';
import { button, link, titled, welcome } from '../support/browser.ts';
import { credit } from '../support/catalog.ts';
import { startServer } from '../support/command.ts';
import { imported } from '../support/imported.ts';
import { edition } from '../support/joins.ts';

/** Two records of one edition, as an import that merged no editions would have left them. */
async function ungrouped() {
  const catalog = await imported(edition('1', 1950), edition('2', 1950));
  const [id] = catalog.reader().mergedInto(catalog.group('1').manifestation);
  await catalog.catalog.commit({ ...credit, batch: 'earlier' }, (view) => ({
    kind: 'import',
    events: [unmerged(id, view.mergerOf(id))],
  }));
  return catalog;
}

test('a maintainer previews a regrouping, runs it, and finds it in the history', async () => {
  const catalog = await ungrouped();
  const server = await startServer(catalog.catalog.location.data);
  const { position } = await server.get('/health');
  const page = await welcome(server.firstLink, 'maintainer');
  await link(page.getByRole('navigation', { name: 'Cataloging' }), 'Import').click();
  await link(page, 'regroup the catalog').click();
  await button(page, 'Preview').click();
  await page.getByText('This is a preview').waitFor();
  await page.getByText('1 editions joined').waitFor();
  expect((await server.get('/health')).position).toBe(position);

  await page.reload();
  await page.getByRole('button', { name: /^Regroup \d/ }).click();
  await page.getByText('The regrouping is finished.').waitFor();
  expect(catalog.group('1').manifestation).toBe(catalog.group('2').manifestation);
  await link(page, 'See what it came to').click();
  await page.waitForURL(/\/batches\//);
  await page.getByRole('list', { name: 'What it came to' }).waitFor();
  await page.goBack();
  await titled(page, 'Regroup');
  await button(page, 'Preview again').click();
  await page.getByText('The catalog is up to date.').waitFor();
  expect(page.faults).toEqual([]);
});
