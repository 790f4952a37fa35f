import { ENTITY_TYPES, targetsOf, type Entity, type EntityType } from '../entity.ts';
import { BODY_ELEMENTS, PERSON_ELEMENTS } from './creators.ts';
import type { Element } from './element.ts';
import { EXPRESSION_ELEMENTS } from './expression.ts';
import { ITEM_ELEMENTS } from './item.ts';
import { MANIFESTATION_ELEMENTS } from './manifestation.ts';
import * as subjects from './subjects.ts';
import { SERIAL_TITLE_ELEMENTS, TITLE_MANIFESTATION_ELEMENTS } from './titles.ts';
import { WORK_ELEMENTS } from './work.ts';
import { PRIVATE_NOTE } from './common.ts';

export type { Element };

const OWN_ELEMENTS: Record<EntityType, readonly Element[]> = {
  work: WORK_ELEMENTS,
  expression: EXPRESSION_ELEMENTS,
  'title-manifestation': TITLE_MANIFESTATION_ELEMENTS,
  'serial-title': SERIAL_TITLE_ELEMENTS,
  manifestation: MANIFESTATION_ELEMENTS,
  item: ITEM_ELEMENTS,
  person: PERSON_ELEMENTS,
  family: PERSON_ELEMENTS,
  'fictitious-character': PERSON_ELEMENTS,
  'performing-animal': PERSON_ELEMENTS,
  'corporate-body': BODY_ELEMENTS,
  conference: BODY_ELEMENTS,
  concept: subjects.CONCEPT_ELEMENTS,
  object: subjects.SUBJECT_ELEMENTS,
  event: subjects.SUBJECT_ELEMENTS,
  place: subjects.SUBJECT_ELEMENTS,
  period: subjects.SUBJECT_ELEMENTS,
  'genre-form': subjects.GENRE_ELEMENTS,
  discipline: subjects.DISCIPLINE_ELEMENTS,
};

/** The element table: for each type of entity, what can be said of it, in display order. */
export const ELEMENTS = Object.fromEntries<readonly Element[]>(
  ENTITY_TYPES.map((type) => [type, [...OWN_ELEMENTS[type], PRIVATE_NOTE]]),
) as typeof OWN_ELEMENTS;

const BY_KEY = new Map(
  ENTITY_TYPES.map((type) => [type, new Map(ELEMENTS[type].map((row) => [row.key, row]))]),
);

export function elementOf(type: EntityType, key: string): Element | undefined {
  return BY_KEY.get(type)?.get(key);
}

function linkKeys(trait: 'heading' | 'parent'): string[] {
  const rows = Object.values(ELEMENTS).flat();
  return [...new Set(rows.filter((row) => row.kind === 'link' && row[trait]).map((r) => r.key))];
}

/** The links through which one heading is derived from another. */
export const HEADING_LINKS: readonly string[] = linkKeys('heading');

/** The links that lead up a work's tree. */
export const PARENT_LINKS: readonly string[] = linkKeys('parent');

export function parentsOf(entity: Entity): string[] {
  // A work has none, and may have thousands of statements.
  if (entity.type === 'work') return [];
  return targetsOf(entity, ...PARENT_LINKS);
}

/** The element that places an entity of this type under its parent. */
export function parentLinkOf(type: EntityType): Element | undefined {
  return ELEMENTS[type].find(({ parent }) => parent);
}

/** The link that puts an entity under another: its level above, its whole, or its parent body. */
export function linkAbove(type: EntityType): Element | undefined {
  return parentLinkOf(type) ?? elementOf(type, 'whole') ?? elementOf(type, 'parent-body');
}
