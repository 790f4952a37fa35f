// The document with which a draft starts.
import * as Y from 'yjs';
import { entitiesIn, settingsIn, writeStatement } from '../../events/draft.ts';
import { newId } from '../../events/ids.ts';
import { statementsAfter } from '../../events/order.ts';
import { parentLinkOf } from '../../rules/elements/index.ts';
import type { Entity, EntityType, Value } from '../../rules/entity.ts';
import { chainOf, PROFILES, type Material } from '../../rules/materials.ts';

export function documentOf([own, ...others]: readonly Entity[], material?: Material): Y.Doc {
  const doc = new Y.Doc();
  for (const { id, type } of others) entitiesIn(doc).set(id, { type });
  for (const { id, statements } of [own!, ...others]) {
    for (const statement of statements) writeStatement(doc, id, statement);
  }
  if (material) settingsIn(doc).set('material', material);
  return doc;
}

export interface NewDraft {
  type: EntityType;
  statements: readonly Value[];
  /** With this, the draft also has each level below its own, down to the item. */
  material?: Material | undefined;
}

export function newEntities({ type, statements, material }: NewDraft): Entity[] {
  const chain = material ? chainOf(material) : [];
  // A title of either kind has the manifestation below it.
  const from = type.includes('title') ? chain.indexOf('manifestation') : chain.indexOf(type) + 1;
  const below = from > 0 ? chain.slice(from) : [];
  const { content, carrier } = material ? PROFILES[material] : {};
  const presumed: Partial<Record<EntityType, Value>> = {
    expression: { element: 'content', text: content },
    manifestation: { element: 'carrier', text: carrier },
  };
  const entities: Entity[] = [];
  for (const level of [type, ...below]) {
    const parent = entities.at(-1);
    const given = parent ? [{ element: parentLinkOf(level)!.key, target: parent.id }] : statements;
    const values = [...given, ...(presumed[level]?.text ? [presumed[level]] : [])];
    entities.push({ id: newId(), type: level, statements: statementsAfter([], values, newId) });
  }
  return entities;
}
