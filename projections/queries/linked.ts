// What linked data and sitemaps ask of the catalog.
import { PARENT_LINKS } from '../../rules/elements/index.ts';
import { isOneOf, LEVEL_TYPES } from '../../rules/entity.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import type { Stored } from '../views/view.ts';
import { worksUnder } from './paths.ts';
import type { Reader } from './reader.ts';

/** The first entities that link to one by an element. The rest are never read. */
export function firstLinkers(db: Db, { n }: Stored, element: string, limit: number): string[] {
  return db.column(sql`SELECT id FROM headings WHERE n IN (
    SELECT DISTINCT source FROM links WHERE target = ${n} AND element = ${element}
    ORDER BY source LIMIT ${limit}) ORDER BY filing, id`);
}

/** Every level under a description, or of the works under a work, name or subject. */
export function descriptionsUnder(reader: Reader, id: string): string[] {
  const entity = reader.entity(id);
  if (!entity) return [];
  if (entity.type !== 'work' && isOneOf(LEVEL_TYPES, entity.type)) {
    const children = reader.linkers(id, PARENT_LINKS);
    return children.flatMap((child) => [child, ...descriptionsUnder(reader, child)]);
  }
  return reader.db.column(sql`SELECT DISTINCT h.id FROM placements p
    CROSS JOIN headings h ON h.n = p.entity WHERE p.work IN (${worksUnder(entity)})`);
}

/** A page is a range of row numbers, so that none has to be found by counting. */
const onPage = (page: number, size: number) =>
  sql`FROM headings WHERE n > ${(page - 1) * size} AND n <= ${page * size} AND type <> 'item'`;

/** The numbers of the pages that have anything on them. */
export function sitemapPages(db: Db, size: number): number[] {
  const last = db.value<number | null>(sql`SELECT max(n) FROM headings`) ?? 0;
  const pages = Array.from({ length: Math.ceil(last / size) }, (_, i) => i + 1);
  return pages.filter((page) => db.value(sql`SELECT 1 ${onPage(page, size)} LIMIT 1`));
}

export function sitemapIds(db: Db, page: number, size: number): string[] {
  return db.column(sql`SELECT id ${onPage(page, size)} ORDER BY n`);
}
