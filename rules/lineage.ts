import { yearOf } from './text/dates.ts';
import { parentsOf } from './elements/index.ts';
import { isOneOf, LEVEL_TYPES, targetsOf, textOf, textsOf } from './entity.ts';
import type { Entity, Lookup } from './entity.ts';

/** The controlled terms by which a reader can limit a display (Yee 0.9.2, 14). */
export const LIMITS = ['language', 'content', 'carrier', 'genre', 'date'] as const;
export type Limit = (typeof LIMITS)[number];

/** Where an entity stands in one work's tree, and the terms that hold for it there. */
export interface Placement {
  work: string;
  languages: string[];
  content?: string | undefined;
  carrier?: string | undefined;
  year?: number | undefined;
}

export const LANGUAGE_ELEMENTS = ['language', 'sound-track-language', 'sung-language'];

/**
 * What is recorded at one level holds for the levels below unless they say otherwise (Yee 0.15).
 * A manifestation has a placement for each expression that it embodies.
 */
export function placementsOf(entity: Entity, lookup: Lookup): Placement[] {
  if (entity.type === 'work') return [{ work: entity.id, languages: [] }];
  if (!isOneOf(LEVEL_TYPES, entity.type)) return [];
  const languages = textsOf(entity, ...LANGUAGE_ELEMENTS);
  const dates = ['date', 'performance-date', 'copyright-date'].map((key) => textOf(entity, key));
  return parentsOf(entity)
    .flatMap((id) => lookup(id) ?? [])
    .flatMap((parent) => placementsOf(parent, lookup))
    .map((above) => ({
      work: above.work,
      languages: languages.length > 0 ? languages : above.languages,
      content: textOf(entity, 'content') ?? above.content,
      carrier: textOf(entity, 'carrier') ?? above.carrier,
      year: yearOf(dates.find(Boolean)) ?? above.year,
    }));
}

/** The entities above one, from the work down, by way of each first parent. */
export function ancestorsOf(entity: Entity, lookup: Lookup): Entity[] {
  const parent = lookup(parentsOf(entity)[0] ?? '');
  return parent ? [...ancestorsOf(parent, lookup), parent] : [];
}

/** The work or creator with whose heading a work's begins, or the empty string. */
export function leadOf(work: Entity): string {
  const leads = ['material-from', 'whole', 'pre-work-of', 'principal-creator'];
  return leads.flatMap((element) => targetsOf(work, element))[0] ?? '';
}
