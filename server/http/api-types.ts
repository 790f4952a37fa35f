// The answers of the HTTP API, which is all that the pages know of the server.
import type { Collision } from '../../events/commands/collisions.ts';
import type { Degression } from '../../events/commands/degress.ts';
import type { RefusalDetails } from '../../events/refusal.ts';
import type { SourceRecord } from '../../events/schemas/events.ts';
import type {
  Difference,
  Reference,
  Result,
  ShownStatement,
} from '../../projections/answers/entities.ts';
import type { Lack } from '../../rules/advice/basic-level.ts';
import type { EntityType } from '../../rules/entity.ts';
import type { Material } from '../../rules/materials.ts';
import type { Account, Role } from '../accounts/roster.ts';

export type * from '../../projections/answers/entities.ts';
export type * from '../../projections/answers/duplicates.ts';
export type * from './uploads/answers.ts';
export type { Account, Role };

// Fields that these queries pass on from the rows that they read.
/** RFC 9457. */
export interface Problem extends RefusalDetails {
  type: 'about:blank';
  title: string;
  status: number;
  detail: string;
}

/** An answer of the API that comes inside a page, so that the app need not wait for it. */
export interface ServedAnswer {
  path: string;
  counts?: boolean | undefined;
  /** It is the first page of a list. */
  paged?: boolean;
  body: unknown;
}

export interface Session {
  account: Account | null;
}

export interface OpenDraft {
  id: string;
  type: EntityType;
  room: string;
  /** Whether its own entity is in the catalog yet. */
  published: boolean;
}

export interface DraftList {
  drafts: (OpenDraft & { heading: string; authors: string[]; editors: string[]; at: string })[];
  next: string | null;
}

export interface Editing {
  /** The accounts that have the draft open now. */
  editors: string[];
  unpublished: boolean;
}

/** A value that could move between two levels, as the request that would move it. */
export interface Move extends Degression {
  summary: string;
  why: string;
}

export interface DraftPreview {
  material: Material;
  /** The heading that each entity of the draft would have, and of each that it links to. */
  headings: Record<string, string>;
  isbd: string[];
  entities: {
    id: string;
    type: EntityType;
    changed: boolean;
    duplicates: Reference[];
    advice: string[];
  }[];
  moves: Move[];
  lacks: Lack[];
}

/** What a write answers: the change that it made, or the proposal that it became. */
export type Written = { change: string; proposal?: never } | { proposal: string; change?: never };

export interface ChangePreview {
  preview: true;
  /** Why it would become a proposal, if it would. */
  needsApproval?: string | undefined;
  /** How many changes it is, and how many entities it touches. */
  changes: number;
  touched: number;
  /** What would become of those entities, or of the first of them. */
  differences: Difference[];
  /** Whether it changes a work's, name's or subject's own part of its heading. */
  renames: boolean;
  /** How many other headings would change with it, and how many entities link to what is renamed. */
  reach: number;
  links: number;
  /** How many other entities would read differently, by their heading or by one that they link to. */
  reached: number;
  /** The first of the other headings. */
  samples: { id: string; type: EntityType; before: string; after: string }[];
  /** For a merge, the elements whose values cannot both stand. */
  clashes: { element: string; label: string; from: ShownStatement[]; into: ShownStatement[] }[];
  /** The first of the pairs of works that would come to share a heading. */
  collisions: { from: Result; into: Result; heading: string; outcome: Collision['outcome'] }[];
  /**
   * Pairs of works, and how many of those are merged; pairs of other entities, which always are;
   * and pairs that one change has no room for.
   */
  collisionCounts: { works: number; merged: number; others: number; left: number };
}

export type PublishPreview = ChangePreview;
export type RevertPreview = ChangePreview;

export interface Accounts {
  accounts: (Account & { blocked: boolean; hasPassword: boolean })[];
  next: string | null;
}

export interface Tokens {
  /** A token is shown once, when it is made. Afterwards it is known by this id. */
  tokens: { id: string; label: string | null; at: string | null }[];
}

export interface Watchlist {
  entities: Reference[];
  next: string | null;
}

export interface SourceRecords {
  records: (Pick<SourceRecord, 'source' | 'controlNumber' | 'marc'> & { reason: string })[];
}
