// The keys under which each entity is filed, to meet those that it may be a duplicate of.
import {
  CREATOR_TYPES,
  isOneOf,
  REPLACEABLE_TYPES,
  statementsOf,
  targetsOf,
  textOf,
  textsOf,
} from '../../entity.ts';
import type { Entity, Lookup } from '../../entity.ts';
import type { Heading, Headings } from '../../headings/index.ts';
import { placementsOf } from '../../lineage.ts';
import { standardNumber } from '../../text/standard-numbers.ts';
import { editionFilings, editionOf } from './editions.ts';
import { expressionFilings } from './expressions.ts';
import { linkedIdentities, namedTogether } from './identities.ts';
import { filing, type Facts, type Family, type Filing, type Match } from './match.ts';
import { nameFilings } from './names.ts';
import { termFilings } from './subjects.ts';
import { creditFilings, translationFilings, workFilings } from './work-filings.ts';

/** The key of every entity with a provisional qualifier. Nothing under it is compared. */
export const UNCONFIRMED = 'unconfirmed';
/** Opens the key under which an entity files the matches that it shows by itself. */
export const SHOWN = 'shown';

export interface Showing extends Facts {
  matches: Match[];
}

export const HEADINGS: Family<Facts> = { name: 'heading', compare: () => ({ reason: 'heading' }) };

/** `order` is the number. */
const numbered = (reason: 'identifier' | 'isbn'): Family<Facts> => ({
  name: reason,
  compare: ({ order }) => ({ reason, detail: order }),
});
export const IDENTIFIERS: Family<Facts> = numbered('identifier');
export const ISBNS: Family<Facts> = numbered('isbn');

const comparable = (identifier: string): string =>
  identifier.toLowerCase().replace(/^https?:\/\/(?:www\.)?|\/$|\s/g, '');

/** A set's number is on each of its volumes. */
function isbnFilings(manifestation: Entity, { id }: Entity): Filing[] {
  return statementsOf(manifestation, 'isbn')
    .filter(({ designation = '' }) => !/\bset\b/i.test(designation))
    .flatMap(({ text = '' }) => standardNumber(text) ?? [])
    .map((order) => filing(ISBNS, 'work', [order], { id, order }));
}

function manifestationFilings(manifestation: Entity, lookup: Lookup, merged: Entity[]): Filing[] {
  const [id, another] = new Set(placementsOf(manifestation, lookup).map(({ work }) => work));
  // What an anthology says is of no one work in it.
  const work = id && !another ? lookup(id) : undefined;
  return [
    ...editionFilings(editionOf(manifestation, lookup, merged)),
    ...(work ? [...isbnFilings(manifestation, work), ...creditFilings(manifestation, work)] : []),
  ];
}

function ownFilings(entity: Entity, heading: Heading, headings: Headings): [Filing[], Match[]] {
  const { type } = entity;
  if (type === 'work') {
    return [workFilings(entity, heading, headings), namedTogether(entity, entity, headings)];
  }
  const work = type === 'expression' && headings.entity(targetsOf(entity, 'work')[0] ?? '');
  if (work) {
    const filings = [
      ...expressionFilings(entity, headings),
      ...translationFilings(work, heading, headings),
    ];
    return [filings, namedTogether(entity, work, headings)];
  }
  if (isOneOf(REPLACEABLE_TYPES, type)) return [termFilings(entity, heading), []];
  if (!isOneOf(CREATOR_TYPES, type) || !heading.own) return [[], []];
  return [nameFilings(entity, heading), linkedIdentities(entity, headings)];
}

/** Where one key comes twice, the first counts. `merged` are those merged into a manifestation. */
export function filingsOf(
  { entity, heading }: { entity: Entity; heading: Heading },
  headings: Headings,
  merged: Entity[] = [],
): Filing[] {
  const { id, type } = entity;
  if (type === 'manifestation') return manifestationFilings(entity, headings.entity, merged);
  const [filings, matches] = ownFilings(entity, heading, headings);
  const facts = { id, order: '' };
  if (heading.identity) filings.push(filing(HEADINGS, type, [heading.identity], facts));
  for (const order of textsOf(entity, 'identifier')) {
    const parts = [textOf(entity, 'scheme') ?? '', comparable(order)];
    filings.push(filing(IDENTIFIERS, type, parts, { id, order }));
  }
  if (entity.statements.some((one) => one.provisional)) filings.push({ key: UNCONFIRMED, facts });
  const showing: Showing = { ...facts, matches };
  return matches.length > 0 ? [...filings, { key: `${SHOWN}|${id}`, facts: showing }] : filings;
}
