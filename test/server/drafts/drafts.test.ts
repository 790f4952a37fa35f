import { once } from 'node:events';
import { beforeAll, expect, test } from 'vitest';
import { writeStatement } from '../../../events/draft.ts';
import { startServer } from '../../support/command.ts';
import { joinDraft, knock } from '../../support/editor.ts';
import { newWork } from '../../support/servers.ts';

let server, one, two;

beforeAll(async () => {
  server = await startServer();
  one = await server.tokenFor('one', 'maintainer');
  two = await server.tokenFor('two', 'cataloger');
});

const publish = (id, token = one) =>
  server.request('POST', `/entities/${id}/publish`, { token, body: { summary: 'Published' } });
const rename = (id, parts) =>
  server.request('PATCH', `/entities/${id}/heading`, {
    token: one,
    body: { ...parts, summary: 'Renamed' },
  });
const said = async (id) => (await server.get(`/entities/${id}`)).statements.map(({ text }) => text);

test('a new entity is not in the catalog until its draft is published', async () => {
  const body = { type: 'work', statements: [{ element: 'title', text: 'Unseen' }] };
  const { id } = (await server.request('POST', '/drafts', { token: one, body })).body;
  expect((await server.request('GET', `/entities/${id}`)).status).toBe(404);
  await publish(id);
  expect(await said(id)).toEqual(['Unseen']);
});

test('a publish credits everyone whose edits are in it, and nobody who only looked', async () => {
  const id = await newWork(server, one, 'Credit');
  const [first, second] = [await joinDraft(server, one, id), await joinDraft(server, two, id)];
  const authors = async () => (await server.get(`/entities/${id}/history`)).changes[0].authors;
  second.paragraph('summary').insert(2, 'long ');
  await second.saved();
  expect(await said(id)).toEqual(['Credit', 'A story.']);
  await publish(id);
  expect(await said(id)).toEqual(['Credit', 'A long story.']);
  expect(await authors()).toEqual(['two', 'one']);

  first.paragraph('summary').insert(0, 'Yes. ');
  await first.saved();
  await publish(id);
  expect(await authors()).toEqual(['one']);
});

test('opening a field without filling it earns no credit, and lists no draft', async () => {
  const id = await newWork(server, one, 'Looked at');
  const editor = await joinDraft(server, two, id);
  writeStatement(editor.doc, id, { id: 'blank', order: 'z', element: 'note', text: '' });
  await editor.saved();
  expect(await server.get(`/entities/${id}/editing`)).toEqual({
    editors: ['two'],
    unpublished: false,
  });
  const other = await joinDraft(server, one, id);
  other.paragraph('title').insert(0, 'Often ');
  await other.saved();
  const { drafts } = (await server.request('GET', '/drafts', { token: two })).body;
  expect(drafts).toMatchObject([{ id, heading: 'Often Looked at', authors: ['one'] }]);
  await publish(id);
  expect((await server.get(`/entities/${id}/history`)).changes[0].authors).toEqual(['one']);
});

test('two people publishing at once make one change', async () => {
  const id = await newWork(server, one, 'Twice');
  const editor = await joinDraft(server, one, id);
  editor.paragraph('summary').insert(0, 'Once. ');
  await editor.saved();
  await Promise.all([publish(id, one), publish(id, two)]);
  expect((await server.get(`/entities/${id}/history`)).changes).toHaveLength(2);
  expect((await publish(id)).body.detail).toBe('There is nothing new to publish.');
});

test('a change from outside is merged into an open draft, and the next publish keeps it', async () => {
  const id = await newWork(server, one, 'Before');
  const editor = await joinDraft(server, two, id);
  editor.paragraph('summary').insert(0, 'Mine. ');
  await rename(id, { title: 'After', keepVariant: false });
  await expect.poll(() => editor.text('title')).toBe('After');
  await editor.saved();
  await publish(id, two);
  expect(await said(id)).toEqual(['After', 'Mine. A story.']);
});

test('where both changed one statement, nothing is published until a person picks', async () => {
  const id = await newWork(server, one, 'Disputed');
  const editor = await joinDraft(server, two, id);
  editor.paragraph('title').insert(0, 'Ours ');
  await editor.saved();
  await rename(id, { title: 'Theirs', keepVariant: false });
  const conflicts = editor.doc.getMap('conflicts');
  await expect.poll(() => [...conflicts.values()]).toMatchObject([{ theirs: { text: 'Theirs' } }]);
  expect((await publish(id, two)).status).toBe(409);
  conflicts.clear();
  await editor.saved();
  await publish(id, two);
  expect((await server.get(`/entities/${id}`)).heading).toBe('Ours Disputed');
});

test('a draft is validated like any other input', async () => {
  const id = await newWork(server, one, 'Checked');
  const editor = await joinDraft(server, two, id);
  writeStatement(editor.doc, id, { id: 'x', order: 'z', element: 'barcode', text: '1' });
  await editor.saved();
  expect((await publish(id)).body).toMatchObject({
    status: 400,
    detail: expect.stringContaining('barcode'),
  });
  editor.statement('barcode').set('roles', 7);
  await editor.saved();
  expect((await publish(id)).body).toMatchObject({
    status: 400,
    detail: expect.stringContaining('roles'),
  });
});

test('only a logged-in cataloger gets into a room, and a bad message ends that line alone', async () => {
  const id = await newWork(server, one, 'Guarded');
  const editor = await joinDraft(server, two, id);
  expect(await knock(server, editor.room, {})).toBe(401);
  expect(await knock(server, 'none.0', { Authorization: `Bearer ${one}` })).toBe(404);
  for (const [message, code] of [
    [Uint8Array.of(0, 2, 3, 9, 9, 9), 1007],
    [new Uint8Array(2_100_000), 1009],
  ]) {
    const socket = await knock(server, editor.room, { Authorization: `Bearer ${one}` });
    socket.send(message);
    expect((await once(socket, 'close'))[0]).toBe(code);
  }
  editor.paragraph('summary').insert(0, 'Still here. ');
  await editor.saved();
  expect((await publish(id)).status).toBe(200);
});

test('a discarded draft starts again, and an old tab cannot bring it back', async () => {
  const id = await newWork(server, one, 'Discarded');
  const editor = await joinDraft(server, two, id);
  editor.paragraph('summary').insert(0, 'Wrong. ');
  await editor.saved();
  await server.request('DELETE', `/entities/${id}/draft`, { token: one });
  const stale = await knock(server, editor.room, { Authorization: `Bearer ${two}` });
  expect((await once(stale, 'close'))[0]).toBe(4409);
  expect((await joinDraft(server, two, id)).text('summary')).toBe('A story.');
});

test('what was saved survives kill -9, once only, however often it was compacted', async () => {
  const id = await newWork(server, one, 'Durable');
  const before = await joinDraft(server, two, id);
  for (let i = 0; i < 250; i++) before.paragraph('summary').insert(0, 'x');
  await before.saved();
  await server.stop('SIGKILL');
  before.leave();

  server = await startServer(server.data);
  const typed = `${'x'.repeat(250)}A story.`;
  expect((await joinDraft(server, one, id)).text('summary')).toBe(typed);
  await (await joinDraft(server, two, id, before.doc)).saved();
  await publish(id);
  expect(await said(id)).toEqual(['Durable', typed]);
  expect((await server.get(`/entities/${id}/history`)).changes[0].authors).toEqual(['two', 'one']);
});
