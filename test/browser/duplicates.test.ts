import { expect, test } from 'vitest';
import { button, link, settled, titled, welcome } from '../support/browser.ts';
import { collocate, startServer } from '../support/command.ts';
import { AMES, UNTIDY } from '../support/duplicates.ts';
import { fileWith } from '../support/folders.ts';
import { marcFile } from '../support/marc.ts';

const current = (page, text) => page.locator('li[aria-current]:focus', { hasText: text }).waitFor();

async function stocked(role) {
  const server = await startServer();
  await collocate(server.data, ['import', fileWith(marcFile(UNTIDY))]);
  return [server, await welcome(await server.invite(role, role))];
}

async function open(page) {
  await link(page.getByRole('navigation', { name: 'Cataloging' }), 'Duplicates').click();
  await titled(page, 'Duplicates');
}

test('a maintainer dismisses, undoes, merges and confirms from the keyboard', async () => {
  const [server, page] = await stocked('maintainer');
  await open(page);
  await current(page, 'perhaps a pseudonym');
  await page.keyboard.press('j');
  await current(page, 'only one has dates');
  await page.keyboard.press('d');
  await current(page, 'in spelling');
  await page.getByText('3 pairs').waitFor();
  await button(page, 'Undo').waitFor();
  await page.keyboard.press('u');
  await page.getByText('4 pairs').waitFor();
  await page.keyboard.press('d');
  await page.getByText('3 pairs').waitFor();
  await current(page, 'too general');
  await page.keyboard.press('k');
  await current(page, 'only one has dates');

  await page.keyboard.press('o');
  await titled(page, 'Ames, Jo');
  await expect.poll(() => page.getByLabel('Merge all of these too').isChecked()).toBe(true);
  await page.getByLabel('Summary').fill('One author');
  await button(page, 'Merge').click();
  await titled(page, 'One author');
  await open(page);
  await page.getByText('2 pairs').waitFor();
  await page.getByLabel('Type').selectOption('work');
  await page.getByText('1 pair,').waitFor();

  await link(page, 'Provisional qualifiers').click();
  await current(page, 'Poems');
  await page.keyboard.press('c');
  await page.getByText('No qualifier is waiting.').waitFor();
  await link(page, 'Dismissed').click();
  await current(page, 'nothern lakes');
  await page.keyboard.press('u');
  await page.getByText('No pair has been dismissed.').waitFor();
  expect((await server.get('/duplicates')).counts).toEqual({ creator: 1, work: 1 });
  expect(page.faults).toEqual([]);
});

test('a cataloger’s merge, and a work of its own for a manifestation, become proposals', async () => {
  const [server, page] = await stocked('cataloger');
  await open(page);
  await current(page, 'perhaps a pseudonym');
  expect(await settled(page, () => button(page, 'Dismiss').count())).toBe(0);
  await button(page, 'Propose merging').click();
  await link(page, 'Proposed').waitFor();
  await current(page, 'only one has dates');
  await page.reload();
  await link(page, 'A merge has been proposed').waitFor();

  const [{ id }] = (await server.get('/search', { q: 'hill farms', type: 'manifestation' }))
    .results;
  await page.goto(`${server.address}/entities/${id}`);
  await link(page, 'Make it a work of its own').click();
  await page.getByText('put there by creator and title').waitFor();
  await page.getByLabel('Qualifier').fill('Play');
  await page.getByText(`${AMES}. Hill farms (Play)`).first().waitFor();
  await page.getByLabel('Summary').fill('This is the play');
  await button(page, 'Propose').click();
  await titled(page, 'This is the play');

  const token = await server.tokenFor('reviewer', 'reviewer');
  await server.request('POST', `${new URL(page.url()).pathname}/approve`, { token });
  const { ancestors } = await server.get(`/entities/${id}`);
  expect(ancestors[0].heading).toBe(`${AMES}. Hill farms (Play)`);
  expect(page.faults).toEqual([]);
  expect(server.output.stderr).toBe('');
});
