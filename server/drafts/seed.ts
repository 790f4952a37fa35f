// What a new draft starts with.
import * as Y from 'yjs';
import type { Edit } from '../../events/commands/edit.ts';
import { entitiesIn, settingsIn, writeStatement } from '../../events/draft.ts';
import { newId } from '../../events/ids.ts';
import { statementsAfter } from '../../events/order.ts';
import type { SourceRecord } from '../../events/schemas/events.ts';
import { elementOf, parentLinkOf } from '../../rules/elements/index.ts';
import {
  isOneOf,
  LEVEL_TYPES,
  type Entity,
  type EntityType,
  type Value,
} from '../../rules/entity.ts';
import { chainOf, presumedFor, type Material } from '../../rules/materials.ts';

export interface Seed {
  /** The draft's own entity comes first. One with a base is in the catalog, and is added to. */
  edits: Edit[];
  material?: Material | undefined;
  /** The element whose field takes the focus. Without it, the first empty field does. */
  focus?: string | undefined;
  record?: SourceRecord | undefined;
  /** An edition of the catalog that it seems to describe. */
  sameAs?: string | undefined;
}

export function documentOf({ edits, material, focus, sameAs }: Seed): Y.Doc {
  const doc = new Y.Doc();
  for (const { base, edited } of edits.slice(1)) {
    entitiesIn(doc).set(edited.id, { type: edited.type, ...(base && { published: true }) });
  }
  for (const { id, statements } of edits.map(({ edited }) => edited)) {
    for (const statement of statements) writeStatement(doc, id, statement);
  }
  for (const [name, value] of Object.entries({ material, focus, sameAs })) {
    if (value) settingsIn(doc).set(name, value);
  }
  return doc;
}

export interface NewDraft {
  type: EntityType;
  statements: readonly Value[];
  /** With this, the draft also has each level below its own, down to the item. */
  material?: Material | undefined;
  /** What the manifestation among those levels starts with. */
  inHand?: readonly Value[] | undefined;
}

export const newEntity = (type: EntityType, values: readonly Value[]): Entity => ({
  id: newId(),
  type,
  statements: statementsAfter([], values, newId),
});

export function seedOf({ type, statements, material, inHand = [] }: NewDraft): Seed {
  const chain = material ? chainOf(material) : [];
  // A title of either kind has the manifestation below it.
  const from = type.includes('title') ? chain.indexOf('manifestation') : chain.indexOf(type) + 1;
  const below = from > 0 ? chain.slice(from) : [];
  const entities: Entity[] = [];
  for (const level of [type, ...below]) {
    const parent = entities.at(-1);
    const given = parent
      ? [
          { element: parentLinkOf(level)!.key, target: parent.id },
          ...(level === 'manifestation' ? inHand : []),
        ]
      : statements;
    const presumed = (material ? presumedFor(material) : []).filter(
      ({ element }) => elementOf(level, element) && !given.some((one) => one.element === element),
    );
    entities.push(newEntity(level, [...given, ...presumed]));
  }
  return { edits: entities.map((edited) => ({ edited })), material };
}

/** What is true of one description alone, and so is not copied to another. */
const UNIQUE =
  /^(?:barcode|copy-number|url|identifier|private-note|provenance|condition|marks|holdings|also-contains|related-(?:item|manifestation)|variant-name)$/;
const LIKELIEST_TO_DIFFER: Partial<Record<EntityType, string>> = {
  manifestation: 'date',
  item: 'barcode',
};

/** Another description like this one, with empty levels below it. */
export function seedFrom({ type, statements }: Entity, material: Material): Seed {
  const values = statements
    .filter(({ element }) => !UNIQUE.test(element))
    .map(({ id, order, ...value }) => value);
  const seed = seedOf({
    type,
    statements: values,
    material: isOneOf(LEVEL_TYPES, type) ? material : undefined,
  });
  return { ...seed, focus: LIKELIEST_TO_DIFFER[type] };
}
