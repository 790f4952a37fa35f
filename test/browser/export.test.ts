import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { button, link, searchFor, visit } from '../support/browser.ts';
import { startServer } from '../support/command.ts';
import { readBack } from '../support/exported.ts';

test('a reader downloads the whole catalog, or the results of a search', async () => {
  const page = await visit((await startServer(undefined, ['--sample'])).address);
  const download = async (label) => {
    await button(page, label).click();
    const started = page.waitForEvent('download');
    await link(page.getByRole('group', { name: 'Bibliographic records' }), 'MARC 21').click();
    return readBack(readFileSync(await (await started).path()));
  };
  const all = await download('Export the whole catalog');
  await searchFor(page, 'smollett');
  const found = await download('Export these results');
  expect(found).toHaveLength(5);
  expect(found).toEqual(all.filter((one) => JSON.stringify(one).includes('Smollett')));
  expect(page.faults).toEqual([]);
});
