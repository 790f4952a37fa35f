// A reader looks for real works and people, by a query and then in a browser.
import { beforeAll, describe, expect, test } from 'vitest';
import { normalize } from '../../rules/text/normalize.ts';
import { violationsOn } from '../support/accessible.ts';
import { button, link, titled, visit } from '../support/browser.ts';
import { TestCatalog } from '../support/catalog.ts';
import { startServer } from '../support/command.ts';
import { read } from '../support/corpus.ts';

const FILES = [
  'grouping/records.mrc',
  'corpus/austen.mrc',
  'corpus/films-and-recordings.xml',
  'corpus/rda-mixed.mrc',
];
const NOVEL = 'Austen, Jane, 1775-1817. Pride and prejudice';

let catalog, server;

beforeAll(async () => {
  catalog = await TestCatalog.open();
  for (const file of FILES) await catalog.import(read(file));
  server = await startServer(catalog.catalog.location.data, ['--name', 'Town <Library>']);
});

const rows = (query) => catalog.db.connection.prepare(query).all();
const textOf = (id, element) =>
  catalog
    .reader()
    .entity(id)
    .statements.find((one) => one.element === element)?.text;

/** The works with six or more editions of their own, each with the commonest title of those. */
function titledWorks() {
  return rows(`SELECT work.id, group_concat(edition.id) AS editions FROM placements p
    JOIN headings work ON work.n = p.work JOIN headings edition ON edition.n = p.entity
    WHERE edition.type = 'manifestation' AND place = 0 GROUP BY work.id HAVING count(*) >= 6`).map(
    ({ id, editions }) => {
      const titles = editions
        .split(',')
        .flatMap((one) => textOf(one, 'title')?.toLowerCase() ?? []);
      const times = (title) => titles.filter((one) => one === title).length;
      return { id, q: titles.sort().reduce((a, b) => (times(b) > times(a) ? b : a)) };
    },
  );
}

/** Swaps two unlike letters of a word, at a place that differs from one title to the next. */
function mistyped({ id, q }, i) {
  const places = [...q.matchAll(/(?=(\p{L})(?!\1)\p{L})/gu)].map(({ index }) => index);
  const at = places[(7 * i) % places.length];
  return { id, q: at === undefined ? q : q.slice(0, at) + q[at + 1] + q[at] + q.slice(at + 2) };
}

function rateOf(name, cases, isRight = (first, id) => first?.id === id) {
  const missed = cases.filter(
    ({ id, q }) => !isRight(catalog.interpret(q, { limit: 1 }).best[0], id),
  );
  console.log(
    `${name}: first for ${cases.length - missed.length} of ${cases.length}. Missed: ${missed.map(({ q }) => q).join('; ')}`,
  );
  expect(cases.length).toBeGreaterThan(40);
  return 1 - missed.length / cases.length;
}

test('the commonest title puts the work first', () => {
  expect(rateOf('Titles', titledWorks())).toBeGreaterThanOrEqual(0.95);
});

test('so it does with two letters swapped', () => {
  expect(rateOf('Mistyped titles', titledWorks().map(mistyped))).toBeGreaterThanOrEqual(0.85);
});

test('a name in natural order puts the person first', () => {
  const people = rows(`SELECT id FROM headings JOIN links ON target = n WHERE type = 'person'
    GROUP BY id HAVING count(DISTINCT source) >= 3`).map(({ id }) => ({
    id,
    q: textOf(id, 'name').split(', ').reverse().join(' ').toLowerCase(),
  }));
  // Of people with the very same name, only one can be first.
  const nameOf = (id) => normalize(textOf(id, 'name') ?? '');
  const isNamesake = (first, id) => first?.type === 'person' && nameOf(first.id) === nameOf(id);
  expect(rateOf('Names', people, isNamesake)).toBe(1);
});

test.each([
  ['huckleberry finn', /^Twain, Mark, 1835-1910\. .*Huckleberry Finn$/],
  ['mark twain', /^Twain, Mark, 1835-1910$/],
  ['stolz und vorurteil', new RegExp(`^${NOVEL}$`)],
])('“%s” comes first', (q, heading) => {
  expect(catalog.best(q)[0]).toMatch(heading);
});

