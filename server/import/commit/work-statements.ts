// What one record may say of a work that others share.
import { statementsOf, targetsOf, textOf } from '../../../rules/entity.ts';
import { ALTERNATE_TITLE, TRANSLATED_TITLE } from '../../../rules/vocabularies/relators.ts';
import type { Description, IncomingValue } from '../../../rules/incoming/description.ts';
import { creditOf } from '../../../rules/matching/expressions/credits.ts';
import { CLAIMED, usualTitleIn } from '../../../rules/matching/works/consensus.ts';
import type { ImportContext } from './context.ts';
import type { ManifestationWriter } from './manifestation-writer.ts';
import type { PendingImport } from './pending-import.ts';
import type { RecordPlan } from './plan.ts';

export interface Placement {
  context: ImportContext;
  writer: ManifestationWriter;
  description: Description;
  plan: RecordPlan;
  work: string;
}

/** What one volume says of these is not so of a work that others have too. */
const OF_ONE_VOLUME = ['contents', 'copyright', 'relationship-note'];
const SUMMARY_OF_AN_EDITION =
  /\b(?:edition|edición|utgave|this (?:new )?(?:volume|translation|version|adaptation|reader|audiobook)|abridg|retold|retell|simplified|graded|annotat|critical essays|introduction by)/i;

/** Whether the work has editions of which the import knows nothing, and so could not ask. */
function hasOtherEditions(
  pending: PendingImport,
  { work }: RecordPlan,
  own: string | undefined,
): boolean {
  if (!work.held || pending.regrouping) return false;
  const below = (id: string): string[] =>
    pending.view.linkers(id, ['work', 'expression', 'embodies']);
  const isOwn = (id: string): boolean =>
    id === own || (below(id).length === 1 && isOwn(below(id)[0]!));
  return !below(work.id).every(isOwn);
}

/** The claims of a record that joins earlier editions stand only if they are made already. */
export function withSafeClaims(
  pending: PendingImport,
  description: Description,
  plan: RecordPlan,
  own: string | undefined,
): Description {
  if (!hasOtherEditions(pending, plan, own)) return description;
  const held = pending.entity(plan.work.id)?.statements ?? [];
  const isSafe = ({ element, text }: IncomingValue): boolean =>
    !CLAIMED.work.includes(element) ||
    held.some((one) => one.element === element && one.text === text);
  return {
    ...description,
    work: description.work.filter(isSafe),
    expression: description.expression.filter(
      ({ element }) => !CLAIMED.expression.includes(element),
    ),
  };
}

export function describeWork({ context, writer, description, plan, work }: Placement): void {
  const { pending, linker, works } = context;
  const [creator = ''] = targetsOf(pending.entity(work)!, 'principal-creator');
  const creditFor = (id = ''): string | undefined => {
    const entity = pending.entity(id);
    return entity?.type === 'person' ? creditOf(textOf(entity, 'name') ?? '') : entity?.id;
  };
  for (const value of description.work) {
    const { element, text = '' } = value;
    const target = element === 'principal-creator' ? linker.value('work', value).target : undefined;
    const own =
      OF_ONE_VOLUME.includes(element) ||
      (element === 'summary' && SUMMARY_OF_AN_EDITION.test(text));
    if (target !== undefined && target !== creator) {
      // The work has its creator from its name, and a record may enter it under someone else.
      if (creditFor(target) !== creditFor(creator))
        writer.say(work, [{ ...value, element: 'creator' }]);
    } else if (own && (plan.work.attested || description.coupled)) writer.note(work, value);
    else writer.say(work, [value]);
  }
  if (!plan.source) return;
  const { work: source, role } = plan.source;
  const target = typeof source === 'string' ? pending.entity(source)?.id : works.planned(source);
  const links = statementsOf(pending.entity(work)!, 'related-work', 'subject');
  const named = links.some((one) => one.target === target && !one.roles?.includes(role));
  if (target && target !== work && !named)
    writer.link(work, { element: 'related-work', target, roles: [role] });
}

/** The usual title of its translations into a language is the work's, for readers of that (Yee 12). */
export function entitleInTranslation(
  { context, writer, description, plan, work }: Placement,
  leading: IncomingValue[],
): void {
  const held = statementsOf(context.pending.entity(work)!, 'variant-title');
  const usual = usualTitleIn(description, plan.disputed).filter((one) => leading.includes(one));
  const firstLike = ({ language, script }: IncomingValue): string | undefined =>
    [...held, ...usual].find(
      (one) =>
        one.language === language && one.script === script && !one.roles?.includes(ALTERNATE_TITLE),
    )?.text;
  const titles = usual.filter((one) => firstLike(one) === one.text);
  writer.entitle(
    work,
    work,
    titles.map((one) => ({ ...one, roles: [TRANSLATED_TITLE] })),
  );
}
