// What the rules of likeness share. Entities file facts under keys, and only those under one key
// are ever compared, by those facts alone.
import type { EntityType } from '../../entity.ts';
import type { Evidence, Reason } from './reasons.ts';

/** One reason to think that two entities are one. */
export interface Match extends Evidence {
  type: EntityType;
  a: string;
  b: string;
  /** The one that this reason would have survive. */
  favours?: string | undefined;
}

export interface Facts {
  /** The entity that they are about, which may stand above the one that files them. */
  id: string;
  /** Its place among the others under the key, the plainest first. */
  order: string;
}

export type Likeness = Omit<Match, 'type' | 'a' | 'b' | 'weight'> & {
  weight?: number | undefined;
  /** A second reason, which says more of the first. */
  besides?: Reason;
};

/** A kind of key, with the way in which two entities under it are compared. */
export interface Family<Own extends Facts> {
  name: string;
  compare(a: Own, b: Own, type: EntityType): Likeness | undefined;
  /** Which of one entity's facts under a key, given in order, are compared. By default, the first. */
  combine?(all: Own[]): Own[];
}

export interface Filing {
  key: string;
  /** Absent for an edition, whose facts are taken from the entity when they are needed. */
  facts?: Facts;
}

/** `type` is that of the entities which a match under this key would be of. */
export function filing<Own extends Facts>(
  family: Family<Own>,
  type: EntityType,
  parts: readonly (string | number)[],
  facts: Own,
): Filing {
  return { key: [family.name, type, ...parts].join('|'), facts };
}
