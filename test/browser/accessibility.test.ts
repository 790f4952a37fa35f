import { readFileSync } from 'node:fs';
import { matchPath } from 'react-router';
import { beforeAll, expect, test } from 'vitest';
import { violationsAnyhowOn, violationsOn } from '../support/accessible.ts';
import { button, frames, link, titled, visit, welcome } from '../support/browser.ts';
import { TestCatalog } from '../support/catalog.ts';
import { startServer } from '../support/command.ts';
import { UNTIDY } from '../support/duplicates.ts';
import { marcFile, record } from '../support/marc.ts';
import { DAMAGED } from '../support/uploads.ts';

const MISSING = '/no/such/page';

/** Each kind of page, with something that is on it once it has loaded. */
const PAGES = [
  ['/', 'text=Works to start from'],
  ['/search?q=tess', '.index'],
  ['/search?q=humphry+clinkre+online', '.chip'],
  ['/search?q=nothing+at+all', 'text=Nothing matches'],
  ['/browse?from=s', '.turn'],
  ['/entities/:film', '.editions'],
  ['/entities/:film?expand=all', '.warning'],
  ['/entities/:person', '.index'],
  ['/entities/:person?at=:position', '.notice'],
  ['/entities/:imported', 'text=Imported MARC record'],
  ['/entities/gone', '[role=alert]'],
  ['/entities/:person/edit', 'text=Another element'],
  ['/entities/:person/rename', '.changing'],
  ['/entities/:person/history', '.changes'],
  ['/entities/:person/merge?q=ames', '.index a'],
  ['/entities/:double/merge?into=:person', '.samples'],
  ['/entities/:subject/replace', 'text=Replace it by'],
  ['/entities/:person/split', '[type=checkbox]'],
  ['/entities/:imported/separate', '.changing'],
  ['/entities/:person/blame', 'time'],
  ['/entities/:person/compare?from=:position', '.difference'],
  ['/entities/:person/discussion', 'text=Is she the same'],
  ['/history', '.changes'],
  ['/changes/:change', 'ins'],
  ['/batches/:batch', '.index'],
  ['/bulk-edit', 'textarea'],
  ['/bulk-edit?of={"search":{"q":"tess"}}', '[role=combobox]'],
  ['/merge', 'text=Tick from'],
  ['/notifications', 'text=You will be told'],
  ['/comments', 'text=Is she the same'],
  ['/proposals', 'text=One author'],
  ['/proposals/:proposal', '.samples'],
  ['/review', '.queue .samples'],
  ['/duplicates', '[aria-current] button'],
  ['/duplicates?list=qualifiers', '[aria-current] button'],
  ['/duplicates?list=dismissed', 'h1'],
  ['/import', 'text=untidy.mrc'],
  ['/import/:upload', 'text=This is a preview'],
  ['/regroup', 'text=Apply today’s matching'],
  ['/watchlist', '.changes'],
  ['/account', 'form'],
  ['/accounts', '.changes li'],
  ['/private-fields', 'form'],
  ['/suppressions', '.notice'],
  ['/sources', 'form'],
  ['/drafts', 'h1'],
  ['/new?q=tess', '.matches'],
  ['/new?under=:film', '.index a'],
  [MISSING, 'h1'],
];
const LOGGED_OUT = [
  ['/login', 'form'],
  ['/welcome#no-such-link', 'h1'],
  ['/review', 'text=log in'],
];

let server, page, visitor, named;

beforeAll(async () => {
  const catalog = await TestCatalog.sample();
  const { batch } = await catalog.import(UNTIDY);
  const [person, double] = [catalog.id('Ames, Jo, 1900-1980'), catalog.id('Ames, Jo')];
  const { position } = catalog;
  await catalog.rename(person, { name: 'Ames, Josefa' });
  server = await startServer(catalog.catalog.location.data);
  page = await welcome(server.firstLink, 'maintainer');
  visitor = await visit(server.address);

  const token = await server.tokenFor('cataloger', 'cataloger');
  const post = async (path, body) => (await server.request('POST', path, { token, body })).body;
  await post(`/entities/${person}/comments`, { text: 'Is she the same as the undated one?' });
  const { proposal } = await post('/merges', { from: double, into: person, summary: 'One author' });
  await page.goto(`${server.address}/entities/${person}`);
  await post(`/entities/${person}/comments`, { text: 'Not fit to print.' });
  await page.getByRole('link', { name: 'Discussion' }).click();
  const comment = page.locator('li', { hasText: 'Not fit to print.' });
  await button(comment, 'Suppress').click();
  await comment.getByLabel('Reason').fill('Abuse');
  await page.keyboard.press('Enter');
  await button(comment, 'Show it again').waitFor();
  await page.goBack();
  await button(page, 'Watch').click();
  await link(page, 'Import').click();
  const buffer = Buffer.concat([marcFile([...UNTIDY, record('001 7\n245 00 $a Zoo')]), DAMAGED]);
  await page.getByLabel('Files').setInputFiles({ name: 'untidy.mrc', mimeType: 'a/b', buffer });
  await button(page, 'Upload and preview').click();
  await page.getByText('This is a preview').waitFor();

  named = {
    ...{ person, double, position, proposal, batch },
    film: catalog.id('Tess of the storm country (Film : 1932)'),
    subject: catalog.id('Lakes'),
    imported: catalog.group('1').manifestation,
    change: catalog.history()[0].id,
    upload: page.url().split('/').at(-1),
  };
});

