import { beforeAll, expect, test } from 'vitest';
import { violationsOn } from '../support/accessible.ts';
import { BARE, CLEMENS, threeNames, TWAIN } from '../support/authors.ts';
import { button, link, settled, titled, welcome } from '../support/browser.ts';
import { startServer } from '../support/command.ts';

let server, ids, maintainer, reviewer, cataloger;

const open = (page, path) => page.goto(server.address + path);
const headingOf = async (id) => (await server.get(`/entities/${id}`)).heading;
const current = (page, summary) =>
  page.locator('.queue > [aria-current]:focus', { hasText: summary }).waitFor();
const accessible = async (page) => expect(await violationsOn(page)).toEqual([]);

async function finish(page, action, summary) {
  await page.getByLabel('Summary', { exact: true }).fill(summary);
  await button(page, action).click();
}

beforeAll(async () => {
  ids = await threeNames();
  server = await startServer(ids.catalog.catalog.location.data);
  maintainer = await welcome(server.firstLink, 'maintainer');
  await open(maintainer, '/accounts');
  const invite = async (name, role) => {
    await maintainer.getByLabel('Name of a new account').fill(name);
    await maintainer.getByLabel('Invite as').selectOption(role);
    await button(maintainer, 'Invite').click();
    await maintainer.getByRole('button', { name: `${name} ${name}` }).waitFor();
    const sent = maintainer.getByLabel('Send them this link');
    return welcome(await settled(maintainer, () => sent.inputValue()));
  };
  [reviewer, cataloger] = [
    await invite('reviewer', 'Reviewer'),
    await invite('cataloger', 'Cataloger'),
  ];
  await accessible(maintainer);
});

test('a reviewer finds a bad rename and a wrong merge, and rolls both back from the keyboard', async () => {
  const before = await server.get('/browse', { limit: 200 });
  await open(reviewer, '/review');
  await current(reviewer, 'A test');

  await open(cataloger, `/entities/${ids.bare}/rename`);
  await cataloger.getByLabel('Name', { exact: true }).fill('Twain, Shania');
  await cataloger.getByRole('cell', { name: 'Twain, Shania. Tom Sawyer', exact: true }).waitFor();
  await finish(cataloger, 'Rename', 'Fix the forename');
  await titled(cataloger, 'Twain, Shania');

  await open(maintainer, `/entities/${ids.clemens}`);
  await link(maintainer, 'Merge').click();
  await maintainer.getByLabel('Merge it into').fill('twain 1835');
  await maintainer.keyboard.press('Enter');
  await link(maintainer, TWAIN).click();
  await maintainer.getByLabel('Merge all of these too').check();
  await maintainer.getByText('It also merges 1 pair of works').waitFor();
  await accessible(maintainer);
  await finish(maintainer, 'Merge', 'Probably the same');
  await titled(maintainer, 'Probably the same');
  await open(maintainer, `/entities/${ids.roughingClemens}`);
  await maintainer.waitForURL(`**/entities/${ids.roughing}`);

  // New arrivals show at once, and leave the reviewer where they were.
  await reviewer.getByText('3 unreviewed changes').waitFor();
  await current(reviewer, 'A test');
  await reviewer.keyboard.press('a');
  await current(reviewer, 'Fix the forename');
  await expect
    .poll(() => reviewer.locator('[aria-current] ins').first().textContent())
    .toBe('Shania');
  await reviewer.keyboard.press('c');
  await reviewer.keyboard.type('A singer, and not the author.');
  await reviewer.keyboard.press('Control+Enter');
  await reviewer.locator('.text', { hasText: 'A singer' }).waitFor();
  await accessible(reviewer);
  await reviewer.keyboard.press('k');
  for (const summary of ['Probably the same', 'Fix the forename']) {
    await current(reviewer, summary);
    await reviewer.keyboard.press('r');
    await reviewer.keyboard.type(`Undo: ${summary}`);
    await reviewer.getByText('This undoes 1 change').waitFor();
    await reviewer.keyboard.press('Enter');
  }
  await reviewer.getByText('Nothing is waiting.').waitFor();
  await titled(cataloger, BARE);
  expect(await server.get('/browse', { limit: 200 })).toEqual(before);
  expect([...reviewer.faults, ...maintainer.faults, ...cataloger.faults]).toEqual([]);
});

test('a cataloger’s merge is a proposal; undone, it lists the links made meanwhile', async () => {
  await open(cataloger, `/entities/${ids.clemens}/merge?into=${ids.twain}`);
  await finish(cataloger, 'Propose', 'His real name');
  await cataloger.getByText('Nothing has changed yet.').waitFor();
  await open(reviewer, '/review');
  await current(reviewer, 'His real name');
  await reviewer.keyboard.press('a');
  await link(cataloger, 'approved').waitFor();

  const speeches = await ids.catalog.add((b) =>
    b.add('work', { 'principal-creator': ids.twain, title: 'Speeches' }),
  );
  await open(maintainer, `/entities/${ids.twain}`);
  await link(maintainer, 'see the merge').click();
  await button(maintainer, 'Revert this change').click();
  await finish(maintainer, 'Revert', 'Keep the identities apart');
  await maintainer.getByLabel(`${TWAIN}. Speeches`).check();
  await finish(maintainer, 'Move them', 'Given as Clemens');
  await expect.poll(() => headingOf(speeches)).toBe(`${CLEMENS}. Speeches`);
});

