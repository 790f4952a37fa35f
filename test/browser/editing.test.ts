// One cataloger at the form.
import { beforeAll, expect, test } from 'vitest';
import {
  button,
  link,
  PASSWORD,
  publish,
  settled,
  titled,
  visit,
  welcome,
} from '../support/browser.ts';
import { startServer } from '../support/command.ts';
import { addElement, caretAt, edit, field, pick, said, saved } from '../support/editing.ts';

const CLINKER = 'Smollett, Tobias George, 1721-1771. The expedition of Humphrey Clinker';
let server, page;

beforeAll(async () => {
  server = await startServer(undefined, ['--sample']);
  page = await welcome(server.firstLink, 'maintainer');
});

const advice = () => page.getByRole('region', { name: 'Preview and advice' });

test('a second copy is added by picking what exists at each level', async () => {
  await page.goto(`${server.address}/new?q=clinker`);
  for (const name of [CLINKER, /^1895/, 'Volume']) await page.getByRole('link', { name }).click();
  await button(page, 'Add a new item').click();
  await field(page, 'Call number').click();
  await page.keyboard.type('Rare 7');
  await publish(page, 'Add a copy');
  await titled(page, 'Rare 7');
  await link(page, `${CLINKER}. 1895`).waitFor();
});

test('a likely duplicate is pointed out, and a suggested qualifier frees the heading', async () => {
  await page.goto(`${server.address}/new?q=lucy`);
  await page.getByLabel('Kind of material').selectOption('film');
  await button(page, 'Add a new work').click();
  await field(page, 'Generation').waitFor();
  await field(page, 'Title').first().click();
  await page.keyboard.press('Control+a');
  await page.keyboard.type('I love Lucy');
  await link(advice(), 'I love Lucy').waitFor();
  await field(page, 'First published').click();
  await page.keyboard.type('1953');
  await addElement(page, 'Type of content');
  await page.keyboard.type('televi');
  await button(page, 'television program').click();
  await caretAt(page, 'Type of content', 'End');
  await page.keyboard.type(' of my own');
  await button(page, 'Review and publish').click();
  await link(page.getByRole('alert'), 'I love Lucy').waitFor();
  await button(page, 'Add “1953”').click();
  await page.getByLabel('Summary of the change').fill('Add the film');
  await button(page, 'Publish').click();
  await titled(page, 'I love Lucy (1953)');
  await page.getByText('television program of my own').waitFor();
});

test('statements are reordered and removed, and publishing shows the difference and its reach', async () => {
  const id = await edit(server, page, 'Smollett, Tobias George, 1721-1771');
  await button(page, 'Remove Variant').last().click();
  await button(page, 'Remove Variant').first().click();
  await button(page, 'Undo').click();
  await expect.poll(() => field(page, 'Variant').count()).toBeGreaterThan(1);
  await button(page, 'Move down Variant').first().click();
  let variants;
  await expect
    .poll(async () => (variants = await field(page, 'Variant').allTextContents()).slice(0, 2))
    .toEqual(['Author of Roderick Random, 1721-1771', 'Smollett, T. (Tobias), 1721-1771']);
  await caretAt(page, 'Dates', 'End');
  await page.keyboard.type('?');
  await button(page, 'Review and publish').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByText('changes 13 other headings, and shows in 4 linked descriptions').waitFor();
  await dialog.getByRole('row', { name: /^Dates 1721-1771 1721-1771 ?\?/ }).waitFor();
  await page.getByLabel('Summary of the change').fill('Doubt the date');
  await button(page, 'Publish').click();
  await link(page, 'Rename').waitFor();
  expect(await said(server, id, 'variant-name')).toEqual(variants);
});

test('a note links to an entity, under whatever heading that has', async () => {
  const id = await edit(server, page, 'Tenderly (1946)');
  await field(page, 'Summary').click();
  await page.keyboard.type('Played by ');
  await button(page, 'Insert a link in Summary').click();
  await page.keyboard.type('tatu');
  await pick(page, /^Tatum, Art/);
  await page.locator('[data-heading="Tatum, Art"]').waitFor();
  await page.locator('[aria-label="Summary"]:focus').waitFor();
  await page.keyboard.type(' often.');
  await publish(page, 'Add a summary');
  await link(page, 'Tatum, Art').click();
  await link(page, 'Rename').click();
  await page.getByLabel('Dates').fill('1909-1956');
  await page.getByLabel('Summary').fill('Add dates');
  await button(page, 'Rename').click();
  await titled(page, 'Tatum, Art, 1909-1956');
  await page.goto(`${server.address}/entities/${id}`);
  await page.getByText('Played by Tatum, Art, 1909-1956 often.').waitFor();
});

