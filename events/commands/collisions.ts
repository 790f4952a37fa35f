// When two names become one, headings built on them may become alike. This settles each such pair.
import { saying } from '../../rules/statements/equivalence.ts';
import { elementOf } from '../../rules/elements/index.ts';
import { statementsOf, targetsOf, type Entity } from '../../rules/entity.ts';
import { Headings } from '../../rules/headings/index.ts';
import { suggestQualifiers } from '../../rules/headings/qualifiers.ts';
import { affectedBy, clashesAmong, firstAmong, type Clash } from '../invariants/clashes.ts';
import { statementEvents } from '../state/evolve.ts';
import { statementsAfter } from '../order.ts';
import type { PendingState } from '../state/pending.ts';
import type { CatalogEvent } from '../schemas/events.ts';
import type { NewId } from './decision.ts';
import { merger } from './merger.ts';

/** The size allowed for resolving collisions, well within the limit of one change. */
const MOST_BYTES = 800_000;

export interface Collision extends Clash {
  /** The heading that both would have. */
  heading: string;
  /** `left` is for those beyond what one change can hold: they share the heading for now. */
  outcome: 'merged' | 'qualified' | 'left';
}

export interface CollisionPolicy {
  /** Whether this change should resolve a clash. `admit` refuses any that is left. */
  settles: (clash: Clash) => boolean;
  /** Whether two works are taken to be one. Other entities with one heading always are. */
  mergesWorks: (clash: Clash) => boolean;
  /** Whether expressions that now stand side by side, and differ in nothing that counts, merge. */
  mergesExpressions: boolean;
}

const TELLING = `work version modification edition content language subtitle-language contributor
  date performance-date recording-date medium key scale based-on`.split(/\s+/);

const traitsOf = (expression: Entity): string =>
  [...new Set(statementsOf(expression, ...TELLING).map(saying))].sort().join('\f');

/** Expressions that have come to be alike, each with the one that was so before it. */
function twinsAmong(ids: Iterable<string>, pending: PendingState): Clash[] {
  const [{ view }, twins] = [pending, [] as Clash[]];
  const formerly = (id: string): string => traitsOf(view.entity(id) ?? pending.entity(id)!);
  const moved = (one: Entity): boolean => traitsOf(one) !== formerly(one.id);
  const works = [...ids]
    .flatMap((id) => pending.entity(id) ?? [])
    .flatMap((one) => (one.type === 'expression' && moved(one) ? targetsOf(one, 'work') : []));
  for (const work of new Set(works)) {
    const all = pending.linkers(work, ['work']).map((id) => pending.entity(id)!);
    const firsts = new Map<string, string>();
    for (const one of all.sort((a, b) => Number(moved(a)) - Number(moved(b)))) {
      const rival = firsts.get(traitsOf(one));
      if (rival === undefined) firsts.set(traitsOf(one), one.id);
      // Two that a cataloger kept apart, though alike, stay apart.
      else if (moved(one) && formerly(rival) !== formerly(one.id))
        twins.push({ claimant: one.id, rival });
    }
  }
  return twins;
}

function qualified(
  entity: Entity,
  after: Headings,
  free: (identity: string) => boolean,
  newId: NewId,
) {
  const offered = suggestQualifiers(entity, after);
  for (let tried = 0; ; tried++) {
    const text = offered[tried] ?? String(tried - offered.length + 2);
    const value = { element: 'qualifier', text, provisional: true };
    const [qualifier] = statementsAfter(entity.statements, [value], newId);
    const { identity } = after.derive({
      ...entity,
      statements: [...entity.statements, qualifier!],
    });
    if (free(identity!)) return statementEvents(entity.id, undefined, qualifier);
  }
}

/** Adds to the pending events until no two headings that they reach are alike. */
export function resolveCollisions(
  pending: PendingState,
  policy: CollisionPolicy,
  newId: NewId,
): Collision[] {
  const before = new Headings(pending.view.entity);
  const collisions = new Map<string, Collision>();
  let bytes = JSON.stringify(pending.events).length;
  for (;;) {
    const after = new Headings(pending.entity);
    const affected = affectedBy(pending, before, after);
    const alike = clashesAmong(affected, pending, before, after);
    if (policy.mergesExpressions) alike.push(...twinsAmong(affected, pending));
    const unsettled = alike.filter(({ claimant }) => !collisions.has(claimant));
    const open = firstAmong(unsettled, pending).filter(policy.settles);
    if (open.length === 0) return [...collisions.values()];

    const taken = new Set([...affected].map((id) => after.of(id)?.identity));
    const free = (identity: string): boolean =>
      !taken.has(identity) && pending.owners(identity).length === 0 && !!taken.add(identity);
    const events: CatalogEvent[] = [];
    for (const clash of open) {
      const [entity, rival] = [pending.entity(clash.claimant)!, pending.entity(clash.rival)!];
      const one =
        entity.type === rival.type && (entity.type !== 'work' || policy.mergesWorks(clash));
      const possible = bytes < MOST_BYTES && (one || elementOf(entity.type, 'qualifier'));
      const outcome = !possible ? 'left' : one ? 'merged' : 'qualified';
      collisions.set(entity.id, { ...clash, heading: after.of(entity.id)!.text, outcome });
      if (!possible) continue;
      const settling = one
        ? [{ ...merger(pending, entity, rival), consequent: true as const }]
        : qualified(entity, after, free, newId);
      bytes += JSON.stringify(settling).length;
      events.push(...settling);
    }
    pending.apply(events);
  }
}
