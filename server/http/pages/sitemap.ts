// What crawlers are led to, and kept from.
import { entityPath } from '../../../formats/rdf/graph.ts';
import { xmlText } from '../../../formats/xml.ts';
import type { Db } from '../../../projections/database/db.ts';
import { sitemapIds, sitemapPages } from '../../../projections/queries/linked.ts';

/** The protocol allows 50,000. Fewer keep other requests from waiting, and 500 million still fit. */
const PAGE_SIZE = 10_000;

/** These are costly or endless, and say nothing that the entities' own pages do not. */
const UNCRAWLED = `/entities/*/ /search /browse /history /changes/ /comments /login /api/export
  /api/search /api/browse /api/changes /sru /oai /reconcile`.split(/\s+/);

function listOf(root: string, entry: string, addresses: string[]): string {
  const lines = addresses.map((one) => `<${entry}><loc>${xmlText(one)}</loc></${entry}>\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${lines.join('')}</${root}>\n`;
}

/** The first page is always there, since it has the home page. */
export function sitemapIndex(db: Db, base: string, size = PAGE_SIZE): string {
  const pages = [...new Set([1, ...sitemapPages(db, size)])];
  return listOf(
    'sitemapindex',
    'sitemap',
    pages.map((page) => `${base}/sitemap-${page}.xml`),
  );
}

export function sitemap(db: Db, base: string, page: number, size = PAGE_SIZE): string | undefined {
  const paths = [...(page === 1 ? ['/'] : []), ...sitemapIds(db, page, size).map(entityPath)];
  return (
    paths[0] &&
    listOf(
      'urlset',
      'url',
      paths.map((path) => base + path),
    )
  );
}

export const robots = (base: string): string =>
  `User-agent: *\n${UNCRAWLED.map((path) => `Disallow: ${path}\n`).join('')}\nSitemap: ${base}/sitemap.xml\n`;