/** Moves within the app, as Back does. Loading it and axe afresh for each page takes much longer. */
const moveTo = (where, path) =>
  where.evaluate((to) => {
    history.pushState(null, '', to);
    dispatchEvent(new PopStateEvent('popstate'));
  }, path);

async function open(where, path, shown) {
  await moveTo(where, MISSING);
  await where.getByText('Check the address').waitFor();
  await moveTo(
    where,
    path.replace(/:([a-z]+)/g, (_, name) => named[name]),
  );
  if (path !== MISSING) await where.getByText('Check the address').waitFor({ state: 'detached' });
  await where.locator(`main >> ${shown}`).first().waitFor();
  await where.locator('.served, .loading').first().waitFor({ state: 'detached' });
}

test('every route of the app is among the pages that are checked', () => {
  const source = readFileSync(new URL('../../client/main.tsx', import.meta.url), 'utf8');
  const routes = [...source.matchAll(/<Route path="(.+?)"/g)].map(([, path]) => path);
  const checked = [...PAGES, ...LOGGED_OUT].map(([path]) => path.split(/[?#]/)[0]);
  expect(routes).toContain('search');
  expect(routes.filter((route) => !checked.some((path) => matchPath(route, path)))).toEqual([]);
});

test.each(PAGES)('axe finds nothing on %s', async (path, shown) => {
  await open(page, path, shown);
  expect(await violationsAnyhowOn(page)).toEqual([]);
  await expect.poll(() => page.title()).toMatch(path === '/' ? /^Collocate$/ : /. · Collocate$/);
});

test.each(LOGGED_OUT)('nor on %s, logged out', async (path, shown) => {
  await open(visitor, path, shown);
  expect(await violationsAnyhowOn(visitor)).toEqual([]);
});

test('axe does find a fault that is put on a page', async () => {
  const spoilt = await visit(server.address);
  await spoilt.evaluate("document.querySelector('main').append(document.createElement('button'))");
  expect(await violationsOn(spoilt)).toContain('button-name: <button></button>');
});

test('axe finds nothing on the page that the server writes, before any script has run', async () => {
  const plain = await visit('about:blank');
  await plain.route('**/*.js', (script) => script.abort());
  await plain.goto(`${server.address}/entities/${named.film}`);
  await plain.locator('.served h1').waitFor();
  expect(await violationsAnyhowOn(plain)).toEqual([]);
});

test('following a link puts the keyboard at the top of the new page', async () => {
  await open(visitor, '/', 'text=Works to start from');
  await link(visitor.getByRole('navigation', { name: 'Main' }), 'Search').press('Enter');
  await titled(visitor, 'Search');
  await visitor.locator('main:focus').waitFor();
  await visitor.keyboard.press('Tab');
  await visitor.locator('[type=search]:focus').waitFor();
});

test('a tree opens and closes by keyboard, and says which it is', async () => {
  await open(visitor, '/entities/:film?expand=none', '.tree');
  const branch = visitor.locator('.tree').getByRole('button').first();
  const state = async () => [
    await branch.getAttribute('aria-expanded'),
    await visitor.locator('.tree .tree').count(),
  ];
  await expect.poll(state).toEqual(['false', 0]);
  await branch.press('Enter');
  await expect.poll(state).toEqual(['true', 1]);
  await visitor.keyboard.press('Space');
  await expect.poll(state).toEqual(['false', 0]);
});

test('a combobox names its option, and a dialog takes the focus and gives it back', async () => {
  await open(page, '/entities/:double/edit', 'text=Another element');
  const combobox = page.getByRole('combobox', { name: /^Add an element/ });
  await combobox.focus();
  await frames(page);
  await page.keyboard.press('ArrowDown');
  const option = await page.getByRole('option').first().getAttribute('id');
  await page.locator(`[aria-expanded=true][aria-activedescendant="${option}"]:focus`).waitFor();
  // While the list is open, React Aria hides the rest of the page from screen readers.
  expect(await violationsOn(page, { within: ['[role=combobox]:focus', '.suggestions'] })).toEqual(
    [],
  );
  await page.keyboard.press('Escape');

  await page.getByRole('textbox', { name: 'Name', exact: true }).pressSequentially('Mc');
  await button(page, 'Review and publish').press('Enter');
  const dialog = page.getByRole('dialog', { name: 'Publish this draft' });
  await dialog.locator('ins').first().waitFor();
  await dialog.locator('input:focus').waitFor();
  expect(await violationsAnyhowOn(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await button(page, 'Review and publish').and(page.locator(':focus')).waitFor();
});
