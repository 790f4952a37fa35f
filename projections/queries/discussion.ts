// Comments on entities, changes and proposals.
import { membersOf, survivorOf } from '../../events/state/merged.ts';
import type { Comment, Comments } from '../answers/history.ts';
import { allOf, sql } from '../database/sql.ts';
import { lastKnown } from './history.ts';
import { beforeCursor, pageByPosition, type Paging } from './paging.ts';
import type { Reader } from './reader.ts';

type Row = Omit<Comment, 'topic'> & { topic: string };

export function topicOf(reader: Reader, id: string): Comment['topic'] | undefined {
  const change = reader.change(id);
  if (change)
    return { id, kind: change.kind === 'proposal' ? 'proposal' : 'change', title: change.summary };
  const entity = lastKnown(reader, id);
  return entity && { id: entity.id, kind: 'entity', title: entity.heading };
}

export function commentOf(reader: Reader, id: string): Row | undefined {
  return reader.db.row(sql`SELECT * FROM comments WHERE id = ${id}`);
}

/** The comments on some topics, or on all, newest first. A merge brings two threads together. */
export function commentsOn(reader: Reader, topics: string[] | undefined, paging: Paging): Comments {
  const ids = topics?.flatMap((id) => membersOf(reader, survivorOf(reader, id)));
  const about = allOf(ids && sql`topic IN (SELECT value FROM json_each(${JSON.stringify(ids)}))`);
  const rows = reader.db.rows<Row>(sql`SELECT * FROM comments
    WHERE ${about} AND ${beforeCursor(paging)}
    ORDER BY position DESC LIMIT ${paging.limit + 1}`);
  const { items, next } = pageByPosition(rows, paging);
  return {
    total: reader.db.value(sql`SELECT count(text) FROM comments WHERE ${about}`)!,
    comments: items.map((row) => ({ ...row, topic: topicOf(reader, row.topic)! })),
    next,
  };
}
