// Finds the entity that an incoming heading names, or makes it.
import { elementOf } from '../../../rules/elements/index.ts';
import { CREATOR_TYPES, isOneOf, statementsOf, typeLabel } from '../../../rules/entity.ts';
import type { Entity, EntityType, Value } from '../../../rules/entity.ts';
import { valueIn } from '../../../rules/incoming/description.ts';
import type {
  IncomingEntity,
  IncomingValue,
  IncomingWork,
} from '../../../rules/incoming/description.ts';
import { incomingHeading } from '../../../rules/incoming/heading.ts';
import { FORMER_HEADING } from '../../../rules/vocabularies/relators.ts';
import { isEstablished, mark, numbered, resembles } from './identifiers.ts';
import type { PendingImport } from './pending-import.ts';
import type { RecordUpdate } from './record-update.ts';
import type { Teaching } from './teaching.ts';
import { WorkFinder } from './work-finder.ts';

const linked = (value: Value, target: string): Value => Object.assign(value, { target });

export class Linker {
  readonly works: WorkFinder;
  /** The same few names and subdivisions come up in most records. */
  private readonly found = new Map<string, string>();

  private recalled = new Map<string, string | undefined>();

  constructor(
    readonly pending: PendingImport,
    readonly teaching: Teaching,
  ) {
    this.works = new WorkFinder(this, pending);
  }

  /** Until it is next called, each of these names leads where it led in the record's old version. */
  recall(values: readonly IncomingValue[], update: RecordUpdate | undefined): void {
    const names = update ? values.filter(({ to }) => to && isOneOf(CREATOR_TYPES, to.type)) : [];
    this.recalled = new Map(names.map((one) => [JSON.stringify(one.to), update!.targetOf(one)]));
  }

  value(type: EntityType, given: IncomingValue): Value {
    const [{ to }, value] = [given, valueIn(given)];
    if (!to) return value;
    const allowed = elementOf(type, value.element)?.targets ?? [];
    if (to.key) return linked(value, this.works.referredTo(to as IncomingWork));
    const recalled = this.recalled.size > 0 && this.recalled.get(JSON.stringify(to));
    if (recalled) return linked(value, recalled);
    const asked = JSON.stringify([value.element, to]);
    const target = this.found.get(asked) ?? this.heading(to, allowed);
    this.found.set(asked, target);
    return linked(value, target);
  }

  sketch({ type, values }: IncomingEntity): Entity {
    const resolved = values.map((value) => this.value(type, value));
    return this.pending.sketch(type, resolved);
  }

  /** The entity with this heading, or the only one that has it as a variant. */
  bearer(sketch: Entity): Entity | undefined {
    const identity = this.pending.identityOf(sketch);
    const owner = this.pending.ownerOf(identity);
    if (owner || identity === undefined) return owner;
    const [other, another] = this.pending.variantOwners(identity);
    const found = other && !another ? this.pending.entity(other) : undefined;
    if (found?.type !== 'work') return found;
    // Any edition's title can be a work's variant, so only a heading that it gave up counts.
    const former = statementsOf(found, 'variant-title').filter((one) =>
      one.roles?.includes(FORMER_HEADING),
    );
    const others = found.statements.filter(({ element }) => element !== 'variant-title');
    const formerly = this.pending.variantIdentitiesOf({
      ...found,
      statements: [...others, ...former],
    });
    return formerly.includes(identity) ? found : undefined;
  }

  /**
   * Keeps a new entity. If its heading is taken, or is `always` to be qualified, the first qualifier
   * that gives a free one is added.
   */
  create(sketch: Entity, qualifiers: readonly string[] = [], always = false): string {
    let entity = sketch;
    for (let tried = 0; ; tried++) {
      const identity = this.pending.identityOf(entity);
      const bare = always && tried === 0;
      if (!bare && !this.pending.ownerOf(identity)) return this.pending.keep(entity, identity);
      const number = String(tried - qualifiers.length + 2);
      const text = qualifiers[tried] ?? [...qualifiers.slice(-1), number].join(' : ');
      entity = this.qualified(sketch, text);
    }
  }

  private qualified({ type, statements }: Entity, text: string): Entity {
    const values = statements.map(({ id, order, ...value }) => value);
    return this.pending.sketch(type, [
      ...values,
      { element: 'qualifier', text, provisional: true },
    ]);
  }

  /** The entity whose authority record has one of a heading's numbers. */
  private authorized(incoming: IncomingEntity): Entity | undefined {
    const entity = numbered(this.pending, 'authority', incoming);
    if (!entity || incoming.values.some(({ to }) => to)) return entity;
    // Two pseudonyms have one number for the person behind them, and a record each.
    const owner = this.pending.ownerOf(this.pending.identityOf(this.sketch(incoming)));
    return owner && isEstablished(this.pending, owner.id) ? owner : entity;
  }

  private heading(incoming: IncomingEntity, allowed: readonly EntityType[]): string {
    const authorized = this.authorized(incoming);
    if (authorized && allowed.includes(authorized.type)) return this.enrich(authorized, incoming);
    let sketch = this.sketch(incoming);
    let found = this.bearer(sketch);
    if (found && !allowed.includes(found.type)) {
      sketch = this.qualified(sketch, typeLabel(incoming.type));
      found = this.bearer(sketch);
    }
    if (found) return this.enrich(found, incoming);
    const marked = numbered(this.pending, 'identifier', incoming, incoming.identifiers ?? []);
    if (marked && allowed.includes(marked.type) && resembles(marked, incoming)) {
      this.pending.say(marked.id, { element: 'variant-name', text: incomingHeading(incoming) });
      return this.enrich(marked, incoming);
    }
    return mark(this.pending, this.create(sketch), incoming.identifiers);
  }

  private enrich({ id }: Entity, { values, identifiers }: IncomingEntity): string {
    for (const value of values) {
      if (['variant-name', 'identifier'].includes(value.element)) this.pending.say(id, value);
    }
    return mark(this.pending, id, identifiers);
  }
}
