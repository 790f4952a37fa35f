// What matching hands to committing. Every decision is in here, so committing only builds.
import type { ExportedWork, IncomingEntity } from '../../../rules/incoming/description.ts';
import type { IncomingValue, IncomingWork } from '../../../rules/incoming/description.ts';

/** A work that some records are of. It is made when the first of them, or a link to it, is committed. */
export interface PlannedWork {
  /** The id that it has, or is to have. */
  id: string;
  /** Whether the catalog had it when it was matched. */
  held: boolean;
  /** Its id in the catalog that exported its records. */
  exportedAs?: string | undefined;
  heading: IncomingWork;
  /** What could tell its heading from another's, the best first. */
  qualifiers: string[];
  alwaysQualified: boolean;
  /** Whether a work that has its heading is another work. */
  apart: boolean;
  /** Whether any record names it outright. */
  attested: boolean;
  /** Whether it is a collection named after one piece in it. */
  eponymous: boolean;
  language?: string | undefined;
  /** For a serial, all its titles, the latest first. */
  titles: IncomingWork[];
}

/** A name in a record that is taken for another form. */
export interface NameJoin {
  field: number;
  /** The record's form: its key, and its heading. */
  key: string;
  form: string;
  as: IncomingEntity;
  reason: string;
}

export interface PlannedEdition {
  /** The manifestation that all its records are to share. The first to be committed makes it. */
  id: string;
  reason: string;
  /** What the edition's other records say of who had a hand in it. */
  contributors: IncomingValue[];
}

/** The decisions about one bibliographic record. */
export interface RecordPlan {
  work: PlannedWork;
  /** Continues “It was put with its work by”. */
  reason: string;
  edition?: PlannedEdition | undefined;
  names: NameJoin[];
  /** Its claims about its work and expression that their other records do not bear out. */
  disputed: string[];
  /** Set if its expression has come out under several titles: the one that it has. */
  title?: IncomingValue | undefined;
  /** The work that it is made from or about. */
  source?: { work: PlannedWork | string; role: string } | undefined;
}

export interface Exported extends ExportedWork {
  /** What could set its heading apart again, the best first. */
  qualifiers: string[];
  /** Its original language, where the headings of its expressions show that. */
  language: string | undefined;
}

/** What an export in the import says of the ids that it gives. */
export interface Exports {
  /** Whether the id is that of some record's principal expression. Undefined if no record gives it. */
  isDescribed(id: string): boolean | undefined;
  withId(id: string): Exported | undefined;
  /** The exported work whose confirmed heading has this key. */
  under(key: IncomingWork['key']): Exported | undefined;
}

/** What a link in one record may lead to among the others. */
export interface ImportPlan {
  exports: Exports;
  /** The work of the records that have a title, by `fullKey`. */
  workUnder(key: string): PlannedWork | undefined;
  /** The work of the record, or the serial, that has a number. `title` is that record's own. */
  workNumbered(number: string): { work: PlannedWork; title?: string | undefined } | undefined;
  /** Whether any record refers to a work with this key, or has an entry for it. */
  isCited(key: IncomingWork['key']): boolean;
  /** Whether an entity is that of some planned work, and so cannot be that of another. */
  isAnothers(id: string): boolean;
}
