// Gives the expression of a work that has a record's language, content and contributors.
import { statementsOf, targetsOf, textOf, textsOf } from '../../../rules/entity.ts';
import type { Entity, Value } from '../../../rules/entity.ts';
import { titleKey, valueIn } from '../../../rules/incoming/description.ts';
import type { Evidence, IncomingValue, Manifested } from '../../../rules/incoming/description.ts';
import { groupBy } from '../../../rules/matching/clusters.ts';
import { expressionProfile } from '../../../rules/matching/expressions/profile.ts';
import type { ExpressionProfile } from '../../../rules/matching/expressions/profile.ts';
import { isOneTitle } from '../../../rules/matching/titles/title-words.ts';
import { claim, isClaimed, withId } from './exported-ids.ts';
import type { PendingImport } from './pending-import.ts';
import type { Exports } from './plan.ts';

export interface Sought {
  serial: boolean;
  /** The id and heading that it had in an export. */
  exported?: Manifested['expressions'][number] | undefined;
  /** For a translation, its title. With no translator named, that is all that tells it from another. */
  title?: string | undefined;
  /** The expression to take, of several that are alike. */
  preferred?: string | undefined;
  /** The expressions that its edition embodies, or did. */
  embodied?: readonly string[] | undefined;
}

export function isTranslation(pending: PendingImport, work: string, evidence: Evidence): boolean {
  const original = textOf(pending.entity(work)!, 'language');
  if (original === undefined || evidence.language === undefined) return evidence.translated;
  return original !== evidence.language;
}

export class ExpressionBuilder {
  /** For each work met so far, its expressions by their keys. */
  private readonly byWork = new Map<string, Map<string, string[]>>();

  constructor(
    private readonly pending: PendingImport,
    private readonly exports: Exports,
  ) {}

  profileOf(work: string, values: readonly Value[], serial: boolean): ExpressionProfile {
    const nameOf = (id = ''): string => textOf(this.pending.entity(id)!, 'name') ?? id;
    const creators = targetsOf(this.pending.entity(work)!, 'principal-creator').map(nameOf);
    return expressionProfile(values, ({ target }) => nameOf(target), { serial, creators });
  }

  private expressionsOf(work: string, serial: boolean): Map<string, string[]> {
    const { pending, byWork } = this;
    const known = byWork.get(`${work} ${serial}`);
    if (known) return known;
    // What a cataloger has merged into an expression is still a way of describing it.
    const described = pending.view
      .linkers(work, ['work'])
      .flatMap((id) =>
        pending.membersOf(id).map((member) => ({ id, entity: pending.logged(member) })),
      )
      .filter(({ entity }) => entity && entity.merger?.reason === undefined);
    const groups = groupBy(
      described,
      ({ entity }) => this.profileOf(work, entity!.statements, serial).key,
    );
    const index = new Map([...groups].map(([key, all]) => [key, all.map(({ id }) => id)]));
    byWork.set(`${work} ${serial}`, index);
    return index;
  }

  private hasTitle(expression: Entity, work: string, title: string): boolean {
    const own = textsOf(expression, 'title', 'variant-title');
    const titles =
      own.length > 0 ? own : textsOf(this.pending.entity(work)!, 'title', 'variant-title');
    return titles.some((one) => isOneTitle(one, title));
  }

  /** Given the id that it had in an export, it is the one with that id and no other. */
  expression(work: string, values: readonly Value[], sought: Sought): string {
    const { pending, exports } = this;
    const { serial, title, preferred, embodied = [] } = sought;
    const id = sought.exported?.id;
    const held = id && withId(pending, 'expression', id);
    if (held) return claim(pending, held, id);
    const { key, credits } = this.profileOf(work, values, serial);
    const index = this.expressionsOf(work, serial);
    const alike = index.get(key) ?? [];
    // Nothing shows two performances by people unknown to be one.
    const nameless = credits.length === 0 && values.some(({ text }) => text === 'performed music');
    const fits = (one: string): boolean => {
      const entity = pending.entity(one);
      if (!entity || (id && isClaimed(pending, exports, one))) return false;
      if (nameless && !serial) return one === preferred || embodied.includes(one);
      return (
        one === preferred ||
        title === undefined ||
        serial ||
        credits.length > 0 ||
        this.hasTitle(entity, work, title)
      );
    };
    let expression = [...alike.filter((one) => one === preferred), ...alike].find(fits);
    if (!expression) {
      expression = pending.keep(pending.sketch('expression', [{ element: 'work', target: work }]));
      index.set(key, [...alike, expression]);
    }
    return id ? claim(pending, expression, id) : expression;
  }

  /** Whether an expression that the catalog had came out under a title other than this. */
  isRetitled(expression: string, title: string): boolean {
    const { pending } = this;
    if (pending.isFlagged('retitled', expression)) return true;
    if (!this.firsts.has(expression)) {
      const first = pending.entity(pending.view.linkers(expression, ['embodies'])[0] ?? '');
      const alone = first && statementsOf(first, 'embodies').length === 1;
      this.firsts.set(expression, alone ? textOf(first, 'title') : undefined);
    }
    const other = this.firsts.get(expression);
    // The title of a manifestation may open with its author's name.
    return (
      other !== undefined &&
      !isOneTitle(other, title) &&
      !titleKey(other).endsWith(`s ${titleKey(title)}`)
    );
  }

  private readonly firsts = new Map<string, string | undefined>();

  /** The title-manifestation of an expression that has this title (Yee 0.13). */
  titleManifestation(expression: string, title: IncomingValue): string {
    const { pending } = this;
    const keyOf = (id: string): string => `titles|${id}`;
    const isIt = (id: string): boolean => {
      const entity = pending.entity(id);
      return (
        entity?.type === 'title-manifestation' &&
        isOneTitle(textOf(entity, 'title') ?? '', title.text!)
      );
    };
    const link = { element: 'expression', target: expression };
    const id =
      pending.groupedWith(expression, keyOf).find(isIt) ??
      pending.keep(pending.sketch('title-manifestation', [link, valueIn(title)]));
    pending.flag('retitled', expression);
    return pending.group(keyOf(expression), id);
  }
}
