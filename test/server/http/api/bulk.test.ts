import { beforeAll, describe, expect, test } from 'vitest';
import { TestCatalog } from '../../../support/catalog.ts';
import { collocate, startServer } from '../../../support/command.ts';
import { joinDraft } from '../../../support/editor.ts';
import { fileWith } from '../../../support/folders.ts';
import { book } from '../../../support/imported.ts';
import { record } from '../../../support/marc.ts';
import { asking, expectSound, why } from '../../../support/servers.ts';

let catalog, server, tokens, cataloger, reviewer, works;

const note = (text) => [{ op: 'add', element: 'note', text }];
const found = async (q) => (await server.get('/search', { q, index: 'keywords', limit: 1 })).total;
const ALL = { q: 'volume', type: 'work' };

async function ok(answer, status = 200) {
  const { status: given, body } = await answer;
  expect(given, body.detail).toBe(status);
  return body;
}

beforeAll(async () => {
  catalog = await TestCatalog.open();
  works = await catalog.add((b) =>
    Array.from({ length: 1100 }, (_, i) => b.add('work', { title: `Volume ${i}` })),
  );
  server = await startServer(catalog.catalog.location.data);
  tokens = {
    cataloger: await server.tokenFor('cataloger', 'cataloger'),
    reviewer: await server.tokenFor('reviewer', 'reviewer'),
  };
  [cataloger, reviewer] = Object.values(tokens).map((token) => asking(server, token));
});

