// The events that merge one entity into another.
import { areRivals, covers, inHeading, saying } from '../../rules/statements/equivalence.ts';
import { elementOf } from '../../rules/elements/index.ts';
import { withoutProvisional, type Entity, type Statement, type Value } from '../../rules/entity.ts';
import { Headings } from '../../rules/headings/index.ts';
import { normalize } from '../../rules/text/normalize.ts';
import { FORMER_ENTRY } from '../../rules/vocabularies/relators.ts';
import { statementEvents } from '../state/evolve.ts';
import { shownBy } from '../state/merged.ts';
import { statementsAfter } from '../order.ts';
import type { EntityEvent, MergeEvent } from '../schemas/events.ts';
import type { CatalogState } from '../state/view.ts';
import type { NewId } from './decision.ts';
import { formerVariant, variantElementOf } from './former-heading.ts';

/**
 * Redirects one entity to another, and records which of its statements give way. `carries` says
 * which may show on the survivor at all.
 */
export function merger(
  view: CatalogState,
  from: Entity,
  into: Entity,
  carries: (statement: Statement) => boolean = () => true,
): MergeEvent {
  const standing = shownBy(view, into.id);
  const name = normalize(new Headings(view.entity).of(into.id)!.own ?? '');
  const yieldsTo = (statement: Statement): string | undefined => {
    const repeatsName =
      statement.element === variantElementOf(into) && normalize(statement.text ?? '') === name;
    if (!carries(statement) || repeatsName) return into.id;
    return standing.find(
      ({ statement: other }) =>
        areRivals(into.type, other, statement) ||
        (saying(other) === saying(statement) && covers(other, statement)),
    )?.holder;
  };
  const setAside = shownBy(view, from.id).flatMap(({ statement, logged }) => {
    const favouring = inHeading(into.type, statement) ? undefined : yieldsTo(statement);
    return favouring === undefined ? [] : { statement: logged.id, favouring };
  });
  const event = { type: 'entity-merged', version: 1, entity: from.id, into: into.id } as const;
  return setAside.length > 0 ? { ...event, setAside } : event;
}

/**
 * Keeps the heading that a merged entity had as a variant. The merged entity holds it, so that it
 * leaves the survivor again if the merge is undone, in whatever order.
 */
export function formerHeadings(
  merged: CatalogState,
  { from, before }: { from: Entity; before: Headings },
  newId: NewId,
): EntityEvent[] {
  const [survivor, element] = [merged.entity(from.id)!, variantElementOf(from)];
  const old = before.derive(withoutProvisional(from));
  const now = new Headings(merged.entity).of(survivor.id)!;
  if (!old.own || !elementOf(survivor.type, element) || !elementOf(from.type, element)) return [];
  if ([now, ...now.variants].some(({ key }) => key === old.key)) return [];

  const texts = survivor.statements.flatMap((one) => (one.element === element ? one.text! : []));
  const known = [now.own ?? '', ...texts].map(normalize).includes(normalize(old.own));
  const lead = ({ text, own = '' }: typeof old): string => text.slice(0, text.length - own.length);
  const values: Value[] = !known || from.type !== 'work' ? [formerVariant(from, old.own)] : [];
  // A variant title stands under the survivor's creator, and this work stood under another.
  if (lead(old) && lead(old) !== lead(now)) {
    values.push({ element, text: old.text, roles: [FORMER_ENTRY] });
  }
  return statementsAfter(merged.logged(from.id)!.statements, values, newId).flatMap((statement) =>
    statementEvents(from.id, undefined, statement),
  );
}
