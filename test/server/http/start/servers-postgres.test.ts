import { describe, expect, test } from 'vitest';
import { collocate, startServer } from '../../../support/command.ts';
import { newFolder } from '../../../support/folders.ts';
import { startPostgres, withPostgres } from '../../../support/postgres.ts';
import { expectSound, newWork, retitle } from '../../../support/servers.ts';
import { severalServers } from '../../../support/several-servers.ts';

describe('on PostgreSQL', async () => {
  if (!withPostgres) return test.skip('PostgreSQL is not installed');
  const postgres = await startPostgres();

  severalServers(postgres, await postgres.newDatabase());

  test('a server notices that the database has been put back to an earlier state; a command, that its store is missing or wrong', async () => {
    const url = await postgres.newDatabase();
    const server = await startServer(newFolder(), ['--store', url]);
    const token = await server.tokenFor('maintainer', 'maintainer');
    const id = await newWork(server, token, 'Earlier');
    await retitle(server, token, id, 'Later');
    await postgres.query(
      url,
      `DELETE FROM collocate_entries WHERE stream = 'catalog' AND position = 2;
     UPDATE collocate_streams SET head = 1 WHERE stream = 'catalog'`,
    );
    await expect.poll(async () => (await server.get(`/entities/${id}`)).heading).toBe('Earlier');
    expect((await retitle(server, token, id, 'Anew')).status).toBe(200);
    await expectSound(server.data, ['--store', url]);
    expect(await collocate(server.data, ['search', 'anew'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--store'),
    });
    const wrong = await collocate(server.data, [
      'search',
      'anew',
      '--store',
      await postgres.newDatabase(),
    ]);
    expect(wrong).toMatchObject({ status: 1, stderr: expect.stringContaining('with another log') });
  });
});
