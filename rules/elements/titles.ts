// The two levels that can stand between an expression and its manifestations (Yee 0.13, 0.14).
import * as common from './common.ts';
import { composed, link, repeatable, transcribed, type Element } from './element.ts';

const expression = (rule: string): Element =>
  link('expression', 'Title of', rule, 'The expression that appeared under this title.', {
    heading: true,
    parent: true,
    targets: ['expression'],
  });

export const TITLE_MANIFESTATION_ELEMENTS: Element[] = [
  expression('3'),
  common.title('3.1.2', repeatable),
  common.alternativeTitle('3.1.2.1'),
  common.parallelTitle('3.1.2.3'),
  common.subtitle('3.1.2.4'),
  common.responsibility('3.1.3.1'),
  common.expressionResponsibility('3.1.3.2'),
  common.edition('3.1.4'),
  common.place('3.1.5.1'),
  common.publisher('3.1.5.2'),
  common.publicationDate('3.1.5.3', { heading: true }),
  common.seriesStatement('3.1.6'),
  common.modeOfIssuance('3.1.7'),
  common.note('3.1.8'),
  common.isbn('3.1.9'),
  common.variantTitle('3.2.1'),
  common.series('3.2.2'),
  common.issuer('3.2.3'),
];

export const SERIAL_TITLE_ELEMENTS: Element[] = [
  expression('4'),
  link('continues', 'Continues', '4.1.3', 'The title that came just before this one.', {
    targets: ['serial-title'],
  }),
  common.title('4.2.1', repeatable),
  common.alternativeTitle('4.2.1.1'),
  common.parallelTitle('4.2.1.3'),
  common.subtitle('4.2.1.4'),
  common.responsibility('4.2.2', repeatable),
  common.edition('4.2.3'),
  common.place('4.2.4.1', repeatable),
  common.publisher('4.2.4.2', repeatable),
  common.publicationDate('4.2.4.3', { heading: true, repeatable: true }),
  common.numbering('4.2.5'),
  common.chronology('4.2.6'),
  common.seriesStatement('4.2.7'),
  composed('frequency', 'Frequency', '4.2.8', 'The latest first, each with its dates.', repeatable),
  common.modeOfIssuance('4.2.9'),
  composed('illustration', 'Illustrations', '4.2.10', 'What kinds its issues carry.', repeatable),
  common.note('4.2.11'),
  transcribed('issn-l', 'ISSN-L', '4.2.12', 'The linking ISSN for all its formats.', repeatable),
  common.variantTitle('4.3.1'),
  common.series('4.3.2'),
  common.issuer('4.3.3'),
  common.subject('0.14'),
];
