// The entities that link to one, for picking those that should link elsewhere.
import { byId } from '../../events/state/evolve.ts';
import { shownBy, survivorOf } from '../../events/state/merged.ts';
import { elementOf } from '../../rules/elements/index.ts';
import { linksIn } from '../../rules/statements/mentions.ts';
import { parseQuery } from '../../rules/text/search-words.ts';
import type { Linkers } from '../answers/lists.ts';
import { allOf, sql } from '../database/sql.ts';
import { touchedBy } from '../views/history.ts';
import { resultFor } from './listing.ts';
import { headingsWith } from './matches.ts';
import { pageOf, type Paging } from './paging.ts';
import type { Reader } from './reader.ts';

export interface LinkersQuery extends Paging {
  /** Words of their headings. */
  q?: string | undefined;
  /** Only the links that were made after one position, and not after another. */
  since?: number | undefined;
  until?: number | undefined;
}

export function linkersTo(reader: Reader, id: string, query: LinkersQuery): Linkers {
  const { since, until = Number.MAX_SAFE_INTEGER } = query;
  const target = reader.required(id);
  const linksFrom = (source: string) =>
    shownBy(reader, source).filter(({ statement }) => linksIn(statement).includes(target.id));
  const stood = (holder: string, statement: string, at: number): boolean => {
    const then = byId(reader.loggedAt(holder, at)?.statements).get(statement);
    return !!then && linksIn(then).some((one) => survivorOf(reader, one) === target.id);
  };
  const madeBetween = (source: string): boolean =>
    linksFrom(source).some(
      ({ holder, logged }) => stood(holder, logged.id, until) && !stood(holder, logged.id, since!),
    );
  const revised = sql`EXISTS (SELECT 1 FROM revisions WHERE entity = h.id AND position > ${since})
    OR EXISTS (SELECT 1 FROM mergers WHERE target = h.id)`;
  const terms = parseQuery(query.q ?? '');
  const sources = reader.db.column<string>(sql`SELECT id FROM headings h
    WHERE n IN (SELECT source FROM links WHERE target = ${target.n})
    AND ${allOf(since !== undefined && sql`(${revised})`, terms.length > 0 && sql`n IN (${headingsWith(terms)})`)} ORDER BY filing, heading, id`);
  const all = since === undefined ? sources : sources.filter(madeBetween);
  const { items, next } = pageOf(all, query);
  const links = items.map((source) => {
    const result = resultFor(reader, source);
    const labels = linksFrom(source).map(
      ({ logged }) => elementOf(result.type, logged.element)!.label,
    );
    return { ...result, elements: [...new Set(labels)] };
  });
  return { total: all.length, links, next };
}

const MOST_LISTED = 200;

/**
 * For a change that undoes a merge, the first of the links that were made to the survivor while it
 * stood. Nobody can tell which of the two they meant, so they stay until a person moves them.
 */
export function linkedDuringMerge(reader: Reader, change: string): Linkers['links'] | undefined {
  const { position, reverts } = reader.change(change)!;
  const undone = reverts === undefined ? undefined : reader.change(reverts);
  const parted = touchedBy(reader.db, position).flatMap((id) => {
    const merger = reader.loggedAt(id, position - 1)?.merger;
    return merger && !merger.consequent && !reader.mergerOf(id) && reader.logged(id)
      ? merger.into
      : [];
  });
  if (!undone || !parted[0] || !reader.entity(parted[0])) return undefined;
  return linkersTo(reader, parted[0], {
    since: undone.position,
    until: position - 1,
    limit: MOST_LISTED,
  }).links;
}
