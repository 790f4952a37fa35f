import { areRivals, inHeading, saying } from '../../rules/statements/equivalence.ts';
import { elementOf, ELEMENTS } from '../../rules/elements/index.ts';
import { statementsOf, typeLabel, valueOf } from '../../rules/entity.ts';
import type { Entity, Statement } from '../../rules/entity.ts';
import { Headings } from '../../rules/headings/index.ts';
import { withoutCircles } from '../invariants/admit.ts';
import { asLogged } from '../state/as-logged.ts';
import { difference } from '../state/evolve.ts';
import { statementsAfter } from '../order.ts';
import { PendingState } from '../state/pending.ts';
import { Refusal } from '../refusal.ts';
import type { Merge } from '../schemas/requests.ts';
import type { CatalogState } from '../state/view.ts';
import { resolveCollisions, type Collision } from './collisions.ts';
import type { Decision, NewId } from './decision.ts';
import { gainsOf, withGainsLeftOut, type Gain } from './gains.ts';
import { mergeEditions } from './merge-editions.ts';
import { formerHeadings, merger } from './merger.ts';
import { requireEntity } from './preconditions.ts';

/** An element for which the two entities have values that cannot both stand. */
export interface ValueClash {
  element: string;
  from: Statement[];
  into: Statement[];
}

export interface MergeDecision extends Decision {
  clashes: ValueClash[];
  collisions: Collision[];
  gains: Gain[];
}

function clashesBetween(from: Entity, into: Entity): ValueClash[] {
  const words = (all: Statement[]): string => all.map(saying).join('\f');
  return ELEMENTS[into.type].flatMap(({ key: element }) => {
    const [theirs, ours] = [statementsOf(from, element), statementsOf(into, element)];
    const contested = (one: Statement): boolean =>
      one.target !== into.id &&
      (inHeading(into.type, one) || ours.some((other) => areRivals(into.type, one, other)));
    const clash = { element, from: theirs.filter(contested), into: ours };
    const replaced = (one: Statement): boolean =>
      inHeading(into.type, one) || clash.from.some((other) => areRivals(into.type, one, other));
    clash.into = ours.filter(replaced);
    return clash.from.length > 0 && words(clash.from) !== words(clash.into) ? clash : [];
  });
}

/** The survivor with the other's values in the places of its own. */
function taking(into: Entity, clash: ValueClash, newId: NewId): Entity {
  const values = clash.from.map(valueOf);
  const others = into.statements.filter((one) => !clash.into.includes(one));
  const placed = statementsAfter(into.statements, values, newId).map((one, i) => {
    const { id, order } = clash.into[i] ?? one;
    return { ...one, id, order };
  });
  return { ...into, statements: [...others, ...placed] };
}

function isBuiltOn(view: CatalogState, entity: Entity, id: string): boolean {
  const sources = entity.statements.filter((one) => one.target && inHeading(entity.type, one));
  return sources.some(({ target }) => target === id || isBuiltOn(view, view.entity(target!)!, id));
}

export function partiesTo(
  view: CatalogState,
  input: Pick<Merge, 'from' | 'into'>,
): [Entity, Entity] {
  const unknown = (['from', 'into'] as const).find((side) => !view.entity(input[side]));
  if (unknown)
    throw new Refusal('not-found', `There is no such entity in the catalog as “${unknown}” names.`);
  const [from, into] = [requireEntity(view, input.from), view.entity(input.into)!];
  if (from.id === into.id) throw new Refusal('invalid', 'Choose two different entities.');
  return [from, into];
}

export function requireNoCircle(view: CatalogState, from: Entity, into: Entity): void {
  if (!isBuiltOn(view, into, from.id)) return;
  const [part, whole] = [from, into].map(({ id }) => new Headings(view.entity).of(id)!.text);
  throw new Refusal('invalid', `That would make a circle: “${whole}” is built on “${part}”.`);
}

/** Completes a merge that has been begun: the former heading, and what follows from it. */
export function concluded(
  pending: PendingState,
  from: Entity,
  input: Merge,
  newId: NewId,
): Collision[] {
  const { view } = pending;
  const { mergeWorks = false } = input;
  const survivor = pending.entity(from.id)!.id;
  return withoutCircles(view, () => {
    const before = new Headings(view.entity);
    if (input.keepVariant) pending.apply(formerHeadings(pending, { from, before }, newId));
    return resolveCollisions(
      pending,
      {
        settles: ({ claimant }) => claimant !== survivor,
        mergesWorks: ({ claimant, rival }) =>
          Array.isArray(mergeWorks)
            ? mergeWorks.includes(claimant) || mergeWorks.includes(rival)
            : mergeWorks,
        mergesExpressions: true,
      },
      newId,
    );
  });
}

/** Makes two entities of one type one. Links are not rewritten, so this is small at any size. */
export function merge(view: CatalogState, input: Merge, newId: NewId): MergeDecision {
  const [from, into] = partiesTo(view, input);
  if (from.type !== into.type) {
    const types = `one is of the type ${typeLabel(from.type)}, and the other ${typeLabel(into.type)}`;
    throw new Refusal('invalid', `Only entities of one type can be merged: ${types}.`);
  }
  requireNoCircle(view, from, into);
  const unknown = Object.keys(input.choices ?? {}).find((key) => !elementOf(into.type, key));
  if (unknown !== undefined) {
    throw new Refusal('invalid', `“${unknown}” is not an element of any ${typeLabel(into.type)}.`);
  }
  const clashes = clashesBetween(from, into);
  const chosen = clashes
    .filter(({ element }) => input.choices?.[element] === 'from')
    .reduce((entity, clash) => taking(entity, clash, newId), into);
  const pending = new PendingState(view, asLogged(view, difference(into, chosen)));
  withoutCircles(view, () => {
    if (from.type === 'manifestation') mergeEditions(pending, from, chosen, newId);
    else pending.apply([merger(pending, from, chosen)]);
  });
  const collisions = concluded(pending, from, input, newId);
  if (input.keepVariant && chosen !== into) {
    // The survivor's own heading is a former one too, if the other's parts were chosen.
    const before = new Headings(view.entity);
    pending.apply(formerHeadings(pending, { from: into, before }, newId));
  }
  const gains = gainsOf(pending, input.leaveOut);
  return { kind: 'merge', events: withGainsLeftOut(pending, gains), clashes, collisions, gains };
}
