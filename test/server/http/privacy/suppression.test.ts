// Libel is planted in every kind of change, suppressed, and looked for through every outlet.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { TestCatalog } from '../../../support/catalog.ts';
import { collocate, startServer } from '../../../support/command.ts';
import { joinDraft } from '../../../support/editor.ts';
import { newFolder } from '../../../support/folders.ts';
import { record } from '../../../support/marc.ts';
import { listenAsVisitor, marksByOutlet, marksIn } from '../../../support/outlets.ts';
import { asking, expectSound } from '../../../support/servers.ts';

const WORDS = ['ferry', 'marsh', 'lantern', 'suppressed'];
const ALL =
  `comment declined dropped imported name named note proposal role standing summary update`
    .split(' ')
    .map((name) => `zqu${name}`);
const REASON = { reason: 'Libel of a living person' };

const ferryLog = (more = '') =>
  record(`001 s1\n100 1# $a Marsh, Ida.\n245 10 $a Ferry log.\n500 ## $a Signed.\n${more}`);

let server, tokens, chief, cataloger, heard, catalog;
const [ids, suppressed] = [{}, []];

async function made(asker, ...request) {
  const { status, body } = await asker(...request);
  expect(status, body.detail).toBeLessThan(300);
  return body.change ?? body.proposal;
}
const noting = (id, text, more) =>
  made(cataloger, 'PATCH', `/entities/${id}`, { add: [{ element: 'note', text }], ...more });
const renaming = (id, name) => made(cataloger, 'PATCH', `/entities/${id}/heading`, { name });
const textsOf = async (id) =>
  (await server.get(`/entities/${id}`)).statements.flatMap(({ text }) => text ?? []);
const draftOf = async (at, id) => {
  const editor = await joinDraft(at, tokens.cataloger, id);
  editor.leave();
  return Buffer.from(Y.encodeStateAsUpdate(editor.doc)).toString();
};

beforeAll(async () => {
  catalog = await TestCatalog.open();
  await catalog.import([ferryLog()]);
  const update = await catalog.import([ferryLog('500 ## $a Stolen by zquupdate, lantern.')]);
  const dropped = await catalog.import([record('001 s2\n245 00 $a Zqudropped lantern')]);
  await catalog.revertBatch(dropped.batch);
  const imported = await catalog.import([
    record('001 s3\n100 1# $a Zqunamed, Lantern\n245 10 $a Zquimported\n650 #0 $a Ferries.'),
  ]);
  const batches = [update, dropped, imported].map(({ batch }) => `/batches/${batch}`);
  Object.assign(
    ids,
    await catalog.add((b) => ({ roe: b.person('Roe, Al'), poe: b.person('Poe') })),
  );
  Object.assign(ids, { person: catalog.id('Marsh, Ida'), work: catalog.group('s1').works[0] });
  server = await startServer(catalog.catalog.location.data);
  tokens = {
    chief: await server.tokenFor('chief', 'maintainer'),
    cataloger: await server.tokenFor('cataloger', 'cataloger'),
  };
  [chief, cataloger] = Object.values(tokens).map((token) => asking(server, token));
  heard = await listenAsVisitor(server);

  const summary = 'All about zqusummary';
  ids.note = await noting(ids.work, 'A thief, says zqunote, lantern', { summary });
  await draftOf(server, ids.work);
  await made(chief, 'POST', `/changes/${ids.note}/revert`, { summary: `Undo “${summary}”` });
  const quoting = { text: 'Who wrote “a thief, says Zqunote, lantern”?' };
  await made(chief, 'POST', `/changes/${ids.note}/comments`, quoting);
  const name = await renaming(ids.person, 'Zquname, Lantern');
  await renaming(ids.person, 'Marsh, Ida M.');
  ids.standing = await noting(ids.roe, 'Owes zqustanding, lantern');
  const add = [{ element: 'creator', target: ids.roe, roles: ['author', 'zqurole'] }];
  const role = await made(cataloger, 'PATCH', `/entities/${ids.work}`, { add });
  const said = { text: 'Ask zqucomment' };
  ids.comment = await made(cataloger, 'POST', `/entities/${ids.work}/comments`, said);

  await made(chief, 'PUT', `/entities/${ids.poe}/protection`);
  const declined = await renaming(ids.poe, 'Zqudeclined');
  await made(chief, 'POST', `/proposals/${declined}/decline`, { summary: 'Not Zqudeclined' });
  const editor = await joinDraft(server, tokens.cataloger, ids.poe);
  editor.paragraph('name').insert(0, 'Zquproposal ');
  await editor.saved();
  editor.leave();
  ids.proposal = await made(cataloger, 'POST', `/entities/${ids.poe}/publish`);

  const changes = [ids.note, name, ids.standing, role, ids.comment, declined, ids.proposal];
  suppressed.push(...batches, ...changes.map((id) => `/changes/${id}`));
  expect(marksIn(JSON.stringify(await server.get('/changes')))).toEqual(ALL);
  for (const path of suppressed) await made(chief, 'POST', `${path}/suppression`, REASON);
});

