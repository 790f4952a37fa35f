// The headings that lead to records, read in filing order from any point.
import { joined, sql } from '../../database/sql.ts';
import type { Reader } from '../reader.ts';
import { entriesOf, filingsOf, withHeading, type HeadingList } from './by-heading.ts';
import { pageOf } from './page.ts';

export interface Term {
  filing: string;
  text: string;
  records: number;
}

const AT_ONCE = 200;

const typesOf = (lists: HeadingList[]) => [...new Set(lists.flatMap(({ types }) => types))];

/** Where a heading stands or would stand, as a filing key. */
export function placeOf(reader: Reader, lists: HeadingList[], text: string): string {
  const keys = lists.flatMap((list) => filingsOf(reader, list, text));
  const entered = reader.db.value<string>(sql`SELECT filing FROM ${entriesOf(typesOf(lists))}
    AND filing IN (${keys}) ORDER BY text = ${text} DESC, filing LIMIT 1`);
  return entered ?? keys[0]!;
}

/** The filing keys on one side of a key, nearest first. */
function* filingsFrom(reader: Reader, lists: HeadingList[], key: string, way: 'from' | 'before') {
  const [beyond, order] = way === 'from' ? [sql`>`, sql`ASC`] : [sql`<`, sql`DESC`];
  if (way === 'from') yield key;
  for (let last: string | undefined = key; last !== undefined;) {
    // One ordered scan for each type, which SQLite merges without sorting.
    const scans = typesOf(lists).map(
      (type) => sql`SELECT filing FROM entries
        WHERE sequence = 'surname' AND type = ${type} AND filing ${beyond} ${last}`,
    );
    const filings: string[] = reader.db.column(
      sql`${joined('UNION ALL', scans)} ORDER BY 1 ${order} LIMIT ${AT_ONCE}`,
    );
    yield* new Set(filings);
    last = filings.at(-1);
  }
}

/** Up to `limit` terms on one side of a filing key, nearest first. */
export function termsAt(
  reader: Reader,
  lists: HeadingList[],
  key: string,
  way: 'from' | 'before',
  limit: number,
): Term[] {
  const terms: Term[] = [];
  for (const filing of filingsFrom(reader, lists, key, way)) {
    if (terms.length >= limit) break;
    const [text] = lists.flatMap(({ types, holds }) =>
      reader.db.column<string>(sql`SELECT text FROM ${entriesOf(types)}
        AND filing = ${filing} AND ${holds} LIMIT 1`),
    );
    const records = text ? pageOf(reader, withHeading(reader, lists, text), 0, 0).total : 0;
    if (text && records > 0) terms.push({ filing, text, records });
  }
  return terms;
}
