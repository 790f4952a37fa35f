// Working the editor's form in a browser.
import { settled } from './browser.ts';

export const field = (within, name) => within.getByRole('textbox', { name, exact: true });
export const saved = (page) => page.getByText('Saved.').waitFor();

export async function edit(server, page, heading) {
  const id = heading.id ?? (await server.idOf(heading));
  await page.goto(`${server.address}/entities/${id}/edit`);
  await page.getByText('Another element').first().waitFor();
  return id;
}

/** Picks an option of the list that is open, with the arrow keys. */
export async function pick(page, name) {
  // Coming to a field can scroll the page, which closes a list that opened in the same instant.
  await settled(page);
  if (await page.locator(':focus[aria-expanded=false]').count())
    await page.keyboard.press('ArrowDown');
  await page.getByRole('option', { name }).first().waitFor();
  await settled(page);
  const wanted = page.getByRole('option', { name }).first().and(page.locator('[data-focused]'));
  for (let i = 0; i < 40 && (await wanted.count()) === 0; i++)
    await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
}

/** Adds an element by typing its name, which puts the caret in its field. */
export async function addElement(page, label) {
  await page
    .getByRole('combobox', { name: /^Add an element/ })
    .first()
    .focus();
  await page.keyboard.type(label);
  await pick(page, new RegExp(`^${label} `));
  await page.locator(`[aria-label="${label}"]:focus`).waitFor();
}

/** Puts the caret at one end of a field. */
export async function caretAt(page, name, end) {
  await field(page, name).first().click();
  await page.keyboard.press(`Control+${end}`);
}

export async function said(server, id, element) {
  const { statements } = await server.get(`/entities/${id}`);
  return statements
    .filter((one) => one.element === element)
    .map((one) => one.text ?? one.targetHeading);
}
