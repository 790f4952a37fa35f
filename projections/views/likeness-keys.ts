// Likeness keys and their facts as they are stored.
import { ENTITY_TYPES } from '../../rules/entity.ts';
import { SHOWN, UNCONFIRMED } from '../../rules/matching/duplicates/filings.ts';
import type { Facts } from '../../rules/matching/duplicates/match.ts';
import { FAMILY_NAMES } from '../../rules/matching/duplicates/matching.ts';
import { shortKey } from '../database/short-key.ts';

const FAMILIES = [SHOWN, ...FAMILY_NAMES];
const TYPES: readonly string[] = ['', ...ENTITY_TYPES];
const FIRST = 'A'.charCodeAt(0);

/** Opens the stored keys of what an entity shows by itself. */
export const STORED_SHOWN = String.fromCharCode(FIRST);

/** A letter for its family, one for its type, and a digest of the whole. */
export function storedKey(key: string): string {
  if (key === UNCONFIRMED) return key;
  const [family = '', type = ''] = key.split('|', 2);
  const places = [FAMILIES.indexOf(family), Math.max(TYPES.indexOf(type), 0)];
  return String.fromCharCode(...places.map((place) => FIRST + place)) + shortKey(key);
}

/** The opening of the key itself, which is all that says how to compare what is under it. */
export const openingOf = (stored: string): string =>
  `${FAMILIES[stored.charCodeAt(0) - FIRST]}|${TYPES[stored.charCodeAt(1) - FIRST]}|`;

/** JSON has no control characters of its own, so each of these can stand for a common piece of it. */
const PIECES = [
  '{"order":""}',
  '"order":"',
  '"text":"',
  '"lead":["',
  '"translated":false',
  '"heading":"',
  '"traits":["',
  '"names":{',
];
const ANY_PIECE = new RegExp(PIECES.map((piece) => piece.replace(/[[{}]/g, '\\$&')).join('|'), 'g');
// eslint-disable-next-line no-control-regex
const ANY_CODE = /[\x01-\x08]/g;

/** They lack their id, where that is of the entity which files them. */
export function storedFacts(facts: Facts, filer: string): string {
  const json = JSON.stringify(facts.id === filer ? { ...facts, id: undefined } : facts);
  return json.replace(ANY_PIECE, (piece) => String.fromCharCode(1 + PIECES.indexOf(piece)));
}

export function factsOf(stored: string, filer: string): Facts {
  const json = stored.replace(ANY_CODE, (code) => PIECES[code.charCodeAt(0) - 1]!);
  return { id: filer, ...(JSON.parse(json) as Omit<Facts, 'id'>) };
}
