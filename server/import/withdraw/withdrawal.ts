// One record's withdrawal while it is being decided, on top of the others in its change.
import type { SourceRecord } from '../../../events/schemas/events.ts';
import { erased, statementEvents } from '../../../events/state/evolve.ts';
import { membersOf, survivorOf } from '../../../events/state/merged.ts';
import { PendingState } from '../../../events/state/pending.ts';
import type { RecordMetadata } from '../../../events/state/view.ts';
import type { Snapshot } from '../../../projections/state/snapshot.ts';
import { elementOf, PARENT_LINKS } from '../../../rules/elements/index.ts';
import { isOneOf, LEVEL_TYPES, type Entity, type Statement } from '../../../rules/entity.ts';
import { IDENTIFYING } from '../../../rules/matching/expressions/profile.ts';
import { inHeading } from '../../../rules/statements/equivalence.ts';
import { linksIn } from '../../../rules/statements/mentions.ts';
import type { Decisions } from '../regroup/decisions.ts';

/** What the withdrawals of one change share. */
export interface Withdrawing {
  view: Snapshot;
  /** The catalog as those before this one leave it. */
  state: PendingState;
  decisions: Decisions;
  /** The ids of the records that are withdrawn so far. */
  gone: Set<string>;
  /** What linked to each entity before the change. A subject may have thousands. */
  linkers: Map<string, string[]>;
  load: (records: readonly RecordMetadata[]) => Promise<SourceRecord[]>;
}

/** Thrown where a withdrawal would take away a person's work on an entity. */
export class BuiltOn extends Error {
  constructor(readonly entity: string) {
    super();
  }
}

/** Thrown where one can only be decided once the earlier ones have been committed. */
export class NeedsOwnChange extends Error {}

const isEssential = ({ type }: Entity, statement: Statement): boolean =>
  inHeading(type, statement) ||
  !!elementOf(type, statement.element)?.parent ||
  (type === 'expression' && IDENTIFYING.includes(statement.element)) ||
  (type === 'work' && statement.element === 'language');

export class Withdrawal extends PendingState {
  readonly records = new Set<string>();
  /** What its removed links led to. */
  private readonly loosened = new Set<string>();

  constructor(readonly shared: Withdrawing) {
    super(shared.state);
  }

  withdraw(record: SourceRecord): void {
    this.apply([{ type: 'record-withdrawn', version: 1, record }]);
    this.records.add(record.id);
  }

  /** The records that describe an entity, and are not being withdrawn. */
  recordsLeft(id: string): RecordMetadata[] {
    const { view, gone } = this.shared;
    return view.recordsOf(id).filter((one) => !gone.has(one.id) && !this.records.has(one.id));
  }

  /** Whether a person has made, edited, merged or protected the entity with this very id. */
  isWorkedOn(id: string): boolean {
    const merger = this.mergerOf(id);
    const byHand = !!merger && merger.reason === undefined && !merger.consequent;
    return byHand || !!this.logged(id)?.protected || this.shared.decisions.isEdited(id);
  }

  requireUntouched(id: string): void {
    if (this.isWorkedOn(id)) throw new BuiltOn(id);
  }

  /** Refuses if a person has linked anything to the entity with this very id. */
  requireUnlinkedByHand(id: string): void {
    const leadsHere = (one: Statement): boolean => linksIn(one).includes(id);
    for (const source of this.linkers(id).flatMap((one) => membersOf(this, one))) {
      const links = this.logged(source)!.statements.some(leadsHere);
      if (links && this.shared.decisions.hasEdited(source, leadsHere)) throw new BuiltOn(source);
    }
  }

  remove(holder: string, statement: Statement): void {
    this.apply(statementEvents(holder, statement, undefined));
    for (const target of linksIn(statement)) this.loosened.add(target);
  }

  /** Deletes an entity, with all that are merged into it. */
  erase(id: string): void {
    for (const member of membersOf(this, id).reverse()) {
      const entity = this.logged(member)!;
      this.apply(erased(entity));
      for (const target of entity.statements.flatMap(linksIn)) this.loosened.add(target);
    }
  }

  /** Removes what a record gave to entities that stay, but for what is `needed` or was edited. */
  unsay({ supplied }: SourceRecord, needed: (entity: Entity, statement: string) => boolean): void {
    for (const { entity: id, statement: wanted } of supplied) {
      const entity = this.logged(id);
      const statement = entity?.statements.find((one) => one.id === wanted);
      if (!statement || isEssential(entity!, statement) || needed(entity!, wanted)) continue;
      if (!this.shared.decisions.hasEdited(id, (one) => one.id === wanted))
        this.remove(id, statement);
    }
  }

  /** The entity and the levels under it, from the top. Undefined if an edition is among them. */
  private emptyLevels(id: string): string[] | undefined {
    const { type } = this.entity(id)!;
    if (type === 'manifestation' || type === 'item') return undefined;
    const levels = [id];
    for (const child of isOneOf(LEVEL_TYPES, type) ? this.linkers(id, PARENT_LINKS) : []) {
      const below = this.emptyLevels(child);
      if (!below) return undefined;
      levels.push(...below);
    }
    return levels;
  }

  private isLinked(id: string, except: readonly string[]): boolean {
    const { view, linkers } = this.shared;
    if (!linkers.has(id)) linkers.set(id, view.linkers(id));
    const isOther = (source: string): boolean => !except.includes(survivorOf(this, source));
    const stillLinks = (source: string): boolean =>
      isOther(source) && !!this.entity(source)?.statements.flatMap(linksIn).includes(id);
    return linkers.get(id)!.some(stillLinks) || this.linkers(id).some(isOther);
  }

  /** Refuses if one of these works or expressions is left with no edition, and people have worked on it. */
  requireNoWorkStranded(levels: readonly string[]): void {
    for (const id of levels.flatMap((one) => (this.entity(one) && this.emptyLevels(one)) ?? [])) {
      for (const member of membersOf(this, id)) this.requireUntouched(member);
      this.requireUnlinkedByHand(id);
    }
  }

  /** Deletes the works, names and subjects that were there only for what has been removed. */
  sweep(...more: string[]): void {
    for (const id of more) this.loosened.add(id);
    // One that is loosened again, when a later one goes, comes round again.
    for (const loose of this.loosened) {
      this.loosened.delete(loose);
      const id = this.entity(loose)?.id;
      const levels = id ? (this.emptyLevels(id) ?? []) : [];
      const stays = (one: string): boolean =>
        this.isLinked(one, levels) ||
        this.recordsLeft(one).length > 0 ||
        membersOf(this, one).some((member) => this.isWorkedOn(member));
      if (!levels.some(stays)) for (const one of levels.toReversed()) this.erase(one);
    }
  }
}
