// Adding by keyboard, in counted steps. A step is a command key, or a field's text with the Enter that ends it.
import { beforeAll, expect, test } from 'vitest';
import { violationsOn } from '../support/accessible.ts';
import { button, link, settled, titled, welcome } from '../support/browser.ts';
import { collocate, startServer } from '../support/command.ts';
import { field, pick, said } from '../support/editing.ts';
import { book } from '../support/imported.ts';
import { sruAnswer, standIn, suggestAnswer } from '../support/stand-in.ts';

const ISBN = '9780141439518';
const ROAD = 'Ames, Jo, 1900-1980. The salt road';
const SALT = book(
  1,
  `020 ## $a ${ISBN}`,
  '245 14 $a The salt road.',
  '260 ## $a York : $b Heron, $c 1950.',
  '300 ## $a 90 p.',
  '650 #0 $a Salt $x History.',
);

let server, page, steps;

beforeAll(async () => {
  server = await startServer();
  page = await welcome(server.firstLink, 'maintainer');
  const union = await standIn((url) => sruAnswer(url.search.includes(ISBN) ? [SALT] : []));
  const names = await standIn((url) =>
    url.search.includes('Quill')
      ? suggestAnswer(['n7900', 'Quill, Ann, 1931-', '1001 $aQuill, Ann,$d1931-', 'Feather, Ann'])
      : suggestAnswer(),
  );
  await collocate(server.data, ['source', 'add', 'lc-authorities', names.address]);
  await page.goto(`${server.address}/sources`);
  await page.getByLabel('Short name').fill('union');
  await page.getByLabel('Address').fill(union.address);
  await button(page, 'Add').click();
  await button(page, 'Remove union').waitFor();
});

const focused = (name) =>
  page
    .getByLabel(name, { exact: true })
    .or(button(page, name))
    .or(link(page, name))
    .and(page.locator(':focus'))
    .waitFor();

/** Each waits until the focus is on what it names, so that no step is hidden in getting there. */
async function type(name, text) {
  await focused(name);
  await page.keyboard.type(text);
  steps++;
}
async function press(key, name) {
  if (name) await focused(name);
  await page.keyboard.press(key);
  steps++;
}
const skip = async (...names) => {
  for (const name of names) await press('Enter', name);
};

async function begin(words) {
  await page.goto(`${server.address}/history`);
  // The link's access key does the same, but cannot be pressed from here.
  await link(page, 'Add').click();
  steps = 1;
  await type('ISBN, title or author', `${words}\n`);
}
async function publish(summary) {
  await press('Control+Enter');
  await expect.poll(() => page.getByLabel('Summary of the change').inputValue()).toBe(summary);
  await press('Enter', 'Summary of the change');
}
const editionWith = async (q) =>
  server.get(`/entities/${(await server.get('/search', { q })).best[0].id}`);

test('a book that is found by its ISBN takes at most 10 steps', async () => {
  await begin(ISBN);
  await focused('Use this record');
  expect(await violationsOn(page)).toEqual([]);
  await press('Enter', 'Use this record');
  await type('Barcode', '31000001');
  await publish(`Add the work “${ROAD}”`);
  await titled(page, 'The salt road. Heron, 1950');
  expect(steps).toBeLessThanOrEqual(10);
  expect((await editionWith('31000001')).ancestors[0].heading).toBe(ROAD);
  await button(page, 'As MARC').click();
  await page.locator('pre', { hasText: /=245.*The salt road[^]*=852.*31000001/ }).waitFor();
});

test('a second printing takes at most 8', async () => {
  await begin(ISBN);
  await press('Tab', 'Add a copy');
  await press('Enter', 'Copy this edition');
  await type('Date', '1952\n');
  await type('Barcode', '31000002');
  await publish('Add the edition “The salt road. Heron, 1952”');
  await titled(page, 'The salt road. Heron, 1952');
  expect(steps).toBeLessThanOrEqual(8);
  expect((await editionWith('31000002')).heading).toContain('1952');
});

