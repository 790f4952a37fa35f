// What shows an entity at a glance: a work's facts and history, a creator's main works, a copy's shelf.
import { ARRAYS } from '../../rules/displays/arrays.ts';
import { CREATOR_TYPES, isOneOf, targetsOf, textsOf } from '../../rules/entity.ts';
import { BREAKS } from '../../rules/text/filing.ts';
import type { Decade, Overview } from '../answers/editions.ts';
import type { Result } from '../answers/lists.ts';
import { Sql, sql } from '../database/sql.ts';
import { heaviest } from '../sets/heaviest.ts';
import { intersection, membersQuery, without, type Members } from '../sets/members.ts';
import { shelfKeyIn } from '../views/entries.ts';
import type { Stored } from '../views/view.ts';
import { membersOfArray } from './arrays.ts';
import { resultFor } from './listing.ts';
import { walkFrom } from './paths.ts';
import { referenceTo, type Reader } from './reader.ts';
import { IS_EDITION, IS_HELD } from './selection.ts';
import { summaryOf } from './work-summary.ts';

const [MAIN_WORKS, OFFERED, NEIGHBOURS] = [6, 5, 4];
/** A list this short needs no main works ahead of it. */
const FEW_WORKS = 8;

function timelineOf({ db }: Reader, works: Members): Pick<Overview, 'editions' | 'timeline'> {
  // An edition in two languages stands under one of them, so that the bars add up.
  const rows = db.rows<{ decade: number | null; term: string | null; count: number }>(sql`
    SELECT decade, term, count(*) AS count FROM (
      SELECT year / 10 * 10 AS decade, language AS term, min(place) FROM placements p
      WHERE work IN (${membersQuery(works)}) AND ${IS_EDITION} GROUP BY entity)
    GROUP BY decade, term ORDER BY decade, count DESC, term`);
  const decades = new Map<number, Decade>();
  for (const { decade: from, term, count } of rows) {
    if (from === null) continue;
    const decade = decades.get(from) ?? { from, count: 0, languages: [] };
    decade.count += count;
    decade.languages.push({ term, count });
    decades.set(from, decade);
  }
  return {
    editions: rows.reduce((sum, { count }) => sum + count, 0),
    timeline: [...decades.values()],
  };
}

const isHeld = ({ db }: Reader, work: number): boolean =>
  !!db.value(
    sql`SELECT 1 FROM placements p WHERE work = ${work} AND entity <> work AND ${IS_HELD} LIMIT 1`,
  );

const resultOf = (reader: Reader, n: number): Result =>
  resultFor(reader, reader.db.value<string>(sql`SELECT id FROM headings WHERE n = ${n}`)!);

/** Yee 13.5: what is not held leads to what is. */
function heldInstead(reader: Reader, work: Stored): Result[] {
  const names = ['containers', 'parts', 'contents', 'related'];
  const paths = ARRAYS.work
    .filter(({ name }) => names.includes(name))
    .flatMap((rule) => rule.paths);
  const near = walkFrom(reader.sets, work)([...paths, [{ way: 'forth', elements: ['whole'] }]]);
  const others = reader.sets.typed(without(near, Int32Array.of(work.n)), ['work']);
  const held = [...heaviest(reader.sets, others, 10 * OFFERED)].filter((n) => isHeld(reader, n));
  return held.slice(0, OFFERED).map((n) => resultOf(reader, n));
}

function ofWork(reader: Reader, work: Stored): Overview {
  const serial = reader.db.value(sql`SELECT 1 FROM placements JOIN headings ON n = entity
    WHERE work = ${work.n} AND type = 'serial-title' LIMIT 1`);
  return {
    ...summaryOf(reader, work),
    ...timelineOf(reader, Int32Array.of(work.n)),
    serial: serial ? true : undefined,
    instead: isHeld(reader, work.n) ? undefined : heldInstead(reader, work),
  };
}

function ofCreator(reader: Reader, creator: Stored): Overview {
  const works = membersOfArray(reader, creator, 'works');
  const own = intersection(
    works,
    reader.sets.step(Int32Array.of(creator.n), { way: 'back', elements: ['principal-creator'] }),
  );
  const main = works.length > FEW_WORKS ? [...heaviest(reader.sets, own, 2 * MAIN_WORKS)] : [];
  const mainWorks = main
    .map((n) => resultOf(reader, n))
    .filter(({ count = 0 }) => count > 1)
    .sort((a, b) => b.count! - a.count!)
    .slice(0, MAIN_WORKS)
    .map((one) => ({ ...one, ...summaryOf(reader, reader.required(one.id)) }));
  return { ...timelineOf(reader, works), mainWorks };
}

function shelfAround(reader: Reader, item: Stored): Overview['shelf'] {
  const key = shelfKeyIn(reader.db, item.n);
  if (key === undefined) return undefined;
  const location = key.slice(0, key.indexOf(BREAKS.part));
  const side = (beyond: '<' | '>', direction: 'DESC' | 'ASC'): string[] =>
    reader.db.column(sql`SELECT id FROM entries WHERE sequence = 'shelf' AND type = 'item'
      AND (filing, id) ${new Sql(beyond)} (${key}, ${item.id})
      AND ${beyond === '<' ? sql`filing >= ${location + BREAKS.part}` : sql`filing < ${location + BREAKS.subdivision}`}
      ORDER BY filing ${new Sql(direction)}, id ${new Sql(direction)} LIMIT ${NEIGHBOURS}`);
  return [...side('<', 'DESC').reverse(), item.id, ...side('>', 'ASC')].flatMap((id) => {
    const copy = reader.required(id);
    const edition = reader.entity(targetsOf(copy, 'manifestation')[0] ?? '');
    const mark = textsOf(copy, 'call-number').join(' ');
    return edition
      ? {
          ...referenceTo(copy, reader.headings),
          mark,
          edition: referenceTo(edition, reader.headings),
        }
      : [];
  });
}

export function overviewOf(reader: Reader, id: string): Overview {
  const entity = reader.required(id);
  if (entity.type === 'work') return ofWork(reader, entity);
  if (entity.type === 'item') return { shelf: shelfAround(reader, entity) };
  return isOneOf(CREATOR_TYPES, entity.type) ? ofCreator(reader, entity) : {};
}
