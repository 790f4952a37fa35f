// Two catalogers in one draft.
import { beforeAll, expect, test } from 'vitest';
import { LARGEST_DRAFT, LONGEST_STATEMENT } from '../../events/draft.ts';
import { joinDraft } from '../support/editor.ts';
import { button, link, publish, settled, visit, welcome } from '../support/browser.ts';
import { collocate, startServer } from '../support/command.ts';
import { addElement, caretAt, edit, field, said, saved } from '../support/editing.ts';

let server, one, two, token;

beforeAll(async () => {
  server = await startServer(undefined, ['--sample']);
  one = await welcome(server.firstLink, 'one');
  two = await welcome(await server.invite('two', 'cataloger'));
  token = await server.tokenFor('script', 'reviewer');
});

const both = async (heading) =>
  (await Promise.all([one, two].map((page) => edit(server, page, heading))))[0];

async function bothRead(name, text) {
  for (const page of [one, two])
    await expect.poll(() => field(page, name).allTextContents()).toEqual([text].flat());
}

/** The part of the title that is drawn before a marker, and the part under it, in any font. */
const textUnder = (page, marker) =>
  field(page, 'Title').evaluate((title, selector) => {
    const { left, right } = document.querySelector(selector).getBoundingClientRect();
    const node = title.querySelector('[data-slate-string]').firstChild;
    const range = document.createRange();
    const lettersBefore = (x) =>
      [...node.data].filter((_, i) => {
        range.setStart(node, i);
        range.setEnd(node, i + 1);
        return range.getBoundingClientRect().right <= x + 1.5;
      }).length;
    const [start, end] = [left, right].map(lettersBefore);
    return [node.data.slice(0, start), node.data.slice(start, end)];
  }, marker);

async function restart(signal, meanwhile) {
  await server.stop(signal);
  try {
    await meanwhile();
  } finally {
    server = await startServer(server.data, ['--port', new URL(server.address).port]);
  }
}

test('each sees the other’s selection, undoes only their own typing, and a reader sees them at work', async () => {
  const id = await both('Tenderly (1946)');
  const reader = await visit(`${server.address}/entities/${id}`);
  await reader.getByText(/Being edited now by (one, two|two, one)/).waitFor();
  await one.getByText('two is here').waitFor();
  await caretAt(one, 'Title', 'Home');
  await caretAt(two, 'Title', 'End');
  await Promise.all([one.keyboard.type('Very '), two.keyboard.type(' yours')]);
  await bothRead('Title', 'Very Tenderly yours');
  await expect.poll(() => textUnder(two, '.caret')).toEqual(['Very ', '']);
  await one.keyboard.type('very ');
  await bothRead('Title', 'Very very Tenderly yours');
  await expect.poll(() => textUnder(two, '.caret')).toEqual(['Very very ', '']);
  await two.keyboard.press('Shift+Home');
  await expect.poll(() => textUnder(one, '.selection')).toEqual(['', 'Very very Tenderly yours']);
  await expect
    .poll(async () => (await one.keyboard.press('Control+z'), field(two, 'Title').textContent()))
    .toBe('Tenderly yours');

  await Promise.all([one, two].map((page) => link(page, 'Drafts').click()));
  await reader.getByText('It has unpublished edits').waitFor();
  await link(one, 'Tenderly yours (1946)').click();
  one.once('dialog', (dialog) => dialog.accept());
  await button(one, 'Discard draft').click();
  await two.getByText('Every edit has been published.').waitFor();
});

test('two people add the first value of one list while offline, and both survive a reload', async () => {
  const id = await both('Temptation (1933)');
  await restart('SIGTERM', async () => {
    for (const [page, title] of [
      [one, 'Tentation'],
      [two, 'Versuchung'],
    ]) {
      await page.getByText('Offline.').waitFor();
      await addElement(page, 'Variant title');
      await page.keyboard.type(title);
    }
    await expect.poll(() => field(one, 'Variant title').textContent()).toBe('Tentation');
    await one.goto('about:blank');
  });
  await one.goto(`${server.address}/drafts`);
  await link(one, 'Open their draft to send them').click();
  for (const page of [one, two]) {
    await expect
      .poll(async () => (await field(page, 'Variant title').allTextContents()).sort())
      .toEqual(['Tentation', 'Versuchung']);
  }
  await publish(two, 'Add translated titles');
  await link(two, 'Rename').waitFor();
  expect((await said(server, id, 'variant-title')).sort()).toEqual(['Tentation', 'Versuchung']);
  expect((await server.get('/history')).changes[0].authors.sort()).toEqual(['one', 'two']);
});

