// Finds the entity that a proposed heading names, or makes it.
import { elementOf } from '../../../rules/elements/index.ts';
import { CREATOR_TYPES, isOneOf, statementsOf, typeLabel } from '../../../rules/entity.ts';
import type { Entity, EntityType, Value } from '../../../rules/entity.ts';
import { valueIn } from '../../../rules/incoming/description.ts';
import type { Proposal, ProposedValue, WorkProposal } from '../../../rules/incoming/description.ts';
import { proposedHeading } from '../../../rules/incoming/heading.ts';
import { FORMER_HEADING } from '../../../rules/vocabularies/relators.ts';
import { isEstablished, mark, numbered, resembles } from './identifiers.ts';
import type { Intake } from './intake.ts';
import type { Revision } from './revision.ts';
import type { Teaching } from './teaching.ts';
import { WorkFinder } from './work-finder.ts';

const linked = (value: Value, target: string): Value => Object.assign(value, { target });

export class Linker {
  readonly works: WorkFinder;
  /** The same few names and subdivisions come up in most records. */
  private readonly found = new Map<string, string>();

  private recalled = new Map<string, string | undefined>();

  constructor(
    readonly intake: Intake,
    readonly teaching: Teaching,
  ) {
    this.works = new WorkFinder(this, intake);
  }

  /** Until it is next called, each of these names leads where it led in the record's old version. */
  recall(values: readonly ProposedValue[], revision: Revision | undefined): void {
    const names = revision ? values.filter(({ to }) => to && isOneOf(CREATOR_TYPES, to.type)) : [];
    this.recalled = new Map(names.map((one) => [JSON.stringify(one.to), revision!.targetOf(one)]));
  }

  value(type: EntityType, proposed: ProposedValue): Value {
    const [{ to }, value] = [proposed, valueIn(proposed)];
    if (!to) return value;
    const allowed = elementOf(type, value.element)?.targets ?? [];
    if (to.key) return linked(value, this.works.referredTo(to as WorkProposal));
    const recalled = this.recalled.size > 0 && this.recalled.get(JSON.stringify(to));
    if (recalled) return linked(value, recalled);
    const asked = JSON.stringify([value.element, to]);
    const target = this.found.get(asked) ?? this.heading(to, allowed);
    this.found.set(asked, target);
    return linked(value, target);
  }

  sketch({ type, values }: Proposal): Entity {
    const resolved = values.map((value) => this.value(type, value));
    return this.intake.sketch(type, resolved);
  }

  /** The entity with this heading, or the only one that has it as a variant. */
  bearer(sketch: Entity): Entity | undefined {
    const identity = this.intake.identityOf(sketch);
    const owner = this.intake.ownerOf(identity);
    if (owner || identity === undefined) return owner;
    const [other, another] = this.intake.variantOwners(identity);
    const found = other && !another ? this.intake.entity(other) : undefined;
    if (found?.type !== 'work') return found;
    // Any edition's title can be a work's variant, so only a heading that it gave up counts.
    const former = statementsOf(found, 'variant-title').filter((one) =>
      one.roles?.includes(FORMER_HEADING),
    );
    const others = found.statements.filter(({ element }) => element !== 'variant-title');
    const formerly = this.intake.variantIdentitiesOf({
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
      const identity = this.intake.identityOf(entity);
      const bare = always && tried === 0;
      if (!bare && !this.intake.ownerOf(identity)) return this.intake.keep(entity, identity);
      const number = String(tried - qualifiers.length + 2);
      const text = qualifiers[tried] ?? [...qualifiers.slice(-1), number].join(' : ');
      entity = this.qualified(sketch, text);
    }
  }

  private qualified({ type, statements }: Entity, text: string): Entity {
    const values = statements.map(({ id, order, ...value }) => value);
    return this.intake.sketch(type, [...values, { element: 'qualifier', text, provisional: true }]);
  }

  /** The entity whose authority record has one of a heading's numbers. */
  private authorized(proposal: Proposal): Entity | undefined {
    const entity = numbered(this.intake, 'authority', proposal);
    if (!entity || proposal.values.some(({ to }) => to)) return entity;
    // Two pseudonyms have one number for the person behind them, and a record each.
    const owner = this.intake.ownerOf(this.intake.identityOf(this.sketch(proposal)));
    return owner && isEstablished(this.intake, owner.id) ? owner : entity;
  }

  private heading(proposal: Proposal, allowed: readonly EntityType[]): string {
    const authorized = this.authorized(proposal);
    if (authorized && allowed.includes(authorized.type)) return this.enrich(authorized, proposal);
    let sketch = this.sketch(proposal);
    let found = this.bearer(sketch);
    if (found && !allowed.includes(found.type)) {
      sketch = this.qualified(sketch, typeLabel(proposal.type));
      found = this.bearer(sketch);
    }
    if (found) return this.enrich(found, proposal);
    const marked = numbered(this.intake, 'identifier', proposal, proposal.identifiers ?? []);
    if (marked && allowed.includes(marked.type) && resembles(marked, proposal)) {
      this.intake.say(marked.id, { element: 'variant-name', text: proposedHeading(proposal) });
      return this.enrich(marked, proposal);
    }
    return mark(this.intake, this.create(sketch), proposal.identifiers);
  }

  private enrich({ id }: Entity, { values, identifiers }: Proposal): string {
    for (const value of values) {
      if (['variant-name', 'identifier'].includes(value.element)) this.intake.say(id, value);
    }
    return mark(this.intake, id, identifiers);
  }
}