test('a translation takes at most 15', async () => {
  await begin('salt road');
  await press('Tab', ROAD);
  await press('Enter', 'Add a translation');
  await type('Language', 'French\n');
  await type('Contributor', 'Brun, Luc\n');
  await type('Title', 'La route du sel\n');
  await skip('Subtitle', 'Responsibility', 'Edition');
  await type('Place of publication', 'Paris\n');
  await type('Publisher', 'Plon\n');
  await type('Date', '1962');
  await publish('Add the edition “La route du sel. Plon, 1962”');
  await titled(page, `${ROAD}. French. Brun, Luc`);
  expect(steps).toBeLessThanOrEqual(15);
  const { editions } = await server.get(`/entities/${await server.idOf(ROAD)}/editions`, {
    language: 'French',
  });
  expect(editions).toMatchObject([{ version: 'Translated by Luc Brun' }]);
});

test('a new book from nothing takes at most 30, and is one change', async () => {
  await begin('The summer book');
  await press('Enter', 'Add a new work');
  await skip('Subtitle');
  await type('Responsibility', 'Tove Jansson\n');
  await skip('Edition');
  await type('Place of publication', 'New York\n');
  await type('Publisher', 'Pantheon\n');
  await type('Date', '1974\n');
  await type('Extent', '166 pages\n');
  await type('Dimensions', '21 cm\n');
  await skip('Series statement');
  await type('ISBN', '0-306-40615-3\n');
  await skip('First published');
  await type('Principal creator', 'Jansson, Tove, 1914-2001\n');
  await type('Original language', 'English\n');
  await type('Subject', 'Islands--Finland--Fiction\n');
  await skip('Genre/form', 'Contributor');
  await type('Location', 'Annex\n');
  await type('Call number', 'PT9875\n');
  await type('Barcode', '31000003');

  const advice = page.getByRole('region', { name: 'Preview and advice' });
  await advice.getByText(/wrong check digit: its other digits call for 2/).waitFor();
  expect(await violationsOn(page)).toEqual([]);
  await expect
    .poll(async () => (await page.locator('.forms').boundingBox()).height)
    .toBeLessThan(2000);
  const heading = 'Jansson, Tove, 1914-2001. The summer book';
  await publish(`Add the work “${heading}”`);
  await titled(page, heading);
  expect(steps).toBeLessThanOrEqual(30);

  const { ancestors } = await editionWith('31000003');
  expect(await said(server, ancestors[1].id, 'language')).toEqual(['English']);
  expect(await said(server, await server.idOf('Jansson, Tove, 1914-2001'), 'dates')).toEqual([
    '1914-2001',
  ]);
  const subject = await server.idOf('Islands--Finland--Fiction');
  expect(await said(server, subject, 'subdivision')).toEqual(['Finland', 'Fiction']);
  expect(await said(server, subject, 'scheme')).toEqual(['LCSH']);
  expect((await server.get(`/entities/${ancestors[0].id}/history`)).changes).toHaveLength(1);
  expect(page.faults).toEqual([]);
});

async function newWork(title) {
  await page.goto(`${server.address}/new?q=${title}`);
  await button(page, 'Add a new work').click();
  await page.getByRole('combobox', { name: 'Principal creator' }).focus();
}

test('a name from the Library of Congress brings its variants and identifier, and gets its role beside it', async () => {
  await newWork('Feathers');
  await page.keyboard.type('Quill');
  await pick(page, /^Quill, Ann, 1931- from the Library/);
  await page.getByLabel('Role of Principal creator').selectOption('author');
  await button(page, 'Edit the new person').click();
  await expect.poll(() => field(page, 'Variant').textContent()).toBe('Feather, Ann');
  await button(page, 'Review and publish').click();
  await button(page, 'Publish').click();
  await titled(page, 'Quill, Ann, 1931- Feathers');
  const person = await server.idOf('Quill, Ann, 1931-');
  expect((await said(server, person, 'identifier')).join()).toContain('n7900');
  expect((await server.get(`/entities/${person}/arrays/works`)).results[0].roles).toEqual([
    'author',
  ]);
});

