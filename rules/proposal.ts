// A description that comes from outside, before any of it has been found or made in the catalog.
import { withoutAnyArticle } from './articles.ts';
import type { EntityType, Value } from './entity.ts';
import { normalize } from './normalize.ts';

export interface ProposedValue extends Omit<Value, 'target'> {
  /** The entity to link to. */
  to?: Proposal;
  /** The field of the source record that gave this value, and which of its subfields. */
  field?: number;
  subfields?: number[];
}

export interface Proposal {
  type: EntityType;
  values: ProposedValue[];
  /** Works have one. */
  key?: WorkKey;
}

/** What two mentions of one work have in common, however they are punctuated. */
export interface WorkKey {
  /** Empty for a work entered under its title. */
  creator: string;
  title: string;
}

export function titleKey(text: string): string {
  return normalize(withoutAnyArticle(text).replace(/ & /g, ' and ')) || text;
}

export type WorkProposal = Proposal & { key: WorkKey };

/** What a record says about which work it belongs to. */
export interface Evidence {
  /** The work that its title proper would name. */
  titled: WorkProposal;
  /** The work that it names outright, and where: a uniform title, an original title. */
  named?: { work: WorkProposal; where: string } | undefined;
  /** Set when the title is too weak to identify a work: whatever else must agree. */
  distinction?: string | undefined;
  /** A subtitle that says something about the content, normalized. */
  subtitle?: string | undefined;
  /** That subtitle as written, if it is short enough to qualify a heading. */
  subtitleQualifier?: string | undefined;
  language?: string | undefined;
  /** The language that it says it was translated from. */
  originalLanguage?: string | undefined;
  translated: boolean;
  /** What could tell its work's heading from another's, the best first. */
  qualifiers: string[];
  /** Whether its work takes a qualifier even when the bare heading is free. */
  alwaysQualified: boolean;
}

/** One bibliographic record, sorted into the levels of description. */
export interface Description {
  evidence: Evidence;
  work: ProposedValue[];
  expression: ProposedValue[];
  manifestation: ProposedValue[];
  items: ProposedValue[][];
  /** Its own titles, which become variants of the work or of the translation. */
  titles: ProposedValue[];
  /** Links to the other works that it holds. */
  contents: ProposedValue[];
}
