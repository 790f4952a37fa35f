// When two manifestations may be one edition. They file keys alone, and no facts: few keys are
// shared, and the facts are taken from the entities under those that are.
import { targetsOf, textsOf, type Entity, type Lookup } from '../../entity.ts';
import { placementsOf } from '../../lineage.ts';
import { vetoed, type Comparison } from '../comparison.ts';
import { compareEditions } from '../editions/compare.ts';
import { editionKeys, editionProfile, type EditionProfile } from '../editions/profile.ts';
import type { Facts, Family, Filing } from './match.ts';

export interface Edition extends Facts {
  /** Its own, and then those of the descriptions merged into it, whose pairs it keeps. */
  profiles: EditionProfile[];
  works: string[];
  /** The manifestations that it names as its other formats, its originals and the like. */
  related: string[];
}

/** It reads only the manifestation and its placement, since nothing else has it filed again. */
export function editionOf(manifestation: Entity, lookup: Lookup, merged: Entity[] = []): Edition {
  const placements = placementsOf(manifestation, lookup);
  const { languages, content, year } = placements[0] ?? {};
  const serial =
    textsOf(manifestation, 'mode-of-issuance').includes('serial') ||
    targetsOf(manifestation, 'embodies').some((id) => lookup(id)?.type === 'serial-title');
  const context = { language: languages?.[0], content, year, serial };
  const profile = editionProfile(manifestation.statements, context);
  return {
    id: manifestation.id,
    order: [profile.title.join(' '), profile.years[0], profile.pages[0]].join('\x01'),
    profiles: [profile, ...merged.map(({ statements }) => editionProfile(statements, context))],
    works: placements.map(({ work }) => work),
    related: targetsOf(manifestation, 'related-manifestation'),
  };
}

const ONE_NAME = ['name'];

/**
 * A shared work stands for a shared creator. Two works may have one too, so where the statements of
 * responsibility do not show it, a pair that needs it is given the benefit of the doubt.
 */
function compareProfiles(a: EditionProfile, b: EditionProfile, oneWork: boolean): Comparison {
  const named = compareEditions({ ...a, names: ONE_NAME }, { ...b, names: ONE_NAME });
  if (oneWork || named.verdict === 'different') return named;
  const stated = compareEditions(a, b);
  return stated.verdict === 'different' ? { ...stated, verdict: 'doubtful' } : stated;
}

export function compareManifestations(a: Edition, b: Edition): Comparison {
  if (a.related.includes(b.id) || b.related.includes(a.id)) return vetoed('link between them');
  const oneWork = a.works.some((work) => b.works.includes(work));
  const compare = (one: EditionProfile, other: EditionProfile) =>
    compareProfiles(one, other, oneWork);
  const own = compare(a.profiles[0]!, b.profiles[0]!);
  // With a veto, nothing is said to agree.
  if (own.verdict !== 'different' || own.agree.length === 0) return own;
  const former = a.profiles.flatMap((one, i) =>
    b.profiles.slice(i === 0 ? 1 : 0).map((other) => compare(one, other)),
  );
  const standing = former.some(({ verdict }) => verdict !== 'different');
  return standing ? { ...own, verdict: 'doubtful', score: Math.max(own.score, 0) } : own;
}

/** Two editions meet under several keys. */
const compared = new WeakMap<Edition, Map<Edition, Comparison>>();

export const EDITIONS: Family<Edition> = {
  // Short, since most rows of the table of keys begin with it.
  name: 'm',
  compare(a, b) {
    const known = compared.get(a) ?? compared.set(a, new Map()).get(a)!;
    const { verdict, score } = known.get(b) ?? known.set(b, compareManifestations(a, b)).get(b)!;
    // Halved, to stand among the weights of the other reasons.
    return verdict === 'different'
      ? undefined
      : { reason: 'edition', weight: Math.ceil(score / 2) };
  },
};

/** The likeness key for one of `editionKeys`. */
export const editionKey = (key: string): string => `${EDITIONS.name}|${key}`;
export const isEditionKey = (key: string): boolean => key.startsWith(editionKey(''));

export const editionFilings = ({ profiles }: Edition): Filing[] =>
  profiles.flatMap(editionKeys).map((key) => ({ key: editionKey(key) }));
