// A description that comes from outside, before any of it has been found or made in the catalog.
import { withoutAnyArticle } from '../text/articles.ts';
import type { EntityType, Value } from '../entity.ts';
import { normalize } from '../text/normalize.ts';

export interface ProposedValue extends Omit<Value, 'target'> {
  /** The entity to link to. */
  to?: Proposal;
  /** The field of the source record that gave this value, and which of its subfields. */
  field?: number;
  subfields?: number[];
}

/** A copy, less its link and its origin. A loop is several times as fast as a rest pattern. */
export function valueIn(proposed: ProposedValue): Value {
  const value: Record<string, unknown> = {};
  for (const key in proposed) {
    if (key !== 'to' && key !== 'field' && key !== 'subfields')
      value[key] = proposed[key as keyof ProposedValue];
  }
  return value as unknown as Value;
}

export interface Proposal {
  type: EntityType;
  values: ProposedValue[];
  /** Works have one. */
  key?: WorkKey;
  /** Its numbers in authority files, as matching compares them. */
  identifiers?: string[];
  /** Numbers that may belong to only a part of the heading. They find an entity, and mark none. */
  cited?: string[];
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

export type WorkProposal = Proposal & {
  key: WorkKey;
  /** Set when the key is too weak to identify it: whatever else must agree. */
  distinction?: string | undefined;
  /** For a serial, the numbers of the records that describe it under this title. */
  numbers?: string[];
  /** Its id, where Collocate's export gives that. */
  exportedAs?: string | undefined;
};

/** One title of a serial, and those that its record says belong to the same work. */
export interface SerialEvidence {
  own: WorkProposal;
  year?: number | undefined;
  links: { relation: 'earlier' | 'later' | 'format'; work: WorkProposal; field: number }[];
}

/** A work, by the id and the heading that it had in the catalog that exported the record. */
export interface ExportedWork {
  id: string;
  work: WorkProposal;
  /** Whether its heading had a qualifier that nobody had confirmed, which does not travel. */
  provisional: boolean;
  /** How fully the record spells the heading in parts. Of several records, the highest counts. */
  fidelity: number;
}

export interface Manifested extends ExportedWork {
  /** Each with what its heading adds to the work's. */
  expressions: { id: string; addition: string }[];
}

/** What a record says about which work it belongs to. */
export interface Evidence {
  /** The work that its title proper would name. */
  titled: WorkProposal;
  /** The work that it names outright, and where: a uniform title, an original title. */
  named?: { work: WorkProposal; where: string } | undefined;
  /** The title that it names, as it spells it elsewhere. */
  respelled?: string | undefined;
  /** Its work's numbers in authority files and other catalogs. */
  identifiers: string[];
  /** The principal work comes first. */
  manifested: Manifested[];
  serial?: SerialEvidence | undefined;
  /** For a film, its title with each of its directors. */
  directed: string[];
  /** The work that it retells or dramatizes under the same name and title. */
  adapts?: WorkProposal | undefined;
  /** Whether it is a collection named after one piece in it. */
  eponymous: boolean;
  /** Set when the title is too weak to identify a work: whatever else must agree. */
  distinction?: string | undefined;
  /** A subtitle that says something about the content, normalized. */
  subtitle?: string | undefined;
  /** That subtitle as written, if it is short enough to qualify a heading. */
  subtitleQualifier?: string | undefined;
  language?: string | undefined;
  /** Whether that is its only language. */
  monolingual: boolean;
  /** The language that it says it was translated from. */
  originalLanguage?: string | undefined;
  translated: boolean;
  /** What could tell its work's heading from another's, the best first. */
  qualifiers: string[];
  /** Whether its work takes a qualifier even when the bare heading is free. */
  alwaysQualified: boolean;
}

/** Another record, cited by number, that describes the same work. */
export interface Kin {
  relation: 'alternate' | 'reproduction' | 'translation';
  numbers: string[];
  field: number;
}

/** One bibliographic record, sorted into the levels of description. */
export interface Description {
  evidence: Evidence;
  work: ProposedValue[];
  expression: ProposedValue[];
  manifestation: ProposedValue[];
  items: ProposedValue[][];
  /** Set if more copies follow in instalments: what they cite it by. */
  continued?: string | undefined;
  /** Its own titles, which become variants of the work or of the translation. */
  titles: ProposedValue[];
  /** Links to the other works that it holds. */
  contents: ProposedValue[];
  /** The same for titles that it only lists, which count if they are works known otherwise. */
  listed: ProposedValue[];
  /** The numbers by which other records may cite it. */
  numbers: string[];
  kin: Kin[];
}

/** One authority record. */
export interface Authority {
  heading: Proposal;
  /** Set if Collocate's export wrote the record, for the entity with this id. */
  exported?: Pick<ExportedWork, 'id' | 'provisional'> | undefined;
  /** Set if that entity is an expression. `heading` is then its work's, and `field` links to it. */
  expression?: { work: string; field: number; values: ProposedValue[] } | undefined;
  /** The heading as a variant, for an entity that the catalog has under another. */
  authorized: ProposedValue;
  /** The record's own numbers, then all that lead to the same thing. */
  numbers: string[];
  identifiers: string[];
  /** The variants that could hardly be the heading of anything else. */
  distinctive: Proposal[];
  values: ProposedValue[];
  /** Links that lead to it: each value goes on the entity that it proposes. */
  inverse: ProposedValue[];
}

/** One instalment of a bibliographic record's copies. */
export interface Copies {
  of: string;
  copies: ProposedValue[][];
}

/** One holdings record. */
export interface Holdings {
  /** Its 004. */
  controlNumber: string | undefined;
  /** The numbers that its bibliographic record may have, the surest first. */
  numbers: string[];
  items: ProposedValue[][];
}
