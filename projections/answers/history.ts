// The shapes in which queries about the history and its review answer.
import type { ChangeRequest } from '../../events/schemas/requests.ts';
import type { ChangeKind } from '../../events/schemas/events.ts';
import type { EntityType } from '../../rules/entity.ts';
import type { Reference, Result, ShownStatement } from './entities.ts';

/** An entity under the heading that a change gave it, with the one that it had. */
export type Renamed = Reference & { was?: string };

export interface ChangeCredit {
  id: string;
  position: number;
  at: string;
  authors: string[];
  summary: string;
}

export interface HistoryEntry extends ChangeCredit {
  kind: ChangeKind;
  batch?: string;
  /** The change that this one undoes. */
  reverts?: string;
  /** The change that now undoes this one. */
  revertedBy?: string;
  /** The proposal that it carries out. */
  proposal?: string;
  review: 'unreviewed' | 'accepted' | 'reverted';
  /** The reviewer who accepted or approved it. */
  acceptedBy?: string;
  /** The reviewer on whose word it was made. */
  approvedBy?: string;
  comments: number;
  /** How many entities it touched. */
  touched: number;
  /** The first few of them. */
  entities: Renamed[];
  /** In an entity's history, the linked headings by which a change reached it. */
  through?: Renamed[];
  /** How many changes its batch has. */
  batchSize?: number;
}

export interface History {
  /** The entity whose history this is. */
  entity?: Reference;
  changes: HistoryEntry[];
  next: string | null;
  total?: number;
}

export interface Difference {
  id: string;
  type: EntityType;
  /** Whether the entity is in the catalog today. */
  exists: boolean;
  /** Its heading on each side of the change, or null where it did not exist. */
  before: string | null;
  after: string | null;
  statements: { before?: ShownStatement; after?: ShownStatement }[];
  mergedInto?: Reference;
  /** The survivor that it came back from, and the position of that merge. */
  partedFrom?: Reference;
  mergedAt?: number;
  /** Whether its heading is protected afterwards, if that changed. */
  protected?: boolean;
}

/** With the last change that had been made on each side. */
export interface Comparison extends Difference {
  from?: ChangeCredit;
  to?: ChangeCredit;
}

export interface ChangeAnswer extends HistoryEntry {
  differences: Difference[];
  next: string | null;
}

export interface Blame extends Reference {
  statements: (ShownStatement & { change: ChangeCredit })[];
}

export interface Linkers {
  total: number;
  /** Each with the labels of the elements by which it links. */
  links: (Result & { elements: string[] })[];
  next: string | null;
}

export interface Comment {
  id: string;
  position: number;
  at: string;
  author: string;
  /** Null once it has been withdrawn. */
  text: string | null;
  topic: { id: string; kind: 'entity' | 'change' | 'proposal'; title: string };
}

export interface Comments {
  total: number;
  comments: Comment[];
  next: string | null;
}

export interface Proposal extends ChangeCredit {
  action: ChangeRequest['action'];
  /** Why it could not be made at once. */
  reason: string;
  /** What it is about, under the headings of that time. */
  entities: Reference[];
  state: 'open' | 'approved' | 'declined';
  /** Who closed it, with the change that was made or the reason for declining. */
  outcome?: { by: string; at: string; change?: string; summary?: string };
}

export interface ProposalAnswer extends Proposal {
  request: ChangeRequest;
  /** What it would have done when it was proposed, or the first of that. */
  differences: Difference[];
}

export interface Proposals {
  total: number;
  proposals: Proposal[];
  next: string | null;
}
