// Puts what one record says into the catalog, each statement at its level.
import { elementOf } from '../../../rules/elements/index.ts';
import { statementsOf, type Value } from '../../../rules/entity.ts';
import { titleForm } from '../../../rules/headings/form.ts';
import type { Description, ProposedValue } from '../../../rules/proposal.ts';
import type { SourceRecord } from '../../schemas.ts';
import { groupExpression, groupWork, isTranslation } from './grouping.ts';
import type { Intake } from './intake.ts';
import type { Linker } from './linker.ts';
import type { Revision, Supplied } from './revision.ts';

type Placed = Pick<SourceRecord, 'entity' | 'supplied' | 'grouping'>;

const TRANSLATION = { element: 'modification', text: 'translation' };

class Placing {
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
      if (this.revision?.settled(id, proposed)) continue;
      const { field, subfields } = proposed;
      const value = this.linker.value(type, proposed);
      const statement = this.intake.say(id, value);
      if (statement) this.supplied.push({ entity: id, statement: statement.id, field, subfields });
      else if (value.text && field !== undefined && type !== 'item') {
        // A second summary or imprint has no room at its level, and is still worth reading.
        const label = elementOf(type, value.element)?.label;
        const text = `${label}: ${value.text.replaceAll('\n', ' -- ')}`;
        this.say(this.manifestation, [{ element: 'note', text, field, subfields }]);
      }
    }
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

export function placeRecord(linker: Linker, description: Description, revision?: Revision): Placed {
  const { intake } = linker;
  const { evidence } = description;
  const placing = new Placing(linker, revision);
  const { work, reason } = groupWork(linker, evidence);

  const taught = linker.lessons((evidence.named?.work ?? evidence.titled).key)?.language;
  const own = evidence.translated ? evidence.originalLanguage : evidence.language;
  const language = evidence.distinction === undefined ? (taught ?? own) : own;
  if (language) placing.sayIfUnsaid(work, { element: 'language', text: language });
  // The work has its creator from its name. Another record's form of that name is not a second.
  const creator = statementsOf(intake.entity(work)!, 'principal-creator')[0]?.target;
  const about = description.work.map((value) =>
    value.element === 'principal-creator' && linker.value('work', value).target !== creator
      ? { ...value, element: 'creator' }
      : value,
  );

  const translated = isTranslation(intake, work, evidence);
  const expression = placing.embody(work, description.expression, translated);
  placing.say(placing.manifestation, description.manifestation);
  placing.say(work, about);
  placing.entitle(translated ? expression : work, work, description.titles);
  placing.shelve(description.items);

  // A volume that holds other works embodies them too, in its own language and translation.
  const contents = description.contents.map((link) => linker.value('work', link).target!);
  const shared = description.expression.filter(
    ({ element, roles }) =>
      ['language', 'content'].includes(element) || roles?.includes('translator'),
  );
  for (const other of contents.filter((id) => id !== work)) {
    placing.embody(other, shared, isTranslation(intake, other, evidence));
  }
  if (!evidence.named && !contents.includes(work)) placing.say(work, description.contents);

  revision?.finish(placing.supplied);
  const { manifestation: entity, supplied } = placing;
  return { entity, supplied, grouping: { reason, keys: intake.takeKeys() } };
}
