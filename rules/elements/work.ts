import { CREATOR_TYPES } from '../entity.ts';
import { APPLIED_MATERIALS, BASE_MATERIALS } from '../vocabularies/carriers.ts';
import * as content from '../vocabularies/content.ts';
import { LANGUAGES } from '../vocabularies/languages.ts';
import * as movingImages from '../vocabularies/moving-images.ts';
import * as relators from '../vocabularies/relators.ts';
import * as common from './common.ts';
import { composed, controlled, date, link, prose, repeatable, transcribed } from './element.ts';
import type { Element } from './element.ts';

const headingPart = { heading: true };
const musicPart = { heading: true, repeatable: true, roles: [relators.DESCRIPTION_ONLY] };
const fromWork = { heading: true, targets: ['work'] } as const;
const toWorks = { repeatable: true, targets: ['work'] } as const;

const identification: Element[] = [
  link('principal-creator', 'Principal creator', '1.1.1', 'The one chiefly responsible, if any.', {
    heading: true,
    targets: CREATOR_TYPES,
    roles: relators.PRINCIPAL_CREATOR_ROLES,
  }),
  link('whole', 'Part of', '1.1.3.3', 'For a part or episode named after its whole.', fromWork),
  link('pre-work-of', 'Made in preparing', '1.1.3.4', 'For a study, draft or script.', fromWork),
  link('material-from', 'Material from', 'AMIA 1F1', 'For a trailer or outtakes.', fromWork),
  composed('part-number', 'Part number', 'AMIA 1B2.1', 'Such as “Episode 2”.', headingPart),
  composed('title', 'Title', '1.1', 'The title it is best known by; supply one if it has none.', {
    heading: true,
  }),
  controlled(
    'material-form',
    'Form of material',
    'AMIA 1F1',
    'Such as trailer. It follows a dash in the heading.',
    {
      heading: true,
      terms: movingImages.MATERIAL_FORMS,
    },
  ),
  composed('medium', 'Medium of performance', '1.2.11', 'The original forces.', musicPart),
  composed('music-number', 'Number', '1.2.12', 'Serial, opus or thematic number.', musicPart),
  composed('key', 'Key', '1.2.11', 'The original key, with major or minor.', musicPart),
  composed('qualifier', 'Qualifier', '1.1.2.3', 'A form, place or date that sets it apart.', {
    heading: true,
    repeatable: true,
  }),
  date('newscast-date', 'Newscast date', 'AMIA UT.5B1', 'As YYYY-MM-DD.', headingPart),
  controlled('newscast-time', 'Time of day', 'AMIA UT.5B1', 'When the newscast aired.', {
    heading: true,
    terms: movingImages.TIMES_OF_DAY,
  }),
  composed('newscast-feed', 'Feed', 'AMIA UT.5B1', 'Such as “6:30 feed”.', headingPart),
  composed('newscast-edition', 'Newscast edition', 'AMIA UT.5B1', 'If regional.', headingPart),
  transcribed('earlier-title', 'Earlier title', '1.1.8', 'Give the dates it was held.', repeatable),
  common.variantTitle('1.3'),
];

const origin: Element[] = [
  controlled('language', 'Original language', '1.2.1', 'The language it first appeared in.', {
    terms: LANGUAGES,
  }),
  common.responsibility('1.2.2'),
  date('date', 'First published', '1.2.3.1', 'When it was first published, released or aired.'),
  common.copyrightDate('1.2.3.2'),
  date('creation-date', 'Created', '1.2.3.3', 'A date or span; an estimate will do.'),
  date('recording-date', 'First recorded', '1.2.3.4', 'A date or span.'),
  date('performance-date', 'First performed', '1.2.3.5', 'A date or span.'),
  date('finding-date', 'Found', '1.2.3.6', 'When a natural object was found.'),
  composed('publisher', 'Original publisher', '1.2.4', 'Or first distributor or broadcaster.'),
  composed('place', 'Place of origin', '1.2.5.1', 'The place and country where it first came out.'),
  composed('creation-place', 'Place of creation', '1.2.5.2', 'If made elsewhere.', repeatable),
  composed('recording-place', 'Place of first recording', '1.2.5.3', 'The place and country.'),
  composed('performance-place', 'Place of first performance', '1.2.5.4', 'The place and country.'),
  composed('finding-place', 'Place found', '1.2.5.5', 'Where a natural object was found.'),
  controlled('distribution', 'Original distribution', '1.2.6', 'How it first reached people.', {
    terms: content.DISTRIBUTION_METHODS,
  }),
  common.numbering('1.2.7'),
  common.chronology('1.2.8'),
];

