// Finds the entity that an incoming name or subject stands for, or makes it.
import { elementOf } from '../../../rules/elements/index.ts';
import { CREATOR_TYPES, isOneOf, typeLabel, valueOf } from '../../../rules/entity.ts';
import type { Entity, EntityType, Value } from '../../../rules/entity.ts';
import { valueIn } from '../../../rules/incoming/description.ts';
import type { IncomingEntity, IncomingValue } from '../../../rules/incoming/description.ts';
import type { IncomingWork } from '../../../rules/incoming/description.ts';
import { incomingHeading } from '../../../rules/incoming/heading.ts';
import { MATCHED_FORM } from '../../../rules/vocabularies/relators.ts';
import { authorizedAs, bearerOf } from './heading-finder.ts';
import { mark, numbered, resembles } from './identifiers.ts';
import { editsTo } from './manual-edits.ts';
import type { PendingImport } from './pending-import.ts';
import type { RecordUpdate } from './record-update.ts';

const linked = (value: Value, target: string): Value => Object.assign(value, { target });

export class Linker {
  /** The same few names and subdivisions come up in most records. */
  private readonly found = new Map<string, string>();
  private recalled = new Map<string, string | undefined>();

  constructor(
    readonly pending: PendingImport,
    private readonly linkWork: (work: IncomingWork) => string,
  ) {}

  /** Until it is next called, each of these names leads where it led in the record's old version. */
  recall(values: readonly IncomingValue[], update: RecordUpdate | undefined): void {
    const names = update ? values.filter(({ to }) => to && isOneOf(CREATOR_TYPES, to.type)) : [];
    this.recalled = new Map(names.map((one) => [JSON.stringify(one.to), update!.targetOf(one)]));
  }

  value(type: EntityType, given: IncomingValue): Value {
    const [{ to }, value] = [given, valueIn(given)];
    if (!to) return value;
    const recalled = this.recalled.size > 0 && this.recalled.get(JSON.stringify(to));
    if (recalled) return linked(value, recalled);
    const known = to.known && this.pending.entity(to.known);
    if (known) return linked(value, this.enrich(known, to));
    if (to.key) return linked(value, this.linkWork(to as IncomingWork));
    const asked = JSON.stringify([value.element, to]);
    const target =
      this.found.get(asked) ?? this.heading(to, elementOf(type, value.element)?.targets ?? []);
    this.found.set(asked, target);
    return linked(value, target);
  }

  sketch({ type, values }: IncomingEntity): Entity {
    const resolved = values.map((value) => this.value(type, value));
    return this.pending.sketch(type, resolved);
  }

  /**
   * Keeps a new entity. If its heading is taken, or is `always` to be qualified, the first qualifier
   * that gives a free one is added.
   */
  create(sketch: Entity, qualifiers: readonly string[] = [], always = false): string {
    const { pending } = this;
    const keep = (entity: Entity): string | undefined => {
      const identity = pending.identityOf(entity);
      return pending.ownerOf(identity) ? undefined : pending.keep(entity, identity);
    };
    let id = always ? undefined : keep(sketch);
    for (const text of qualifiers) id ??= keep(this.qualified(sketch, text));
    if (id !== undefined) return id;
    // The numbers in use are searched by halves, since thousands of works may share a title.
    const withNumber = (n: number): Entity =>
      this.qualified(sketch, [...qualifiers.slice(-1), n].join(' : '));
    const isTaken = (n: number): boolean => !!pending.ownerOf(pending.identityOf(withNumber(n)));
    let [taken, free] = [1, 2];
    while (isTaken(free)) [taken, free] = [free, free * 2];
    while (free - taken > 1) {
      const middle = (taken + free) >> 1;
      if (isTaken(middle)) taken = middle;
      else free = middle;
    }
    return keep(withNumber(free))!;
  }

  private qualified({ id, type, statements }: Entity, text: string): Entity {
    const qualifier = { element: 'qualifier', text, provisional: true };
    return { ...this.pending.sketch(type, [...statements.map(valueOf), qualifier]), id };
  }

  private heading(incoming: IncomingEntity, allowed: readonly EntityType[]): string {
    const { pending } = this;
    const authorized = authorizedAs(pending, incoming);
    if (authorized && allowed.includes(authorized.type)) return this.enrich(authorized, incoming);
    let sketch = this.sketch(incoming);
    let found = bearerOf(pending, sketch);
    if (found && !allowed.includes(found.type)) {
      sketch = this.qualified(sketch, typeLabel(incoming.type));
      found = bearerOf(pending, sketch);
    }
    if (found) return this.enrich(found, incoming);
    const marked = numbered(pending, 'identifier', incoming, incoming.identifiers ?? []);
    if (marked && allowed.includes(marked.type) && resembles(marked, incoming)) {
      pending.say(marked.id, {
        element: 'variant-name',
        text: incomingHeading(incoming),
        roles: [MATCHED_FORM],
      });
      return this.enrich(marked, incoming);
    }
    return mark(pending, this.create(sketch), incoming.identifiers);
  }

  /** A class number that is there already gets its caption and broader class, unless people have had a say. */
  private classify({ id, statements }: Entity, values: readonly IncomingValue[]): void {
    const missing = values.filter(
      ({ element }) =>
        /^(caption|broader)$/.test(element) && statements.every((one) => one.element !== element),
    );
    if (missing.length === 0 || editsTo(this.pending, id).length > 0) return;
    for (const value of missing) this.pending.say(id, this.value('discipline', value));
  }

  private enrich(entity: Entity, { values, identifiers }: IncomingEntity): string {
    const { id, type } = entity;
    if (type === 'discipline') this.classify(entity, values);
    for (const value of values) {
      if (['variant-name', 'identifier'].includes(value.element)) this.pending.say(id, value);
    }
    return mark(this.pending, id, identifiers);
  }
}
