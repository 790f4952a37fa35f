import { CREATOR_TYPES } from '../entity.ts';
import { APPENDAGES, CONTENT_TYPES, MODIFICATIONS } from '../vocabularies/content.ts';
import { LANGUAGES } from '../vocabularies/languages.ts';
import { CONTRIBUTOR_ROLES } from '../vocabularies/relators.ts';
import * as common from './common.ts';
import { composed, controlled, date, link, prose, repeatable, transcribed } from './element.ts';
import type { Element } from './element.ts';

const languages = { repeatable: true, terms: LANGUAGES };
const headingParts = { repeatable: true, heading: true };

export const EXPRESSION_ELEMENTS: Element[] = [
  link('work', 'Expression of', '2.1', 'The work that it realizes.', {
    heading: true,
    parent: true,
    targets: ['work'],
  }),
  composed('version', 'Version name', '2.1', 'A name it is known by, such as “Long version”.', {
    heading: true,
  }),
  controlled('modification', 'Nature of modification', '2.1.1', 'How it differs from the work.', {
    ...headingParts,
    terms: MODIFICATIONS,
  }),
  link('based-on', 'Based on', '2.1', 'The expression from which this one was made.', {
    repeatable: true,
    targets: ['expression'],
    roles: MODIFICATIONS,
  }),
  common.title('2.2.1'),
  common.alternativeTitle('2.2.1.1'),
  common.parallelTitle('2.2.1.3'),
  common.subtitle('2.2.1.4'),
  common.responsibility('2.2.2'),
  common.expressionResponsibility('2.2.3'),
  common.edition('2.2.4'),
  transcribed('scale', 'Scale', '2.2.5', 'As a ratio, such as 1:50,000.', repeatable),
  transcribed('projection', 'Projection', '2.2.6', 'The map projection.', repeatable),
  common.place('2.2.7.1.1'),
  composed('recording-place', 'Place of recording', '2.2.7.1.2', 'Where it was recorded.'),
  common.publisher('2.2.7.2'),
  common.publicationDate('2.2.7.3.1', { heading: true }),
  date('earliest-date', 'Earliest edition here', '2.1', 'Dates its heading if nothing else does.', {
    heading: true,
  }),
  common.copyrightDate('2.2.7.3.2'),
  date('recording-date', 'Date of recording', '2.2.7.3.3', 'A date or span.'),
  common.numbering('2.2.8'),
  common.chronology('2.2.9'),
  date('performance-date', 'Date of performance', '2.2.10', 'Best as YYYYMMDD.', { heading: true }),
  composed('performance-place', 'Place of performance', '2.2.11', 'Where it was performed.'),
  composed('extent', 'Extent', '2.2.12', 'Pages or playing time, true of every copy.'),
  controlled('content', 'Content', '2.2.13', 'Its chief content type (RDA 6.9).', {
    terms: CONTENT_TYPES,
  }),
  controlled('language', 'Language', '2.2.14.1', 'Of the text.', { ...languages, heading: true }),
  controlled('caption-language', 'Captions', '2.2.14.2', 'Their language.', languages),
  controlled('sound-track-language', 'Sound track', '2.2.14.3', 'Its language.', languages),
  controlled('sung-language', 'Sung or spoken in', '2.2.14.4', 'Librettos too.', languages),
  controlled('subtitle-language', 'Subtitles', '2.2.14.5', 'Their language.', languages),
  controlled('intertitle-language', 'Intertitles', '2.2.14.6', 'Their language.', languages),
  controlled('summary-language', 'Summaries in', '2.2.14.7', 'Abstracts too.', languages),
  composed('medium', 'Instrumentation', '2.2.15', 'The forces of this arrangement.', headingParts),
  composed('key', 'Key', '2.2.16', 'The key of this arrangement.', headingParts),
  controlled('appendage', 'Appendages', '2.2.17', 'What comes with the work itself.', {
    repeatable: true,
    terms: APPENDAGES,
  }),
  common.seriesStatement('2.2.18'),
  common.modeOfIssuance('2.2.19'),
  prose('credits', 'Cast and credits', 'AMIA 0E2', 'Those who appear or took part.', repeatable),
  common.note('2.2.20'),
  link('contributor', 'Contributor', '2.3.1', 'A translator, editor, illustrator or performer.', {
    ...headingParts,
    targets: CREATOR_TYPES,
    roles: CONTRIBUTOR_ROLES,
  }),
  common.subject('2.3.2'),
  common.variantTitle('2.3.3'),
  date('access-date', 'Also performed or aired', '2.3.4', 'As YYYYMMDD.', repeatable),
  common.series('2.3.5'),
  common.venue('2.3.6'),
  common.identifier,
];
