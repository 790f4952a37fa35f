// Works out the inverse of changes against today's catalog, around whatever later work is kept.
import { areRivals } from '../../../rules/statements/equivalence.ts';
import { sameStatement, type Statement } from '../../../rules/entity.ts';
import { linksIn } from '../../../rules/statements/mentions.ts';
import { withoutCircles } from '../../invariants/admit.ts';
import {
  byId,
  erased,
  invert,
  isEntityEvent,
  isMergeEvent,
  isRecordEvent,
} from '../../state/evolve.ts';
import { isStatementEvent, sidesOf, statementEvents, unmerged } from '../../state/evolve.ts';
import type { StatementEvent } from '../../state/evolve.ts';
import { survivorOf } from '../../state/merged.ts';
import { PendingState } from '../../state/pending.ts';
import type { Resolution } from '../../schemas/requests.ts';
import type { CatalogEvent, Change, EntityEvent, RecordEvent } from '../../schemas/events.ts';
import type { CatalogView, ChangeMetadata } from '../../state/view.ts';
import type { NewId } from '../decision.ts';
import { Conflicts, keyOf } from './conflicts.ts';
import { changeThatLinked, blockingChange } from './blocking-changes.ts';
import { eventApplies } from './event-applies.ts';
import { undoConsequentMerges } from './consequent-merges.ts';

/**
 * One attempt to invert one change. It is repeated whenever more later work turns out to be kept.
 */
interface Attempt {
  pending: PendingState;
  /** The digest that each record would be held under. */
  digests: Map<string, string | undefined>;
  /** A merge is undone whatever became of the statements that it added: later edits simply stand. */
  lenient: boolean;
}

/** A separation dismisses the pair that it parts, and its revert takes that back. */
function dismissalsUndone({ id, events }: Change, after: PendingState): CatalogEvent[] {
  return events.flatMap((event): CatalogEvent[] => {
    if (event.type === 'duplicate-dismissed')
      return [{ ...event, type: 'dismissal-withdrawn', dismissal: id }];
    if (event.type !== 'dismissal-withdrawn' || !event.entities) return [];
    const [a, b] = event.entities;
    const entities: [string, string] = [survivorOf(after, a), survivorOf(after, b)];
    return [{ type: 'duplicate-dismissed', version: 1, entities }];
  });
}

export class Inverter {
  /** The catalog after all that has been undone so far. */
  readonly pending: PendingState;
  readonly conflicts: Conflicts;
  /** Finds a later change that has already done part of the undoing. */
  forestalled: (() => ChangeMetadata | undefined) | undefined;
  private readonly digests = new Map<string, string | undefined>();

  constructor(
    private readonly view: CatalogView,
    resolution: Resolution,
    private readonly newId: NewId,
    /** The keys of the entities and statements that stay as they are. It grows. */
    private readonly kept = new Set<string>(),
  ) {
    this.pending = new PendingState(view);
    this.conflicts = new Conflicts(view, resolution);
  }

  /** Gives the events that undo one more change, of which there may be none. */
  undo(change: Change): CatalogEvent[] {
    const undoable = change.events.filter((one) => isEntityEvent(one) || isRecordEvent(one));
    const inverse = undoable.toReversed().map(invert);
    const lenient = change.kind === 'merge' || change.kind === 'replace';
    for (;;) {
      const size = this.kept.size;
      const attempt = { pending: new PendingState(this.pending), digests: new Map(), lenient };
      for (const event of inverse) attempt.pending.apply(this.fitted(event, attempt));
      const { pending, digests } = attempt;
      for (const event of [...pending.events]) this.checkResult(event, pending);
      if (this.kept.size > size) continue;
      if (pending.regrouped.size > 0)
        withoutCircles(this.view, () => undoConsequentMerges(this.view, pending, this.newId));
      if (pending.events.length > 0) pending.apply(dismissalsUndone(change, pending));
      digests.forEach((digest: string | undefined, id: string) => this.digests.set(id, digest));
      this.pending.apply(pending.events);
      return pending.events;
    }
  }

  private fitted(event: EntityEvent | RecordEvent, attempt: Attempt): CatalogEvent[] {
    if (isRecordEvent(event)) return this.recordEvents(event, attempt);
    if (isStatementEvent(event)) return this.statementEvents(event, attempt);
    const { pending } = attempt;
    const [id, entity] = [event.entity, pending.logged(event.entity)];
    if (event.type === 'entity-deleted' && this.kept.has(id)) return [];
    if (event.type === 'entity-created' && !entity) {
      return [
        { ...event, statements: event.statements.filter((s) => !this.kept.has(keyOf(id, s))) },
      ];
    }
    const culprit = () => blockingChange(this.view, id, (then) => eventApplies(then, event));
    if (isMergeEvent(event)) {
      const into = pending.entity(event.into);
      if (event.type === 'entity-unmerged' && eventApplies(entity, event))
        return [unmerged(id, entity!.merger!)];
      if (eventApplies(entity, event) && into && survivorOf(pending, into.id) !== id)
        return [event];
      const cause = event.type === 'entity-merged' ? 'unmergeable' : entity ? 'changed' : 'deleted';
      if (!event.consequent) this.conflicts.forces(id, { entity: id, cause, culprit });
      return [];
    }
    if (eventApplies(entity, event)) return [event];
    const cause = !entity ? 'deleted' : entity.merger ? 'merged' : 'changed';
    const forcible = event.type === 'entity-deleted' && !!entity;
    if (this.conflicts.forces(id, { entity: id, cause, culprit, forcible })) return erased(entity!);
    if (forcible) this.kept.add(id);
    return [];
  }

