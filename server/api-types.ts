// The answers of the HTTP API, which is all that the pages know of the server.
import type { Degression } from '../events/commands/degress.ts';
import type { RefusalDetails } from '../events/refusal.ts';
import type { SourceRecord } from '../events/schemas.ts';
import type { Difference, Reference } from '../projections/answers.ts';
import type { Lack } from '../rules/advice/basic-level.ts';
import type { EntityType } from '../rules/entity.ts';
import type { Material } from '../rules/materials.ts';
import type { Account } from './accounts/roster.ts';

export type * from '../projections/answers.ts';
export type { Account };

/** RFC 9457. */
export interface Problem extends RefusalDetails {
  type: 'about:blank';
  title: string;
  status: number;
  detail: string;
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

export interface PublishPreview {
  preview: true;
  differences: Difference[];
  /** Whether it changes a work's, name's or subject's own part of its heading. */
  renames: boolean;
  /** How many other headings would change with it, and how many entities link to what is renamed. */
  reach: number;
  links: number;
}

export interface RevertPreview {
  preview: true;
  /** How many changes would be undone, and how many entities that would touch. */
  changes: number;
  touched: number;
  /** What would become of the first of those entities. */
  differences: Difference[];
}

export interface SourceRecords {
  records: (Pick<SourceRecord, 'source' | 'controlNumber' | 'marc'> & { reason: string })[];
}
