// The links, past and present, along which a change can come to a bibliographic record.
import { linksIn } from '../../../rules/statements/mentions.ts';
import type { Db } from '../../database/db.ts';
import type { Snapshot } from '../../state/snapshot.ts';
import { sql } from '../../database/sql.ts';
import { MERGED } from '../../views/former-links.ts';

/** The links by which an entity comes into its target's record: a copy, and a serial's next title. */
export const INWARD_LINKS = ['manifestation', 'continues'];

export interface Link {
  element: string;
  /** The entity at the other end. */
  id: string;
  /** The statement that makes it, if one still does. */
  statement?: string;
}

export function linksFrom(view: Snapshot, id: string): Link[] {
  const held = (view.logged(id)?.statements ?? []).flatMap((one) =>
    linksIn(one).map((target) => ({ element: one.element, id: target, statement: one.id })),
  );
  const former = view.db.rows<Link>(sql`SELECT element, target AS id FROM former_links
    WHERE source = ${id} AND element <> ${MERGED}`);
  return [...held, ...former];
}

export function inwardTo(view: Snapshot, id: string): string[] {
  const former = view.db.column<string>(sql`SELECT source FROM former_links
    WHERE target = ${id} AND element IN (${INWARD_LINKS})`);
  return [...view.linkers(id, INWARD_LINKS), ...former];
}

/** Up to a thousand of the links that lead to an entity, and what gives the rest. */
export interface LinkPage {
  links: Link[];
  more?: ((db: Db) => LinkPage) | undefined;
}

export function linksTo(db: Db, id: string, element = '', n = 0): LinkPage {
  const links = db.rows<Link & { n: number }>(sql`SELECT element, e.id, e.n
    FROM links CROSS JOIN entities e ON e.n = source
    WHERE target = (SELECT n FROM entities WHERE id = ${id}) AND (element, source) > (${element}, ${n})
    ORDER BY element, source LIMIT 1000`);
  const last = links[999];
  return { links, more: last && ((later) => linksTo(later, id, last.element, last.n)) };
}

export function formerLinksTo(db: Db, id: string, element = MERGED, source = '~'): LinkPage {
  const links = db.rows<Link>(sql`SELECT element, source AS id FROM former_links
    WHERE target = ${id} AND (element, source) > (${element}, ${source}) AND element <> ${MERGED}
    ORDER BY element, source LIMIT 1000`);
  const last = links[999];
  return { links, more: last && ((later) => formerLinksTo(later, id, last.element, last.id)) };
}

/** An entity that is or was merged with another, either way round. */
export interface MergePartner {
  id: string;
  active: boolean;
  since: number;
  until: number;
}

export function mergePartnersOf(view: Snapshot, id: string): MergePartner[] {
  type Row = { source: string; target: string; since: number; until: number };
  const merges = sql`SELECT source, target, since, until FROM former_links WHERE element = ${MERGED}`;
  return view.db
    .rows<Row>(sql`${merges} AND target = ${id} UNION ALL ${merges} AND source = ${id}`)
    .map(({ source, target, ...span }) => ({
      id: source === id ? target : source,
      active: view.mergerOf(source)?.into === target,
      ...span,
    }));
}
