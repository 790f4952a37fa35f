// kill -9 at seeded moments. A moment is a point in the work's own progress, and never a delay.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CATALOG_STREAM } from '../../../events/store/log.ts';
import { digestsOf } from '../../../projections/verify/compare.ts';
import { groupsIn } from '../../../projections/queries/groups.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { collocate, start, startServer } from '../../support/command.ts';
import { fileWith, newFolder } from '../../support/folders.ts';
import { book } from '../../support/imported.ts';
import { marcFile } from '../../support/marc.ts';
import { rounds } from '../../support/rounds.ts';
import { expectSound, retitle, why } from '../../support/servers.ts';

const moments = (count, min, max) =>
  fc.sample(fc.integer({ min, max }), { seed: 9, numRuns: count, unbiased: true });
const until = (condition) => expect.poll(condition, { interval: 2, timeout: 60_000 }).toBe(true);
const sizeOf = (path) => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

async function prolific(works) {
  const catalog = await TestCatalog.open();
  const author = await catalog.add((b) => b.person('Name 0'));
  for (let i = 0; i < works; i += 1000) {
    await catalog.add((b) => {
      for (let k = i; k < Math.min(i + 1000, works); k++)
        b.add('work', { 'principal-creator': author, title: `Title ${k}` });
    });
  }
  return { catalog, author, data: catalog.catalog.location.data };
}

test('during edits: each acknowledged change is there, and one in doubt is made once when sent again', async () => {
  const { catalog, data } = await prolific(4);
  const works = [0, 1, 2, 3].map((k) => catalog.id(`Name 0. Title ${k}`));
  let server = await startServer(data);
  const token = await server.tokenFor('maintainer', 'maintainer');
  const [acknowledged, sent] = [[], works.map(() => 0)];
  const send = (k) =>
    retitle(server, token, works[k], `Title ${k} ${sent[k]}`, {
      'Idempotency-Key': `${k} ${sent[k]}`,
    });
  for (const moment of moments(rounds(1, 3), 3, 30)) {
    const enough = acknowledged.length + moment;
    await Promise.allSettled(
      works.map(async (_work, k) => {
        for (;;) {
          sent[k]++;
          if (acknowledged.push((await send(k)).body.change) === enough)
            void server.stop('SIGKILL');
        }
      }),
    );
    server = await startServer(data);
    for (const k of works.keys()) acknowledged.push((await send(k)).body.change);
    const { changes } = await server.get('/history', { kind: 'rename', limit: 200 });
    expect(changes.map(({ id }) => id).sort()).toEqual(acknowledged.toSorted());
  }
  await expectSound(data);
});

test('during an import: running it again gives what one run gives', async () => {
  const length = rounds(800, 1500);
  const records = Array.from({ length }, (_, i) =>
    book(`r${i}`, `245 10 $a Title ${i % 600}.`, `260 ## $b Press ${i}`),
  );
  const [file, data, whole] = [fileWith(marcFile(records)), newFolder(), await TestCatalog.open()];
  const resumed = await TestCatalog.open(data);
  const { store } = resumed.catalog;
  for (const step of moments(rounds(1, 2), 1, 2)) {
    const position = (await store.head(CATALOG_STREAM)) + step;
    const importing = start(data, ['import', file]);
    await until(async () => (await store.head(CATALOG_STREAM)) >= position);
    expect((await importing.stop('SIGKILL')).status).toBeNull();
    await expectSound(data);
  }
  const report = JSON.parse((await collocate(data, ['import', file, '--json'])).stdout);
  expect([report.created > 0, report.unchanged > 0, report.created + report.unchanged]).toEqual([
    true,
    true,
    length,
  ]);
  await expectSound(data);
  await whole.import(records);
  for (const type of ['work', 'expression', 'manifestation'])
    expect(resumed.headings(type)).toEqual(whole.headings(type));
  expect([...groupsIn(resumed.db)]).toHaveLength(length);
});

test('during a large rename: it is there whole or not at all, and during a rebuild nothing changes', async () => {
  const works = rounds(2000, 5000);
  const { catalog, author, data } = await prolific(works);
  const { store } = catalog.catalog;
  let server = await startServer(data);
  const token = await server.tokenFor('maintainer', 'maintainer');
  let name = 'Name 0';
  for (const [round, logged] of [false, true].entries()) {
    const [head, body] = [
      await store.head(CATALOG_STREAM),
      { name: `Other ${round}`, keepVariant: false, ...why },
    ];
    const renaming = server
      .request('PATCH', `/entities/${author}/heading`, { token, body })
      .catch(() => undefined);
    if (logged) await until(async () => (await store.head(CATALOG_STREAM)) > head);
    else await server.get('/health');
    await Promise.all([server.stop('SIGKILL'), renaming]);
    if ((await store.head(CATALOG_STREAM)) > head) name = body.name;
    server = await startServer(data);
    expect((await server.get('/search', { q: `"${name}"`, type: 'work' })).total).toBe(works);
  }
  expect(name).toBe('Other 1');

  const before = digestsOf(catalog.db);
  const replays = () =>
    readdirSync(data)
      .filter((one) => one.startsWith('scratch'))
      .map((one) => join(data, one, 'replay.sqlite'));
  for (const bytes of moments(rounds(1, 2), 20 * works, 600 * works)) {
    const rebuilding = start(data, ['rebuild']);
    await until(() =>
      replays().some(
        (path) =>
          path.includes(`-${rebuilding.child.pid}-`) && existsSync(path) && sizeOf(path) > bytes,
      ),
    );
    expect((await rebuilding.stop('SIGKILL')).status).toBeNull();
    expect(digestsOf(catalog.db)).toEqual(before);
  }
  await expectSound(data);
  expect(replays()).toEqual([]);
});
