// What is typed once at one level of a new description is filled in at another.
import { extraEntitiesIn, setText, statementsIn } from '../../events/draft.ts';
import type { EntityType } from '../../rules/entity.ts';
import type { DraftConnection } from './connection.ts';
import { addStatement, statementsAbout } from './statements.ts';

/** With `follows`, a correction is carried too, so long as the two were the same. */
const CARRIED: { element: string; from: EntityType; to: EntityType; follows?: boolean }[] = [
  { element: 'title', from: 'manifestation', to: 'work', follows: true },
  { element: 'language', from: 'work', to: 'expression', follows: true },
  { element: 'language', from: 'expression', to: 'work' },
];

function newOfType({ doc, draft }: DraftConnection, wanted: EntityType): string | undefined {
  return [{ ...draft, dropped: false }, ...extraEntitiesIn(doc)].find(
    ({ type, published, dropped }) => type === wanted && !published && !dropped,
  )?.id;
}

/** To be called when a field is entered. What it gives is to be called when the field is left. */
export function carryForward(
  connection: DraftConnection,
  entity: string,
  element: string,
): () => void {
  const said = (id: string) =>
    statementsAbout(connection, id).find((one) => one.element === element);
  const rule = CARRIED.find(
    (one) => one.element === element && newOfType(connection, one.from) === entity,
  );
  // Only a draft that began with its work has one work. A copied record may name several.
  const other =
    rule && connection.draft.type === 'work' ? newOfType(connection, rule.to) : undefined;
  if (!rule || !other) return () => undefined;
  const before = said(entity)?.text;
  return () => {
    const [text, there] = [said(entity)?.text, said(other)];
    const free = !there?.text || (rule.follows && there.text === before);
    if (!text || !free || text === there?.text) return;
    if (there) setText(statementsIn(connection.doc).get(there.id)!, text);
    else addStatement(connection, other, { element, text });
  };
}
