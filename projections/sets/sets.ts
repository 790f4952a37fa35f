import type { Step } from '../../rules/displays/arrays.ts';
import type { EntityType } from '../../rules/entity.ts';
import type { Terms } from './dictionary.ts';
import type { Limits, Tallies } from './limits.ts';
import type { Members } from './members.ts';

export type WordIndex = 'heading_words' | 'keywords';

/** What stands under one work: how many editions, and how many placements have each set of terms. */
export interface WorkContents {
  editions: number;
  placed: { terms: Terms; count: number }[];
}

/** The operations on sets of entities from which searches and arrays are composed. */
export interface Sets {
  /** `match` is in the syntax of FTS5. */
  matching(index: WordIndex, match: string): Members;
  ofType(type: EntityType): Members;
  /** Those that have a heading, and one of the types if any are given. */
  typed(members: Members, types?: readonly EntityType[]): Members;
  step(from: Members, step: Step): Members;
  /** Those that stand under any of the works. */
  under(members: Members, works: Members): Members;
  /** The descriptions that themselves meet the limits. */
  having(limits: Limits): Members;
  /** The works with a description that meets the limits. */
  meeting(works: Members, limits: Limits): Members;
  /** For each term, how many of the works would be left by adding it to the limits. */
  tally(works: Members, limits: Limits): Tallies;
  /** How much stands under each: the placements in a work, and the links to anything. */
  weights(members: Members): Int32Array;
  contentsOf(work: number): WorkContents;
  /** What `find` gives. A large set may be kept under its name until the catalog changes. */
  remembered(name: string, find: () => Members): Members;
  /** Leaves out as many as it can of those that are not among the first in filing order. */
  shortlist(members: Members, count: number): Members;
}