test('an entity is moved under another parent, and deleted once nothing links to it', async () => {
  const [expression] = (await server.get('/search', { q: 'ipana', type: 'expression' })).results;
  await edit(server, page, expression);
  await button(page, 'Move Expression of').click();
  await page.keyboard.type('tangerine');
  await pick(page, /^Tangerine/);
  await publish(page, 'It is another song');
  await titled(page, 'Tangerine (1942). Ipana Troubadours. 1930');

  const remove = async () => {
    await button(page, 'Delete').click();
    await page.getByLabel('Summary').fill('Not held');
    await button(page, 'Delete it').click();
  };
  await link(page, 'Tangerine (1942)').click();
  await titled(page, 'Tangerine (1942)');
  await remove();
  await page.getByRole('alert').getByRole('link').click();
  await titled(page, 'Tangerine (1942). Ipana Troubadours. 1930');
  await remove();
  await page.getByText('expression deleted').waitFor();
});

test('a value that a new child contradicts moves down in one click', async () => {
  const [parent] = (await server.get('/search', { q: 'clinker 1902', type: 'expression' })).results;
  await page.goto(`${server.address}/new?under=${parent.id}`);
  await button(page, 'Add a new manifestation').click();
  await field(page, 'Publisher').click();
  await page.keyboard.type('Dent');
  await button(advice(), 'Move the publisher “Century” down from the expression').click();
  await expect.poll(() => said(server, parent.id, 'publisher')).toEqual([]);
  await saved(page);
});

test('a visitor who opens the editor logs in first, and comes back to it', async () => {
  const visitor = await visit(`${server.address}/entities/${await server.idOf('Pearls')}/edit`);
  await visitor.getByLabel('Name').fill('maintainer');
  await visitor.getByLabel('Password').fill('not the password');
  await visitor.keyboard.press('Enter');
  await visitor.getByText('do not match').waitFor();
  await visitor.getByLabel('Password').fill(PASSWORD);
  await visitor.keyboard.press('Enter');
  await expect.poll(() => field(visitor, 'Term').textContent()).toBe('Pearls');
});

test('a film’s trailer is added from the film, and is named after it', async () => {
  const film = 'Tess of the storm country (Film : 1932)';
  await page.goto(`${server.address}/entities/${await server.idOf(film)}`);
  await link(page, 'Add an edition or copy').click();
  await button(page, 'Add a trailer or outtakes').click();
  await advice().getByText(`${film}--trailer`).first().waitFor();
  const titles = page.getByRole('group', { name: 'Title statements' });
  expect(await settled(page, () => titles.count())).toBe(0);
  await publish(page, 'Add its trailer');
  await titled(page, `${film}--trailer`);
});

test('an element is found by a word of its help', async () => {
  await edit(server, page, 'Tess of the storm country (Film : 1932)');
  await page.getByRole('combobox', { name: /^Add an element/ }).focus();
  await page.keyboard.type('outtakes');
  await pick(page, /^Material from/);
  await page.locator('[aria-label="Material from"]:focus').waitFor();
});

test('a field far down a long list is edited by keyboard or by scrolling to it, and moved', async () => {
  const variants = Array.from({ length: 120 }, (_, i) => `Variant ${i}`);
  const statements = [
    { element: 'title', text: 'A work of many names' },
    ...variants.map((text) => ({ element: 'variant-title', text })),
  ];
  const { body } = await server.request('POST', '/entities', {
    token: await server.tokenFor('lister', 'cataloger'),
    body: { type: 'work', statements, summary: 'Add a work' },
  });
  const id = await edit(server, page, { id: body.created[0] });
  const fields = field(page, 'Variant title');
  await expect.poll(() => fields.count()).toBe(120);
  await fields.nth(119).evaluate((one) => one.focus({ preventScroll: true }));
  await page.keyboard.type(' last');
  await page.getByRole('button', { name: 'Move up Variant title' }).nth(119).click();
  await fields.nth(60).evaluate((one) => one.scrollIntoView({ block: 'center' }));
  await fields.nth(60).and(page.locator('[contenteditable]')).click();
  await page.keyboard.press('End');
  await page.keyboard.type(' middle');
  await publish(page, 'Change two titles');
  await page.waitForURL(`${server.address}/entities/${id}`);
  expect(await said(server, id, 'variant-title')).toEqual([
    ...variants.slice(0, 118).with(60, 'Variant 60 middle'),
    'Variant 119 last',
    'Variant 118',
  ]);
});
