// The matches among the entities under one key. They grow with the entities, not with their square.
import { compareText, type EntityType } from '../../entity.ts';
import { EDITIONS } from './editions.ts';
import { EXPRESSIONS } from './expressions.ts';
import { HEADINGS, IDENTIFIERS, ISBNS, SHOWN, type Showing } from './filings.ts';
import type { Facts, Family, Match } from './match.ts';
import { BODIES, PERSONS } from './names.ts';
import { REASONS } from './reasons.ts';
import { TERMS } from './subjects.ts';
import { CREATORS, SPELLINGS, TITLES } from './titles.ts';

/** A key that more entities than this share says nothing of any two. */
export const MOST_UNDER_A_KEY = 500;
/** Each is compared with this many of the plainest, and as many of those just before it. */
const REACH = 15;
/** Up to this many under a key, every pair is compared and kept, whatever else is there. */
const UNCROWDED = 2 * REACH;
/** In a crowd, each entity keeps only its best partners. */
const partnersInCrowd = (family: Family<Facts>): number => (family === EDITIONS ? 3 : 1);
/** In a crowd, a vague reason that fits more than this many is dropped. */
const MOST_FITTED = 5;

const FAMILIES = new Map<string, Family<Facts>>(
  [
    HEADINGS,
    IDENTIFIERS,
    ISBNS,
    PERSONS,
    BODIES,
    TITLES,
    SPELLINGS,
    CREATORS,
    EXPRESSIONS,
    TERMS,
    EDITIONS,
  ].map((family) => [family.name, family]),
);

/** A bare name that fits several dated ones is poor evidence for each. */
function discounted(found: Match[], crowded: boolean): Match[] {
  const fitted = new Map<string, number>();
  for (const { a, b, reason } of found) {
    for (const id of [a, b]) fitted.set(id + reason, (fitted.get(id + reason) ?? 0) + 1);
  }
  return found.flatMap((match) => {
    const { a, b, reason, weight, favours } = match;
    if (!REASONS[reason].vague) return match;
    const doubtful = [a, b].filter((id) => id !== favours || reason === 'variant-name');
    const count = Math.max(...doubtful.map((id) => fitted.get(id + reason)!));
    if (crowded && count > MOST_FITTED) return [];
    return { ...match, weight: Math.round((2 * weight) / (count + 1)) };
  });
}

function compared(family: Family<Facts>, type: EntityType, all: readonly Facts[]): Match[] {
  const sorted = all.toSorted(
    (a, b) =>
      compareText(a.order, b.order) ||
      compareText(a.id, b.id) ||
      compareText(JSON.stringify(a), JSON.stringify(b)),
  );
  const seen = new Set<string>();
  const members = sorted.filter(({ id }) => !seen.has(id) && seen.add(id));
  const crowded = members.length > UNCROWDED;
  const found = members.flatMap((later, i) => {
    const near = members.slice(Math.max(REACH, i - REACH), i);
    return [...members.slice(0, Math.min(REACH, i)), ...near]
      .flatMap((earlier) => {
        const likeness = family.compare(earlier, later);
        if (!likeness) return [];
        const weight = likeness.weight ?? REASONS[likeness.reason].weight;
        return { ...likeness, type, a: earlier.id, b: later.id, weight };
      })
      .sort((a, b) => b.weight - a.weight)
      .slice(0, crowded ? partnersInCrowd(family) : undefined);
  });
  return discounted(found, crowded);
}

/** The same, in whatever order the facts are given. In each match `a` is the lesser id. */
export function matchesAmong(key: string, all: readonly Facts[]): Match[] {
  const [name = '', type] = key.split('|', 2);
  const family = FAMILIES.get(name);
  let found = name === SHOWN ? (all as Showing[]).flatMap(({ matches }) => matches) : [];
  if (family && all.length > 1 && all.length <= MOST_UNDER_A_KEY) {
    found = compared(family, family === EDITIONS ? 'manifestation' : (type as EntityType), all);
  }
  return found.map((one) => (one.a < one.b ? one : { ...one, a: one.b, b: one.a }));
}