test('what said “Saved” survives kill -9 with no page left to send it again', async () => {
  const id = await both('I love Lucy. Fur coat');
  await field(one, 'Summary').click();
  await one.keyboard.type('First line\nSecond line');
  await bothRead('Summary', 'First line\nSecond line');
  await saved(one);
  await restart('SIGKILL', () => Promise.all([one, two].map((page) => page.goto('about:blank'))));
  await server.request('POST', `/entities/${id}/publish`, {
    token,
    body: { summary: 'Recovered' },
  });
  expect(await said(server, id, 'summary')).toEqual(['First line\nSecond line']);
  await both('I love Lucy. Fur coat');
  await bothRead('Summary', 'First line\nSecond line');
});

test('a remote edit waits for an input method to finish composing', async () => {
  await both('Tangerine (1942)');
  await caretAt(one, 'Title', 'End');
  await two.locator('.caret', { hasText: 'one' }).waitFor();
  const input = await one.context().newCDPSession(one);
  const compose = (text) =>
    input.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  await compose('み');
  await caretAt(two, 'Title', 'Home');
  await two.keyboard.type('Sweet ');
  // Its preview comes from the server, so by now the edit has been sent to the first page too.
  await two.locator('.previewed', { hasText: 'Sweet Tangerine' }).waitFor();
  await compose('みかん');
  expect(await settled(one, () => field(one, 'Title').textContent())).toBe('Tangerineみかん');
  await input.send('Input.insertText', { text: '蜜柑' });
  await bothRead('Title', 'Sweet Tangerine蜜柑');
  await one.keyboard.type('!');
  await bothRead('Title', 'Sweet Tangerine蜜柑!');
});

test('right-to-left text runs from the right, for both', async () => {
  await both('Teach me tonight (1953)');
  await field(one, 'Summary').click();
  await one.keyboard.type('שיר אהבה');
  await bothRead('Summary', 'שיר אהבה');
  await caretAt(two, 'Summary', 'End');
  await two.keyboard.type(' ישן');
  await bothRead('Summary', 'שיר אהבה ישן');
  const direction = (element) =>
    element.ownerDocument.defaultView.getComputedStyle(element).direction;
  await expect.poll(() => field(two, 'Summary').getByText('שיר').evaluate(direction)).toBe('rtl');
});

test('what is pasted from a web page arrives as plain text', async () => {
  await both('Take 5 (1960)');
  const source = await one.context().newPage();
  await source.setContent('<h1>Cool <b>jazz</b></h1><div>In <a href="#">five</a>&nbsp;four</div>');
  for (const key of ['Control+a', 'Control+c']) await source.keyboard.press(key);
  await source.close();
  await field(one, 'Summary').click();
  await one.keyboard.press('Control+v');
  await expect
    .poll(() => field(two, 'Summary').textContent())
    .toMatch(/^Cool jazz\n+In five four$/);
  await caretAt(one, 'Title', 'End');
  await one.keyboard.press('Control+v');
  await bothRead('Title', 'Take 5Cool jazz In five four');
  expect(await settled(two, () => two.locator('.text-field :is(a, b, h1)').count())).toBe(0);
});

test('a revert lands on an open draft, and the next publish does not undo it', async () => {
  const id = await server.idOf('A taste of honey (1960)');
  const body = {
    title: 'A taste of money',
    qualifier: '1999',
    keepVariant: false,
    summary: 'Spoil it',
  };
  const { change } = (await server.request('PATCH', `/entities/${id}/heading`, { token, body }))
    .body;
  await both({ id });
  await caretAt(two, 'Title', 'End');
  await two.keyboard.type(' rag');
  await bothRead('Title', 'A taste of money rag');
  await server.request('POST', `/changes/${change}/revert`, {
    token,
    body: { summary: 'Mend it' },
  });
  await bothRead('Qualifier', '1960');
  await two.getByRole('alert').getByText('A taste of money rag').waitFor();
  await button(one, 'Take the catalog’s').click();
  await bothRead('Title', 'A taste of honey');
  await field(two, 'Summary').click();
  await two.keyboard.type('A waltz.');
  await publish(two, 'Add a summary');
  await link(two, 'Rename').waitFor();
  expect((await server.get(`/entities/${id}`)).heading).toBe('A taste of honey (1960)');
});

