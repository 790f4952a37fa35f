// The matches among the entities under one key. They grow with the entities, not with their square.
import { compareText, type EntityType } from '../../entity.ts';
import { EDITIONS } from './editions.ts';
import { EXPRESSIONS } from './expressions.ts';
import { HEADINGS, IDENTIFIERS, ISBNS, SHOWN, type Showing } from './filings.ts';
import type { Facts, Family, Likeness, Match } from './match.ts';
import { CREATORS, NAMES } from './names.ts';
import { REASONS } from './reasons.ts';
import { TERMS } from './subjects.ts';
import { SPELLINGS, TITLES } from './works.ts';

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
    NAMES,
    TITLES,
    SPELLINGS,
    CREATORS,
    EXPRESSIONS,
    TERMS,
    EDITIONS,
  ].map((family) => [family.name, family]),
);

export const FAMILY_NAMES = [...FAMILIES.keys()];

type Found = Match & Pick<Likeness, 'besides'>;

/** A bare name that fits several dated ones is poor evidence for each. */
function discounted(found: Found[], crowded: boolean): Found[] {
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

function membersOf(family: Family<Facts>, all: readonly Facts[]): Facts[] {
  const inOrder = (a: Facts, b: Facts): number =>
    compareText(a.order, b.order) ||
    compareText(a.id, b.id) ||
    compareText(JSON.stringify(a), JSON.stringify(b));
  const byEntity = new Map<string, Facts[]>();
  for (const facts of all.toSorted(inOrder)) {
    if (!byEntity.get(facts.id)?.push(facts)) byEntity.set(facts.id, [facts]);
  }
  return [...byEntity.values()].flatMap((own) => family.combine?.(own) ?? own[0]!);
}

function matchOf(family: Family<Facts>, type: EntityType, a: Facts, b: Facts): Found[] {
  const likeness = a.id !== b.id && family.compare(a, b, type);
  if (!likeness) return [];
  const weight = likeness.weight ?? REASONS[likeness.reason].weight;
  return [{ ...likeness, type, a: a.id, b: b.id, weight }];
}

function compared(family: Family<Facts>, type: EntityType, all: readonly Facts[]): Match[] {
  const members = membersOf(family, all);
  const crowded = members.length > UNCROWDED;
  const found = members.flatMap((later, i) => {
    const near = members.slice(Math.max(REACH, i - REACH), i);
    return [...members.slice(0, Math.min(REACH, i)), ...near]
      .flatMap((earlier) => matchOf(family, type, earlier, later))
      .sort((a, b) => b.weight - a.weight)
      .slice(0, crowded ? partnersInCrowd(family) : undefined);
  });
  return discounted(found, crowded).flatMap(({ besides, ...match }) =>
    besides ? [match, { type, a: match.a, b: match.b, reason: besides, weight: 0 }] : match,
  );
}

const familyOf = (key: string): [Family<Facts> | undefined, EntityType] => {
  const [name = '', type] = key.split('|', 2);
  return [FAMILIES.get(name), name === EDITIONS.name ? 'manifestation' : (type as EntityType)];
};

/** The matches of one entity, such as a draft, with the others under a key. */
export function matchesWith(key: string, own: Facts, all: readonly Facts[]): Match[] {
  const [family, type] = familyOf(key);
  return family ? membersOf(family, all).flatMap((other) => matchOf(family, type, own, other)) : [];
}

/** The same, in whatever order the facts are given. In each match `a` is the lesser id. */
export function matchesAmong(key: string, all: readonly Facts[]): Match[] {
  const [family, type] = familyOf(key);
  let found = key.startsWith(`${SHOWN}|`)
    ? (all as Showing[]).flatMap(({ matches }) => matches)
    : [];
  if (family && all.length > 1 && all.length <= MOST_UNDER_A_KEY) {
    found = compared(family, type, all);
  }
  return found.map((one) => (one.a < one.b ? one : { ...one, a: one.b, b: one.a }));
}
