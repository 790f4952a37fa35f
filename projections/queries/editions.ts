// The editions of a work in one list, with what a reader chooses by.
import { restrictionsOf, warningsOf } from '../../rules/displays/captions.ts';
import { formatLabel } from '../../rules/displays/formats.ts';
import { distinctionOf } from '../../rules/displays/versions.ts';
import { PARENT_LINKS, parentsOf } from '../../rules/elements/index.ts';
import { compareText, textOf, textsOf, type Entity } from '../../rules/entity.ts';
import { ancestorsOf, placementsOf } from '../../rules/lineage.ts';
import { displayDate } from '../../rules/text/dates.ts';
import { languageName } from '../../rules/vocabularies/languages.ts';
import type { Edition, Editions } from '../answers/editions.ts';
import { allOf, sql } from '../database/sql.ts';
import { limitsCondition, tallyPlacements } from '../sets/limits.ts';
import type { Stored } from '../views/view.ts';
import { shownLimits } from './limits.ts';
import { pageOf, type Paging } from './paging.ts';
import type { Reader } from './reader.ts';
import { IS_EDITION, IS_HELD, matchedIn, type Selection } from './selection.ts';

export const EDITION_ORDERS = ['available', 'newest', 'oldest'] as const;

export interface EditionsQuery extends Paging, Selection {
  order: (typeof EDITION_ORDERS)[number];
  counts?: boolean | undefined;
}

interface Row {
  id: string;
  year: number | null;
  held: number;
  /** It is in the reader's language, or else the work's. */
  native: number;
  /** It is of this work first, and not of a collection that contains it. */
  own: number;
}

const MOST_COPIES = 3;

/** The levels from the work down to an edition, by the way that leads through this work. */
function lineTo(reader: Reader, work: Entity, edition: Entity): Entity[] {
  const lines = parentsOf(edition)
    .map((id) => reader.required(id))
    .map((parent) => [...ancestorsOf(parent, reader.entity), parent, edition]);
  return lines.find(([top]) => top?.id === work.id) ?? [edition];
}

function copiesOf(reader: Reader, edition: Entity): { items: Entity[]; all: Edition['copies'] } {
  const items = reader
    .linkers(edition.id, ['manifestation', 'also-contains'])
    .map((id) => reader.required(id));
  const all = items.map((item) => ({
    id: item.id,
    label: reader.of(item.id)!.text,
    url: textOf(item, 'url'),
  }));
  const addresses = textsOf(edition, 'url').filter((url) => !all.some((copy) => copy.url === url));
  return {
    items,
    all: [...all, ...addresses.map((url) => ({ id: edition.id, label: 'Online', url }))],
  };
}

function editionOf(reader: Reader, work: Entity, id: string): Edition {
  const edition = reader.required(id);
  const line = lineTo(reader, work, edition);
  const nearest = (...elements: string[]): string | undefined =>
    line
      .slice(1)
      .toReversed()
      .flatMap((level) => elements.flatMap((one) => textOf(level, one) ?? []))[0];
  const {
    languages = [],
    content,
    carrier,
  } = placementsOf(edition, reader.entity).find((one) => one.work === work.id) ?? {};
  const expression = line.find(({ type }) => type === 'expression');
  const { items, all } = copiesOf(reader, edition);
  const warnings = line.flatMap(warningsOf);
  const version = [expression && distinctionOf(expression, reader), nearest('edition')];
  return {
    id,
    date: displayDate(nearest('date', 'copyright-date') ?? '') || undefined,
    publisher: nearest('publisher', 'distributor'),
    format: formatLabel(content, carrier) || undefined,
    title: nearest('title'),
    languages,
    version: version.filter(Boolean).join('. ') || undefined,
    warnings: warnings.length > 0 ? warnings : undefined,
    restrictions: restrictionsOf([...line, ...items], reader),
    copies: all.slice(0, MOST_COPIES),
    totalCopies: all.length,
  };
}

/** Where a search found an expression and none of its editions in particular, it found them all. */
function withEditions(reader: Reader, matched: Set<string>): Set<string> {
  for (const id of matched) {
    const entity = reader.required(id);
    const below = entity.type === 'manifestation' ? [] : reader.linkers(id, PARENT_LINKS);
    if (!below.some((one) => matched.has(one))) for (const one of below) matched.add(one);
  }
  return matched;
}

/** Undated editions go last, whichever way the rest run. */
function inOrder(order: EditionsQuery['order'], matched: Set<string>): (a: Row, b: Row) => number {
  const likeliest = (a: Row, b: Row): number =>
    +matched.has(b.id) - +matched.has(a.id) ||
    b.held - a.held ||
    b.native - a.native ||
    b.own - a.own;
  const dated = (a: Row, b: Row): number =>
    +(a.year === null) - +(b.year === null) || (order === 'oldest' ? 1 : -1) * (a.year! - b.year!);
  return (a, b) =>
    (order === 'available' ? likeliest(a, b) || dated(a, b) : dated(a, b) || likeliest(a, b)) ||
    compareText(a.id, b.id);
}

/** `id` may be that of any level: the editions are its work's. */
export function editionsOf(reader: Reader, id: string, query: EditionsQuery): Editions {
  const root = reader.required(id);
  const work = (ancestorsOf(root, reader.entity)[0] as Stored | undefined) ?? root;
  const language =
    languageName(reader.preference?.language ?? '') ?? textOf(work, 'language') ?? '';
  const placed = sql`p.work = ${work.n} AND ${IS_EDITION}`;
  const all = reader.db.rows<Row>(sql`SELECT (SELECT id FROM headings WHERE n = p.entity) AS id,
      max(year) AS year, ${IS_HELD} AS held, max(language IS ${language}) AS native, min(place) = 0 AS own
    FROM placements p WHERE ${placed} AND ${limitsCondition(query)} GROUP BY p.entity`);
  const held = all.filter((row) => row.held);
  const matched = withEditions(reader, matchedIn(reader, work, query));
  const rows = (query.held ? held : all).sort(inOrder(query.order, matched));
  const { items, next } = pageOf(rows, query);
  const counted = allOf(placed, query.held ? IS_HELD : undefined);
  return {
    total: rows.length,
    held: held.length,
    editions: items.map((row) => ({
      ...editionOf(reader, work, row.id),
      matched: matched.has(row.id) || undefined,
    })),
    next,
    limits: query.counts
      ? shownLimits(reader, tallyPlacements(reader.db, counted, query, 'entity'), query)
      : undefined,
  };
}
