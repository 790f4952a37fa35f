import { elementOf } from '../../../rules/elements/index.ts';
import { statementsOf, type Value } from '../../../rules/entity.ts';
import { titleForm } from '../../../rules/headings/form.ts';
import type { ProposedValue } from '../../../rules/proposal.ts';
import { groupExpression } from './grouping.ts';
import type { Intake } from './intake.ts';
import type { Linker } from './linker.ts';
import type { Revision, Supplied } from './revision.ts';

const TRANSLATION = { element: 'modification', text: 'translation' };

/** Says one record's values of entities, and remembers which field supplied each statement. */
export class Placing {
  readonly supplied: Supplied[];
  readonly manifestation: string;
  private readonly intake: Intake;

  constructor(
    private readonly linker: Linker,
    private readonly revision: Revision | undefined,
  ) {
    this.intake = linker.intake;
    this.supplied = revision?.begin() ?? [];
    const known = revision && this.intake.entity(revision.old.entity);
    this.manifestation = known?.id ?? this.intake.keep(this.intake.sketch('manifestation', []));
  }

  say(id: string, values: readonly ProposedValue[]): void {
    const { type } = this.intake.entity(id)!;
    for (const proposed of values) {
      const resolve = (): Value => this.linker.value(type, proposed);
      if (this.revision?.settled(id, proposed, resolve)) continue;
      const { field, subfields } = proposed;
      const statement = this.intake.say(id, resolve());
      if (statement) this.supplied.push({ entity: id, statement: statement.id, field, subfields });
      // A second summary or imprint has no room at its level, and is still worth reading.
      else if (field !== undefined && type !== 'item' && proposed.element !== 'note')
        this.note(id, proposed);
    }
  }

  /** Keeps a value that was meant for an entity as a note on the manifestation. */
  note(meantFor: string, { element, text, field, subfields }: ProposedValue): void {
    if (!text) return;
    const label = elementOf(this.intake.entity(meantFor)!.type, element)?.label;
    const note = `${label}: ${text.replaceAll('\n', ' -- ')}`;
    this.say(this.manifestation, [{ element: 'note', text: note, field, subfields }]);
  }

  sayIfUnsaid(id: string, value: Value): void {
    if (statementsOf(this.intake.entity(id)!, value.element).length === 0)
      this.intake.say(id, value);
  }

  embody(work: string, values: readonly ProposedValue[], translated: boolean): string {
    const resolved = values.map((value) => this.linker.value('expression', value));
    const expression = groupExpression(this.intake, work, resolved);
    this.say(expression, translated ? [...values, TRANSLATION] : values);
    const link: Value = { element: 'embodies', target: expression };
    this.say(this.manifestation, [link]);
    return expression;
  }

  /** Adds the titles that are not already those of the entity or its work. */
  entitle(id: string, work: string, titles: readonly ProposedValue[]): void {
    const held = [work, id].flatMap((one) =>
      statementsOf(this.intake.entity(one)!, 'title', 'variant-title'),
    );
    const known = new Set(held.map((title) => titleForm(title).key));
    const fresh = titles.filter((title) => {
      const { key } = titleForm(title);
      return !known.has(key) && known.add(key);
    });
    this.say(id, fresh);
  }

  shelve(copies: ProposedValue[][]): void {
    const known = this.revision?.itemsFor(copies) ?? [];
    const link = { element: 'manifestation', target: this.manifestation };
    copies.forEach((values, i) =>
      this.say(known[i] ?? this.intake.keep(this.intake.sketch('item', [link])), values),
    );
  }
}