describe('suppressed text', () => {
  test('reaches no visitor, by any route, protocol or socket', async () => {
    expect(await marksByOutlet(server, WORDS)).toEqual({});
    const { room } = await joinDraft(server, tokens.cataloger, ids.roe);
    expect(marksIn(await heard(room))).toEqual([]);
    for (const index of ['headings', 'keywords'])
      expect((await server.get('/search', { q: 'lantern', index })).results).toEqual([]);
  });

  test('reaches no cataloger either, in an answer, a preview or a draft', async () => {
    expect(await marksByOutlet(server, WORDS, tokens.cataloger)).toEqual({});
    const { body } = await cataloger('POST', `/changes/${ids.standing}/revert?preview=true`);
    expect([body.preview, marksIn(JSON.stringify(body))]).toEqual([true, []]);
    for (const id of [ids.work, ids.roe, ids.poe])
      expect(marksIn(await draftOf(server, id))).toEqual([]);
  });

  test('leaves what was there before, and the words around a quotation', async () => {
    expect(await textsOf(ids.person)).toEqual([
      'Marsh, Ida M.',
      'Marsh, Ida',
      expect.stringMatching(/^\[Suppressed [\d-]+\]$/),
    ]);
    const xml = await (await fetch(`${server.address}/api/export?format=marcxml`)).text();
    expect(xml).toContain('Signed.');
    const { comments } = await server.get(`/changes/${ids.note}/comments`);
    expect(comments[0].text).toMatch(/^Who wrote “\[Suppressed [\d-]+\]”\?$/);
  });

  test('is shown to a maintainer, and its reason to anyone', async () => {
    expect(marksIn(JSON.stringify((await chief('GET', '/changes')).body))).toEqual(ALL);
    const { body } = await chief('GET', `/changes/${ids.note}`);
    expect(marksIn(JSON.stringify(body))).toEqual(['zqunote', 'zqusummary']);
    const { suppression } = await server.get(`/changes/${ids.note}`);
    expect(suppression).toMatchObject({ ...REASON, by: 'chief' });
    const listed = (await chief('GET', '/suppressions')).body.suppressions;
    expect(listed).toHaveLength(suppressed.length);
    expect(listed[2].change).toEqual({
      id: ids.comment,
      kind: 'comment',
      summary: 'Ask zqucomment',
    });
  });

  test('is in the command’s export, unless --public is given', async () => {
    for (const format of ['marcxml', 'turtle', 'events']) {
      const exported = async (...more) =>
        marksIn((await collocate(server.data, ['export', '--format', format, ...more])).stdout);
      expect(await exported()).toContain('zquimported');
      expect(await exported('--public')).toEqual([]);
    }
  });

  test('is not brought out again by regrouping', async () => {
    await collocate(server.data, ['regroup']);
    expect(marksIn(JSON.stringify(await server.get('/changes', { limit: 200 })))).toEqual([]);
  });

  test('needs a reason, and a change that is there and not yet suppressed', async () => {
    const status = async (...request) => (await chief(...request)).status;
    expect(await status('POST', `/changes/${ids.note}/suppression`, { reason: ' ' })).toBe(400);
    expect(await status('POST', `/changes/${ids.note}/suppression`, REASON)).toBe(409);
    expect(await status('POST', '/batches/none/suppression', REASON)).toBe(404);
  });
});

