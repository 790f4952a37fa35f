import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readStatement, statementsIn, writeStatement } from '../../../events/draft.ts';
import { seedOf } from '../../../server/drafts/seed.ts';
import { Drafts } from '../../../server/drafts/drafts.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { startServer } from '../../support/command.ts';
import { afterwards } from '../../support/folders.ts';
import { joinDraft } from '../../support/editor.ts';
import { rounds } from '../../support/rounds.ts';

const steps = fc.array(
  fc.record({
    who: fc.nat(2),
    move: fc.constantFrom(
      'type',
      'type',
      'type',
      'add',
      'drop',
      'return',
      'publish',
      'rename',
      'wait',
    ),
    where: fc.nat(),
  }),
  { minLength: 30, maxLength: 50 },
);

const contents = ({ doc }) =>
  [...statementsIn(doc)]
    .map(([id, fields]) => readStatement(id, fields))
    .sort((a, b) => (a.id < b.id ? -1 : 1));

async function online({ provider, saved }) {
  if (!provider.synced) {
    provider.connect();
    await expect.poll(() => provider.synced, { interval: 5 }).toBe(true);
  }
  await saved();
}

test('editors who drop out, come back and publish end with one draft, and no edit is lost', async () => {
  const server = await startServer();
  const names = ['one', 'two', 'three'];
  const tokens = await Promise.all(names.map((name) => server.tokenFor(name, 'cataloger')));
  const call = (method, path, who, body) =>
    server.request(method, path, { token: tokens[who], body: { summary: 'Random', ...body } });
  let run = 0;

  const property = fc.asyncProperty(steps, async (sequence) => {
    const statements = [
      { element: 'title', text: `Run ${++run}` },
      { element: 'summary', text: '.' },
    ];
    const { id } = (await call('POST', '/drafts', 0, { type: 'work', statements })).body;
    const page = `/entities/${id}`;
    await call('POST', `${page}/publish`, 0);
    const editors = await Promise.all(tokens.map((token) => joinDraft(server, token, id)));
    const [marks, requests, typists] = [[], [], new Set()];
    let qualifier;

    for (const [i, { who, move, where }] of sequence.entries()) {
      const editor = editors[who];
      // Each edit is a character of its own, so that any loss or doubling shows.
      const mark = String.fromCodePoint(0x4e00 + i);
      if (move === 'type') {
        const summary = editor.paragraph('summary');
        summary.insert(where % (summary.length + 1), mark);
      } else if (move === 'add') {
        writeStatement(editor.doc, id, { id: `note${i}`, order: 'b', element: 'note', text: mark });
      } else if (move === 'drop') editor.provider.disconnect();
      else if (move === 'return') await online(editor);
      // Not awaited, so that typing goes on while it is published.
      else if (move === 'publish') requests.push(call('POST', `${page}/publish`, who));
      else if (move === 'wait') await Promise.all(requests);
      else
        await call('PATCH', `${page}/heading`, who, {
          qualifier: (qualifier = `${i}`),
          keepVariant: false,
        });
      if (move !== 'type' && move !== 'add') continue;
      marks.push(mark);
      typists.add(names[who]);
    }

    for (const editor of editors) await online(editor);
    for (const { status, body } of await Promise.all(requests)) {
      expect(status === 200 ? 'published' : body.detail).toMatch(/^published$|nothing new/);
    }
    await call('POST', `${page}/publish`, 0);
    const published = (await server.get(page)).statements.sort((a, b) => (a.id < b.id ? -1 : 1));
    for (const editor of editors)
      await expect.poll(() => contents(editor), { interval: 5 }).toEqual(published);
    const text = published.map((statement) => statement.text).join('');
    expect(text.match(/\p{sc=Han}/gu)?.sort() ?? []).toEqual(marks);
    expect(published.find(({ element }) => element === 'qualifier')?.text).toBe(qualifier);
    const { changes } = await server.get(`${page}/history`);
    expect(changes.flatMap(({ authors }) => authors)).toEqual(expect.arrayContaining([...typists]));
    for (const editor of editors) editor.leave();
  });
  await fc.assert(property, { seed: 451, numRuns: rounds(5, 15), endOnFailure: true });
  expect(server.output.stderr).toBe('');
});

test('an idle room is unloaded, and comes back as it was', async () => {
  const { catalog } = await TestCatalog.open();
  const surroundings = {
    store: catalog.store,
    entity: () => undefined,
    onFault: expect.unreachable,
  };
  const drafts = new Drafts(surroundings, 20);
  afterwards(() => drafts.rooms.close());
  const { draft } = await drafts.create(
    seedOf({ type: 'work', statements: [{ element: 'title', text: 'Idle' }] }),
  );
  await expect.poll(() => drafts.rooms.all()).toEqual([]);
  const again = (await drafts.find(draft.id)).draft;
  expect([again.room, contents(again)]).toEqual([
    draft.room,
    [expect.objectContaining({ text: 'Idle' })],
  ]);
});

test('no room is left open by an editor who arrives while the server stops', async () => {
  const { catalog } = await TestCatalog.open();
  const drafts = new Drafts({
    store: catalog.store,
    entity: () => undefined,
    onFault: expect.unreachable,
  });
  const seed = () => seedOf({ type: 'work', statements: [{ element: 'title', text: 'Late' }] });
  const [{ draft }] = await Promise.all([drafts.create(seed()), drafts.close()]);
  await expect(drafts.find(draft.id)).rejects.toThrow('The server is stopping');
  expect(drafts.rooms.all().map(({ closed }) => closed)).toEqual([true]);
});
