// Builds what one record says into the catalog, each statement at its level, as matching has planned.
import { targetsOf, type Entity } from '../../../rules/entity.ts';
import { titleKey, type Description } from '../../../rules/incoming/description.ts';
import type { Evidence, IncomingValue } from '../../../rules/incoming/description.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import { titleOf } from '../../../rules/matching/titles/linked-titles.ts';
import { ALTERNATE_TITLE } from '../../../rules/vocabularies/relators.ts';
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
import { describeWork, entitleInTranslation, withSafeClaims } from './work-statements.ts';
import type { Placement } from './work-statements.ts';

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
    year: description.year,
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

const asAlternate = (title: IncomingValue): IncomingValue =>
  title.language && !title.script ? { ...title, roles: [ALTERNATE_TITLE] } : title;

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
  given: Description,
  { plan, source, update }: { plan: RecordPlan; source: string; update?: RecordUpdate | undefined },
): Placed {
  const { pending, linker, editions } = context;
  const description = withSafeClaims(pending, given, plan, update?.entity);
  const { evidence, titles } = description;
  linker.recall([...description.work, ...description.expression], update);
  const { edition } = plan;
  const own = update?.entity;
  const lead = edition && edition.id !== own ? pending.logged(edition.id) : undefined;
  const formerly = levelsAbove(context, pending.logged(own ?? ''));
  const embodied = [pending.logged(own ?? ''), lead].flatMap((one) =>
    one ? targetsOf(one, 'embodies') : [],
  );
  const writer = new ManifestationWriter(context, update, lead ? undefined : edition?.id);

  const levels = update?.levels ?? levelsAbove(context, lead);
  const work = levels?.[0]!.id ?? context.works.planned(plan.work);
  const placement = { context, writer, description, plan, work };
  const language = levels ? undefined : originalLanguage(placement);
  if (language) writer.sayIfUnsaid(work, { element: 'language', text: language });
  if (update?.levels) writer.say(levels![1]!.id, description.expression);
  else if (levels)
    writer.shareExpression(work, levels[1]!.id, description.expression, !!evidence.serial);
  if (levels) writer.date(levels[1]!.id, evidence, description.year);
  if (levels && !update?.unmoved) writer.embody(levels.at(-1)!.id);
  const expression = levels?.[1]!.id ?? express(placement, formerly?.[1]!.id);
  writer.say(writer.entity, description.manifestation);
  findCitedWorks(context, description, (field) => !!update?.repeats(field));
  describeWork(placement);

  const misleading = titles.filter((title) => misleads(placement, title, evidence));
  const leading = titles.filter((title) => !misleading.includes(title));
  if (isTranslation(pending, work, evidence)) {
    writer.entitle(expression, work, leading);
    entitleInTranslation(placement, leading);
  } else writer.entitle(work, work, leading.map(asAlternate));
  writer.entitle(writer.entity, work, misleading);
  writer.shelve(description.items, description.numbers, description.boundWith.library, lead?.id);
  linkBoundTitles(pending, { manifestation: writer.entity, work, old: update?.old }, description);
  if (description.continued) expectCopies(pending, source, description.continued, writer.entity);
  if (!update?.unmoved)
    embodyContents(context, writer, description, { work, attested: plan.work.attested, embodied });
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
