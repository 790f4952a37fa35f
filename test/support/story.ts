// Steps of the main story that are played both on fixtures and on real records.
import { expect } from 'vitest';
import { browseFrom, button, lines, link, publish, searchFor, settled, titled } from './browser.ts';

export const FAHRENHEIT = 'Bradbury, Ray, 1920-2012. Fahrenheit 451';
export const TWAIN = 'Twain, Mark, 1835-1910';
export const CLEMENS = 'Clemens, Sam, 1835-1910';

export async function findFahrenheit(page) {
  await searchFor(page, 'fahrenheit bradbury');
  await link(page, FAHRENHEIT).first().click();
  await titled(page, FAHRENHEIT);
}

/** Two catalogers type at the two ends of the summary at once, and the first publishes. */
export async function typeTogether(first, second, reader) {
  const fields = [];
  for (const page of [first, second]) {
    await findFahrenheit(page);
    await link(page, 'Edit').click();
    fields.push(page.getByRole('textbox', { name: 'Summary', exact: true }));
    await fields.at(-1).click();
  }
  const summary = await fields[0].textContent();
  await first.keyboard.press('Control+Home');
  await second.keyboard.press('Control+End');
  await first.locator('.caret', { hasText: 'second cataloger' }).waitFor();
  await second.locator('.caret', { hasText: 'first cataloger' }).waitFor();
  await Promise.all([
    first.keyboard.type('In short: '),
    second.keyboard.type(' Then he reads one.'),
  ]);

  const typed = `In short: ${summary} Then he reads one.`;
  for (const field of fields) await expect.poll(() => field.textContent()).toBe(typed);
  const shown = await settled(reader, () => reader.locator('.work-opening').textContent());
  expect(shown).not.toContain('In short');
  await publish(first, 'Say how it goes on');
  await reader.getByText(typed).waitFor();
  return typed;
}

export async function renameTwain(page) {
  await searchFor(page, 'twain mark 1835');
  await link(page, TWAIN).first().click();
  await link(page, 'Rename').click();
  await page.getByLabel('Name', { exact: true }).fill('Clemens, Sam');
  await page.getByLabel('Summary').fill('Use the name he was born with');
  await button(page, 'Rename').click();
  await titled(page, CLEMENS);
}

export async function seeTheRename(page) {
  await searchFor(page, 'twain roughing');
  await link(page, `${CLEMENS}. Roughing it`).first().click();
  await button(page, 'Group by version').click();
  await button(page, 'Expand all').or(page.getByText('Its only expression')).first().click();
  await page
    .getByText(/Roughing it \/ (by )?Mark Twain/)
    .first()
    .waitFor();
  await browseFrom(page, TWAIN);
  await expect.poll(async () => (await lines(page))[0]).toBe(`${TWAIN} see ${CLEMENS}`);
}

/** Leaves the page at the rename, and checks that it tells who, when, why, before and after. */
export async function findTheRename(page) {
  await link(page.getByRole('navigation', { name: 'Main' }), 'History').click();
  await page.getByLabel('Show').selectOption('Renames');
  await link(page, 'Use the name he was born with').click();
  await titled(page, 'Use the name he was born with');
  await link(page.getByRole('main'), 'maintainer').waitFor();
  const when = Date.parse(await page.locator('time').getAttribute('datetime'));
  expect(Math.abs(Date.now() - when)).toBeLessThan(3_600_000);
  const row = page.getByRole('row', { name: /^Heading/ });
  await expect.poll(() => row.getByRole('cell').allTextContents()).toEqual([TWAIN, CLEMENS]);
}

export async function revertTheRename(page) {
  await findTheRename(page);
  await button(page, 'Revert this change').click();
  await page.getByLabel('Summary').fill('Readers know him as Twain');
  await button(page, 'Revert').click();
  await titled(page, 'Readers know him as Twain');
}

/** All that the catalog says under and around a name. */
export async function allAbout(server, id) {
  const { revision, ...entity } = await server.get(`/entities/${id}`);
  return [
    entity,
    await server.get(`/entities/${id}/arrays/works`, { limit: 200 }),
    ...(await Promise.all(
      ['twain', 'clemens'].flatMap((word) => [
        server.get('/search', { q: word, limit: 200 }),
        server.get('/search', { q: word, index: 'keywords', limit: 200 }),
        server.get('/browse', { from: word, limit: 200 }),
      ]),
    )),
  ];
}