test('a revert that meets later work is settled on the page', async () => {
  const first = await ids.catalog.rename(ids.sawyer, { title: 'Tom' }, { keepVariant: false });
  await ids.catalog.rename(ids.sawyer, { title: 'Thomas' }, { keepVariant: false });
  await ids.catalog.rename(ids.roughingBare, { title: 'Tom Sawyer' });
  await open(reviewer, `/changes/${first.id}`);
  await button(reviewer, 'Revert this change').click();
  await reviewer.getByLabel('Go back to: Tom Sawyer').check();
  await accessible(reviewer);
  await button(reviewer, 'Continue').click();
  await reviewer.getByLabel('Qualifier for the heading').fill('Novel');
  await button(reviewer, 'Continue').click();
  await finish(reviewer, 'Revert', 'Back to the title');
  await titled(reviewer, 'Back to the title');
  expect(await headingOf(ids.sawyer)).toBe(`${BARE}. Tom Sawyer (Novel)`);
});

test('two revisions are compared, each statement is traced, and an old revision is restored', async () => {
  await open(reviewer, `/entities/${ids.sawyer}`);
  await button(reviewer, 'Watch').click();
  await button(reviewer, 'Stop watching').waitFor();
  await link(reviewer.getByRole('main'), 'History').click();
  await reviewer.getByText('Through a link:').first().waitFor();
  await accessible(reviewer);
  await reviewer.getByLabel('Compare', { exact: true }).nth(1).check();
  await reviewer.getByLabel('Compare with this').last().click();
  const altered = reviewer.getByRole('row', { name: /^Title/ }).locator('del, ins');
  await expect.poll(() => altered.allTextContents()).toEqual(['Tom Sawyer', 'Thomas']);
  await link(reviewer, 'After').click();
  await button(reviewer, 'Restore this revision').click();
  await finish(reviewer, 'Restore', 'Thomas after all');
  await titled(reviewer, 'Thomas after all');
  await open(reviewer, `/entities/${ids.sawyer}/blame`);
  await reviewer.getByRole('row', { name: /^Title Thomas Thomas after all by reviewer/ }).waitFor();
  await link(reviewer, 'Watchlist').click();
  await link(reviewer, 'Thomas after all').waitFor();
});

test('a maintainer splits a name and protects it, and a reviewer reverts all that an account did', async () => {
  await open(maintainer, `/entities/${ids.bare}/split`);
  await maintainer.getByLabel(`${BARE}. Thomas`).check();
  await maintainer.getByLabel('Dates').fill('1900-');
  await finish(maintainer, 'Split', 'Another author');
  await link(maintainer, `${BARE}, 1900-`).click();
  await button(maintainer, 'Protect').click();
  await finish(maintainer, 'Protect it', 'Often confused');
  await maintainer.getByText('The heading is protected').waitFor();
  expect(await headingOf(ids.sawyer)).toBe(`${BARE}, 1900- Thomas`);

  const credit = { authors: ['intruder'], summary: 'Spoil' };
  for (const entity of [ids.twain, ids.homes]) {
    await ids.catalog.ask(
      { action: 'rename', entity, parts: { name: 'Spoilt' }, keepVariant: true },
      { credit },
    );
  }
  await open(reviewer, '/history?author=intruder');
  await button(reviewer, 'Revert all of these').click();
  await reviewer.getByText('This undoes 2 changes').waitFor();
  await finish(reviewer, 'Revert', 'Vandalism');
  await titled(reviewer, 'Vandalism');
  expect((await server.get('/search', { q: 'spoilt' })).total).toBe(0);
});

test('a write shows even if the page’s first answer was still on its way', async () => {
  const isWatch = (url) => url.pathname.endsWith('/watch');
  const written = maintainer.waitForResponse((one) => one.request().method() === 'PUT');
  let asked = false;
  await maintainer.route(isWatch, async (route) => {
    if (route.request().method() !== 'GET') return route.continue();
    const response = await route.fetch();
    asked = true;
    await written;
    await route.fulfill({ response });
  });
  await open(maintainer, `/entities/${ids.homes}`);
  await expect.poll(() => asked).toBe(true);
  await button(maintainer, 'Watch').click();
  await button(maintainer, 'Stop watching').waitFor();
  await maintainer.unrouteAll({ behavior: 'ignoreErrors' });
});
