// Collocate's own export says which records share a work and an expression. That is final.
import type { EntityType } from '../../../rules/entity.ts';
import type { Manifested } from '../../../rules/incoming/description.ts';
import type { Intake } from './intake.ts';
import type { Linker } from './linker.ts';

/** The entity that has an id in this catalog, or that stands here for another catalog's. */
export function withId(intake: Intake, type: EntityType, id: string): string | undefined {
  const [imported] = intake.grouped(`collocate|${id}`);
  const entity = intake.entity(id) ?? intake.entity(imported ?? '');
  return entity?.type === type ? entity.id : undefined;
}

/** Whether an entity is already that of some id, and so cannot be that of another. */
export const isClaimed = ({ intake, teaching }: Linker, id: string): boolean =>
  teaching.isManifested(id) || intake.isFlagged('claimed', id);

export function claim(intake: Intake, entity: string, id: string): string {
  intake.group(`collocate|${id}`, entity);
  return intake.flag('claimed', entity);
}

/** The work with an exported id, which is made under the heading that it had if it is not here. */
export function exportedWork(linker: Linker, id: string): string | undefined {
  const { intake, works, teaching } = linker;
  const known = withId(intake, 'work', id);
  if (known) return claim(intake, known, id);
  const exported = teaching.exportedWork(id);
  if (!exported || works.isUnderway(exported.work)) return undefined;
  const { work, provisional, qualifiers } = exported;
  const sketch = works.sketch(work);
  if (provisional) {
    return claim(intake, intake.flag('apart', linker.create(sketch, qualifiers, true)), id);
  }
  // An authority record for it may have come first, with no count of its article.
  const bearer = linker.bearer(sketch)?.id ?? works.under('authorized', work)[0];
  const free = bearer && !isClaimed(linker, bearer) && !intake.isFlagged('apart', bearer);
  return claim(
    intake,
    works.fileIfFree(work, free ? bearer : linker.create(sketch, qualifiers)),
    id,
  );
}

/** A year or a day, as against a performer's name with dates. */
const WHEN = /(?:^|(?<=[.?!-]) )((?:\p{L}+ \d\d?, )?[^,.]*\d{3}[^,.]*)$/u;

/**
 * Gives a new expression the parts of its heading that no field holds: its date, and if it is no
 * record's principal expression, whatever else set it apart.
 */
export function completeHeading(
  { intake, teaching }: Linker,
  expression: string,
  { id, addition }: Manifested['expressions'][number],
): void {
  if (!addition || intake.view.entity(expression)) return;
  const own = (): string => intake.headingOf(intake.entity(expression)!).own ?? '';
  const when = WHEN.exec(addition)?.[1];
  const undated = addition.slice(0, addition.length - (when?.length ?? 0)).replace(/\.? $/, '');
  const version = undated.slice(0, undated.length - own().length).replace(/\.? $/, '');
  if (!teaching.isDescribed(id) && version && undated.endsWith(own())) {
    intake.say(expression, { element: 'version', text: version });
  }
  if (when && !own().endsWith(when)) intake.say(expression, { element: 'date', text: when });
}
