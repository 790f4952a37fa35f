import { elementOf } from '../../../rules/elements/index.ts';
import { statementsOf, type Value } from '../../../rules/entity.ts';
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import type { SourceRecord } from '../../../events/schemas/events.ts';
import type { PendingImport } from './pending-import.ts';
import type { Linker } from './linker.ts';
import type { RecordUpdate, Supplied } from './record-update.ts';

export type Placed = Pick<SourceRecord, 'entity' | 'supplied' | 'grouping'>;

/** Says one record's values of entities, and remembers which field supplied each statement. */
export class StatementWriter {
  protected readonly pending: PendingImport;

  constructor(
    protected readonly linker: Linker,
    /** What the record describes. */
    readonly entity: string,
    protected readonly update: RecordUpdate | undefined,
    private readonly supplied: Supplied[] = update?.begin() ?? [],
  ) {
    this.pending = linker.pending;
  }

  say(id: string, values: readonly IncomingValue[]): void {
    const { type } = this.pending.entity(id)!;
    for (const given of values) {
      const resolve = (): Value => this.linker.value(type, given);
      if (this.update?.settled(id, given, resolve)) continue;
      const { field, subfields, element } = given;
      // A second summary or imprint has no room at its level, and is still worth reading.
      const taken = this.link(id, resolve(), field, subfields);
      if (
        !taken &&
        field !== undefined &&
        subfields?.length !== 0 &&
        element !== 'note' &&
        (type !== 'item' || id === this.entity)
      ) {
        this.note(id, given);
      }
    }
  }

  /** Says a value whose link, if any, is already found. Tells whether the entity could take it. */
  link(entity: string, value: Value, field?: number, subfields?: number[]): boolean {
    const statement = this.pending.say(entity, value, this.update?.describes(entity));
    if (statement) this.supplied.push({ entity, statement: statement.id, field, subfields });
    return statement !== undefined;
  }

  /** Keeps a value that was meant for an entity as a note on the record's own. */
  note(meantFor: string, { element, text, field, subfields }: IncomingValue): void {
    if (!text) return;
    const label = elementOf(this.pending.entity(meantFor)!.type, element)?.label;
    const note = `${label}: ${text.replaceAll('\n', ' -- ')}`;
    this.say(this.entity, [{ element: 'note', text: note, field, subfields }]);
  }

  sayIfUnsaid(id: string, value: Value): void {
    if (statementsOf(this.pending.entity(id)!, value.element).length === 0)
      this.pending.say(id, value);
  }

  statements(): string[] {
    return this.supplied.map(({ statement }) => statement);
  }

  finish(reason: string, names?: Placed['grouping']['names']): Placed {
    const { entity, supplied } = this;
    this.update?.finish(supplied, entity);
    return {
      entity,
      supplied,
      grouping: { reason, keys: this.pending.takeKeys(), ...(names && { names }) },
    };
  }
}
