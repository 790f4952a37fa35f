import { CREATOR_TYPES } from '../entity.ts';
import * as carriers from '../vocabularies/carriers.ts';
import * as movingImages from '../vocabularies/moving-images.ts';
import { EMBODIMENT_ROLES, MANIFESTATION_RELATIONSHIPS } from '../vocabularies/relators.ts';
import { CONTRIBUTOR_ROLES } from '../vocabularies/relators.ts';
import * as common from './common.ts';
import { composed, controlled, link, prose, repeatable, transcribed } from './element.ts';
import type { Element } from './element.ts';

const one = (terms: readonly string[]): Partial<Element> => ({ terms });
const many = (terms: readonly string[]): Partial<Element> => ({ terms, repeatable: true });
const headingPart = { heading: true };

// A MARC record transcribes these for each publication, so a manifestation can hold its own.
const transcription: Element[] = [
  common.title('RDA 2.3.2'),
  common.parallelTitle('RDA 2.3.3'),
  common.subtitle('RDA 2.3.4'),
  common.responsibility('RDA 2.4'),
  common.edition('5.2'),
  common.place('5.1.1'),
  common.publisher('5.1.2', headingPart),
  common.publicationDate('5.1.3', headingPart),
  common.copyrightDate('RDA 2.11'),
  transcribed('distributor', 'Distributor', 'RDA 2.9', 'Place, name and date.', repeatable),
  transcribed('manufacturer', 'Manufacturer', 'RDA 2.10', 'Such as its printer.', repeatable),
  common.numbering('RDA 2.6'),
  composed('frequency', 'Frequency', 'RDA 2.14', 'How often issues appear.', repeatable),
  common.seriesStatement('RDA 2.12'),
  common.variantTitle('RDA 2.3.6'),
];

const carrier: Element[] = [
  common.modeOfIssuance('5.3.1'),
  composed('extent', 'Extent', '5.3.2', 'How many pieces, such as “8 reels”.', headingPart),
  controlled('carrier', 'Carrier', '5.3.3', 'The kind of piece (RDA 3.3).', {
    terms: carriers.CARRIERS,
    heading: true,
  }),
  controlled('media', 'Media', 'RDA 3.2', 'The kind of device it needs.', many(carriers.MEDIA)),
  composed('physical-details', 'Physical details', 'RDA 7.15', 'Illustrations and the like.'),
  controlled('broadcast-standard', 'Broadcast standard', '5.3.4', 'For video.', {
    terms: carriers.BROADCAST_STANDARDS,
  }),
  controlled('recording-type', 'Recording type', '5.3.5', 'How the signal is held.', {
    terms: carriers.RECORDING_TYPES,
  }),
  composed('playing-speed', 'Playing speed', '5.3.6', 'With its unit, such as rpm or fps.'),
  controlled('channels', 'Channels', '5.3.7', 'For playback.', one(carriers.CHANNELS)),
  controlled('sound', 'Sound', 'AMIA 5C1', 'Track type or process.', many(movingImages.SOUND)),
  controlled('colour', 'Colour', 'AMIA 5C2', 'Of this copy.', many(movingImages.COLOUR)),
  controlled('projection-trait', 'Projection', 'AMIA 5C4', 'Special needs in showing it.', {
    ...many(movingImages.PROJECTION),
  }),
  controlled('process', 'Process', '5.3.8', 'How it was produced.', many(carriers.PROCESSES)),
  composed('dimensions', 'Dimensions', '5.3.9', 'Height, diameter or gauge, with the unit.'),
  controlled('base-material', 'Base', '5.3.10', 'What it is on.', many(carriers.BASE_MATERIALS)),
  controlled('generation', 'Generation', '5.3.11', 'Its place in the line of copies (AMIA 5E).', {
    terms: [...new Set([...carriers.GENERATIONS, ...movingImages.GENERATIONS])].sort(),
  }),
  controlled('polarity', 'Polarity', '5.3.12', 'For film and fiche.', one(carriers.POLARITIES)),
  controlled('applied-material', 'Applied material', '5.3.13', 'What is on the base.', {
    ...many(carriers.APPLIED_MATERIALS),
  }),
  controlled('file-format', 'Encoding format', '5.3.14', 'For files.', one(carriers.FILE_FORMATS)),
  controlled('tool', 'Needs', '5.3.15', 'The device for using it.', many(carriers.TOOLS)),
  composed('system-requirements', 'System requirements', '5.3.15.1', 'Hardware and software.'),
  composed('illustration-change', 'Illustrations differ', '5.3.16', 'For a serial in this format.'),
  prose('reproduces', 'Reproduction of', '5.4', 'What was copied, when and by whom.'),
  prose('restrictions', 'Restrictions', '0.7', 'Who may have access, and how.', repeatable),
  common.note('5.5'),
];

const access: Element[] = [
  link('related-manifestation', 'Related manifestation', '5', 'What this one is to that one.', {
    repeatable: true,
    targets: ['manifestation'],
    roles: MANIFESTATION_RELATIONSHIPS.map(({ term }) => term),
  }),
  common.issuer('5.6.2'),
  link('contributor', 'Contributor', '5.6', 'Someone who had a hand in only part of it.', {
    repeatable: true,
    targets: CREATOR_TYPES,
    roles: CONTRIBUTOR_ROLES,
  }),
  common.series('RDA 2.12'),
  common.genre('11', { help: 'A form true of this publication alone, such as large print.' }),
  common.isbn('5.6.3.1'),
  common.issn('5.6.3.2'),
  transcribed('publisher-number', 'Publisher’s no.', '5.6.3.3', 'Of any other kind.', repeatable),
  transcribed('issue-number', 'Issue no.', '5.6.3.3.1', 'From a recording’s label.', repeatable),
  transcribed('matrix-number', 'Matrix no.', '5.6.3.3.2', 'Of the master.', repeatable),
  transcribed('plate-number', 'Plate no.', '5.6.3.3.3', 'From the foot of a score.', repeatable),
  transcribed('upc', 'UPC', '5.6.3.4', 'The digits under the bar code.', repeatable),
  composed('url', 'Online', 'RDA 4.6', 'The address where it can be had.', {
    repeatable: true,
    designation: 'Label',
  }),
  composed('related-url', 'Related link', '5.5', 'Its table of contents, its cover or a review.', {
    repeatable: true,
    designation: 'Label',
  }),
];

export const MANIFESTATION_ELEMENTS: Element[] = [
  link('embodies', 'Embodies', '5.6.1', 'What it carries. An album or anthology has several.', {
    parent: true,
    repeatable: true,
    targets: ['expression', 'title-manifestation', 'serial-title'],
    roles: EMBODIMENT_ROLES,
    designation: 'Place on the carrier',
  }),
  ...transcription,
  ...carrier,
  ...access,
];
