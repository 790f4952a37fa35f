import { statementsOf } from '../../../rules/entity.ts';
import { titleForm } from '../../../rules/headings/form.ts';
import type { Evidence, ProposedValue } from '../../../rules/incoming/description.ts';
import { groupExpression, isTranslation, type Known } from './expressions.ts';
import type { Linker } from './linker.ts';
import { completeHeading } from './manifested.ts';
import { adoptItems, takeSameCopy } from './place-holdings.ts';
import type { Revision } from './revision.ts';
import { Supplying } from './supplying.ts';

const TRANSLATION = { element: 'modification', text: 'translation' };

/** Supplies what a bibliographic record says. Its entity is the manifestation. */
export class Placing extends Supplying {
  constructor(linker: Linker, revision: Revision | undefined, manifestation?: string) {
    const { intake } = linker;
    const known = revision?.entity ?? manifestation;
    super(linker, known ?? intake.keep(intake.sketch('manifestation', [])), revision);
  }

  /** The expression of a work that has these values. */
  express(
    work: string,
    values: readonly ProposedValue[],
    evidence: Evidence,
    known: Known = {},
  ): string {
    const resolved = values.map((value) => this.linker.value('expression', value));
    const expression = groupExpression(this.linker, work, resolved, !!evidence.serial, known);
    const translated = isTranslation(this.intake, work, evidence);
    this.say(expression, translated ? [...values, TRANSLATION] : values);
    if (known.exported) completeHeading(this.linker, expression, known.exported);
    return expression;
  }

  embody(target: string): void {
    const link = { element: 'embodies', target };
    this.say(this.entity, [link]);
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

  /** Gives it the copies in its record, and those of holdings records that came before it. */
  shelve(copies: ProposedValue[][], numbers: string[]): void {
    const { intake, entity } = this;
    const adopted = new Set(adoptItems(intake, entity, numbers));
    const known = this.revision?.itemsFor(copies) ?? [];
    const link = { element: 'manifestation', target: entity };
    copies.forEach((values, i) => {
      const item =
        known[i] ??
        takeSameCopy(intake, adopted, values) ??
        intake.keep(intake.sketch('item', [link]));
      this.say(intake.group(`embedded|${entity}`, item), values);
    });
  }
}
