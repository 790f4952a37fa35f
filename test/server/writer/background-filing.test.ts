import { expect, test } from 'vitest';
import { anyUnfiled } from '../../../projections/views/likeness.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { startServer } from '../../support/command.ts';
import { asking, expectSound } from '../../support/servers.ts';

const WORKS = 700;

/** One author has many works, and a namesake-to-be has the last of them too. */
async function prolific() {
  const catalog = await TestCatalog.open();
  const author = await catalog.add((b) => {
    const [one, other] = ['Reed, Tom', 'Tolland, Eve, 1900-1980'].map((name) => b.person(name));
    for (let i = 1; i <= WORKS; i++)
      b.add('work', { 'principal-creator': one, title: `Amber sun ${i}` });
    b.add('work', { 'principal-creator': other, title: `Amber sun ${WORKS}` });
    return one;
  });
  return { catalog, author, data: catalog.catalog.location.data };
}

const pairsOfWorks = async (server) => (await server.get('/duplicates', { type: 'work' })).total;

test('the duplicates that a wide rename makes are in the queue soon after', async () => {
  const { author, data } = await prolific();
  const server = await startServer(data);
  const ask = asking(server, await server.tokenFor('keeper', 'maintainer'));
  expect(await pairsOfWorks(server)).toBe(0);
  const renamed = await ask('PATCH', `/entities/${author}/heading`, { name: 'Tolland, Eve' });
  expect(renamed.status).toBe(200);
  await expect.poll(() => pairsOfWorks(server)).toBe(1);
  await expectSound(data);
});

test.each([
  ['the next server', (data) => startServer(data)],
  ['verify', expectSound],
])('what a stopped server had not filed is filed by %s', async (_who, run) => {
  const { catalog, author, data } = await prolific();
  catalog.catalog.projections.filedAtOnce = 0;
  await catalog.rename(author, { name: 'Tolland, Eve' });
  expect(anyUnfiled(catalog.db)).toBe(true);
  await run(data);
  await expect.poll(() => anyUnfiled(catalog.db)).toBe(false);
});
