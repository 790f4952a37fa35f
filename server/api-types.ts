// The answers of the HTTP API, which is all that the pages know of the server.
import type { RefusalDetails } from '../events/refusal.ts';
import type { SourceRecord } from '../events/schemas.ts';
import type { Difference } from '../projections/answers.ts';
import type { EntityType } from '../rules/entity.ts';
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
