// The types that a client may ask for: each kind of heading, and two that take in several.
import { CREATOR_TYPES, REPLACEABLE_TYPES, typeLabel } from '../../../../rules/entity.ts';
import type { EntityType } from '../../../../rules/entity.ts';

export interface Type {
  id: string;
  name: string;
  broader?: Type[];
}

export const HEADING_TYPES: readonly EntityType[] = [
  ...CREATOR_TYPES,
  'work',
  ...REPLACEABLE_TYPES,
];

const GROUPS = [
  { id: 'name', name: 'Any name', members: CREATOR_TYPES as readonly EntityType[] },
  { id: 'subject', name: 'Any subject', members: REPLACEABLE_TYPES },
];

export function typeOf(id: EntityType): Type {
  return { id, name: typeLabel(id).replace(/^./, (first) => first.toUpperCase()) };
}

export const TYPES: Type[] = [
  ...HEADING_TYPES.map((type) => {
    const groups = GROUPS.filter(({ members }) => members.includes(type));
    const broader = groups.map(({ id, name }) => ({ id, name }));
    return { ...typeOf(type), ...(broader.length > 0 && { broader }) };
  }),
  ...GROUPS.map(({ id, name }) => ({ id, name })),
];

/** With none asked for, all. Nothing is of a type that is not known. */
export function typesMeant(asked: string[], every = false): EntityType[] {
  return HEADING_TYPES.filter((type) => {
    const covers = (one: string): boolean =>
      one === type || GROUPS.some(({ id, members }) => id === one && members.includes(type));
    return every || asked.length === 0 ? asked.every(covers) : asked.some(covers);
  });
}
