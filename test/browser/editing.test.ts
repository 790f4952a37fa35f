import { AxeBuilder } from '@axe-core/playwright';
import { beforeAll, expect, test } from 'vitest';
import { button, link, PASSWORD, publish, titled, visit, welcome } from '../support/browser.ts';
import { startServer } from '../support/command.ts';

let server, page;

beforeAll(async () => {
  server = await startServer(undefined, ['--sample']);
  page = await welcome(server.firstLink, 'maintainer');
});

const field = (name) => page.getByRole('textbox', { name, exact: true });

/** Adds an element to the form, which puts the caret in its field. */
async function add(label, text) {
  await page.getByLabel('Add an element').selectOption({ label });
  await button(page, 'Add').click();
  await page.locator(`[aria-label="${label}"]:focus`).waitFor();
  await page.keyboard.type(text);
}

async function edit(heading) {
  await page.goto(`${server.address}/entities/${await server.idOf(heading)}/edit`);
  await page.getByLabel('Add an element').waitFor();
}

test('a heading that is taken is refused, and a suggested qualifier frees it', async () => {
  await link(page, 'Add').click();
  await button(page, 'Add work').click();
  await field('Title').click();
  await page.keyboard.type('I love Lucy');
  await add('First published', '1953');
  await add('Type of content', 'a form of my own');
  await publish(page, 'Add the film');
  await link(page.getByRole('alert'), 'I love Lucy').waitFor();
  await button(page, 'Add “1953”').click();
  await publish(page, 'Add the film');
  await titled(page, 'I love Lucy (1953)');
  await page.getByText('a form of my own').waitFor();
});

test('an expression is added under its work, with a link chosen by typing and given a role', async () => {
  await page.goto(`${server.address}/entities/${await server.idOf('Tenderly (1946)')}`);
  await button(page, 'Add expression').click();
  await add('Contributor', 'tatu');
  await page.getByRole('option', { name: /Tatum, Art/ }).click();
  await button(page, 'Details of Contributor').click();
  await page.getByLabel('Add a role').fill('instrumentalist');
  await page.keyboard.press('Enter');
  await add('Content', '');
  await page.getByLabel('Terms for Content').selectOption('performed music');
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  await publish(page, 'Add a performance');
  await titled(page, 'Tenderly (1946). Tatum, Art');
  expect(page.faults).toEqual([]);
});

test('a rename that lands on an edited field shows both values, and a person picks', async () => {
  await edit('Temptation (1933)');
  await field('Title').click();
  await page.keyboard.press('End');
  await page.keyboard.type(' rag');
  await page.getByText('Saved.').waitFor();
  const token = await server.tokenFor('cataloger', 'cataloger');
  const body = { title: 'Temptations', summary: 'From outside' };
  await server.request('PATCH', `/entities/${await server.idOf('Temptation (1933)')}/heading`, {
    token,
    body,
  });
  await page.getByRole('alert').getByText('Temptation rag').waitFor();
  await button(page, 'Take the catalog’s').click();
  await expect.poll(() => field('Title').textContent()).toBe('Temptations');
});

test('typing goes on while the server is down, and arrives once when it is back', async () => {
  await edit('I love Lucy. Fur coat');
  await add('Summary', 'First line');
  await page.keyboard.press('Enter');
  await page.getByText('Saved.').waitFor();
  await server.stop('SIGKILL');
  await page.getByText('Offline.').waitFor();
  await page.keyboard.type('Second line');
  server = await startServer(server.data, ['--port', new URL(server.address).port]);
  await page.getByText('Saved.').waitFor();
  await publish(page, 'Add a summary');
  await link(page, 'Rename').waitFor();
  const { statements } = await server.get(
    `/entities/${await server.idOf('I love Lucy. Fur coat')}`,
  );
  expect(statements.at(-1).text).toBe('First line\nSecond line');
});

test('a visitor who opens the editor logs in first, and comes back to it', async () => {
  const visitor = await visit(`${server.address}/entities/${await server.idOf('Pearls')}/edit`);
  await visitor.getByLabel('Name').fill('maintainer');
  await visitor.getByLabel('Password').fill('not the password');
  await visitor.keyboard.press('Enter');
  await visitor.getByText('do not match').waitFor();
  await visitor.getByLabel('Password').fill(PASSWORD);
  await visitor.keyboard.press('Enter');
  await expect
    .poll(() => visitor.getByRole('textbox', { name: 'Term' }).textContent())
    .toBe('Pearls');
});
