import { statementsOf } from '../../../rules/entity.ts';
import { titleForm } from '../../../rules/headings/form.ts';
import type { Evidence, IncomingValue } from '../../../rules/incoming/description.ts';
import { groupExpression, isTranslation, type Known } from './expressions.ts';
import type { Linker } from './linker.ts';
import { completeHeading } from './exported-ids.ts';
import { adoptItems, takeSameCopy } from './place-holdings.ts';
import type { RecordUpdate } from './record-update.ts';
import { StatementWriter } from './statement-writer.ts';

const TRANSLATION = { element: 'modification', text: 'translation' };

/** Supplies what a bibliographic record says. Its entity is the manifestation. */
export class ManifestationWriter extends StatementWriter {
  constructor(linker: Linker, update: RecordUpdate | undefined, manifestation?: string) {
    const { pending } = linker;
    const known = update?.entity ?? manifestation;
    super(linker, known ?? pending.keep(pending.sketch('manifestation', [])), update);
  }

  /** The expression of a work that has these values. */
  express(
    work: string,
    values: readonly IncomingValue[],
    evidence: Evidence,
    known: Known = {},
  ): string {
    const resolved = values.map((value) => this.linker.value('expression', value));
    const expression = groupExpression(this.linker, work, resolved, !!evidence.serial, known);
    const translated = isTranslation(this.pending, work, evidence);
    this.say(expression, translated ? [...values, TRANSLATION] : values);
    if (known.exported) completeHeading(this.linker, expression, known.exported);
    return expression;
  }

  embody(target: string): void {
    const link = { element: 'embodies', target };
    this.say(this.entity, [link]);
  }

  /** Adds the titles that are not already those of the entity or its work. */
  entitle(id: string, work: string, titles: readonly IncomingValue[]): void {
    const held = [work, id].flatMap((one) =>
      statementsOf(this.pending.entity(one)!, 'title', 'variant-title'),
    );
    const known = new Set(held.map((title) => titleForm(title).key));
    const fresh = titles.filter((title) => {
      const { key } = titleForm(title);
      return !known.has(key) && known.add(key);
    });
    this.say(id, fresh);
  }

  /** Gives it the copies in its record, and those of holdings records that came before it. */
  shelve(copies: IncomingValue[][], numbers: string[]): void {
    const { pending, entity } = this;
    const adopted = new Set(adoptItems(pending, entity, numbers));
    const known = this.update?.itemsFor(copies) ?? [];
    const link = { element: 'manifestation', target: entity };
    copies.forEach((values, i) => {
      const item =
        known[i] ??
        takeSameCopy(pending, adopted, values) ??
        pending.keep(pending.sketch('item', [link]));
      this.say(pending.group(`embedded|${entity}`, item), values);
    });
  }
}
