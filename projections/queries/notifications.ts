import type { Notifications } from '../answers/history.ts';
import { sql } from '../database/sql.ts';
import { beforeCursor, pageByPosition, type Paging } from './paging.ts';
import type { Reader } from './reader.ts';

interface Row {
  position: number;
  kind: Notifications['notifications'][number]['kind'];
  topic: string;
}

/** Newest first. `read` is the position up to which the account has seen them. */
export function notificationsOf(
  reader: Reader,
  { name, read }: { name: string; read: number },
  paging: Paging,
): Notifications {
  const { db } = reader;
  const own = sql`FROM notifications n WHERE name = ${name}
    AND NOT EXISTS (SELECT 1 FROM comments c WHERE c.position = n.position AND text IS NULL)`;
  const rows = db.rows<Row>(sql`SELECT position, kind, topic ${own} AND ${beforeCursor(paging)}
    ORDER BY position DESC LIMIT ${paging.limit + 1}`);
  const { items, next } = pageByPosition(rows, paging);
  const notifications = items.map(({ position, kind, topic }) => {
    const [cause, about] = [reader.changeAt(position)!, reader.change(topic)!];
    const said = db.value<string>(sql`SELECT text FROM comments WHERE position = ${position}`);
    return {
      ...{ kind, position, at: cause.at, unread: position > read },
      by: kind === 'approved' ? cause.approvedBy! : cause.authors.join(', '),
      topic: { id: topic, summary: about.summary, proposal: about.kind === 'proposal' },
      text: kind === 'approved' ? undefined : (said ?? cause.summary),
      change: kind === 'reverted' || kind === 'approved' ? cause.id : undefined,
      batch: cause.batch,
    };
  });
  return {
    unread: db.value(sql`SELECT count(*) ${own} AND position > ${read}`)!,
    notifications,
    next,
  };
}