describe.each([
  ['a desktop', { width: 1280, height: 720 }],
  ['a phone', { width: 390, height: 844 }],
])('on %s, in three steps from the home page', (_name, viewport) => {
  /** The first step is to search, and the second to follow a link among the best matches. */
  async function searchAndFollow(q, name) {
    const page = await visit(server.address, { viewport });
    await page.locator('.served').first().waitFor({ state: 'detached' });
    await page.getByRole('searchbox').fill(q);
    await page.keyboard.press('Enter');
    const target = link(page.getByRole('region', { name: 'Best matches' }), name).first();
    await expectOnScreen(target);
    await target.click();
    return page;
  }
  async function expectOnScreen(locator) {
    await locator.waitFor();
    await expect
      .poll(async () => (await locator.boundingBox()).y)
      .toBeLessThan(viewport.height - 20);
  }
  const firstRow = (page) => page.locator('.editions > li').first();

  test('an audiobook', async () => {
    const page = await searchAndFollow('pride and prejudice', 'Audiobook');
    await expect.poll(() => firstRow(page).textContent()).toMatch(/^Audiobook/);
    await firstRow(page).getByRole('link').first().click();
    await page.getByRole('region', { name: 'ISBD description' }).waitFor();
  });

  test('a Spanish translation', async () => {
    const page = await searchAndFollow('pride and prejudice in Spanish', NOVEL);
    await expect.poll(() => firstRow(page).textContent()).toContain('Spanish');
    await firstRow(page).getByRole('link').first().click();
    await page.getByRole('heading', { level: 1, name: /^Orgullo y prejuicio/i }).waitFor();
  });

  test('the newest edition', async () => {
    const page = await searchAndFollow('pride and prejudice', NOVEL);
    await expectOnScreen(firstRow(page));
    await page.getByLabel('Sort by').selectOption('Newest first');
    const [{ year }] = rows(
      `SELECT max(year) AS year FROM placements JOIN headings ON n = work WHERE heading = '${NOVEL}'`,
    );
    await page.waitForURL(/order=newest/);
    await expect
      .poll(() => firstRow(page).getByRole('link').first().textContent())
      .toContain(String(year));
    expect(await violationsOn(page)).toEqual([]);
    await expect
      .poll(() => page.evaluate('document.documentElement.scrollWidth'))
      .toBeLessThanOrEqual(viewport.width);
  });

  test('the film', async () => {
    const film = 'Pride and prejudice (Motion picture : 1940)';
    const page = await searchAndFollow('pride and prejudice', NOVEL);
    await link(page.getByRole('region', { name: 'Films' }), film).click();
    await titled(page, film);
    await titled(await searchAndFollow('pride and prejudice film', film), film);
  });

  test('a shelf mark, and the copies beside it', async () => {
    const page = await searchAndFollow('pride and prejudice', NOVEL);
    await page
      .getByRole('list', { name: 'Copies' })
      .getByRole('link', { name: /PR4034/ })
      .first()
      .click();
    await page.getByRole('region', { name: 'On the shelf' }).getByText('PR4034').nth(1).waitFor();
    expect(await violationsOn(page)).toEqual([]);
  });
});

test('a suggestion is taken by keyboard from any page, and the timeline limits the list', async () => {
  const page = await visit(`${server.address}/history`);
  await page.getByRole('heading', { level: 1 }).waitFor();
  await link(page, 'Town <Library>').waitFor();
  await page.getByRole('searchbox', { name: 'Quick search' }).fill('pride and pr');
  await page.getByRole('option', { name: NOVEL }).first().waitFor();
  expect(await violationsOn(page)).toEqual([]);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await titled(page, NOVEL);
  await expect.poll(() => page.title()).toBe(`${NOVEL} · Town <Library>`);
  await page.getByRole('button', { name: /^1960s: \d+ editions/ }).click();
  const labels = () => page.locator('.editions > li > div > .heading').allTextContents();
  await expect.poll(async () => (await labels()).every((one) => /196/.test(one))).toBe(true);
  await button(page, 'Remove the limit 1960s').click();
  await expect.poll(async () => (await labels()).length).toBe(12);
});

test('a limit that was typed can be removed, and a barcode opens its edition', async () => {
  const page = await visit(`${server.address}/search?q=pride+and+prejudcie+audiobook`);
  await page.getByText('Showing results for pride and prejudice audiobook').waitFor();
  await button(page, 'Remove the limit Audiobook').click();
  await expect.poll(() => page.getByRole('searchbox').inputValue()).toBe('pride and prejudice');
  await page.getByRole('searchbox').fill('99sa16956');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { level: 1, name: /^De gales hus/ }).waitFor();
});