describe('erasing', () => {
  let file, copy;

  beforeAll(async () => {
    file = join(newFolder(), 'clean.backup');
    const data = newFolder();
    const backup = await collocate(server.data, ['backup', file, '--erase-suppressed']);
    expect(backup).toMatchObject({ status: 0, stderr: expect.stringContaining('Left suppressed') });
    expect(await collocate(data, ['restore', file])).toMatchObject({ status: 0 });
    copy = await startServer(data);
  });

  test('leaves none of it in the backup, its drafts, or any file of the restored catalog', () => {
    const text = gunzipSync(readFileSync(file)).toString();
    const updates = [...text.matchAll(/update\\":\\"(.*?)\\"/g)].map(([, one]) => atob(one));
    expect(updates).not.toEqual([]);
    const files = readdirSync(copy.data, { withFileTypes: true }).filter((one) => one.isFile());
    const stored = files.map(({ name }) => readFileSync(join(copy.data, name), 'latin1'));
    const all = [text, ...updates, ...stored].join().toLowerCase();
    expect(ALL.filter((mark) => all.includes(mark))).toEqual([]);
  });

  test('gives a sound catalog that reads as the old one did, with its accounts', async () => {
    await expectSound(copy.data);
    const log = async (from) =>
      (
        await from.request('GET', '/changes?limit=200', { token: tokens.cataloger })
      ).body.changes.map(({ hash, redacted, ...change }) => change);
    expect(await log(copy)).toEqual(await log(server));
    const exported = async ({ data }) =>
      (await collocate(data, ['export', '--format', 'marcxml', '--public'])).stdout;
    expect(await exported(copy)).toBe(await exported(server));
    expect(await draftOf(copy, ids.poe)).toContain('[Suppressed');
  });

  test('cannot be undone, and says so, but the change can still be reverted', async () => {
    const maintainer = asking(copy, tokens.chief);
    const { body } = await maintainer('DELETE', `/changes/${ids.standing}/suppression`);
    expect(body.detail).toBe('Its text has been erased, and cannot be shown again.');
    await made(maintainer, 'POST', `/changes/${ids.standing}/revert`);
    await made(maintainer, 'POST', `${suppressed[2]}/revert`);
  });
});

describe('work that goes on after a suppression', () => {
  test('may use the same words again', async () => {
    const dating = { add: [{ element: 'dates', text: '1900-1980' }] };
    const change = await made(cataloger, 'PATCH', `/entities/${ids.roe}`, dating);
    await made(chief, 'POST', `/changes/${change}/suppression`, REASON);
    await made(cataloger, 'PATCH', `/entities/${ids.roe}/heading`, { dates: '1900-1980' });
    await made(chief, 'DELETE', `/changes/${ids.comment}/suppression`);
    suppressed.splice(suppressed.indexOf(`/changes/${ids.comment}`), 1);
    expect((await server.get(`/entities/${ids.roe}`)).heading).toBe('Roe, Al, 1900-1980');
  });

  test('has the text again once that is shown, though it logged only a placeholder', async () => {
    const revert = await made(chief, 'POST', `/changes/${ids.standing}/revert`);
    await made(chief, 'POST', `/changes/${revert}/revert`);
    await made(chief, 'POST', `/proposals/${ids.proposal}/approve`);
    await expectSound(server.data);
    for (const path of suppressed) await made(chief, 'DELETE', `${path}/suppression`);
    expect(await textsOf(ids.roe)).toContain('Owes zqustanding, lantern');
    expect((await server.get(`/entities/${ids.poe}`)).heading).toBe('Zquproposal Poe');
    expect(marksIn(JSON.stringify(await server.get('/changes', { limit: 200 })))).toEqual(ALL);
    await expectSound(server.data);
  });
});
