import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { button, link, settled, titled, welcome } from '../support/browser.ts';
import { startServer } from '../support/command.ts';
import { marcFile } from '../support/marc.ts';
import { SHELF } from '../support/shelf.ts';
import { DAMAGED, manyBooks } from '../support/uploads.ts';

const file = (name, buffer) => ({ name, mimeType: 'application/octet-stream', buffer });
const counts = (page) =>
  page.getByRole('list', { name: 'Records' }).locator('li').allTextContents();

test('a maintainer uploads, previews, imports across a reload, and undoes it', async () => {
  const server = await startServer();
  const page = await welcome(server.firstLink, 'maintainer');
  await link(page.getByRole('navigation', { name: 'Cataloging' }), 'Import').click();
  await page
    .getByLabel('Files')
    .setInputFiles([
      file('<i>shelf.mrc', Buffer.concat([marcFile(SHELF), DAMAGED])),
      file('letter.txt', Buffer.from('Dear colleague')),
      file('many.mrc', manyBooks(1000)),
    ]);
  await page.getByLabel('Source (optional)').fill('Town Library');
  await button(page, 'Upload and preview').click();
  await titled(page, '<i>shelf.mrc and 2 more');
  await page.getByText('letter.txt is not MARC').waitFor();
  await button(page, 'Leave out letter.txt').click();
  await titled(page, '<i>shelf.mrc and 1 more');
  await button(page, 'Preview').click();

  await page.getByText('This is a preview').waitFor();
  const expected = ['1,008 read', '1,007 new', '0 changed', '0 unchanged', '1 rejected'];
  await expect.poll(() => counts(page)).toEqual(expected);
  await page.getByText('rejected <i>shelf.mrc, record 8').waitFor();
  await page.getByText('New York : Ballantine, 1953').waitFor();
  expect((await server.get('/health')).position).toBe(0);

  // The log is locked after the first change, so that the import cannot end before the reload.
  const log = new Database(join(server.data, 'log.sqlite'));
  const begun = log.prepare(`SELECT 1 FROM entries WHERE stream = 'catalog'`);
  const lock = async () => {
    await expect.poll(() => begun.get(), { interval: 2 }).toBeDefined();
    log.exec('BEGIN IMMEDIATE');
  };
  await Promise.all([lock(), button(page, 'Import 1,007 records').click()]);
  await page.getByRole('progressbar').waitFor();
  await page.reload();
  await page.getByRole('progressbar', { name: /^Importing: .* of 1,007 records/ }).waitFor();
  log.close();
  await page.getByText('The import is finished.').waitFor({ timeout: 60_000 });
  await expect.poll(() => counts(page)).toEqual(expected);
  expect((await server.get('/search', { q: 'roughing' })).total).toBe(1);

  await button(page, 'Undo this import').click();
  await page.getByLabel('Summary').fill('The wrong files');
  await button(page, 'Revert').click({ timeout: 60_000 });
  await page.waitForURL(/\/batches\//, { timeout: 60_000 });
  await page.goBack();
  await page.getByText('This import has been undone.').waitFor();
  expect((await server.get('/search', { q: 'roughing' })).total).toBe(0);

  const reviewer = await welcome(await server.invite('reviewer', 'reviewer'));
  expect(await settled(reviewer, () => link(reviewer, 'Import').count())).toBe(0);
  await reviewer.goto(page.url());
  await reviewer.getByText('This page is for maintainers').waitFor();
  expect([...page.faults, ...reviewer.faults]).toEqual([]);
  expect(server.output.stderr).toBe('');
}, 180_000);
