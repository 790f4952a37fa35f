// Sets of entities reached by following links. A set is a query for one column of row numbers.
import { ARRAYS, type Path, type Step } from '../../rules/displays/arrays.ts';
import { allOf, joined, sql, type Sql } from '../sql.ts';
import type { Stored } from '../views/view.ts';

export function worksOf(set: Sql): Sql {
  return sql`SELECT work FROM placements WHERE entity IN (${set})`;
}

function taking(from: Sql, step: Step): Sql {
  if (step.way === 'works') return worksOf(from);
  const links = allOf(
    sql`element IN (${step.elements})`,
    step.only && sql`role IN (${step.only})`,
    step.except && sql`role NOT IN (${step.except})`,
  );
  return step.way === 'back'
    ? sql`SELECT source FROM links WHERE target IN (${from}) AND ${links}`
    : sql`SELECT target FROM links WHERE source IN (${from}) AND ${links}`;
}

export function reachedBy(paths: Path[], { n }: Stored): Sql {
  const sets = paths.map((path) => path.reduce(taking, sql`SELECT ${n}`));
  return joined('UNION', sets);
}

/** The works that belong under an entity: a creator's, a subject's, or a work and its parts. */
export function worksUnder(entity: Stored): Sql {
  const paths = ARRAYS[entity.type].filter(({ own }) => own).flatMap((rule) => rule.paths);
  return reachedBy([[{ way: 'works' }], ...paths], entity);
}
