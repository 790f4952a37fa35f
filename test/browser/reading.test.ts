import { beforeAll, expect, test } from 'vitest';
import { button, lines, link, searchFor, settled, titled, visit } from '../support/browser.ts';
import { collocate, startServer } from '../support/command.ts';
import { marcFile, record } from '../support/marc.ts';

const CLINKER = 'Smollett, Tobias George, 1721-1771. The expedition of Humphrey Clinker';
let server;

beforeAll(async () => void (server = await startServer(undefined, ['--sample'])));

const entityPage = async (heading) => `/entities/${await server.idOf(heading)}`;

test('a tree expands, sorts and is limited, and the view survives a reload', async () => {
  const page = await visit(server.address + (await entityPage(CLINKER)));
  await button(page, 'Group by version').click();
  await button(page, 'Expand all').click();
  await link(page, 'Microfilm PR3694.E8').waitFor();
  await page.getByLabel('Sort by').selectOption('Date, latest first');
  const first = page.locator('section > .tree > li > .node .heading').first();
  await expect.poll(() => first.textContent()).toMatch(/^1902/);
  await page.getByLabel('Format').selectOption('online resource');
  await page.reload();
  await expect
    .poll(() => page.locator('.tree .heading').allTextContents())
    .toEqual(['1902. The expedition of Humphry Clinker', '2001. Online resource']);
  await button(page, 'Collapse all').click();
  await link(page, '2001. Online resource').waitFor({ state: 'detached' });
});

test('a long branch shows more on request', async () => {
  const page = await visit(server.address + (await entityPage('Tea for two (1925)')));
  await button(page, 'Group by version').click();
  await button(page, 'Show more (1 left)').click();
  await page.getByText('1967. Garner, Erroll').waitFor();
});

test('a reader picks a language, and headings switch on every page', async () => {
  const page = await visit(server.address);
  await searchFor(page, 'Bithufin fifth symphony');
  await page.getByLabel('Language of headings').selectOption('ru');
  const heading = 'Бетховен, Людвиг ван, 1770-1827. Symphonies, no. 5, op. 67, C minor';
  await link(page, heading).first().click();
  await page.reload();
  await titled(page, heading);
});

test('a keyword leads to a work whose matching edition is already open', async () => {
  const page = await visit(
    server.address + (await entityPage('Smollett, Tobias George, 1721-1771')),
  );
  await link(page, 'Search within these').click();
  await expect.poll(async () => (await lines(page)).length).toBe(4);
  await page.getByRole('searchbox').fill('gibbings');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await lines(page)).length).toBe(1);
  await link(page, CLINKER).first().click();
  await page.locator('.editions > li', { hasText: 'Gibbings' }).getByText('Matches your').waitFor();
  await button(page, 'Group by version').click();
  await page.locator('.line', { hasText: 'Saintsbury' }).getByText('Matches your search').waitFor();
});

test('markup in a record is shown as text', async () => {
  const title = '<img src=x onerror=alert(1)> & </script>';
  const marc = record(`001 1\n245 00 $a ${title}\n856 40 $u javascript:alert(1)`);
  await collocate(server.data, ['import', '-'], marcFile([marc]));
  const page = await visit(server.address + (await entityPage(title)));
  await titled(page, title);
  const injected = page.locator('main img, a[href^="javascript"]');
  expect(await settled(page, () => injected.count())).toBe(0);
  await page.locator('.editions .heading').first().click();
  await page.getByText('javascript:alert(1)').waitFor();
  expect(await settled(page, () => injected.count())).toBe(0);
  expect(page.faults).toEqual([]);
});

test('the home page leads a newcomer to the works with most editions, and on to their editions', async () => {
  const page = await visit(server.address, { viewport: { width: 390, height: 500 } });
  await expect.poll(async () => (await lines(page)).length).toBe(5);
  const counts = (await lines(page)).map((line) => Number(/(\d+) editions?$/.exec(line)[1]));
  const { entries } = await server.get('/browse', { type: 'work', limit: 200 });
  const results = entries.filter(({ see }) => !see);
  expect(counts).toEqual(
    results
      .map(({ count }) => count)
      .sort((a, b) => b - a)
      .slice(0, 5),
  );
  await link(page, CLINKER).click();
  await link(page, '1895 · Gibbings').waitFor();
});