describe('a bulk edit', () => {
  test('is previewed, made as one batch, told of in one page, and reverted', async () => {
    const body = { search: ALL, numbers: ['X-1'], operations: note('Alpha') };
    const { position } = await server.get('/health');
    const preview = await ok(reviewer('POST', '/bulk-edits?preview=true', body));
    expect(preview.bulk).toMatchObject({
      selected: 1101,
      changed: 1100,
      refused: 1,
      warnings: [{ title: 'X-1' }],
    });
    expect(preview.differences[0].statements).toMatchObject([{ after: { text: 'Alpha' } }]);
    expect((await server.get('/health')).position).toBe(position);

    const { batch, ...progress } = await ok(reviewer('POST', '/bulk-edits', body));
    expect(progress).toMatchObject({ state: 'finished', done: 1100, warnings: 1 });
    expect(await found('alpha')).toBe(1100);
    expect(await server.get(`/batches/${batch}`)).toMatchObject({
      changes: 3,
      counts: { changed: 1100 },
    });
    await ok(reviewer('POST', `/batches/${batch}/revert`));
    expect(await found('alpha')).toBe(0);
  });

  test('past a cataloger’s reach is proposed, and then made whole in their name', async () => {
    const { proposal } = await ok(
      cataloger('POST', '/bulk-edits', { search: ALL, operations: note('Beta') }),
      202,
    );
    expect(await found('beta')).toBe(0);
    expect((await ok(reviewer('GET', `/proposals/${proposal}/preview`))).bulk.changed).toBe(1100);
    const { batch } = await ok(reviewer('POST', `/proposals/${proposal}/approve`));
    expect(await found('beta')).toBe(1100);
    expect(await server.get(`/batches/${batch}`)).toMatchObject({
      authors: ['cataloger'],
      review: 'accepted',
      proposal,
    });
  });

  test('merges into an open draft', async () => {
    const editor = await joinDraft(server, tokens.cataloger, works[0]);
    editor.paragraph('title').insert(0, 'First ');
    await editor.saved();
    await ok(
      reviewer('POST', '/bulk-edits', {
        entities: works.slice(0, 2),
        operations: [{ op: 'add', element: 'summary', text: 'Gamma' }],
      }),
    );
    await expect.poll(() => editor.paragraph('summary')?.toString()).toBe('Gamma');
    await ok(cataloger('POST', `/entities/${works[0]}/publish`));
    expect([catalog.said(works[0], 'title'), catalog.said(works[0], 'summary')]).toEqual([
      ['First Volume 0'],
      ['Gamma'],
    ]);
  });

  test('shows a visitor none of its private words', async () => {
    const operations = [{ op: 'add', element: 'private-note', text: 'Zqusecret' }];
    const { proposal } = await ok(
      cataloger('POST', '/bulk-edits', { search: ALL, operations }),
      202,
    );
    const { position } = await server.get(`/proposals/${proposal}`);
    await ok(reviewer('POST', `/proposals/${proposal}/approve`));
    for (const path of [`/proposals/${proposal}`, `/changes?after=${position - 1}`]) {
      expect(JSON.stringify((await server.request('GET', path)).body)).not.toContain('Zqusecret');
      expect(JSON.stringify(await ok(cataloger('GET', path)))).toContain('Zqusecret');
    }
  });

  test.each([
    [{ operations: note('a') }, 'Give entities'],
    [{ search: { q: 'volume', tpye: 'work' }, operations: note('a') }, 'tpye'],
    [{ search: ALL, operations: [{ op: 'add', element: 'note', txet: 'a' }] }, 'txet'],
    [{ search: ALL, operations: [...note('a'), { op: 'delete' }] }, 'cannot go with other'],
  ])('%j is refused', async (body, words) => {
    expect((await ok(reviewer('POST', '/bulk-edits', body), 400)).detail).toContain(words);
  });

  test('that a killed server left is finished by its Idempotency-Key, or by command', async () => {
    const { data } = server;
    const cutShort = async (text) => {
      const doomed = await startServer(data);
      const request = {
        token: tokens.reviewer,
        headers: { 'Idempotency-Key': text },
        body: { ...why, search: ALL, operations: note(text) },
      };
      const { batch } = await ok(doomed.request('POST', '/bulk-edits?wait=false', request));
      await doomed.stop('SIGKILL');
      return [batch, request];
    };
    const [first, request] = await cutShort('Delta');
    expect(await ok(server.request('POST', '/bulk-edits?wait=false', request))).toMatchObject({
      batch: first,
      state: 'finished',
    });
    const [second] = await cutShort('Epsilon');
    expect(await collocate(data, ['resume', second])).toMatchObject({ status: 0 });
    expect([await found('delta'), await found('epsilon')]).toEqual([1100, 1100]);
    await expectSound(data);
  });

  test('is made by command, from a list as a spreadsheet saves it', async () => {
    await catalog.import([
      book('c', '245 10 $a Copies', '852 ## $b Main Hall $p 0012', '852 ## $b Main Hall $p 0013'),
    ]);
    const list = fileWith(Buffer.from('\ufeff="0012"\r\n"0014"\r\n', 'utf16le'));
    const args = [
      'bulk-edit',
      '--numbers',
      list,
      '--replace-text',
      'location=Main',
      '--with',
      'A=B',
    ];
    expect((await collocate(server.data, [...args, '--dry-run'])).stdout).toContain(
      'location: Main Hall -> A=B Hall',
    );
    expect(await collocate(server.data, [...args, '--summary', 'Moved'])).toMatchObject({
      status: 3,
      stderr: 'Cannot be done: 0014: Nothing has this number.\n',
    });
    expect(catalog.headings('item').filter((one) => one.includes('A=B Hall'))).toHaveLength(1);
  });
});

test('an import’s batch tells what it made and joined, with its warnings by title', async () => {
  await catalog.import([book('i0', '245 10 $a Lakes', '260 ## $c 1950')]);
  const { batch } = await catalog.import([
    book('i1', '245 10 $a Lakes', '260 ## $c 1960'),
    record('001 i2\n100 1# $a Ames, Jo\n245 10 $a Hills\n650 #0 $a Hills.'),
    record('245 00 $a Twice over /'),
    record('245 00 $a Twice over /'),
  ]);
  expect(await server.get(`/batches/${batch}`)).toMatchObject({
    counts: {
      'works-made': 2,
      'works-joined': 1,
      'editions-made': 3,
      'names-made': 1,
      'subjects-made': 1,
    },
    duplicates: 1,
    warnings: 1,
  });
  const joined = await server.get(`/batches/${batch}/list`, { name: 'works-joined' });
  expect(joined.results).toMatchObject([{ heading: 'Ames, Jo, 1900-1980. Lakes' }]);
  expect((await server.get('/duplicates', { batch })).duplicates).toMatchObject([
    { from: { heading: 'Ames, Jo' } },
  ]);
  expect((await ok(cataloger('GET', `/batches/${batch}/warnings`))).warnings).toMatchObject([
    { title: 'Twice over', origin: 'test.mrc, record 4', entity: { type: 'manifestation' } },
  ]);
});

