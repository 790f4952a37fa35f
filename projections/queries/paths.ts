// Sets of entities reached by following links. In SQL, a set is a query for their row numbers.
import { ARRAYS, type Path, type Step } from '../../rules/displays/arrays.ts';
import { union, type Members } from '../sets/members.ts';
import type { Sets } from '../sets/sets.ts';
import { stepQuery } from '../sets/stored.ts';
import { joined, sql, type Sql } from '../database/sql.ts';
import type { Stored } from '../views/view.ts';

export const TO_WORKS: Step = { way: 'works' };

/** The way to the works that belong under an entity: a creator's, a subject's, or a work and its parts. */
export function pathsToWorks({ type }: Stored): Path[] {
  return [[TO_WORKS], ...ARRAYS[type].filter(({ own }) => own).flatMap((rule) => rule.paths)];
}

export function worksUnder(entity: Stored): Sql {
  const sets = pathsToWorks(entity).map((path) => path.reduce(stepQuery, sql`SELECT ${entity.n}`));
  return joined('UNION', sets);
}

/** Follows paths from one entity. Many begin alike, and no step is taken twice. */
export function walkFrom(sets: Sets, { n }: Stored): (paths: Path[]) => Members {
  const [start, taken] = [Int32Array.of(n), new Map<Members, Map<Step, Members>>()];
  const take = (from: Members, step: Step): Members => {
    const steps = taken.get(from) ?? new Map<Step, Members>();
    if (!steps.has(step)) taken.set(from, steps.set(step, sets.step(from, step)));
    return steps.get(step)!;
  };
  return (paths) => union(...paths.map((path) => path.reduce(take, start)));
}
