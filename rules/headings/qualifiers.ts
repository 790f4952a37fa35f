import { yearOf } from '../text/dates.ts';
import { isOneOf, CREATOR_TYPES, targetsOf, textOf, textsOf, type Entity } from '../entity.ts';
import type { HeadingContext } from './pattern.ts';

const MEDIUMS: Record<string, string> = {
  film: 'Motion picture',
  'moving image': 'Motion picture',
};

function workQualifiers(work: Entity, surroundings: HeadingContext): (string | undefined)[] {
  const [term] = [...textsOf(work, 'form'), ...textsOf(work, 'encoding')];
  const form = term && (MEDIUMS[term] ?? term.charAt(0).toUpperCase() + term.slice(1));
  const dates = ['date', 'copyright-date', 'creation-date'].map((key) => textOf(work, key));
  const year = yearOf(dates.find(Boolean))?.toString();
  const place = textOf(work, 'place');
  const both = (first?: string) => first && year && `${first} : ${year}`;
  const body = surroundings.of(targetsOf(work, 'creator')[0])?.text;
  return [year, form, both(form), place, both(place), body, textOf(work, 'publisher')];
}

/** Qualifiers to offer when a heading is taken, drawn from the entity (Yee 1.1.2.3; AMIA UT.3). */
export function suggestQualifiers(entity: Entity, surroundings: HeadingContext): string[] {
  const broader = targetsOf(entity, 'broader').map((id) => surroundings.of(id)?.text);
  const found = entity.type === 'work' ? workQualifiers(entity, surroundings) : broader;
  const present = textsOf(entity, 'qualifier');
  return [...new Set(found.flatMap((text) => (text && !present.includes(text) ? text : [])))];
}

/** What kind of addition tells two headings of this type apart. */
export function qualifierAdvice(entity: Entity): string {
  if (entity.type === 'work') return 'Add a date, a form, a place or a body as a qualifier.';
  if (entity.type === 'person') return 'Add dates, a fuller form of the name, or an occupation.';
  if (isOneOf(CREATOR_TYPES, entity.type)) return 'Add a place, dates or another qualifier.';
  return 'Add the broader field as a qualifier.';
}