  private statementEvents(event: StatementEvent, { pending, lenient }: Attempt): CatalogEvent[] {
    const [id, { before, after }] = [event.entity, sidesOf(event)];
    const [entity, key] = [pending.logged(id), keyOf(id, before ?? after)];
    if (this.kept.has(key)) return [];
    if (eventApplies(entity, event)) return [event];
    if (lenient && !after) return [];
    const culprit = () => blockingChange(this.view, id, (then) => eventApplies(then, event));
    if (!entity) return (this.conflicts.forces(id, { entity: id, cause: 'deleted', culprit }), []);
    const now = byId(entity.statements).get((before ?? after)!.id);
    if (sameStatement(now, after)) {
      // Someone has put it right by hand, so there is nothing to ask and nothing to do.
      this.forestalled ??= culprit;
      return [];
    }
    const statement = { now, reverted: after };
    const obstacle = { entity: id, cause: 'changed', culprit, statement, forcible: true } as const;
    return this.conflicts.forces(key, obstacle) ? statementEvents(id, now, after) : [];
  }

  private recordEvents(event: RecordEvent, { digests }: Attempt): CatalogEvent[] {
    const { id, digest, entity, supplied } = event.record;
    const known = [digests, this.digests].find((map) => map.has(id));
    const held = known ? known.get(id) : this.view.record(id)?.digest;
    const withdrawing = event.type === 'record-withdrawn';
    if (!this.kept.has(entity) && held !== (withdrawing ? digest : undefined)) {
      const culprit = () =>
        this.view.changeAt(this.view.record(id)?.position ?? this.view.revisions(entity)[0] ?? 0);
      const cause = held === undefined ? 'withdrawn' : 'reimported';
      this.conflicts.forces(entity, { entity, cause, culprit });
      this.kept.add(entity);
    }
    if (!this.kept.has(entity)) return (digests.set(id, withdrawing ? undefined : digest), [event]);
    // A description that stays keeps its record, and all that the record gave to other levels.
    for (const one of withdrawing ? supplied : []) {
      this.kept.add(one.entity).add(`${one.entity} ${one.statement}`);
    }
    return [];
  }

  /** Finds what the inverse would break: a link to nothing, or two values where one may stand. */
  private checkResult(event: CatalogEvent, pending: PendingState): void {
    if (event.type === 'entity-deleted') {
      const [linkers, [member]] = [pending.linkers(event.entity), pending.mergedInto(event.entity)];
      const id = event.entity;
      if (linkers.length === 0 && member === undefined) return;
      if (!linkers.some((linker) => this.kept.has(linker))) {
        const cause = member === undefined ? 'linked' : 'joined';
        const culprit = () =>
          member === undefined
            ? changeThatLinked(this.view, linkers[0]!, id)
            : blockingChange(this.view, member, (then) => !then?.merger);
        this.conflicts.forces(id, { entity: id, cause, other: linkers[0], culprit });
      }
      this.kept.add(id);
    } else if (event.type === 'entity-created') {
      for (const statement of event.statements) this.checkTargets(event.entity, statement, pending);
    } else if (isStatementEvent(event)) {
      const { after } = sidesOf(event);
      if (after) this.checkTargets(event.entity, after, pending);
      if (event.type === 'statement-added')
        this.checkRivals(event.entity, event.statement, pending);
    }
  }

  private checkTargets(entity: string, statement: Statement, pending: PendingState): void {
    const gone = linksIn(statement).find((id) => !pending.entity(id));
    if (gone === undefined) return;
    const culprit = () => blockingChange(this.view, gone, Boolean);
    this.conflicts.forces(gone, { entity: gone, cause: 'deleted', culprit });
    this.kept.add(keyOf(entity, statement));
  }

  private checkRivals(id: string, restored: Statement, pending: PendingState): void {
    const entity = pending.logged(id);
    const now = entity?.statements.find(
      (one) => one.id !== restored.id && areRivals(entity.type, one, restored),
    );
    if (!now) return;
    const culprit = () =>
      blockingChange(this.view, id, (then) => !byId(then?.statements).has(now.id));
    const statement = { now, reverted: restored };
    const obstacle = { entity: id, cause: 'changed', culprit, statement, forcible: true } as const;
    if (!this.conflicts.forces(keyOf(id, restored), obstacle)) this.kept.add(keyOf(id, restored));
    else pending.apply(statementEvents(id, now, undefined));
  }
}
