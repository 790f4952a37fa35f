// The rules that every change must keep, whichever command made it.
import { sameStatement, targetsOf, typeLabel, type Entity } from '../../rules/entity.ts';
import { HeadingCycle, Headings } from '../../rules/headings/index.ts';
import { qualifierAdvice, suggestQualifiers } from '../../rules/headings/qualifiers.ts';
import { faultIn } from '../../rules/statements/validate.ts';
import { affectedBy, clashesAmong, firstAmong, type Clash } from './clashes.ts';
import { byId } from '../state/evolve.ts';
import { survivorOf } from '../state/merged.ts';
import { PendingState } from '../state/pending.ts';
import { Refusal } from '../refusal.ts';
import type { CatalogEvent } from '../schemas/events.ts';
import type { CatalogState } from '../state/view.ts';

/** Links that put entities in a sequence or hierarchy, which cannot come back to its start. */
const ORDERING_LINKS = ['whole', 'pre-work-of', 'material-from', 'based-on', 'continues'];

/** Does work that derives headings, and refuses in words if one would be built on itself. */
export function withoutCircles<Result>(view: CatalogState, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof HeadingCycle)) throw error;
    const heading = new Headings(view.entity).of(error.entity)?.text ?? 'the new heading';
    throw new Refusal('invalid', `That link would make a circle: “${heading}” built on itself.`);
  }
}

/** The headings on each side of a change. */
export type Admitted = Record<'before' | 'after', Headings>;

export function admit(view: CatalogState, events: readonly CatalogEvent[]): Admitted {
  const pending = new PendingState(view, events);
  const [before, after] = [new Headings(view.entity), new Headings(pending.entity)];
  const { touched } = pending;
  for (const [id, entity] of touched) {
    if (entity) checkStatements(entity, pending);
    else checkDeletion(id, pending, before);
  }
  for (const id of pending.regrouped) checkLinksTo(id, pending, before);
  // A merge settles the clashes that it causes, but for those too many for one change to hold.
  const merging = events.some(({ type }) => type === 'entity-merged');
  const clashes = withoutCircles(view, () =>
    clashesAmong(affectedBy(pending, before, after), pending, before, after),
  ).filter(({ claimant }) => !merging || touched.has(claimant));
  const clash = firstAmong(clashes, pending)[0] ?? clashes[0];
  if (clash) throw refusalOf(clash, after);
  return { before, after };
}

function checkStatements(entity: Entity, pending: PendingState): void {
  const old = byId(pending.view.entity(entity.id)?.statements);
  const fresh = entity.statements.filter((one) => !sameStatement(old.get(one.id), one));
  for (const statement of fresh) {
    const fault = faultIn(entity, statement, pending.entity);
    if (fault) throw new Refusal('invalid', fault);
  }
  const links = pending.regrouped.size > 0 ? entity : { ...entity, statements: fresh };
  const reached = new Set(targetsOf(links, ...ORDERING_LINKS));
  for (const id of reached) {
    if (id === entity.id) throw new Refusal('invalid', 'That link would make a circle.');
    const next = pending.entity(id);
    for (const target of next ? targetsOf(next, ...ORDERING_LINKS) : []) reached.add(target);
  }
}

function checkDeletion(id: string, pending: PendingState, before: Headings): void {
  const [[linker], [member]] = [pending.linkers(id), pending.mergedInto(id)];
  const other = linker ?? member;
  if (other === undefined) return;
  const heading = before.of(other)?.text ?? '';
  const tie =
    linker === undefined ? 'another entity is merged into it' : `“${heading}” links to it`;
  const message = `“${before.of(id)?.text}” cannot go while ${tie}.`;
  throw new Refusal('conflict', message, { entity: { id: other, heading } });
}

/** When an id comes to stand for another type of entity, each link to it must allow that. */
function checkLinksTo(id: string, pending: PendingState, before: Headings): void {
  const [was, now] = [pending.view.entity(id), pending.entity(id)];
  if (!was || !now || was.type === now.type) return;
  for (const source of pending.view.linkers(id).map((one) => survivorOf(pending, one))) {
    const entity = pending.entity(source);
    for (const link of entity?.statements.filter(({ target }) => target === now.id) ?? []) {
      const fault = faultIn(entity!, link, pending.entity);
      if (!fault) continue;
      const heading = before.of(source)?.text ?? '';
      throw new Refusal('conflict', `In “${heading}”: ${fault}`, {
        entity: { id: source, heading },
      });
    }
  }
}

function refusalOf({ claimant, rival }: Clash, headings: Headings): Refusal {
  const [entity, other] = [headings.entity(claimant)!, headings.entity(rival)!];
  const heading = headings.of(rival)!.text;
  const taken = `Another ${typeLabel(other.type)} already has the heading “${heading}”.`;
  return new Refusal('conflict', `${taken} ${qualifierAdvice(entity)}`, {
    entity: { id: rival, heading },
    claimant,
    qualifiers: suggestQualifiers(entity, headings),
  });
}
