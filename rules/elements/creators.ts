import { CREATOR_TYPES } from '../entity.ts';
import { CREATOR_RELATIONSHIPS, VARIANT_NAME_TYPES } from '../vocabularies/relators.ts';
import * as common from './common.ts';
import { composed, date, link, type Element } from './element.ts';

const headingPart = { heading: true };
const headingParts = { heading: true, repeatable: true };

const references: Element[] = [
  composed('variant-name', 'Variant', '8.3', 'Another whole form that a reader may look for.', {
    repeatable: true,
    roles: VARIANT_NAME_TYPES,
  }),
  link('see-also', 'See also', '8.2', 'A different identity connected with this one.', {
    repeatable: true,
    targets: CREATOR_TYPES,
    roles: CREATOR_RELATIONSHIPS.map(({ term }) => term),
  }),
  common.note('8'),
  common.identifier,
];

export const PERSON_ELEMENTS: Element[] = [
  composed('name', 'Name', '8.1', 'As commonly known, surname first.', headingPart),
  composed('fuller-form', 'Fuller form', '8.1', 'The names behind the initials.', headingPart),
  composed('honorific', 'Title or epithet', '8.1', 'Such as Sir, Jr. or Saint.', headingParts),
  date('dates', 'Dates', '8.1', 'Birth and death, or years of activity.', headingPart),
  composed('qualifier', 'Qualifier', '8.1', 'An occupation or the like.', headingParts),
  ...references,
];

const body: Element[] = [
  link('parent-body', 'Part of', '8.2', 'For a body whose own name is too weak to stand alone.', {
    heading: true,
    targets: ['corporate-body', 'conference'],
  }),
  composed('name', 'Name', '8.2', 'The latest name by which it is commonly known.', headingPart),
  composed('qualifier', 'Qualifier', '8.2', 'A place or kind that sets it apart.', headingParts),
];

const meeting: Element[] = [
  composed('number', 'Number', '8.2', 'Of a meeting, such as “3rd”.', headingPart),
  date('dates', 'Dates', '8.2', 'When it met or existed.', headingPart),
  composed('meeting-place', 'Place', '8.2', 'Where it met.', headingParts),
];

/** A corporate body can hold numbered meetings too, so both have the same elements. */
export const BODY_ELEMENTS: Element[] = [...body, ...meeting, ...references];