test.each(['Principal creator', 'Add an element to the work'])(
  'text left in “%s” is marked, and stops publishing',
  async (name) => {
    await newWork('Nets');
    await page.getByRole('combobox', { name }).fill('Ames');
    await page.keyboard.press('Tab');
    await page.getByText('Nothing is picked yet. Pick').waitFor();
    await page.getByText(`Saved, but for the text in ${name}`).waitFor();
    await page.keyboard.press('Control+Enter');
    await button(page, 'Publish').click();
    await page
      .getByRole('dialog')
      .getByText(`${name} has text for which nothing is picked`)
      .waitFor();
    expect(
      await settled(page, async () => (await server.get('/search', { q: 'nets' })).total),
    ).toBe(0);
  },
);

test('Enter picks the name that is begun, but takes no longer name for one typed out', async () => {
  for (const [typed, heading] of [
    ['ame', 'Ames, Jo, 1900-1980'],
    ['Ames, J', 'Ames, J'],
  ]) {
    await newWork('Oars');
    await page.keyboard.type(`${typed}\n`);
    await page.locator('.chosen').getByText(heading, { exact: true }).waitFor();
  }
});

test('leaving out a level leaves out those below it, and untouched ones are not published', async () => {
  await newWork('Sails');
  await page
    .getByRole('region', { name: /^expression/ })
    .getByRole('button', { name: 'Leave out' })
    .click();
  await page
    .getByRole('region', { name: /^(manifestation|item)/ })
    .first()
    .waitFor({ state: 'detached' });
  const token = await server.tokenFor('script', 'cataloger');
  const post = async (path, body) => (await server.request('POST', path, { token, body })).body;
  const { id } = await post('/drafts', {
    type: 'work',
    material: 'book',
    statements: [{ element: 'title', text: 'Masts' }],
  });
  for (const draft of [id, /entities\/(\w+)/.exec(page.url())[1]]) {
    await page.getByText('Saved.').waitFor();
    const { differences } = await post(`/entities/${draft}/publish?preview=true`, {});
    expect(differences.map(({ type: level }) => level)).toEqual(['work']);
  }
});

test('a list of ISBNs is looked up, a pasted record opens, and a known edition is warned of', async () => {
  await page.goto(`${server.address}/new?q=${ISBN}+0-19-254702-X`);
  await page.getByRole('region', { name: '0-19-254702-X' }).getByText('It has nothing.').waitFor();
  await link(page.getByRole('region', { name: ISBN }), 'The salt road. Heron, 1950').waitFor();
  const text = `=LDR  00000nam a2200000 a 4500\n=020  \\\\$a${ISBN}\n=100  1\\$aAmes, Jo.\n=245  14$aThe salt road.\n=260  \\\\$bHeron,$c1950.\n=300  \\\\$a90 p.`;
  await page.getByLabel('ISBN, title or author').evaluate((box, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    box.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
  await page.getByText('The catalog already has this edition').waitFor();
});

test('correcting a title offers to correct the heading that has the same error', async () => {
  await newWork('Tidal pols');
  await button(page, 'Review and publish').click();
  await button(page, 'Publish').click();
  await page.locator('.editions .heading').click();
  await page.getByRole('region', { name: 'ISBD description' }).waitFor();
  await link(page, 'Edit').click();
  await field(page, 'Title').click();
  await page.keyboard.press('Control+a');
  await page.keyboard.type('Tidal pools');
  await button(page, 'Correct it now to “Tidal pools”').click();
  await expect.poll(async () => (await server.get('/search', { q: 'tidal pools' })).total).toBe(1);
});
