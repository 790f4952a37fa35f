// Rows that several levels of description share. Each level gives its own rule number.
import { CREATOR_TYPES, SUBJECT_TYPES, type EntityType } from '../entity.ts';
import { MODES_OF_ISSUANCE } from '../vocabularies/content.ts';
import { PUBLISHER_ROLES, SUBJECT_ROLES, VARIANT_TITLE_TYPES } from '../vocabularies/relators.ts';
import { composed, controlled, date, link, prose, repeatable, transcribed } from './element.ts';
import type { Element } from './element.ts';

export const SUBJECT_TARGETS: readonly EntityType[] = [
  ...SUBJECT_TYPES,
  ...CREATOR_TYPES,
  'work',
  'expression',
];

type Shared = (rule: string, traits?: Partial<Element>) => Element;

const shared =
  (row: Element): Shared =>
  (rule, traits) => ({ ...row, rule, ...traits });

export const title = shared(
  transcribed('title', 'Title', '', 'Copy the wording, order and spelling found on the item.', {
    heading: true,
  }),
);
export const parallelTitle = shared(
  transcribed('parallel-title', 'Parallel title', '', 'The title in another language.', repeatable),
);
export const subtitle = shared(
  transcribed('subtitle', 'Subtitle', '', 'Other title words that follow the title.', repeatable),
);
export const alternativeTitle = shared(
  transcribed('alternative-title', 'Alternative title', '', 'Begin with the “or” as it appears.'),
);
export const responsibility = shared(
  transcribed('responsibility', 'Responsibility', '', 'Who made the work, in the item’s words.'),
);
export const expressionResponsibility = shared(
  transcribed(
    'expression-responsibility',
    'Subsidiary responsibility',
    '',
    'Who translated, edited, illustrated or performed it, in the item’s words.',
  ),
);
export const edition = shared(
  transcribed('edition', 'Edition', '', 'The edition or version as it is named.', repeatable),
);
export const place = shared(
  transcribed('place', 'Place of publication', '', 'As found; put “ ; ” between several.'),
);
export const publisher = shared(
  transcribed('publisher', 'Publisher', '', 'The publisher, distributor or broadcaster, as found.'),
);
export const publicationDate = shared(
  transcribed('date', 'Date', '', 'When it came out. Leave a span open while it continues.', {
    date: true,
  }),
);
export const copyrightDate = shared(
  date('copyright-date', 'Copyright date', '', 'With © or ℗, or as YYYYMMDD for an exact day.'),
);
export const numbering = shared(
  transcribed('numbering', 'Numbering', '', 'The first and last issues’ numbers.', repeatable),
);
export const chronology = shared(
  transcribed('chronology', 'Chronology', '', 'The first and last issues’ dates.', repeatable),
);
export const seriesStatement = shared(
  transcribed('series-statement', 'Series statement', '', 'The series as the item names it.', {
    repeatable: true,
    designation: 'Number',
  }),
);
export const series = shared(
  link('series', 'Series', '', 'The series in which it was issued.', {
    repeatable: true,
    targets: ['work'],
    designation: 'Number',
  }),
);
export const modeOfIssuance = shared(
  controlled('mode-of-issuance', 'Mode of issuance', '', 'Whether it came whole or in parts.', {
    repeatable: true,
    terms: MODES_OF_ISSUANCE,
  }),
);
export const variantTitle = shared(
  transcribed('variant-title', 'Variant title', '', 'Another title that a reader may look for.', {
    repeatable: true,
    roles: VARIANT_TITLE_TYPES,
  }),
);
export const subject = shared(
  link('subject', 'Subject', '', 'What it is about or shows. Choose the most specific heading.', {
    repeatable: true,
    targets: SUBJECT_TARGETS,
    roles: SUBJECT_ROLES,
  }),
);
export const genre = shared(
  link('genre', 'Genre/form', '', 'What it is an example of, as opposed to about.', {
    repeatable: true,
    targets: ['genre-form'],
  }),
);
export const venue = shared(
  link('venue', 'Associated place', '', 'A place that matters to it but is not its subject.', {
    repeatable: true,
    targets: ['place', 'corporate-body'],
  }),
);
export const issuer = shared(
  link('issuer', 'Issued by', '', 'The heading of a publisher, distributor or broadcaster.', {
    repeatable: true,
    targets: CREATOR_TYPES,
    roles: PUBLISHER_ROLES,
  }),
);
export const isbn = shared(
  transcribed('isbn', 'ISBN', '', 'As printed. If it is wrong, add the right one too.', {
    repeatable: true,
    designation: 'Binding or volume',
  }),
);
export const issn = shared(transcribed('issn', 'ISSN', '', 'With its hyphen.', repeatable));
export const note = shared(
  prose('note', 'Note', '', 'Anything useful that has no element of its own.', repeatable),
);
export const identifier = composed(
  'identifier',
  'Identifier',
  '0.9.3',
  'Its URI or number in another authority file.',
  repeatable,
);

/** Every type of entity has it. It takes no links, since those can be followed from the other end. */
export const PRIVATE_NOTE: Element = composed(
  'private-note',
  'Private note',
  '0.9',
  'Shown only to catalogers who are logged in. Keep its words out of the summary.',
  repeatable,
);
