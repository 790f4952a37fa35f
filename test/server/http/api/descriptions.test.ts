// Cataloging with a token and plain JSON.
import { beforeAll, expect, test } from 'vitest';
import { startServer } from '../../../support/command.ts';
import { joinDraft } from '../../../support/editor.ts';

let server, token, chief;

beforeAll(async () => {
  server = await startServer();
  token = await server.tokenFor('cataloger', 'cataloger');
  chief = await server.tokenFor('chief', 'maintainer');
});

const send = (method, path, body, more) =>
  server.request(method, path, { body: { summary: 'A test', ...body }, token, ...more });
const patch = (id, body, more) => send('PATCH', `/entities/${id}`, body, more);
const read = (id) => server.get(`/entities/${id}`);
const textsOf = async (id) => (await read(id)).statements.map(({ text }) => text);
const position = async () => (await server.get('/health')).position;
const named = (text) => ({ type: 'person', statements: [{ element: 'name', text }] });
const variant = (text, more) => ({ element: 'variant-name', text, ...more });

async function person(name, ...more) {
  const statements = [{ element: 'name', text: name }, ...more];
  return read((await send('POST', '/entities', { type: 'person', statements })).body.created[0]);
}

test('a whole description, with its new author, is one change', async () => {
  const { body } = await send('POST', '/edits', {
    create: [
      {
        key: 'work',
        type: 'work',
        statements: [
          { element: 'principal-creator', target: 'author', roles: ['author'] },
          { element: 'title', text: 'Salt roads' },
          { element: 'note', text: 'As told by [[author]].' },
        ],
      },
      { key: 'author', ...named('Okafor, Ngozi') },
      { key: 'text', type: 'expression', statements: [{ element: 'work', target: 'work' }] },
      { type: 'manifestation', statements: [{ element: 'embodies', target: 'text' }] },
    ],
  });
  const [work, author, , manifestation] = await Promise.all(body.created.map(read));
  expect(work.heading).toBe('Okafor, Ngozi. Salt roads');
  expect(work.statements[2].mentions).toEqual({ [author.id]: 'Okafor, Ngozi' });
  expect(manifestation.ancestors.map(({ type }) => type)).toEqual(['work', 'expression']);
  expect(await server.get(`/changes/${body.change}`)).toMatchObject({
    kind: 'edit',
    authors: ['cataloger'],
    touched: 4,
  });
});

test('statements are added, changed, moved and removed, and a revert undoes it all', async () => {
  const was = await person(
    'Vane, Ida',
    variant('A', { language: 'fr' }),
    variant('B'),
    variant('C'),
  );
  const [, a, b, c] = was.statements.map(({ id }) => id);
  const { body } = await patch(was.id, {
    add: [variant('New', { before: b }), variant('Last')],
    change: [
      { id: a, language: null, span: '1920s' },
      { id: c, text: 'See', before: a },
    ],
    remove: [b],
  });
  expect(await textsOf(was.id)).toEqual(['Vane, Ida', 'See', 'A', 'New', 'Last']);
  const { language, ...kept } = was.statements[1];
  expect((await read(was.id)).statements[2]).toEqual({ ...kept, span: '1920s' });
  await send('POST', `/changes/${body.change}/revert`);
  expect((await read(was.id)).statements).toEqual(was.statements);
});

test('a statement goes between two that share an order key', async () => {
  const { id } = await person('Twin, Tom', variant('A'), variant('B'));
  const editor = await joinDraft(server, token, id);
  for (const one of editor.doc.getMap('statements').values())
    if (one.get('element') === 'variant-name') one.set('order', 'a5');
  await editor.saved();
  await send('POST', `/entities/${id}/publish`);
  await patch(id, { add: [variant('Between', { before: (await read(id)).statements[2].id })] });
  expect(await textsOf(id)).toEqual(['Twin, Tom', 'A', 'Between', 'B']);
});

test('text is tidied as the editor’s is, and markup stays text', async () => {
  const markup = '</script><b>"Q" & \'A\'</b>\u0001';
  const { id } = await person('  Ce\u0301sar,\n Jo ', { element: 'note', text: `${markup}\nTwo ` });
  expect(await textsOf(id)).toEqual(['César, Jo', `${markup}\nTwo`]);
});

test('a changed name is a rename, and keeps the former one unless told not to', async () => {
  const { id, statements } = await person('Old, Name');
  const to = (text) => [{ id: statements[0].id, text }];
  const { body } = await patch(id, { change: to('New, Name') });
  expect((await server.get(`/changes/${body.change}`)).kind).toBe('rename');
  await patch(id, { change: to('Newest, Name'), keepVariant: false });
  expect(await textsOf(id)).toEqual(['Newest, Name', 'Old, Name']);
});

test('of two edits to one revision, the second is told of the first', async () => {
  const { id, revision } = await person('Race, Rita');
  const both = await Promise.all(
    ['A', 'B'].map((text) => patch(id, { revision, add: [variant(text)] })),
  );
  const [won, lost] = both.sort((a, b) => a.status - b.status);
  expect([won.status, lost.status, lost.body.change]).toEqual([200, 409, won.body.change]);
  expect(await textsOf(id)).toHaveLength(2);
});

