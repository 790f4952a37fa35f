import { retryOnConflict } from '../store.ts';
import type { Connection } from './connection.ts';

/** What tells the server to drop a stream's older entries. */
export interface Retention {
  /** The first revision that is kept. */
  $tb?: number;
  $maxCount?: number;
  /** In seconds. */
  $maxAge?: number;
}

/**
 * Metadata is replaced whole, so it is read first and written at the position read. That keeps an
 * operator's access list, and another server's later truncation. `amend` gives nothing to leave it.
 */
export function amendMetadata(
  connection: Connection,
  stream: string,
  amend: (now: Retention) => Retention | undefined,
): Promise<void> {
  const metastream = `$$${stream}`;
  return retryOnConflict(async () => {
    const [last] = await connection.read(metastream, 'last');
    const now = JSON.parse(last?.data || '{}') as Retention;
    const amended = amend(now);
    if (!amended) return;
    const entry = JSON.stringify({ ...now, ...amended });
    await connection.append(metastream, last?.position ?? 0, [entry]);
  });
}
