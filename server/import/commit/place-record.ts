// Builds what one record says into the catalog, each statement at its level, as matching has planned.
import { statementsOf, targetsOf, textOf, type Entity } from '../../../rules/entity.ts';
import { titleKey, type Description } from '../../../rules/incoming/description.ts';
import type { Evidence, IncomingValue } from '../../../rules/incoming/description.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import { creditOf } from '../../../rules/matching/expressions/credits.ts';
import { titleOf } from '../../../rules/matching/titles/linked-titles.ts';
import { linkBoundTitles } from './bound-volumes.ts';
import { findCitedWorks } from './cited-works.ts';
import { embodyContents } from './contents.ts';
import type { ImportContext } from './context.ts';
import { isTranslation } from './expression-builder.ts';
import { relate } from './kin.ts';
import { ManifestationWriter } from './manifestation-writer.ts';
import { expectCopies } from './place-copies.ts';
import type { RecordPlan } from './plan.ts';
import type { RecordUpdate } from './record-update.ts';
import { placeSerialTitle } from './serial-titles.ts';
import type { Placed } from './statement-writer.ts';
import { filedKey, fileWork } from './work-keys.ts';

interface Placement {
  context: ImportContext;
  writer: ManifestationWriter;
  description: Description;
  plan: RecordPlan;
  work: string;
}

function originalLanguage({ context, description, plan }: Placement): string | undefined {
  const { translated, manifested } = description.evidence;
  const [[exported], { language }] = [manifested, plan.work];
  if (!exported) return language;
  const named = language && !translated && exported.expressions[0]?.addition.startsWith(language);
  return context.plan.exports.withId(exported.id)?.language ?? (named ? undefined : language);
}

/** Puts the manifestation under an expression, or under a title of that, and gives the expression. */
function express(placement: Placement, preferred: string | undefined): string {
  const { context, writer, description, plan, work } = placement;
  const { pending, expressions } = context;
  const { evidence } = description;
  const own = titleOf(evidence.titled);
  const expression = writer.express(work, description.expression, evidence, {
    exported: evidence.manifested[0]?.expressions[0],
    others: plan.edition?.contributors,
    title: own.text,
    preferred,
  });
  const { credits } = expressions.profileOf(work, pending.entity(expression)!.statements, false);
  const anonymous = isTranslation(pending, work, evidence) && credits.length === 0;
  const later = plan.work.held && !pending.regrouping && !evidence.gathered;
  const title =
    plan.title ?? (later && expressions.isRetitled(expression, own.text!) ? own : undefined);
  if (evidence.serial) writer.embody(placeSerialTitle(pending, writer, expression, description));
  else
    writer.embody(
      title && !anonymous ? expressions.titleManifestation(expression, title) : expression,
    );
  return expression;
}

function describeWork({ context, writer, description, plan, work }: Placement): void {
  const { pending, linker, works } = context;
  const [creator = ''] = targetsOf(pending.entity(work)!, 'principal-creator');
  const creditFor = (id = ''): string | undefined => {
    const entity = pending.entity(id);
    return entity?.type === 'person' ? creditOf(textOf(entity, 'name') ?? '') : entity?.id;
  };
  for (const value of description.work) {
    const { element } = value;
    const target = element === 'principal-creator' ? linker.value('work', value).target : undefined;
    if (target !== undefined && target !== creator) {
      // The work has its creator from its name, and a record may enter it under someone else.
      if (creditFor(target) !== creditFor(creator))
        writer.say(work, [{ ...value, element: 'creator' }]);
    } else if (element === 'contents' && plan.work.attested) {
      // What one volume has in it is not the contents of a work that others have too.
      writer.note(work, value);
    } else writer.say(work, [value]);
  }
  if (!plan.source) return;
  const { work: source, role } = plan.source;
  const target = typeof source === 'string' ? pending.entity(source)?.id : works.planned(source);
  const links = statementsOf(pending.entity(work)!, 'related-work', 'subject');
  const named = links.some((one) => one.target === target && !one.roles?.includes(role));
  if (target && target !== work && !named)
    writer.link(work, { element: 'related-work', target, roles: [role] });
}

