// Collocate's own export says which records share a work and an expression. That is final.
import type { EntityType } from '../../../rules/entity.ts';
import type { Manifested } from '../../../rules/proposal.ts';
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

export function manifestedWork(
  linker: Linker,
  { id, work }: Manifested,
  qualifiers: readonly string[],
): string {
  const { intake, works } = linker;
  const known = withId(intake, 'work', id);
  if (known) return claim(intake, known, id);
  const sketch = works.sketch(work);
  const bearer = linker.bearer(sketch)?.id;
  const free =
    bearer && !isClaimed(linker, bearer) && !intake.isFlagged('apart', bearer);
  return claim(
    intake,
    works.fileIfFree(work, free ? bearer : linker.create(sketch, qualifiers)),
    id,
  );
}
