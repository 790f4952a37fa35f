// Finds the entity that a proposed heading names, or makes it.
import { elementOf } from '../../../rules/elements/index.ts';
import { statementsOf, typeLabel } from '../../../rules/entity.ts';
import type { Entity, EntityType, Value } from '../../../rules/entity.ts';
import type { Proposal, ProposedValue, WorkKey, WorkProposal } from '../../../rules/proposal.ts';
import { FORMER_HEADING } from '../../../rules/vocabularies/relators.ts';
import type { Intake } from './intake.ts';

/** What all the records of an import, taken together, say of one title. */
export interface Lesson {
  /** The work that the title belongs to, in the form that most records give it. */
  work: WorkProposal;
  /** Whether any record names this work outright. */
  attested: boolean;
  language?: string | undefined;
}

export type Lessons = (key: WorkKey) => Lesson | undefined;

export const keyText = ({ creator, title }: WorkKey): string => `${creator}|${title}`;

export class Linker {
  private readonly underway = new Set<string>();
  /** The same few names and subdivisions come up in most records. */
  private readonly found = new Map<string, string>();

  constructor(
    readonly intake: Intake,
    readonly lessons: Lessons,
  ) {}

  value(type: EntityType, { to, field, subfields, ...value }: ProposedValue): Value {
    if (!to) return value;
    const allowed = elementOf(type, value.element)?.targets ?? [];
    if (to.key) return { ...value, target: this.work(to as WorkProposal) };
    const asked = JSON.stringify([value.element, to]);
    const target = this.found.get(asked) ?? this.heading(to, allowed);
    this.found.set(asked, target);
    return { ...value, target };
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
    const [other, another] = this.intake.view.variantOwners(identity);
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

  private heading(proposal: Proposal, allowed: readonly EntityType[]): string {
    let sketch = this.sketch(proposal);
    let found = this.bearer(sketch);
    if (found && !allowed.includes(found.type)) {
      sketch = this.qualified(sketch, typeLabel(proposal.type));
      found = this.bearer(sketch);
    }
    if (!found) return this.create(sketch);
    for (const { id, order, ...value } of statementsOf(sketch, 'variant-name', 'identifier')) {
      this.intake.say(found.id, value);
    }
    return found.id;
  }

  /** A work that a record only refers to: a series, a subject, a related work. */
  private work(proposal: WorkProposal): string {
    const taught = this.lessons(proposal.key)?.work ?? proposal;
    // A part may have taught the title of its own whole.
    const work = this.underway.has(keyText(taught.key)) ? proposal : taught;
    const key = `work|${keyText(work.key)}`;
    const [known] = this.intake.grouped(key);
    if (known) return this.intake.group(key, known);
    const sketch = this.sketchWork(work);
    return this.intake.group(key, this.bearer(sketch)?.id ?? this.create(sketch));
  }

  sketchWork(work: WorkProposal): Entity {
    this.underway.add(keyText(work.key));
    const sketch = this.sketch(work);
    this.underway.delete(keyText(work.key));
    return sketch;
  }
}