test('a preview needs no summary and writes nothing, and a change needs one', async () => {
  const before = await position();
  const body = { ...named('Maybe, May'), summary: undefined };
  expect((await send('POST', '/entities?preview=true', body)).body.differences).toMatchObject([
    { before: null, after: 'Maybe, May' },
  ]);
  expect((await send('POST', '/entities', body)).body.detail).toBe('summary: This is required.');
  expect(await position()).toBe(before);
});

test('a change to a protected heading waits for approval, with what it creates', async () => {
  const { id } = await person('Guarded, Gil');
  await send('PUT', `/entities/${id}/protection`, {}, { token: chief });
  const edit = [{ id, add: [{ element: 'dates', text: '1900-' }] }];
  const { status, body } = await send('POST', '/edits', { edit, create: [named('Waiting, Wil')] });
  expect([status, (await read(id)).heading]).toEqual([202, 'Guarded, Gil']);
  await send('POST', `/proposals/${body.proposal}/approve`, {}, { token: chief });
  expect((await read(id)).heading).toBe('Guarded, Gil, 1900-');
  expect((await server.get('/search', { q: 'waiting' })).total).toBe(1);
});

test('a creation that is sent again under its key is made once, and gives the same ids', async () => {
  const again = () =>
    send('POST', '/entities', named('Once, Only'), { headers: { 'Idempotency-Key': 'k' } });
  const [first, second] = [await again(), await again()];
  expect(first.body).toEqual({ change: expect.any(String), created: [expect.any(String)] });
  expect(second.body).toEqual(first.body);
  expect(second.headers.get('Idempotent-Replayed')).toBe('true');
});

test('an open draft takes in the edit, and shows a conflict where both changed a statement', async () => {
  const { id, statements } = await person('Draft, Dora');
  const editor = await joinDraft(server, token, id);
  editor.paragraph('name').insert(0, 'De ');
  await editor.saved();
  await patch(id, { add: [{ element: 'dates', text: '1900-' }] });
  await expect.poll(() => editor.statement('dates') && editor.text('dates')).toBe('1900-');
  expect(editor.text('name')).toBe('De Draft, Dora');
  await patch(id, { change: [{ id: statements[0].id, text: 'Draught, Dora' }] });
  await expect.poll(() => [...editor.doc.getMap('conflicts').keys()]).toEqual([statements[0].id]);
});

test('a merged id is refused with its survivor, whose statements can all be edited', async () => {
  const [from, into] = [await person('Gone, Guy', variant('G')), await person('Here, Hal')];
  await send(
    'POST',
    '/merges',
    { from: from.id, into: into.id, keepVariant: false },
    { token: chief },
  );
  expect((await patch(from.id, { add: [variant('X')] })).body).toMatchObject({
    status: 409,
    entity: { id: into.id },
  });
  const { revision, statements } = await read(into.id);
  const { id } = statements.find(({ text }) => text === 'G');
  await patch(into.id, { revision, change: [{ id, text: 'Gee' }], add: [variant('H')] });
  expect(await textsOf(into.id)).toEqual(['Here, Hal', 'Gee', 'H']);
});

test('what cannot stand is refused with its cause, and nothing is written', async () => {
  const { id, statements } = await person('Strict, Sam');
  const name = statements[0].id;
  const before = await position();
  const editing = (more) => ({ edit: [{ id, ...more }] });
  const orphan = { type: 'expression', statements: [{ element: 'work', target: 'unknown' }] };
  for (const [body, status, cause] of [
    [
      editing({ add: [{ element: 'isbn', text: '1' }] }),
      400,
      '“isbn” is not an element of any person',
    ],
    [editing({ add: [{ element: 'name', text: 'Two' }] }), 400, 'can be given only once'],
    [editing({ add: [variant(' ')] }), 400, 'needs some text'],
    [
      editing({ add: [variant('A'), { text: 'B' }] }),
      400,
      'edit[0].add[1].element: This is required',
    ],
    [editing({ add: [variant('A', { txet: 'B' })] }), 400, 'txet'],
    [editing({ change: [{ id: name, text: null }] }), 400, 'needs some text'],
    [editing({ change: [{ id: name, before: name }] }), 400, 'cannot precede itself'],
    [editing({ change: [{ id: name, text: 'A' }], remove: [name] }), 400, 'is given twice'],
    [editing({ remove: ['unknown'] }), 409, 'has no statement “unknown”'],
    [editing({ change: [{ id: name, text: 'Strict,  Sam' }] }), 409, 'nothing to change'],
    [{ edit: [{ id: 'unknown' }] }, 404, 'no such entity'],
    [{ create: [named('Fine, Fay'), orphan] }, 400, 'not in the catalog'],
    [{ create: [named('Strict, Sam')] }, 409, 'already has the heading'],
    [{ create: [{ type: 'person', statements: [] }] }, 400, 'at least one statement'],
    [{ create: ['A', 'B'].map((one) => ({ key: 'k', ...named(one) })) }, 400, 'is given twice'],
  ]) {
    expect((await send('POST', '/edits', body)).body).toMatchObject({
      status,
      detail: expect.stringContaining(cause),
    });
  }
  expect(await position()).toBe(before);
});
