// Takes a manifestation out of the work that it was put with, to a new work of its own.
import { yearOf } from '../../rules/text/dates.ts';
import { inHeading } from '../../rules/statements/equivalence.ts';
import { mainStatementsOf, statementsOf, textOf, typeLabel, valueOf } from '../../rules/entity.ts';
import type { Entity, Value } from '../../rules/entity.ts';
import { Headings } from '../../rules/headings/index.ts';
import { ancestorsOf } from '../../rules/lineage.ts';
import { created } from '../state/evolve.ts';
import { Refusal } from '../refusal.ts';
import type { Separation } from '../schemas/requests.ts';
import type { SourceRecord } from '../schemas/events.ts';
import type { CatalogState } from '../state/view.ts';
import type { Decision, NewId } from './decision.ts';
import { moveEdition, newEntity, OF_THE_CONTENT, suppliedTo } from './move-edition.ts';
import { requireEntity } from './preconditions.ts';

/** What names or ties the old work or expression, and would bring the two together again. */
const OF_THE_OLD = ['title', 'variant-title', 'identifier', 'work', 'based-on'];

/** The work under its bare heading if that is free, and else with a provisional qualifier. */
function freed(view: CatalogState, values: Value[], manifestation: Entity, newId: NewId): Entity {
  const year = yearOf(textOf(manifestation, 'date'));
  const publisher = textOf(manifestation, 'publisher');
  const offered = [year, publisher, year && publisher && `${publisher} : ${year}`].filter(Boolean);
  let work = newEntity('work', values, newId);
  const taken = (): boolean =>
    view.owners(new Headings(view.entity).derive(work).identity ?? '').length > 0;
  for (let tried = 0; taken(); tried++) {
    const text = String(offered[tried] ?? tried - offered.length + 2);
    work = newEntity('work', [...values, { element: 'qualifier', text, provisional: true }], newId);
  }
  return work;
}

/** `records` are the manifestation's. What they said of the old work is said of the new one too. */
export function separate(
  view: CatalogState,
  input: Separation,
  records: readonly SourceRecord[],
  newId: NewId,
): Decision {
  const manifestation = requireEntity(view, input.entity);
  if (manifestation.type !== 'manifestation') {
    const advice = `Split the ${typeLabel(manifestation.type)} instead.`;
    throw new Refusal('invalid', `Only a manifestation can be given a work of its own. ${advice}`);
  }
  const above = ancestorsOf(manifestation, view.entity);
  const [old, expressed] = above;
  if (old?.type !== 'work' || !expressed) {
    throw new Refusal('invalid', 'This manifestation stands under no work.');
  }
  const carried = (entity: Entity, always: string[] = []): Value[] =>
    suppliedTo(entity, records, always).filter(
      (one) => !OF_THE_OLD.includes(one.element) && !inHeading(entity.type, one),
    );

  const [own] = [manifestation, ...above.toReversed()].flatMap((e) => mainStatementsOf(e, 'title'));
  const title =
    input.title === undefined ? own && valueOf(own) : { element: 'title', text: input.title };
  const language = textOf(expressed, 'language');
  const values: Value[] = [
    ...(input.keepCreator ? statementsOf(old, 'principal-creator').map(valueOf) : []),
    ...(title ? [title] : []),
    ...(language ? [{ element: 'language', text: language }] : []),
    ...carried(old).filter(({ element, target }) => element !== 'language' && target !== old.id),
  ];
  const work = input.qualifier
    ? newEntity('work', [...values, { element: 'qualifier', text: input.qualifier }], newId)
    : freed(view, values, manifestation, newId);
  const content = carried(expressed, OF_THE_CONTENT).filter(({ text }) => text !== 'translation');
  const expression = newEntity(
    'expression',
    [{ element: 'work', target: work.id }, ...content],
    newId,
  );

  return {
    kind: 'split',
    events: [
      created(work),
      created(expression),
      ...moveEdition(view, manifestation.id, { from: expressed.id, to: expression.id }),
      // Without this dismissal, the duplicates queue would at once offer to merge them again.
      { type: 'duplicate-dismissed', version: 1, entities: [old.id, work.id] },
    ],
  };
}
