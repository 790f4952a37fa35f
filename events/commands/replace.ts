// Puts one heading, or several, in the place of a subject or subdivision wherever that is used.
import { elementOf } from '../../rules/elements/index.ts';
import { isOneOf, REPLACEABLE_TYPES, targetsOf, textsOf, valueOf } from '../../rules/entity.ts';
import type { Entity, Statement } from '../../rules/entity.ts';
import { Headings } from '../../rules/headings/index.ts';
import { inHeading } from '../../rules/statements/equivalence.ts';
import { normalize } from '../../rules/text/normalize.ts';
import { insertedBefore, statementsAfter } from '../order.ts';
import { Refusal } from '../refusal.ts';
import type { CatalogEvent } from '../schemas/events.ts';
import type { Replacement } from '../schemas/requests.ts';
import { asLogged } from '../state/as-logged.ts';
import { created, difference } from '../state/evolve.ts';
import { dependentsOf, PendingState } from '../state/pending.ts';
import type { CatalogState } from '../state/view.ts';
import { bytesIn, STEP_BYTES, type NewId, type Step, type StepRange } from './decision.ts';
import { formerVariant, variantElementOf } from './former-heading.ts';
import { concluded, partiesTo, requireNoCircle, type MergeDecision } from './merge.ts';
import { merger } from './merger.ts';
import { newEntity } from './move-edition.ts';

const STRING_LINKS = ['base', 'subdivision'];

/** Finds or makes, for a subdivided heading, the one that has `further` where it has `from`. */
function counterparts(pending: PendingState, from: string, further: string, newId: NewId) {
  const known = new Map([[from, further]]);
  const made = new Map<string, string>();
  return function counterpartOf(id: string): string {
    const entity = pending.entity(id)!;
    if (known.has(id) || targetsOf(entity, ...STRING_LINKS).length === 0)
      return known.get(id) ?? id;
    const values = entity.statements
      .filter((one) => inHeading(entity.type, one))
      .map((one) => ({
        ...valueOf(one),
        ...(one.target && { target: counterpartOf(one.target) }),
      }));
    const sketch = newEntity(entity.type, values, newId);
    const identity = new Headings(pending.entity).derive(sketch).identity!;
    const found = pending.owners(identity)[0] ?? made.get(identity);
    if (!found) pending.apply([created(sketch)]);
    made.set(identity, found ?? sketch.id);
    return known.set(id, found ?? sketch.id).get(id)!;
  };
}

/** The entity with a link to each counterpart, just after the link that it stands beside. */
function withCounterparts(
  entity: Entity,
  links: Statement[],
  finders: ((id: string) => string)[],
  newId: NewId,
): Entity {
  let { statements } = entity;
  for (const link of links) {
    for (const target of finders.map((find) => find(link.target!)).reverse()) {
      const said = statements.some((one) => one.element === link.element && one.target === target);
      if (said || target === entity.id) continue;
      const next = statements[statements.findIndex(({ id }) => id === link.id) + 1];
      statements = insertedBefore(statements, { ...link, id: newId(), target }, next);
    }
  }
  return { ...entity, statements };
}

/** Links the further headings from as many descriptions as fit, and tells how many are left. */
function linkFurther(
  pending: PendingState,
  { from, further, whole }: { from: Entity; further: Entity[]; whole: boolean | undefined },
  newId: NewId,
): { linked: number; left: number } {
  const { view } = pending;
  const strings = [...dependentsOf(view, [from.id])].filter(
    (id) => targetsOf(view.entity(id)!, ...STRING_LINKS).length > 0,
  );
  const old = new Set([from.id, ...strings]);
  const finders = further.map(({ id }) => counterparts(pending, from.id, id, newId));
  const linkers = [...new Set([...old].flatMap((id) => view.linkers(id)))].sort();
  let [linked, bytes] = [0, 0];
  for (const [place, id] of linkers.entries()) {
    if (!whole && bytes > STEP_BYTES) return { linked, left: linkers.length - place };
    const entity = view.entity(id)!;
    const links = entity.statements.filter(
      (one) =>
        old.has(one.target ?? '') &&
        !inHeading(entity.type, one) &&
        elementOf(entity.type, one.element)?.repeatable,
    );
    if (old.has(id) || further.includes(entity)) continue;
    const { length } = pending.events;
    const events = difference(entity, withCounterparts(entity, links, finders, newId));
    if (events.length === 0) continue;
    pending.apply(asLogged(view, events));
    [linked, bytes] = [linked + 1, bytes + bytesIn(pending.events.slice(length))];
  }
  return { linked, left: 0 };
}

function leadingTo(pending: PendingState, from: Entity, to: Entity, newId: NewId): CatalogEvent[] {
  const { own } = new Headings(pending.view.entity).of(from.id)!;
  const [entity, element] = [pending.entity(to.id)!, variantElementOf(to)];
  if (!own || textsOf(entity, element).map(normalize).includes(normalize(own))) return [];
  const added = statementsAfter(
    entity.statements,
    [{ ...formerVariant(from, own), element }],
    newId,
  );
  const statements = [...entity.statements, ...added];
  return asLogged(pending, difference(entity, { ...entity, statements }));
}

function furtherIn(view: CatalogState, input: Replacement, from: Entity, into: Entity): Entity[] {
  const further = (input.also ?? []).map((id) => partiesTo(view, { from: from.id, into: id })[1]);
  if (new Set([into, ...further].map(({ id }) => id)).size <= further.length)
    throw new Refusal('invalid', 'Choose different headings to take its place.');
  for (const one of [into, ...further]) requireNoCircle(view, from, one);
  return further;
}

/**
 * Unlike a merge it may change the type, and only the variants go over. The first heading takes the
 * old one's id, in the last step. Each further one is linked from every description before that.
 */
export function replace(
  view: CatalogState,
  input: Replacement,
  newId: NewId,
  range: StepRange = { from: 0, whole: true },
): Step & MergeDecision {
  const [from, into] = partiesTo(view, input);
  if (!isOneOf(REPLACEABLE_TYPES, from.type)) {
    throw new Refusal(
      'invalid',
      'Only a subject, subdivision or genre can be replaced. Merge others.',
    );
  }
  const further = furtherIn(view, input, from, into);
  const pending = new PendingState(view);
  const { linked, left } =
    further.length > 0
      ? linkFurther(pending, { from, further, whole: range.whole }, newId)
      : { linked: 0, left: 0 };
  const done = range.from + linked;
  const step = { kind: 'replace' as const, clashes: [], gains: [], warnings: [], changed: linked };
  if (left > 0)
    return { ...step, events: pending.events, collisions: [], done, total: done + left };

  for (const one of input.keepVariant ? further : [])
    pending.apply(leadingTo(pending, from, one, newId));
  const theirs = further.map(({ id }) => normalize(new Headings(view.entity).of(id)!.own ?? ''));
  const carries = ({ element, text = '' }: Statement): boolean =>
    element === 'variant-name' && !theirs.includes(normalize(text));
  pending.apply([merger(pending, from, pending.entity(into.id)!, carries)]);
  const collisions = concluded(pending, from, input, newId);
  return { ...step, events: pending.events, collisions, done: done + 1, total: done + 1 };
}