describe('reverting a selection from the history', () => {
  const noting = async (i, text, by = cataloger) =>
    (await ok(by('PATCH', `/entities/${works[i]}`, { add: [{ element: 'note', text }] }))).change;

  test('takes the ticked, the filtered, or all since a change, and no other', async () => {
    const changes = [
      await noting(1, 'Zeta'),
      await noting(2, 'Zeta'),
      await noting(3, 'Zeta', reviewer),
      await noting(4, 'Zeta'),
    ];
    const noted = () => [1, 2, 3, 4].filter((i) => catalog.said(works[i], 'note').includes('Zeta'));
    const reverted = async (body) => {
      const { batch } = await ok(reviewer('POST', '/bulk-reverts', body));
      const left = noted();
      await ok(reviewer('POST', `/batches/${batch}/revert`));
      return left;
    };
    expect(await reverted({ after: changes[1] })).toEqual([1, 2]);
    expect(await reverted({ changes: [changes[0], changes[2]] })).toEqual([2, 4]);
    expect(await reverted({ after: changes[0], author: 'cataloger', kind: 'edit' })).toEqual([
      1, 3,
    ]);
    for (const body of [{}, { keepLater: true }, { auhtor: 'cataloger' }])
      await ok(reviewer('POST', '/bulk-reverts', body), 400);
    await ok(reviewer('POST', '/bulk-reverts', { changes: [] }), 404);
  });

  test('says first that it takes back an import, and what that deletes', async () => {
    const after = await noting(5, 'Eta');
    await catalog.import([record('001 r1\n100 1# $a Roe, Al\n245 10 $a Rivers')]);
    const preview = await ok(reviewer('POST', '/bulk-reverts?preview=true', { after }));
    expect(preview).toMatchObject({ imports: ['Import test.mrc'], withdraws: 1 });
    expect(preview.deletes).toContainEqual({
      type: 'work',
      count: 1,
      examples: ['Roe, Al. Rivers'],
    });
  });
});

test('a cataloger is told of what others do about their work, once for a batch', async () => {
  const own = asking(server, await server.tokenFor('newcomer', 'cataloger'));
  const made = [];
  for (const name of ['Poe, A.', 'Poe, Al', 'Poe, Alan'])
    made.push(
      await ok(
        own('POST', '/entities', { type: 'person', statements: [{ element: 'name', text: name }] }),
      ),
    );
  const [a, b, c] = made.map(({ created }) => created[0]);
  const merging = async (from) =>
    (await ok(own('POST', '/merges', { from, into: c }), 202)).proposal;
  await ok(own('POST', `/changes/${made[0].change}/comments`, { text: 'Mine.' }));
  await ok(reviewer('POST', `/changes/${made[0].change}/comments`, { text: 'Which Poe?' }));
  await ok(reviewer('POST', `/proposals/${await merging(a)}/approve`));
  await ok(reviewer('POST', `/proposals/${await merging(b)}/decline`, { summary: 'Two people' }));
  await ok(reviewer('POST', '/reverts', { author: 'newcomer', summary: 'All wrong' }));

  const { unread, notifications } = await ok(own('GET', '/notifications'));
  expect(notifications.map(({ kind, by, text }) => [kind, by, text])).toEqual([
    ['reverted', 'reviewer', 'All wrong'],
    ['declined', 'reviewer', 'Two people'],
    ['approved', 'reviewer', undefined],
    ['commented', 'reviewer', 'Which Poe?'],
  ]);
  await ok(own('PUT', '/notifications/read', { position: notifications[1].position }), 204);
  expect([unread, (await ok(own('GET', '/notifications'))).unread]).toEqual([4, 1]);
  expect(await server.get(`/changes/${made[0].change}`)).toMatchObject({
    kind: 'edit',
    effect: 'creation',
  });
});
