// The answers of the routes under /api/duplicates.
import type { Reason } from '../../rules/duplicates/reasons.ts';
import type { EntityType } from '../../rules/entity.ts';

/** One of two entities, with enough to judge it by. */
export interface Side {
  id: string;
  type: EntityType;
  heading: string;
  /** For an expression, what tells it from the others. */
  detail?: string | undefined;
  scheme?: string | undefined;
  /** The works under a name or subject, or the publications of a work or expression. */
  count: number;
  /** How many entities link to it. */
  links: number;
  /** The first few of its publications, or of what links to it. */
  examples: string[];
}

export interface Duplicate {
  /** `into` is the likelier survivor. */
  from: Side;
  into: Side;
  score: number;
  reasons: { reason: Reason; text: string }[];
  /** An open proposal to merge them. */
  proposal?: string | undefined;
}

export interface Duplicates {
  total: number;
  /** How many pairs of each type are waiting. */
  counts: Record<string, number>;
  duplicates: Duplicate[];
  next: string | null;
}

export interface Dismissals {
  dismissals: { id: string; at: string; by: string; summary: string; entities: Side[] }[];
  next: string | null;
}

export interface Unconfirmed {
  total: number;
  entities: (Side & { qualifier: string })[];
  next: string | null;
}
