import { elementOf } from '../../../rules/elements/index.ts';
import { statementsOf, type Value } from '../../../rules/entity.ts';
import type { ProposedValue } from '../../../rules/incoming/description.ts';
import type { SourceRecord } from '../../../events/schemas/events.ts';
import type { Intake } from './intake.ts';
import type { Linker } from './linker.ts';
import type { Revision, Supplied } from './revision.ts';

export type Placed = Pick<SourceRecord, 'entity' | 'supplied' | 'grouping'>;

/** Says one record's values of entities, and remembers which field supplied each statement. */
export class Supplying {
  protected readonly intake: Intake;

  constructor(
    protected readonly linker: Linker,
    /** What the record describes. */
    readonly entity: string,
    protected readonly revision: Revision | undefined,
    private readonly supplied: Supplied[] = revision?.begin() ?? [],
  ) {
    this.intake = linker.intake;
  }

  say(id: string, values: readonly ProposedValue[]): void {
    const { type } = this.intake.entity(id)!;
    for (const proposed of values) {
      const resolve = (): Value => this.linker.value(type, proposed);
      if (this.revision?.settled(id, proposed, resolve)) continue;
      const { field, subfields, element } = proposed;
      // A second summary or imprint has no room at its level, and is still worth reading.
      const taken = this.link(id, resolve(), field, subfields);
      if (
        !taken &&
        field !== undefined &&
        element !== 'note' &&
        (type !== 'item' || id === this.entity)
      ) {
        this.note(id, proposed);
      }
    }
  }

  /** Says a value whose link, if any, is already found. Tells whether the entity could take it. */
  link(entity: string, value: Value, field?: number, subfields?: number[]): boolean {
    const statement = this.intake.say(entity, value, this.revision?.describes(entity));
    if (statement) this.supplied.push({ entity, statement: statement.id, field, subfields });
    return statement !== undefined;
  }

  /** Keeps a value that was meant for an entity as a note on the record's own. */
  note(meantFor: string, { element, text, field, subfields }: ProposedValue): void {
    if (!text) return;
    const label = elementOf(this.intake.entity(meantFor)!.type, element)?.label;
    const note = `${label}: ${text.replaceAll('\n', ' -- ')}`;
    this.say(this.entity, [{ element: 'note', text: note, field, subfields }]);
  }

  sayIfUnsaid(id: string, value: Value): void {
    if (statementsOf(this.intake.entity(id)!, value.element).length === 0)
      this.intake.say(id, value);
  }

  statements(): string[] {
    return this.supplied.map(({ statement }) => statement);
  }

  finish(reason: string): Placed {
    const { entity, supplied } = this;
    this.revision?.finish(supplied, entity);
    return { entity, supplied, grouping: { reason, keys: this.intake.takeKeys() } };
  }
}
