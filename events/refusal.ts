export type RefusalKind =
  | 'invalid'
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'too-large'
  | 'unavailable';

/** What else a person needs in order to resolve a refusal. */
export interface RefusalDetails {
  /** The entity that is in the way. */
  entity?: { id: string; heading: string };
  /** The id of the change that is in the way. */
  change?: string;
  /** The id of the entity that wants a heading which is taken. */
  claimant?: string;
  /** Qualifiers that would make a heading unique. */
  qualifiers?: string[];
}

/** A request that is turned down for a reason that its maker can understand. Nothing was written. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    message: string,
    readonly details: RefusalDetails = {},
  ) {
    super(message);
  }
}
