import { CREATOR_TYPES } from '../entity.ts';
import { ITEM_RELATIONSHIPS, OWNER_ROLES } from '../vocabularies/relators.ts';
import * as common from './common.ts';
import { composed, link, prose, repeatable, transcribed, type Element } from './element.ts';

const headingPart = { heading: true };

export const ITEM_ELEMENTS: Element[] = [
  link('manifestation', 'Copy of', '6', 'The manifestation of which it is one copy.', {
    parent: true,
    targets: ['manifestation'],
  }),
  link(
    'also-contains',
    'Also contains',
    'FRBR 5.3.6',
    'Another title that is bound in this copy.',
    {
      repeatable: true,
      targets: ['manifestation'],
    },
  ),
  composed('location', 'Location', '6.8.3', 'The library, room or vault.', headingPart),
  composed('call-number', 'Call number', '6.8.4', 'Or its accession number.', headingPart),
  composed('copy-number', 'Copy number', '6.8.5', 'Which of several copies.', headingPart),
  transcribed('barcode', 'Barcode', '6.8.2', 'One for each piece.', {
    heading: true,
    repeatable: true,
    designation: 'Piece',
  }),
  composed('holdings', 'Holdings', '6', 'The volumes or issues that this copy has.', {
    repeatable: true,
    designation: 'Supplement or index',
  }),
  composed('url', 'Online', 'RDA 4.6', 'The address of this copy.', {
    repeatable: true,
    designation: 'Label',
  }),
  prose('provenance', 'Provenance', '6.1', 'From whom it was acquired.', repeatable),
  prose('condition', 'Condition', '6.2', 'Any damage, and how bad it is.', repeatable),
  prose(
    'marks',
    'Marks and inscriptions',
    '6.3',
    'Signatures, bookplates, annotations.',
    repeatable,
  ),
  prose('exhibitions', 'Exhibition history', '6.4', 'Where and when it was shown.', repeatable),
  prose('treatment', 'Treatment history', '6.5', 'Conservation done so far.', repeatable),
  prose(
    'scheduled-treatment',
    'Scheduled treatment',
    '6.6',
    'Conservation still to come.',
    repeatable,
  ),
  prose('restrictions', 'Access restrictions', '6.7', 'Who may use it, and how.', repeatable),
  link('owner', 'Owner or custodian', '6.8.1', 'Now or formerly.', {
    repeatable: true,
    targets: CREATOR_TYPES,
    roles: OWNER_ROLES,
  }),
  link('related-item', 'Related item', 'FRBR 5.3.6', 'What this copy is to that one.', {
    repeatable: true,
    targets: ['item'],
    roles: ITEM_RELATIONSHIPS.map(({ term }) => term),
  }),
  common.note('6'),
];