/** A title that lists several works, or is the name of another, must not lead to this one. */
function misleads(
  { context, plan }: Placement,
  { text = '' }: IncomingValue,
  evidence: Evidence,
): boolean {
  const own = evidence.named?.work ?? evidence.titled;
  const other = context.works.plannedUnder({ ...own, key: { ...own.key, title: titleKey(text) } });
  return (
    evidence.gathered || text.includes(' ; ') || (!!other?.attested && other.id !== plan.work.id)
  );
}

function namesJoined(
  { context, plan }: Placement,
  update: RecordUpdate | undefined,
): Placed['grouping']['names'] {
  const joined = plan.names
    .filter(({ field }) => !update?.repeats(field))
    .map(({ field, form, as, reason }) => {
      const entity = context.linker.value('work', { element: 'creator', to: as }).target!;
      return { field, form, entity, reason };
    });
  const kept =
    update?.namesKept().filter(({ field }) => joined.every((one) => one.field !== field)) ?? [];
  return joined.length + kept.length > 0 ? [...kept, ...joined] : undefined;
}

/** The levels above a manifestation, if it stands under a work. */
function levelsAbove(
  { pending }: ImportContext,
  manifestation: Entity | undefined,
): Entity[] | undefined {
  const levels = manifestation ? ancestorsOf(manifestation, pending.entity) : [];
  return levels[0]?.type === 'work' && levels.length > 1 ? levels : undefined;
}

export function placeRecord(
  context: ImportContext,
  description: Description,
  { plan, source, update }: { plan: RecordPlan; source: string; update?: RecordUpdate | undefined },
): Placed {
  const { pending, linker, editions } = context;
  const { evidence, titles } = description;
  linker.recall([...description.work, ...description.expression], update);
  const { edition } = plan;
  const own = update?.entity;
  const lead = edition && edition.id !== own ? pending.logged(edition.id) : undefined;
  const formerly = levelsAbove(context, pending.logged(own ?? ''));
  const writer = new ManifestationWriter(context, update, lead ? undefined : edition?.id);

  const levels = update?.levels ?? levelsAbove(context, lead);
  const work = levels?.[0]!.id ?? context.works.planned(plan.work);
  const placement = { context, writer, description, plan, work };
  const language = levels ? undefined : originalLanguage(placement);
  if (language) writer.sayIfUnsaid(work, { element: 'language', text: language });
  if (update?.levels) writer.say(levels![1]!.id, description.expression);
  else if (levels)
    writer.shareExpression(work, levels[1]!.id, description.expression, !!evidence.serial);
  if (levels && !update?.unmoved) writer.embody(levels.at(-1)!.id);
  const expression = levels?.[1]!.id ?? express(placement, formerly?.[1]!.id);
  writer.say(writer.entity, description.manifestation);
  findCitedWorks(context, description, (field) => !!update?.repeats(field));
  describeWork(placement);

  const misleading = titles.filter((title) => misleads(placement, title, evidence));
  const leading = titles.filter((title) => !misleading.includes(title));
  writer.entitle(isTranslation(pending, work, evidence) ? expression : work, work, leading);
  writer.entitle(writer.entity, work, misleading);
  writer.shelve(description.items, description.numbers, description.boundWith.library, lead?.id);
  linkBoundTitles(pending, { manifestation: writer.entity, work, old: update?.old }, description);
  if (description.continued) expectCopies(pending, source, description.continued, writer.entity);
  if (!update?.unmoved)
    embodyContents(context, writer, description, { work, attested: plan.work.attested });
  relate(pending, writer, description, lead?.id);

  if (update?.levels) update.keepKeys();
  else {
    fileWork(context, work, evidence, plan.work);
    pending.group(filedKey(work, evidence), writer.entity);
  }
  const into = pending.mergerOf(writer.entity)?.into;
  if (pending.regrouping && into !== lead?.id) editions.part(writer.entity);
  else if (update && !pending.regrouping) editions.review(writer.entity, !update.unmoved);
  if (lead && into !== lead.id) editions.merge(writer.entity, lead.id, edition!.reason);
  const names = namesJoined(placement, update);
  linker.recall([], undefined);
  return writer.finish(update?.levels ? update.reason : plan.reason, names);
}
