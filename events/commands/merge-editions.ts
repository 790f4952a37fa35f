// Two descriptions of one edition become one, which embodies each of its works once.
import { PARENT_LINKS, parentsOf } from '../../rules/elements/index.ts';
import {
  provisionalQualifiers,
  statementsOf,
  targetsOf,
  textOf,
  type Entity,
  type Statement,
} from '../../rules/entity.ts';
import { Headings } from '../../rules/headings/index.ts';
import { ancestorsOf, leadOf } from '../../rules/lineage.ts';
import { supersededBy } from '../../rules/matching/editions/surplus.ts';
import { spelledAlike, titleWords } from '../../rules/matching/titles/title-words.ts';
import { saying } from '../../rules/statements/equivalence.ts';
import { asLogged } from '../state/as-logged.ts';
import { difference } from '../state/evolve.ts';
import type { PendingState } from '../state/pending.ts';
import type { NewId } from './decision.ts';
import { formerHeadings, merger } from './merger.ts';

/** A work, and what stands between it and a manifestation that embodies it. */
type Line = Entity[];

const linesOf = (manifestation: Entity, { entity }: PendingState): Line[] =>
  parentsOf(manifestation).map((id) => [...ancestorsOf(entity(id)!, entity), entity(id)!]);

/** Which of the survivor's contents each of the other's is. Failing all else, the first is the first. */
function paired(theirs: Line[], ours: Line[]): [Line, Line][] {
  const titleOf = ([work]: Line): string[] => titleWords(textOf(work!, 'title') ?? '');
  const tests: ((a: Line, b: Line) => boolean)[] = [
    (a, b) => a.at(-1)!.id === b.at(-1)!.id,
    (a, b) => a[0]!.id === b[0]!.id,
    (a, b) => titleOf(a).length > 0 && spelledAlike(titleOf(a), titleOf(b)),
  ];
  const [pairs, free] = [new Map<Line, Line>(), new Set(ours)];
  for (const fits of tests) {
    for (const line of theirs.filter((one) => !pairs.has(one))) {
      const other = [...free].find((one) => fits(line, one));
      if (other && free.delete(other)) pairs.set(line, other);
    }
  }
  return pairs.size === 0 && theirs[0] && ours[0] ? [[theirs[0], ours[0]]] : [...pairs];
}

const BELOW = [...new Set([...PARENT_LINKS, 'whole', 'material-from', 'pre-work-of'])];

/** Whether an entity has no parts, and no publications but the two that are becoming one. */
type IsLone = (entity: Entity) => boolean;

function loneAmong(pending: PendingState, editions: string[]): IsLone {
  const isLone: IsLone = ({ id }) =>
    pending.linkers(id, BELOW).every((child) => {
      const entity = pending.entity(child)!;
      if (entity.type === 'manifestation') return editions.includes(child);
      return entity.type !== 'work' && isLone(entity);
    });
  return isLone;
}

/** A work's heading is the better for a creator, and the worse for a provisional qualifier. */
const standing = (one: Entity): number => (leadOf(one) ? 2 : 0) - provisionalQualifiers(one).length;
const contributors = (one: Entity): number => targetsOf(one, 'contributor').length;

/** Which of two counterparts goes into which. Two that both have other publications stay apart. */
function direction(one: Entity, other: Entity, isLone: IsLone): [Entity, Entity] | undefined {
  const [lone, otherLone] = [isLone(one), isLone(other)];
  const rank = one.type === 'work' ? standing : contributors;
  if (lone && otherLone) return rank(one) > rank(other) ? [other, one] : [one, other];
  if (!lone && !otherLone) return undefined;
  const [from, into] = lone ? [one, other] : [other, one];
  // An illustrator of this edition is not thereby one of the other publications'.
  return contributors(from) > contributors(into) ? undefined : [from, into];
}

function mergeCounterparts(
  pending: PendingState,
  [theirs, ours]: [Line, Line],
  isLone: IsLone,
  newId: NewId,
): void {
  for (const { id, type } of theirs) {
    const counterpart = ours.find((one) => one.type === type);
    const [one, other] = [pending.entity(id)!, counterpart && pending.entity(counterpart.id)];
    const [from, into] = (other && one.id !== other.id && direction(one, other, isLone)) || [];
    if (!from || !into) continue;
    // Below the work, what both record is one fact in two forms, such as a translator's name.
    const carries = ({ element }: Statement): boolean =>
      type === 'work' ||
      /^(note|subject)$/.test(element) ||
      statementsOf(into, element).length === 0;
    const before = new Headings(pending.view.entity);
    pending.apply([merger(pending, from, into, carries)]);
    if (type === 'work') pending.apply(formerHeadings(pending, { from, before }, newId));
  }
}

/** The survivor keeps its place, unless that would leave the other's parent with nothing under it. */
function moveIfNeeded(
  pending: PendingState,
  id: string,
  [theirs, ours]: [Line, Line],
  isLone: IsLone,
): void {
  const [target, held] = [theirs, ours].map((line) => pending.entity(line.at(-1)!.id)!) as [
    Entity,
    Entity,
  ];
  const below = parentsOf(target).includes(held.id);
  if (target.id === held.id || !isLone(target) || (isLone(held) && !below)) return;
  const survivor = pending.entity(id)!;
  const statements = survivor.statements.map((one) =>
    one.element === 'embodies' && one.target === held.id ? { ...one, target: target.id } : one,
  );
  pending.apply(asLogged(pending, difference(survivor, { ...survivor, statements })));
}

export function mergeEditions(
  pending: PendingState,
  from: Entity,
  into: Entity,
  newId: NewId,
): void {
  const pairs = paired(linesOf(from, pending), linesOf(into, pending));
  const isLone = loneAmong(pending, [from.id, into.id]);
  for (const pair of pairs) {
    mergeCounterparts(pending, pair, isLone, newId);
    moveIfNeeded(pending, into.id, pair, isLone);
  }
  const doubled = pairs.map(([theirs]) => pending.entity(theirs.at(-1)!.id)!.id);
  const carries = (statement: Statement): boolean => {
    if (statement.element === 'embodies') return !doubled.includes(statement.target!);
    // An exact double is left to `merger`, which lets it show again if its twin is unmerged.
    const held = supersededBy(statement, into.statements);
    return !held || saying(held) === saying(statement);
  };
  pending.apply([merger(pending, from, pending.entity(into.id)!, carries)]);
}