const nature: Element[] = [
  controlled('encoding', 'Encoding of content', '1.2.9', 'Words, music, images and so on.', {
    repeatable: true,
    terms: content.ENCODINGS,
  }),
  controlled('form', 'Type of content', '1.2.10', 'Its genre or form, in a word or two.', {
    repeatable: true,
    terms: content.FORMS,
  }),
  composed('coordinates', 'Coordinates', '1.2.13', 'West, east, north and south limits.'),
  composed('equinox', 'Equinox', '1.2.14', 'For a celestial chart; add the epoch if it differs.'),
  composed('extent', 'Original extent', '1.2.15.1', 'Its length or playing time at first.'),
  composed('dimensions', 'Original dimensions', '1.2.15.2', 'Its size or gauge at first.'),
  common.modeOfIssuance('1.2.15.3'),
  controlled('image-format', 'Original image format', '1.2.15.4', 'Aspect ratio or process.', {
    repeatable: true,
    terms: movingImages.IMAGE_FORMATS,
  }),
  composed('appearance', 'Original appearance', '1.2.15.5', 'Such as its colour.', repeatable),
  controlled('base-material', 'Original base', '1.2.15.6', 'What it was made on.', {
    repeatable: true,
    terms: BASE_MATERIALS,
  }),
  controlled('applied-material', 'Original medium', '1.2.15.7', 'What was put on the base.', {
    repeatable: true,
    terms: APPLIED_MATERIALS,
  }),
  composed('characteristic', 'Originally', '1.2.15.8', 'Such as sound and speed.', repeatable),
  prose('summary', 'Summary', '1.2.16', 'What it is and what it is about, without judging it.'),
  transcribed('contents', 'Contents', '1.2.17', 'The titles inside, one on each line.', {
    long: true,
  }),
  prose('custodial-history', 'Custodial history', '1.2.18', 'Who has held a unique work.'),
  prose('collection-history', 'History of the collection', '1.2.19', 'How an archive was formed.'),
  prose('information', 'Other information', '1.2.20', 'Such as censorship.', repeatable),
  prose('relationship-note', 'Relation to other works', '1.2.21', 'In words.', repeatable),
  prose('copyright', 'Copyright', '1.2.22', 'Its copyright status when it was made.'),
  common.note('1.2.23'),
];

const access: Element[] = [
  link('creator', 'Creator', '1.3.2', 'Anyone else who had a hand in the work itself.', {
    repeatable: true,
    targets: CREATOR_TYPES,
    roles: relators.CREATOR_ROLES,
  }),
  link('related-work', 'Related work', '1.3.1', 'The role says what this work is to that one.', {
    ...toWorks,
    roles: relators.WORK_RELATIONSHIPS.map(({ term }) => term),
  }),
  link('contains', 'Contains', '7', 'A work inside this one that has a name of its own.', {
    ...toWorks,
    roles: relators.CONTAINMENT_ROLES,
  }),
  link('contained-in', 'Contained in', '7', 'The anthology, series or volume that holds it.', {
    ...toWorks,
    roles: relators.CONTAINMENT_ROLES,
    designation: 'Number',
  }),
  common.subject('1.3.3'),
  link('discipline', 'Discipline', '1.3.4', 'The class number for its point of view.', {
    repeatable: true,
    targets: ['discipline'],
  }),
  common.genre('1.3.5'),
  common.venue('1.3.6'),
  common.identifier,
];

export const WORK_ELEMENTS: Element[] = [...identification, ...origin, ...nature, ...access];
