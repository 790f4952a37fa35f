// A change that undoes a join, while it is being decided.
import { targetsOf, type Entity, type Value } from '../../../rules/entity.ts';
import { areRivals, saying } from '../../../rules/statements/equivalence.ts';
import { relinked } from '../../../rules/statements/mentions.ts';
import { statementsAfter } from '../../order.ts';
import type { CatalogEvent, SourceRecord } from '../../schemas/events.ts';
import { created, statementEvents } from '../../state/evolve.ts';
import { shownBy, survivorOf } from '../../state/merged.ts';
import { PendingState } from '../../state/pending.ts';
import type { CatalogState, CatalogView } from '../../state/view.ts';
import type { NewId } from '../decision.ts';
import { embodiedBy, moveEdition, newEntity, OF_THE_CONTENT, suppliedTo } from '../move-edition.ts';
import type { Supplied } from './name-links.ts';

/** The reason that a record gives for its work once a person has chosen it. */
export const BY_DECISION = 'a cataloger’s decision';

const LEVELS = ['work', 'expression'] as const;

export class Unjoining extends PendingState {
  /** The edition's bibliographic records, as this change is to log them again. */
  readonly records: SourceRecord[];

  constructor(
    private readonly history: CatalogView,
    readonly edition: string,
    private readonly received: readonly SourceRecord[],
    readonly newId: NewId,
  ) {
    super(history);
    this.records = structuredClone([...received]);
  }

  /** The edition's principal work and expression. */
  levels(state: CatalogState = this): Partial<Record<(typeof LEVELS)[number], Entity>> {
    return embodiedBy(state, targetsOf(state.entity(this.edition)!, 'embodies')[0]);
  }

  create(type: Entity['type'], values: Value[]): string {
    const entity = newEntity(type, values, this.newId);
    this.apply([created(entity)]);
    return entity.id;
  }

  /** Adds a statement to the entity with this very id. */
  add(entity: string, value: Value): Supplied {
    const [statement] = statementsAfter(this.logged(entity)!.statements, [value], this.newId);
    this.apply(statementEvents(entity, undefined, statement));
    return { entity, statement: statement!.id };
  }

  /** Adds the values that an entity does not have yet, and has room for. */
  addMissing(id: string, values: readonly Value[]): void {
    for (const value of values) {
      const { type, statements } = this.entity(id)!;
      const taken = (one: Value) => saying(one) === saying(value) || areRivals(type, one, value);
      if (value.target !== id && !statements.some(taken)) this.add(id, value);
    }
  }

  /** Moves the edition from an expression to a new one of this work, and gives that. */
  reexpress(old: Entity, work: string): string {
    const values = suppliedTo(old, this.records, [...OF_THE_CONTENT, 'modification']).filter(
      ({ element }) => !['work', 'identifier'].includes(element),
    );
    const to = this.create('expression', [{ element: 'work', target: work }, ...values]);
    this.apply(moveEdition(this, this.edition, { from: old.id, to }));
    return to;
  }

  /** Whether any manifestation but the edition stands under an entity. */
  hasOtherEditions(id: string): boolean {
    const entity = this.entity(id)!;
    if (entity.type === 'manifestation') return entity.id !== this.edition;
    const below = this.linkers(id, ['work', 'expression', 'embodies']);
    return below.some((one) => this.hasOtherEditions(one));
  }

  /**
   * Points each record's provenance at the statements of the work and expression that the edition
   * has gone to, so that later edits of those reach the record's own fields in an export.
   */
  followEdition(): void {
    const [before, after] = [this.levels(this.history), this.levels()];
    for (const record of this.records) {
      const { position } = this.history.record(record.id)!;
      for (const entry of record.supplied) {
        const holder = survivorOf(this.history, entry.entity);
        const level = LEVELS.find((one) => before[one]?.id === holder);
        const was =
          level &&
          [this.history.loggedAt(entry.entity, position), this.history.entityAt(holder, position)]
            .flatMap((one) => one?.statements ?? [])
            .find(({ id }) => id === entry.statement);
        if (!was || !after[level]) continue;
        const said = saying(relinked(was, (id) => survivorOf(this, id)));
        const alike = shownBy(this, after[level].id).filter(
          (one) => saying(one.statement) === said,
        );
        if (!alike[0] || alike.some(({ logged }) => logged.id === entry.statement)) continue;
        Object.assign(entry, { entity: alike[0].holder, statement: alike[0].logged.id });
      }
      if (before.work?.id !== after.work?.id) record.grouping.reason = BY_DECISION;
    }
  }

  /** Without this, the duplicates queue would offer the pair, and an import would join it again. */
  dismiss(a: string, b: string): void {
    const entities: [string, string] = [survivorOf(this, a), survivorOf(this, b)];
    this.apply([{ type: 'duplicate-dismissed', version: 1, entities }]);
  }

  /** Logs every record again, so that an export takes this change as its starting point. */
  relog(): void {
    this.apply(
      this.records.flatMap((record, i): CatalogEvent[] => [
        { type: 'record-withdrawn', version: 1, record: this.received[i]! },
        { type: 'record-imported', version: 1, record },
      ]),
    );
  }
}
