export type RefusalKind =
  | 'invalid'
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'too-large'
  | 'unavailable';

/** Later work that a revert would undo, and about which a person must decide. */
export interface Conflict {
  /** Names it in the choices that are sent back. */
  key: string;
  entity: { id: string; heading: string };
  /** What has happened to it, as words that follow its heading. */
  cause: string;
  /** The id of the change that did that. */
  change?: string | undefined;
  /** For one statement: its label, what it says now, and what the revert would make it say. */
  statement?: { label: string; now: string | null; reverted: string | null };
  /** Whether it can be reverted all the same. The later work can always be kept. */
  forcible: boolean;
}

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
  /** The first of the conflicts that a revert meets, and how many there are. */
  conflicts?: Conflict[];
  conflictCount?: number;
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
