// The left-to-right index, read in either direction (Yee 13.2 to 13.4).
import { z } from 'zod';
import { isArticle, withoutAnyArticle } from '../../rules/text/articles.ts';
import { ENTITY_TYPES, targetsOf, type EntityType } from '../../rules/entity.ts';
import { BREAKS, classNumberFilingKey, filingWords } from '../../rules/text/filing.ts';
import type { BrowseEntry, BrowsePage } from '../answers/lists.ts';
import { joined, sql, type Sql } from '../database/sql.ts';
import type { Order } from '../views/entries.ts';
import { resultFor } from './listing.ts';
import { badCursor, type Paging } from './paging.ts';
import { referenceTo, type Reader } from './reader.ts';

export interface Browse extends Paging {
  from: string;
  type?: EntityType[] | undefined;
  order?: Order | undefined;
}

interface Row {
  filing: string;
  id: string;
  text: string;
  reference: number;
}

const cursorSchema = z.tuple([z.enum(['from', 'before']), z.string(), z.string(), z.string()]);
type Cursor = z.infer<typeof cursorSchema>;

const MOST_SEE_ALSO = 10;
const MOST_WORDS = 40;

function cursorTo(way: Cursor[0], { filing, id, text }: Omit<Row, 'reference'>): string {
  return Buffer.from(JSON.stringify([way, filing, id, text])).toString('base64url');
}

function readCursor(cursor: string): Cursor {
  try {
    return cursorSchema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    return badCursor();
  }
}

function rowsAt(reader: Reader, query: Browse, [way, ...key]: Cursor, limit: number): Row[] {
  const side: Sql = way === 'from' ? sql`>=` : sql`<`;
  // One ordered scan for each type, which SQLite merges without sorting.
  const scans = (query.type ?? ENTITY_TYPES).map(
    (type) => sql`SELECT filing, id, text, reference FROM entries
      WHERE sequence = ${query.order ?? 'surname'} AND type = ${type}
      AND (filing, id, text) ${side} (${key})`,
  );
  const order = way === 'from' ? sql`1, 2, 3` : sql`1 DESC, 2 DESC, 3 DESC`;
  return reader.db.rows(sql`${joined('UNION ALL', scans)} ORDER BY ${order} LIMIT ${limit}`);
}

/**
 * Where typed words belong in the index. People don't type the breaks between a heading's parts,
 * so each break is tried between each two words, for as long as some entry begins that way.
 */
function seek(reader: Reader, query: Browse): string {
  const opens = (key: string): boolean =>
    rowsAt(reader, query, ['from', key, '', ''], 1)[0]?.filing.startsWith(key) ?? false;
  /** The last see reference that the words passed through. */
  let reference: string | undefined;
  const placed = (text: string): string => {
    const [first = '', ...rest] = filingWords(text).slice(0, MOST_WORDS);
    let keys = [first];
    for (const word of rest) {
      const [row] = rowsAt(reader, query, ['from', keys[0]!, '', ''], 1);
      if (row?.reference && row.filing === keys[0] && word !== rest[0]) reference = row.filing;
      const tried = keys.flatMap((key) => Object.values(BREAKS).map((mark) => key + mark));
      const [found, possible] = [tried.map((key) => key + word).filter(opens), tried.filter(opens)];
      if (found.length > 0) keys = found;
      // The article that opens a title is shown in a heading, but not filed.
      else if (!isArticle(word) || !possible[0]?.endsWith(BREAKS.part)) {
        keys = [(possible[0] ?? tried.at(-1)!) + word];
      }
    }
    return keys[0]!;
  };
  const from = query.from.trim();
  if (query.type?.join() === 'discipline' && /\d/.test(from)) return classNumberFilingKey(from);
  const parts = from.split(/(?<=[.-] )/);
  const keys = [from, parts.map(withoutAnyArticle).join('')].map(placed);
  const classNumber = /\d/.test(from) ? [classNumberFilingKey(from)] : [];
  // A former name followed by a title is no entry, but the name alone says where to look.
  return [...keys, ...classNumber].find(opens) ?? reference ?? keys[0]!;
}

function entryFor(reader: Reader, { id, text, reference }: Row): BrowseEntry {
  const result = resultFor(reader, id);
  // In a reader's own language a variant may be the heading, and the catalog's form lead to it.
  const leads = reader.preference ? text !== result.heading : reference === 1;
  if (leads) return { ...result, heading: text, see: result.heading };
  const others = new Set([
    ...targetsOf(reader.required(id), 'see-also', 'broader'),
    ...reader.linkers(id, ['see-also', 'broader']),
  ]);
  const seeAlso = [...others]
    .slice(0, MOST_SEE_ALSO)
    .map((other) => referenceTo(reader.required(other), reader.headings));
  return { ...result, heading: text, seeAlso: seeAlso.length > 0 ? seeAlso : undefined };
}

export function browse(reader: Reader, query: Browse): BrowsePage {
  const cursor: Cursor = query.cursor
    ? readCursor(query.cursor)
    : ['from', seek(reader, query), '', ''];
  const [way, filing, id, text] = cursor;
  const start = { filing, id, text };
  const found = rowsAt(reader, query, cursor, query.limit + 1);
  const rows = found.slice(0, query.limit);
  const beyond = found[query.limit];
  const [behind] = rowsAt(reader, query, [way === 'from' ? 'before' : 'from', filing, id, text], 1);
  if (way === 'before') rows.reverse();
  const [earlier, later] = way === 'from' ? [behind && start, beyond] : [beyond && rows[0], behind];
  return {
    entries: rows.map((row) => entryFor(reader, row)),
    previous: earlier ? cursorTo('before', earlier) : null,
    next: later ? cursorTo('from', later) : null,
  };
}
