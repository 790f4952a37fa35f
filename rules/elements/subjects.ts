import { SUBJECT_TYPES, type EntityType } from '../entity.ts';
import { SCHEMES } from '../vocabularies/content.ts';
import { SUBDIVISION_ROLES, SUBJECT_RELATIONS } from '../vocabularies/relators.ts';
import { VARIANT_NAME_TYPES } from '../vocabularies/relators.ts';
import * as common from './common.ts';
import { composed, controlled, link, type Element } from './element.ts';

const headingPart = { heading: true };

const scheme = (rule: string): Element =>
  controlled('scheme', 'Scheme', rule, 'The vocabulary it belongs to; local if left out.', {
    heading: true,
    terms: SCHEMES,
  });

const term = (rule: string): Element[] => [
  composed('name', 'Term', rule, 'What the literature usually calls it.', headingPart),
  composed('qualifier', 'Qualifier', rule, 'Tells it from a homonym.', {
    heading: true,
    repeatable: true,
  }),
  scheme(rule),
];

const subdivided = (bases: readonly EntityType[]): Element[] => [
  link('base', 'Main heading', '1.3.3.3', 'For a subdivided heading, in place of a term.', {
    heading: true,
    targets: bases,
  }),
  link('subdivision', 'Subdivision', '1.3.3.3', 'The role says how it bears on what precedes.', {
    heading: true,
    repeatable: true,
    targets: [...common.SUBJECT_TARGETS, 'genre-form'],
    roles: [...SUBDIVISION_ROLES, ...SUBJECT_RELATIONS],
  }),
];

const references = (rule: string, targets: readonly EntityType[]): Element[] => [
  composed('variant-name', 'Variant', rule, 'Another whole form that a reader may look for.', {
    repeatable: true,
    roles: VARIANT_NAME_TYPES,
  }),
  link('broader', 'Broader', '1.3.3.1', 'Narrower terms follow from these links.', {
    repeatable: true,
    targets,
  }),
  link('see-also', 'Related', '1.3.3.1', 'Neither broader nor narrower.', {
    repeatable: true,
    targets,
  }),
  common.note(rule),
  common.identifier,
];

export const SUBJECT_ELEMENTS: Element[] = [...term('9'), ...references('9', SUBJECT_TYPES)];

/** A subject with subdivisions is a concept, whatever it begins with. */
export const CONCEPT_ELEMENTS: Element[] = [
  ...term('9'),
  ...subdivided(common.SUBJECT_TARGETS),
  ...references('9', SUBJECT_TYPES),
];

export const GENRE_ELEMENTS: Element[] = [
  ...term('11'),
  ...subdivided(['genre-form']),
  ...references('11', ['genre-form']),
];

export const DISCIPLINE_ELEMENTS: Element[] = [
  composed('name', 'Class number', '10', 'As the classification writes it.', headingPart),
  composed('caption', 'Caption', '10', 'Its meaning, from broad to narrow.', headingPart),
  scheme('10'),
  ...references('10', ['discipline']),
];
