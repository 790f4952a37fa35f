import { statementsOf } from '../../../rules/entity.ts';
import { isOwnVariant } from '../../../rules/vocabularies/relators.ts';
import { titleForm } from '../../../rules/headings/form.ts';
import type { Evidence, IncomingValue } from '../../../rules/incoming/description.ts';
import { IDENTIFYING } from '../../../rules/matching/expressions/profile.ts';
import type { ImportContext } from './context.ts';
import { completeHeading } from './exported-ids.ts';
import { isTranslation, type Sought } from './expression-builder.ts';
import { editsTo } from './manual-edits.ts';
import { adoptItems, takeSameCopy } from './place-holdings.ts';
import type { RecordUpdate } from './record-update.ts';
import { claimCopy, fileBarcodes, withBarcode } from './shared-copies.ts';
import { StatementWriter } from './statement-writer.ts';

const TRANSLATION = { element: 'modification', text: 'translation' };

/** Writes what a bibliographic record says. Its entity is the manifestation. */
export class ManifestationWriter extends StatementWriter {
  /** `manifestation` is made if the catalog does not have it. */
  constructor(
    private readonly context: ImportContext,
    update: RecordUpdate | undefined,
    manifestation: string = context.pending.newId(),
  ) {
    const { pending, linker } = context;
    const id = update?.entity ?? manifestation;
    if (!pending.logged(id)) pending.keep({ id, type: 'manifestation', statements: [] });
    super(linker, id, update);
  }

  /** The expression of a work that has these values. `others` are from its edition's other records. */
  express(
    work: string,
    values: readonly IncomingValue[],
    evidence: Evidence,
    {
      others = [],
      year,
      ...sought
    }: Omit<Sought, 'serial'> & {
      others?: readonly IncomingValue[] | undefined;
      year?: number | undefined;
    },
  ): string {
    const { pending, expressions, plan } = this.context;
    const translated = isTranslation(pending, work, evidence);
    const resolved = [...values, ...others].map((value) => this.linker.value('expression', value));
    const title = translated ? sought.title : undefined;
    const expression = expressions.expression(work, resolved, {
      ...sought,
      title,
      serial: !!evidence.serial,
    });
    this.describe(expression, translated ? [...values, TRANSLATION] : values);
    for (const value of resolved.slice(values.length)) pending.say(expression, value);
    if (sought.exported) completeHeading(pending, plan.exports, expression, sought.exported);
    this.date(expression, evidence, year);
    return expression;
  }

  /** An expression is told from the others by its earliest edition (Yee 2.1). */
  date(expression: string, evidence: Evidence, year: number | undefined): void {
    const { pending } = this;
    const entity = pending.entity(expression)!;
    if (!year || evidence.serial) return;
    const [held] = statementsOf(entity, 'earliest-date');
    // An export gives the whole heading.
    if (!held && evidence.manifested.length > 0) return;
    const lowered = held && year < Number(held.text) && editsTo(pending, expression).length === 0;
    if (lowered) pending.unsay(expression, held);
    const text = held && !lowered ? held.text : String(year);
    this.say(expression, [{ element: 'earliest-date', text }]);
  }

  /** Two wordings of one edition statement are one. */
  private describe(expression: string, values: readonly IncomingValue[]): void {
    const held = statementsOf(this.pending.entity(expression)!, 'edition');
    const isNew = ({ element, text }: IncomingValue): boolean =>
      element !== 'edition' || held.length === 0 || held.some((one) => one.text === text);
    this.say(expression, values.filter(isNew));
  }

  /**
   * Adds to the expression that another record of the edition has chosen. What would make it
   * another expression is left out, but for a name, which must still lead to the edition.
   */
  shareExpression(
    work: string,
    expression: string,
    values: readonly IncomingValue[],
    serial: boolean,
  ): void {
    const { pending, expressions } = this.context;
    const { statements } = pending.entity(expression)!;
    const { key } = expressions.profileOf(work, statements, serial);
    const keepsIt = (value: IncomingValue): boolean =>
      !IDENTIFYING.includes(value.element) ||
      expressions.profileOf(work, [...statements, this.linker.value('expression', value)], serial)
        .key === key;
    const others = values.filter((value) => !keepsIt(value));
    this.describe(
      expression,
      values.filter((value) => !others.includes(value)),
    );
    this.say(
      this.entity,
      others.filter(({ element }) => element === 'contributor'),
    );
  }

  embody(target: string): void {
    const link = { element: 'embodies', target };
    this.say(this.entity, [link]);
  }

  /** Adds the titles that are not already those of the entity or its work. */
  entitle(id: string, work: string, titles: readonly IncomingValue[]): void {
    const keysOf = (entity: string, ...elements: string[]): [string, string][] =>
      statementsOf(
        entity === this.entity ? this.pending.logged(entity)! : this.pending.entity(entity)!,
        ...elements,
      )
        // A work has the titles of its translations too, which are theirs first.
        .filter((one) => entity === id || isOwnVariant(one))
        .map((one) => [titleForm(one).key, one.text!]);
    const own = new Map(keysOf(id, 'variant-title'));
    const known = new Set(
      [
        ...keysOf(id, 'title'),
        ...keysOf(work, 'title', ...(id === work ? [] : ['variant-title'])),
      ].map(([key]) => key),
    );
    // A variant that is there in these very words is this record's too.
    const fresh = titles.filter((title) => {
      const { key } = titleForm(title);
      return (
        (own.get(key) === title.text || (!own.has(key) && !known.has(key))) &&
        known.add(key) &&
        own.set(key, title.text!)
      );
    });
    this.say(id, fresh);
  }

  /**
   * Gives it the copies in its record, and those of holdings records that came before it. `lead` is
   * the manifestation that it is about to be merged into.
   */
  shelve(copies: IncomingValue[][], numbers: string[], library?: string, lead?: string): void {
    const { pending, entity, update } = this;
    const adopted = new Set(adoptItems(pending, entity, numbers));
    const known = update?.itemsFor(copies) ?? [];
    const link = { element: 'manifestation', target: entity };
    copies.forEach((values, i) => {
      if (!known[i] && update?.wasDeleted(values)) return;
      const shared = library === undefined ? undefined : withBarcode(pending, library, values);
      const item =
        (pending.regrouping ? (shared ?? known[i]) : (known[i] ?? shared)) ??
        takeSameCopy(pending, adopted, values, adopted) ??
        pending.keep(pending.sketch('item', [link]));
      adopted.delete(item);
      if (item === shared)
        claimCopy(pending, item, { manifestation: entity, lead, old: update?.old });
      this.say(pending.group(`embedded|${entity}`, item), values);
      if (library !== undefined) fileBarcodes(pending, library, item, values);
    });
  }
}
