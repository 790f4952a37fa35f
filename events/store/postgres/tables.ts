import type { Pool } from 'pg';
import { Refusal } from '../../refusal.ts';

const VERSION = 1;
/** Any number will do, so long as every Collocate takes the same lock. */
const SETTING_UP = 0x636f6c6c;

const TABLES = `
  SELECT pg_advisory_xact_lock(${SETTING_UP});
  CREATE TABLE IF NOT EXISTS collocate_streams (stream text PRIMARY KEY, head bigint NOT NULL);
  CREATE TABLE IF NOT EXISTS collocate_entries (
    stream text, position bigint, data text NOT NULL, PRIMARY KEY (stream, position));
  CREATE TABLE IF NOT EXISTS collocate_format AS SELECT ${VERSION} AS version`;

/** Makes the tables on first use. After that the user needs no right to create any. */
export async function setUp(pool: Pool): Promise<void> {
  const { rows } = await pool.query<{ made: boolean; encoding: string }>(
    `SELECT to_regclass('collocate_format') IS NOT NULL AS made,
      current_setting('server_encoding') AS encoding`,
  );
  const { made, encoding } = rows[0]!;
  // SQL_ASCII keeps bytes as they are sent. Any other would refuse most of the world's names.
  if (encoding !== 'UTF8' && encoding !== 'SQL_ASCII') {
    throw new Refusal('invalid', `The database is in ${encoding}. Create it with ENCODING 'UTF8'.`);
  }
  if (!made) await pool.query(TABLES);
  const format = await pool.query<{ version: number }>('SELECT version FROM collocate_format');
  if (format.rows[0]!.version > VERSION) {
    throw new Refusal(
      'invalid',
      'The database was written by a newer Collocate. Upgrade to open it.',
    );
  }
}
