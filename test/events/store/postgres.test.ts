import { describe, expect, test } from 'vitest';
import { openStore } from '../../../events/store/open.ts';
import { retryOnConflict } from '../../../events/store/store.ts';
import { afterwards } from '../../support/folders.ts';
import { freePort } from '../../support/ports.ts';
import { startPostgres, withPostgres } from '../../support/postgres.ts';
import { storeContract } from '../../support/store-contract.ts';

describe('on PostgreSQL', async () => {
  if (!withPostgres) return test.skip('PostgreSQL is not installed');
  const postgres = await startPostgres();
  const url = await postgres.newDatabase();

  function open(store) {
    const opened = openStore({ data: '', store });
    afterwards(() => opened.close());
    return opened;
  }

  storeContract(() => openStore({ data: '', store: url }), { shared: true });

  test('servers that start together on an empty database all get their tables', async () => {
    const empty = await postgres.newDatabase();
    expect(await Promise.all([1, 2, 3, 4].map(() => open(empty).head('a')))).toEqual([0, 0, 0, 0]);
  });

  test('a write is heard of even when its notification is lost', async () => {
    const [store, heard] = [open(url), []];
    await store.append('quiet', 0, ['1']);
    store.subscribe('quiet', () => heard.push('hint'));
    await expect.poll(() => heard).toHaveLength(1);
    await postgres.query(url, `UPDATE collocate_streams SET head = 2 WHERE stream = 'quiet'`);
    await expect.poll(() => heard).toHaveLength(2);
  });

  test.each(['repeatable read', 'serializable'])(
    'under %s, the losers of a race try again',
    async (level) => {
      const strict = await postgres.newDatabase();
      await postgres.query(
        strict,
        `ALTER DATABASE ${strict.split('/').at(-1)} SET default_transaction_isolation = '${level}'`,
      );
      const stores = [1, 2, 3, 4].map(() => open(strict));
      const add = (store) =>
        retryOnConflict(async () => store.append('race', await store.head('race'), ['x']));
      await Promise.all(stores.flatMap((store) => [1, 2, 3, 4, 5].map(() => add(store))));
      expect(await stores[0].head('race')).toBe(20);
    },
  );

  test('equal notices in one burst all arrive, in order', async () => {
    const [{ notices }, heard] = [open(url), []];
    notices.listen((text) => heard.push(text));
    await expect.poll(() => (notices.send('ready'), heard)).toContain('ready');
    const burst = ['first', 'join', 'leave', 'join', 'leave', 'join'];
    for (const text of burst) notices.send(text);
    await expect.poll(() => heard.filter((text) => text !== 'ready')).toEqual(burst);
  });

  test('a URL with several hosts is refused for that', () => {
    expect(() => open('postgres://u:p@127.0.0.1:1,127.0.0.1:2/catalog')).toThrow('several hosts');
  });

  test.each([
    ['prefer and require both mean verify-full', () => `${url}?sslmode=prefer`],
    ['name or password', () => url.replace(postgres.password, `${postgres.password}-not`)],
    ['no database of that name', () => `${url}_not`],
    [
      'cannot be reached (ECONNREFUSED)',
      async () => url.replace(/:\d+\//, `:${await freePort()}/`),
    ],
    ['URL is not valid', () => url.replace('@', '/#@')],
    ['is in LATIN1', () => postgres.newDatabase(`TEMPLATE template0 ENCODING 'LATIN1'`)],
    [
      'newer Collocate',
      async () => {
        const newer = await postgres.newDatabase();
        await postgres.query(newer, 'CREATE TABLE collocate_format AS SELECT 2 AS version');
        return newer;
      },
    ],
  ])(
    'a store that cannot be used says why, and never gives the password: %s',
    async (cause, spoilt) => {
      const { message } = await open(await spoilt())
        .head('a')
        .catch((error) => error);
      expect(message).toContain(cause);
      expect(message).not.toContain(postgres.password);
    },
  );
});