test('the publisher is warned that someone is typing, and everyone is told who published what', async () => {
  await both('Tangerine (1942)');
  await caretAt(two, 'Title', 'End');
  await two.keyboard.type(' drea');
  await button(one, 'Review and publish').click();
  await one.getByRole('dialog').getByText('two is still typing').waitFor();
  await one.getByLabel('Summary of the change').fill('Lengthen it');
  await button(one, 'Publish').click();
  await two.getByText(/one published this draft at .*“Lengthen it”/).waitFor();
  expect(await settled(two, () => two.getByText('Readers see nothing').count())).toBe(0);
});

test('a conflict shows at its field, with the difference, who made the change and why', async () => {
  const id = await edit(server, one, 'Pearls');
  await caretAt(one, 'Term', 'End');
  await one.keyboard.type(' of price');
  await saved(one);
  await server.request('PATCH', `/entities/${id}/heading`, {
    token,
    body: { name: 'Pearls, Cultured', summary: 'Follow LC' },
  });
  const conflict = one.getByRole('group', { name: 'Term statements' }).getByRole('alert');
  await conflict.getByText(/by script at .*“Follow LC”/).waitFor();
  await conflict.locator('del', { hasText: 'Cultured' }).waitFor();
  await button(conflict, 'Take the catalog’s').click();
  await expect.poll(() => field(one, 'Term').textContent()).toBe('Pearls, Cultured');
});

test('a line that goes silent is told of, though its socket stays open', async () => {
  const page = await welcome(await server.invite('three', 'cataloger'));
  let silent = false;
  await page.routeWebSocket(/\/collab\//, (socket) => {
    const line = socket.connectToServer();
    socket.onMessage((message) => silent || line.send(message));
  });
  await edit(server, page, 'Pearls, Cultured');
  await saved(page);
  silent = true;
  await caretAt(page, 'Term', 'End');
  await page.keyboard.type('!');
  await page.getByText('Offline. Your edits are kept').waitFor();
});

test('a paste that is too long is refused in words, and so is a draft that would grow past its size', async () => {
  const id = await edit(server, one, 'Pearls, Cultured');
  const paste = async (length) => {
    await caretAt(one, 'Term', 'End');
    await one.keyboard.insertText('x'.repeat(length));
  };
  await paste(LONGEST_STATEMENT);
  await one.getByText('That was not added: one statement holds at most').waitFor();

  const filler = await joinDraft(server, token, id);
  for (const part of [1, 2, 3])
    filler.doc.getMap('filler').set(`${part}`, 'x'.repeat(LARGEST_DRAFT / 3 - 10_000));
  await filler.saved();
  await paste(100_000);
  await one.getByText('Not saved: your last edits would make the draft larger').waitFor();
  await button(one, 'Go back to the saved draft').click();
  await saved(one);
  await expect.poll(() => field(one, 'Term').textContent()).toBe('Pearls, Cultured');
});

test('blocking an account ends its connection, says so, and keeps what it had not sent', async () => {
  await both('Take the A Train (1941)');
  await collocate(server.data, ['user', 'block', 'two']);
  await two.getByText('Your login has ended.').waitFor();
  await one.getByText('two is here').waitFor({ state: 'detached' });
  await caretAt(two, 'Title', 'End');
  await two.keyboard.type(' now');
  await expect.poll(() => field(two, 'Title').textContent()).toBe('Take the A Train now');
  expect(await settled(one, () => field(one, 'Title').textContent())).toBe('Take the A Train');
  await collocate(server.data, ['user', 'unblock', 'two']);
  await bothRead('Title', 'Take the A Train now');
  expect([one, two].flatMap((page) => page.faults)).toEqual([]);
});
