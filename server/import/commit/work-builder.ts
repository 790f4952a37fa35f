// Gives the entity for a work that was planned, exported or only referred to, making it if need be.
import type { Entity } from '../../../rules/entity.ts';
import type { IncomingWork } from '../../../rules/incoming/description.ts';
import { alike, titleOf } from '../../../rules/matching/titles/linked-titles.ts';
import { fullKey, keyText } from '../../../rules/matching/works/profile.ts';
import { claim, isClaimed, withId } from './exported-ids.ts';
import { bearerOf } from './heading-finder.ts';
import { mark } from './identifiers.ts';
import { Linker } from './linker.ts';
import type { PendingImport } from './pending-import.ts';
import type { ImportPlan, PlannedWork } from './plan.ts';
import { WorkIndex } from './work-index.ts';

export class WorkBuilder {
  readonly linker: Linker;
  readonly index: WorkIndex;
  /** The keys of the works being sketched. A part may have lent its title to its own whole. */
  private readonly underway = new Set<string>();

  constructor(
    private readonly pending: PendingImport,
    private readonly plan: ImportPlan,
  ) {
    this.linker = new Linker(pending, (work) => this.referredTo(work));
    this.index = new WorkIndex(pending);
  }

  private isUnderway({ key }: IncomingWork): boolean {
    return this.underway.has(keyText(key));
  }

  private sketch(work: IncomingWork): Entity {
    this.underway.add(keyText(work.key));
    const sketch = this.linker.sketch(work);
    this.underway.delete(keyText(work.key));
    return sketch;
  }

  planned(work: PlannedWork): string {
    const { pending } = this;
    const { id, exportedAs, heading, apart } = work;
    const known = exportedAs ? this.exported(exportedAs) : pending.entity(id)?.id;
    if (known) return known;
    const sketch = this.sketch(heading);
    // A link, or another writer, may have made it since it was planned.
    const bearer = apart ? undefined : bearerOf(pending, sketch);
    if (bearer && !pending.isFlagged('apart', bearer.id) && !this.plan.isAnothers(bearer.id))
      return bearer.id;
    this.linker.create({ ...sketch, id }, work.qualifiers, work.alwaysQualified);
    // Whether an edition is a translation must not depend on which record comes first.
    if (work.language) pending.say(id, { element: 'language', text: work.language });
    return apart ? pending.flag('apart', id) : id;
  }

  /** The work with an exported id, which is made under the heading that it had if it is not here. */
  exported(id: string): string | undefined {
    const { pending, linker, index, plan } = this;
    const known = withId(pending, 'work', id);
    if (known) return claim(pending, known, id);
    const exported = plan.exports.withId(id);
    if (!exported || this.isUnderway(exported.work)) return undefined;
    const { work, provisional, qualifiers } = exported;
    const sketch = this.sketch(work);
    if (provisional)
      return claim(pending, pending.flag('apart', linker.create(sketch, qualifiers, true)), id);
    // An authority record for it may have come first, with no count of its article.
    const bearer = bearerOf(pending, sketch)?.id ?? index.under('authorized', work)[0];
    const free =
      bearer && !isClaimed(pending, plan.exports, bearer) && !pending.isFlagged('apart', bearer);
    return claim(
      pending,
      index.fileIfFree(work, free ? bearer : linker.create(sketch, qualifiers)),
      id,
    );
  }

  /** The work that the import's own records have under this title, if they have any. */
  plannedUnder(work: IncomingWork): PlannedWork | undefined {
    const { distinction } = work;
    return this.index
      .keysOf(work)
      .flatMap((key) => this.plan.workUnder(fullKey({ key, distinction })) ?? [])[0];
  }

  /** A work that a record only refers to: a series, a subject, a related work. */
  private referredTo(work: IncomingWork): string {
    const exported = work.exportedAs && this.exported(work.exportedAs);
    const id = exported ?? this.index.identified(work)?.id ?? this.titled(work);
    for (const { element, text, script } of work.values) {
      if (element === 'variant-title') this.pending.say(id, { element, text, script });
    }
    return mark(this.pending, id, work.identifiers);
  }

  private titled(work: IncomingWork): string {
    const { index, pending, plan } = this;
    const weak = work.distinction !== undefined;
    const cited = (work.numbers ?? [])
      .flatMap((number) => plan.workNumbered(number) ?? [])
      .find(({ title }) => title === undefined || alike(title, titleOf(work).text))?.work;
    const exported = weak || cited ? undefined : plan.exports.under(work.key);
    const authorized =
      weak || cited
        ? undefined
        : ((exported && this.exported(exported.id)) ?? index.authorized(work));
    if (authorized) return authorized;
    const planned = cited ?? this.plannedUnder(work);
    const linked = cited ? undefined : index.linkedTo(work);
    if (linked) return linked;
    if (planned && !this.isUnderway(planned.heading)) return this.planned(planned);
    const id = index.under('work', work)[0] ?? index.citedBy(work.numbers) ?? this.made(work);
    index.fileSerial(work, id);
    return weak ? pending.flag('apart', id) : id;
  }

  private made(work: IncomingWork): string {
    const sketch = this.sketch(work);
    const bearer = work.distinction === undefined ? bearerOf(this.pending, sketch) : undefined;
    return bearer?.id ?? this.linker.create(sketch);
  }
}
