// What else a spreadsheet's row may say of the thing that it names.
import { yearOf } from '../../text/dates.ts';
import { CREATOR_TYPES, REPLACEABLE_TYPES, targetsOf, textOf, textsOf } from '../../entity.ts';
import type { Entity, EntityType } from '../../entity.ts';
import type { Headings } from '../../headings/index.ts';
import { LOCAL_SCHEME } from '../../vocabularies/content.ts';
import { fitOf, PERSONAL_TYPES } from './entities.ts';
import { sameWords } from './fit.ts';
import { lifeOf, livesAgree } from './persons.ts';

export interface Property {
  name: string;
  description: string;
  types: readonly EntityType[];
  /** A value is text, or the id of an entity. Undefined if the catalog does not say. */
  agrees(value: string, entity: Entity, headings: Headings): 'exactly' | boolean | undefined;
}

const lifeOfEntity = (entity: Entity) => lifeOf(textOf(entity, 'dates') ?? '');
const yearIn = (text: string): number | undefined => Number(/\d{3,4}/.exec(text)?.[0]) || undefined;

const creator: Property['agrees'] = (value, work, headings) => {
  const [principal, others] = ['principal-creator', 'creator'].map((element) =>
    targetsOf(work, element).flatMap((id) => headings.entity(id) ?? []),
  ) as [Entity[], Entity[]];
  const named = headings.entity(value);
  const grades = [...principal, ...others].map((one) =>
    named ? (named.id === one.id ? 'whole' : 'unlike') : fitOf(value, one, headings).grade,
  );
  if (grades.includes('whole')) return 'exactly';
  return grades.some((grade) => grade !== 'unlike') || (principal.length > 0 ? false : undefined);
};

const dates: Property['agrees'] = (value, person) => {
  const [life, year] = [lifeOfEntity(person), /^\d{3,4}$/.test(value) && Number(value)];
  // A year by itself may be that of the death.
  return (year && year === life.died) || livesAgree(lifeOf(value), life);
};

const inYear =
  (end: 'born' | 'died'): Property['agrees'] =>
  (value, person) =>
    livesAgree({ [end]: yearIn(value) }, lifeOfEntity(person));

export const PROPERTIES: Record<string, Property> = {
  creator: {
    name: 'Creator',
    description: 'A work’s author, composer or director, by name or as a reconciled cell',
    types: ['work'],
    agrees: creator,
  },
  date: {
    name: 'Date of the work',
    description: 'The year in which a work first came out',
    types: ['work'],
    agrees: (value, work) => {
      const years = textsOf(work, 'date', 'qualifier').flatMap((text) => yearOf(text) ?? []);
      return years.length > 0 && yearIn(value) ? years.includes(yearIn(value)!) : undefined;
    },
  },
  dates: {
    name: 'Dates',
    description: 'A person’s dates, such as 1835-1910',
    types: PERSONAL_TYPES,
    agrees: dates,
  },
  born: {
    name: 'Year of birth',
    description: 'A year, or a date that has one',
    types: PERSONAL_TYPES,
    agrees: inYear('born'),
  },
  died: {
    name: 'Year of death',
    description: 'A year, or a date that has one',
    types: PERSONAL_TYPES,
    agrees: inYear('died'),
  },
  scheme: {
    name: 'Scheme',
    description: 'A subject’s vocabulary, such as LCSH or MeSH',
    types: REPLACEABLE_TYPES,
    agrees: (value, subject) => sameWords(value, textOf(subject, 'scheme') ?? LOCAL_SCHEME),
  },
  identifier: {
    name: 'Identifier',
    description: 'A URI or number in another authority file',
    types: ['work', ...CREATOR_TYPES, ...REPLACEABLE_TYPES],
    // Another identifier may be from another file, and so is no contradiction.
    agrees: (value, entity) =>
      textsOf(entity, 'identifier').some((one) => sameWords(one, value)) || undefined,
  },
};
