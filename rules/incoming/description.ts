// A description that comes from outside, before any of it has been found or made in the catalog.
import { withoutAnyArticle } from '../text/articles.ts';
import type { EntityType, Value } from '../entity.ts';
import { normalize } from '../text/normalize.ts';
import type { BoundWith } from './bound-with.ts';

export interface IncomingValue extends Omit<Value, 'target'> {
  /** The entity to link to. */
  to?: IncomingEntity;
  /** The field of the source record that gave this value, and which of its subfields. */
  field?: number;
  subfields?: number[];
}

/** A copy, less its link and its origin. A loop is several times as fast as a rest pattern. */
export function valueIn(given: IncomingValue): Value {
  const value: Record<string, unknown> = {};
  for (const key in given) {
    if (key !== 'to' && key !== 'field' && key !== 'subfields')
      value[key] = given[key as keyof IncomingValue];
  }
  return value as unknown as Value;
}

export interface IncomingEntity {
  type: EntityType;
  values: IncomingValue[];
  /** Works have one. */
  key?: WorkKey;
  /** Its numbers in authority files, as matching compares them. */
  identifiers?: string[];
  /** Numbers that may belong to only a part of the heading. They find an entity, and mark none. */
  cited?: string[];
  /** The entity in the catalog that matching has found it to be, whatever its form. */
  known?: string;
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

/** A name as matching compares it. No date or qualifier is ever dropped. */
export function nameKey({ values }: IncomingEntity): string {
  return values
    .filter(({ element }) => element !== 'variant-name' && element !== 'identifier')
    .map(({ text = '', to }) => (to ? nameKey(to) : normalize(text) || text))
    .join(' ');
}

export type IncomingWork = IncomingEntity & {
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
  own: IncomingWork;
  year?: number | undefined;
  links: { relation: 'earlier' | 'later' | 'format'; work: IncomingWork; field: number }[];
}

/** A work, by the id and the heading that it had in the catalog that exported the record. */
export interface ExportedWork {
  id: string;
  work: IncomingWork;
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
  titled: IncomingWork;
  /** The work that it names outright, and where: a uniform title, an original title. */
  named?: { work: IncomingWork; where: string } | undefined;
  /** The title that it names, as it spells it elsewhere. */
  respelled?: string | undefined;
  /** Its work's numbers in authority files and other catalogs. */
  identifiers: string[];
  /** The principal work comes first. */
  manifested: Manifested[];
  serial?: SerialEvidence | undefined;
  /** For a film, its title with each of its directors. */
  directed: string[];
  /** The work that it retells or studies under the same name and title, and which of the two. */
  derives?: { from: IncomingWork; role: 'adaptation' | 'about' } | undefined;
  /** Says that it is made from or about a work with one of these titles, by someone in `credits`. */
  source?: { titles: string[]; credits: string; role: string } | undefined;
  /** Whether it is a volume of several works with no title of its own. */
  gathered: boolean;
  film: boolean;
  genre?: 'novel' | 'play' | undefined;
  /** Whether it is a collection named after one piece in it. */
  eponymous: boolean;
  /** Set when the title is too weak to identify a work: whatever else must agree. */
  distinction?: string | undefined;
  /** A subtitle that says something about the content, or else its host item, and any report number, normalized. */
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
  work: IncomingValue[];
  expression: IncomingValue[];
  /** For a serial, what holds for the run that bore its title. */
  serialTitle: IncomingValue[];
  manifestation: IncomingValue[];
  items: IncomingValue[][];
  /** Set if more copies follow in instalments: what they cite it by. */
  continued?: string | undefined;
  boundWith: BoundWith;
  /** Its own titles, which become variants of the work or of the translation. */
  titles: IncomingValue[];
  /** Links to the other works that it holds. */
  contents: IncomingValue[];
  /** For music, by the field of each of those, the fields of the names that play in it. */
  pieces?: { field: number; performers: number[] }[] | undefined;
  /** Whether those only came with its own work, and are no part of it. */
  coupled?: boolean | undefined;
  /** The same for titles that it only lists, which count if they are works known otherwise. */
  listed: IncomingValue[];
  /** The numbers by which other records may cite it. */
  numbers: string[];
  kin: Kin[];
  /** Its report and classification numbers, which tell one document from the next. */
  reportNumbers: string[];
  /** The year in its coded data. */
  year?: number | undefined;
}

/** One authority record. */
export interface Authority {
  heading: IncomingEntity;
  /** Set if Collocate's export wrote the record, for the entity with this id. */
  exported?: Pick<ExportedWork, 'id' | 'provisional'> | undefined;
  /** Set if that entity is an expression. `heading` is then its work's, and `field` links to it. */
  expression?: { work: string; field: number; values: IncomingValue[] } | undefined;
  /** The heading as a variant, for an entity that the catalog has under another. */
  authorized: IncomingValue;
  /** The record's own numbers, then all that lead to the same thing. */
  numbers: string[];
  identifiers: string[];
  /** The variants that could hardly be the heading of anything else. */
  distinctive: IncomingEntity[];
  values: IncomingValue[];
  /** Links that lead to it: each value goes on the entity that it proposes. */
  inverse: IncomingValue[];
}

/** One instalment of a bibliographic record's copies. */
export interface Copies {
  of: string;
  copies: IncomingValue[][];
}

/** One holdings record. */
export interface Holdings {
  /** Its 004. */
  controlNumber: string | undefined;
  /** The numbers that its bibliographic record may have, the surest first. */
  numbers: string[];
  items: IncomingValue[][];
  boundWith: BoundWith;
}
