// What a statement says besides its text, and levels other than a book's.
import { beforeAll, expect, test } from 'vitest';
import { button, frames, link, publish, settled, titled, welcome } from '../support/browser.ts';
import { startServer } from '../support/command.ts';
import { addElement, edit, field, pick, said } from '../support/editing.ts';

let server, page;

beforeAll(async () => {
  server = await startServer(undefined, ['--sample']);
  page = await welcome(server.firstLink, 'maintainer');
});

test('a link is given a role, and a variant a language that readers can then choose', async () => {
  const id = await edit(server, page, 'Tenderly (1946)');
  await addElement(page, 'Creator');
  await page.keyboard.type('tatu');
  await pick(page, /^Tatum, Art/);
  await button(page, 'Details of Creator').click();
  await page.getByLabel('Add a role').fill('performer');
  await page.keyboard.press('Enter');
  await addElement(page, 'Variant title');
  await page.keyboard.type('Tendrement');
  await button(page, 'Details of Variant title').click();
  await page
    .getByRole('group', { name: 'Variant title' })
    .getByLabel('Language')
    .selectOption('fr');
  await publish(page, 'Add a performer and a French title');
  await link(page, 'Rename').waitFor();
  const { heading, statements } = await server.get(`/entities/${id}`, { lang: 'fr' });
  expect(heading).toBe('Tendrement (1946)');
  expect(statements.find(({ element }) => element === 'creator').roles).toEqual(['performer']);
});

test('a link in a note is stepped over and deleted whole', async () => {
  const id = await edit(server, page, 'Tangerine (1942)');
  await field(page, 'Summary').click();
  await page.keyboard.type('See ');
  await button(page, 'Insert a link in Summary').click();
  await page.keyboard.type('pearls');
  await pick(page, /^Pearls/);
  await page.locator('[aria-label="Summary"]:focus .mention').waitFor();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('nothing');
  await page.keyboard.press('Delete');
  await publish(page, 'Add a summary');
  await link(page, 'Rename').waitFor();
  expect(await said(server, id, 'summary')).toEqual(['See nothing']);
});

test('a serial gets a new title, with advice on the change, and unused levels can be left out', async () => {
  await page.goto(`${server.address}/new?q=JASIST`);
  await page.getByRole('link', { name: /^American Society/ }).click();
  await page.getByRole('link', { name: /^Its only expression/ }).click();
  await page.getByRole('link', { name: /^2001-/ }).waitFor();
  await button(page, 'Add a new serial title').click();
  await page.getByRole('combobox', { name: 'Continues' }).click();
  await page.keyboard.type('journal 2001');
  await pick(page, /\(2001-\)/);
  await field(page, 'Title').click();
  await page.keyboard.type('Journal of the Association for Information Science and Technology');
  await page.getByText(/is major \(4\.1\.1\)/).waitFor();
  await button(page, 'Leave out').first().click();
  await publish(page, 'Add the next title');
  await link(page, 'Edit').waitFor();
  const [change] = (await server.get('/history')).changes;
  expect(change.entities.map(({ type }) => type)).toEqual(['serial-title']);
  await titled(page, change.entities[0].heading);
});

test('a suggestion near the foot of the window stays open under the arrow keys', async () => {
  await edit(server, page, 'I love Melvin');
  const genre = page.getByRole('combobox', { name: 'Genre/form' });
  await genre.focus();
  await genre.evaluate((input) => {
    const window = input.ownerDocument.defaultView;
    window.scrollBy(0, input.getBoundingClientRect().bottom - window.innerHeight + 130);
  });
  await frames(page);
  await page.keyboard.type('remakes');
  await page.getByRole('option', { name: /^Remakes/ }).waitFor();
  await settled(page);
  for (const key of ['ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
  const focused = page.locator('[role=option][data-focused]');
  expect(await settled(page, () => focused.allTextContents())).toEqual([
    expect.stringContaining('New genre/form'),
  ]);
});

test('the editor fits a phone', async () => {
  await page.setViewportSize({ width: 390, height: 800 });
  await edit(server, page, 'I love Lucy');
  await button(page, 'Details of Creator').first().click();
  expect(await settled(page, () => page.evaluate('document.documentElement.scrollWidth'))).toBe(
    390,
  );
});
