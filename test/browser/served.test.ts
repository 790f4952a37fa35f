import { beforeAll, expect, test } from 'vitest';
import { lines, link, settled, titled, visit } from '../support/browser.ts';
import { TestCatalog } from '../support/catalog.ts';
import { startServer } from '../support/command.ts';
import { newFolder } from '../support/folders.ts';
import { HOSTILE } from '../support/rdf.ts';

let server, ids;

beforeAll(async () => {
  const data = newFolder();
  const catalog = await TestCatalog.open(data);
  ids = await catalog.add((build) => {
    const author = build.person('Ames, Jo');
    const work = build.add('work', { 'principal-creator': author, title: 'Lakes' });
    const expression = build.add('expression', { work, language: 'French' });
    build.copy({ embodies: expression, title: 'Lacs', publisher: 'Plon', date: '1999' });
    const hostile = build.add('work', { title: HOSTILE, summary: HOSTILE });
    return { author, work, hostile, double: build.person('Ames, J.') };
  });
  await catalog.merge(ids.double, ids.author);
  server = await startServer(data);
});

const entity = (id) => `${server.address}/entities/${id}`;
const titlesIn = (page) =>
  page.evaluate(() => [...document.querySelectorAll('title')].map((one) => one.text));

test('with no scripts, a reader goes from a search to a name, its work and an edition', async () => {
  const page = await visit(server.address, { javaScriptEnabled: false });
  await page.getByRole('searchbox').fill('ames');
  await page.keyboard.press('Enter');
  await link(page, 'Ames, Jo').first().click();
  await titled(page, 'Ames, Jo');
  await link(page, 'Ames, Jo. Lakes').click();
  await link(page, '1999 · Plon').click();
  await titled(page, 'Lacs. Plon, 1999');
  await expect.poll(() => page.title()).toBe('Lacs. Plon, 1999 · Collocate');
});

test.each([false, true])(
  'a hostile title is text, where scripts are on: %s',
  async (javaScriptEnabled) => {
    const page = await visit(entity(ids.hostile), { javaScriptEnabled });
    if (javaScriptEnabled) await settled(page);
    const visible = (text) => text.replace(/[\p{Cc}\s]+/gu, ' ');
    const description = await page.locator('meta[name=description]').getAttribute('content');
    for (const text of [await page.locator('h1').textContent(), description])
      expect(visible(text)).toBe(visible(HOSTILE));
    await expect
      .poll(async () => visible(await page.title()))
      .toBe(`${visible(HOSTILE)} · Collocate`);
    const data = await page.locator('script[type="application/ld+json"]').textContent();
    expect(JSON.parse(data).name).toBe(HOSTILE);
    const injected = await page.locator('b').count();
    expect(injected).toBe(0);
    expect(page.faults).toEqual([]);
  },
);

test('the app takes over with nothing doubled and nothing to wait for', async () => {
  const page = await visit(server.address);
  await page.route('**/api/**', () => undefined);
  // The app has run by the time the page has loaded. Waiting longer would hide what this looks for.
  const unfinishedAt = async (id) => {
    await page.goto(entity(id));
    return page.locator('.served, .loading').count();
  };
  expect(await unfinishedAt(ids.author)).toBe(0);
  await expect.poll(() => lines(page)).toEqual(['Ames, Jo. Lakes 1 edition']);
  expect(await unfinishedAt(ids.work)).toBe(0);
  await expect.poll(() => link(page, '1999 · Plon').count()).toBe(1);
  await expect.poll(() => titlesIn(page)).toEqual(['Ames, Jo. Lakes · Collocate']);
  expect(page.faults).toEqual([]);
});

test('what the head says of one page does not follow the reader to the next', async () => {
  const page = await visit(entity(ids.work));
  const told = page.locator('link[rel=canonical], script[type="application/ld+json"]');
  await expect.poll(() => told.count()).toBe(2);
  await link(page, 'Ames, Jo').click();
  await titled(page, 'Ames, Jo');
  await expect.poll(() => told.count()).toBe(0);
  await expect.poll(() => titlesIn(page)).toEqual(['Ames, Jo · Collocate']);
});

test('words typed before the app has come are kept', async () => {
  const page = await visit('about:blank');
  const held = new Promise((resolve) => page.route('**/assets/index-*.js', resolve));
  await page.goto(server.address, { waitUntil: 'commit' });
  await page.getByRole('searchbox').fill('ames');
  await (await held).continue();
  await link(page, 'Log in').waitFor();
  await page.keyboard.type(' lakes');
  await expect.poll(() => page.getByRole('searchbox').inputValue()).toBe('ames lakes');
  await expect.poll(() => titlesIn(page)).toEqual(['Collocate']);
});

test('a merged address says where it has led, and an unknown one keeps its title', async () => {
  const page = await visit(entity(ids.double));
  await page.getByText('merged into this one').waitFor();
  await expect.poll(() => page.url()).toBe(entity(ids.author));
  await page.goto(entity('nothing'));
  await page.getByRole('alert').waitFor();
  await expect.poll(() => titlesIn(page)).toEqual(['No such entity · Collocate']);
});
