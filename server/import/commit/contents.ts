// The other works that a volume holds.
import type { Description, IncomingValue } from '../../../rules/incoming/description.ts';
import type { IncomingWork } from '../../../rules/incoming/description.ts';
import { incomingHeading } from '../../../rules/incoming/heading.ts';
import { PERFORMER_ROLES } from '../../../rules/vocabularies/relators.ts';
import type { ImportContext } from './context.ts';
import type { ManifestationWriter } from './manifestation-writer.ts';

/** Whether a title in a contents note is a work that the catalog or the import has apart from it. */
function isKnown({ works, plan }: ImportContext, work: IncomingWork): boolean {
  const [planned, { index }] = [works.plannedUnder(work), works];
  if (planned?.eponymous || index.under('eponymous', work).length > 0) return false;

  return (
    !!planned ||
    plan.isCited(work.key) ||
    !!index.authorized(work) ||
    index.under('work', work).length > 0
  );
}

const SESSION = ['performance-date', 'recording-date', 'recording-place'];

/** What holds for one piece of music among several: those who play in it, and a sole session. */
function ofPiece(
  description: Description,
  link: IncomingValue | undefined,
  heading = '',
): IncomingValue[] {
  const { pieces = [], expression, manifestation, coupled } = description;
  const players = pieces.find(({ field }) => field === link?.field)?.performers ?? [];
  const all = [...expression, ...manifestation].filter(({ element }) => element === 'contributor');
  // An export's heading names the chief performer, though the credits may have another form of the name.
  const chief = all.filter(({ to }) => heading.includes(incomingHeading(to!)));
  const performers = new Set([
    ...chief,
    ...all.filter(({ field = -1 }) => players.includes(field)),
  ]);
  const general = ['content', ...(coupled ? [] : SESSION)]
    .map((element) => expression.filter((value) => value.element === element))
    .filter(({ length }) => length === 1);
  return [...general.flat(), ...performers];
}

/** What holds for every text in a volume: its language, its translator, its readers. */
function sharedBy({ expression }: Description): IncomingValue[] {
  const performed = expression.some(
    ({ element, text }) => element === 'content' && text === 'spoken word',
  );
  const performer = ({ element, roles }: IncomingValue): boolean =>
    element === 'contributor' && (roles?.some((role) => PERFORMER_ROLES.includes(role)) ?? true);
  return expression.filter(
    (value) =>
      ['language', 'content', 'performance-date'].includes(value.element) ||
      value.roles?.includes('translator') ||
      (performed && performer(value)),
  );
}

export function embodyContents(
  context: ImportContext,
  writer: ManifestationWriter,
  description: Description,
  { work, attested, embodied }: { work: string; attested: boolean; embodied: string[] },
): void {
  const { evidence, contents, pieces, coupled, year } = description;
  const exported = evidence.manifested.map((one, i) => ({
    id: i === 0 ? work : context.works.exported(one.id)!,
    expressions: one.expressions,
  }));
  const listed = description.listed.filter((link) => isKnown(context, link.to as IncomingWork));
  const links = [...contents, ...listed];
  const held = links.map((link) => context.linker.value('work', link).target!);
  // A volume that holds other works embodies them too. An export has said exactly which.
  const others =
    exported.length > 0
      ? exported
      : [...new Set(held)].filter((id) => id !== work).map((id) => ({ id, expressions: [] }));
  const shared = sharedBy(description);
  for (const { id, expressions } of others) {
    const ids =
      id === work ? expressions.slice(1) : expressions.length > 0 ? expressions : [undefined];
    const link = links[held.indexOf(id)];
    const original = link && context.works.plannedUnder(link.to as IncomingWork)?.language;
    for (const one of ids) {
      // A volume with one translation in it is coded as translated, though its other works are not.
      const { language = '' } = evidence;
      const from = original ?? evidence.originalLanguage ?? language;
      const foreign = one ? one.addition.includes(language) : from !== language;
      const own = pieces
        ? { ...evidence, translated: false, language: undefined }
        : { ...evidence, translated: evidence.translated && foreign };
      const values = pieces ? ofPiece(description, link, one?.addition) : shared;
      writer.embody(writer.express(id, values, own, { exported: one, embodied, year }));
    }
  }
  if (!attested && !coupled && !held.slice(0, contents.length).includes(work)) {
    writer.say(work, links);
  }
}
