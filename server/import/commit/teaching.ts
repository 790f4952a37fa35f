// What the records of an import say when taken together, as against one at a time.
import type { ExportedWork, WorkKey, IncomingWork } from '../../../rules/incoming/description.ts';

export interface Lesson {
  /** The work that the title belongs to, in the form that most records give it. */
  work: IncomingWork;
  /** Whether any record names this work outright. */
  attested: boolean;
  /** Whether a collection has the title too, after one piece in it. */
  eponymous: boolean;
  language?: string | undefined;
}

export interface Exported extends ExportedWork {
  /** What could set its heading apart again, the best first. */
  qualifiers: string[];
  /** Its original language, where the headings of its expressions show that. */
  language: string | undefined;
}

export interface Teaching {
  lesson(key: WorkKey): Lesson | undefined;
  /** All the titles of the serial that has this one, the latest first. None if it is no serial. */
  titlesOf(serial: IncomingWork): IncomingWork[];
  /** Whether a record gives this id in a 758. */
  isManifested(id: string): boolean;
  /** Whether it is the id of some record's principal expression, which that record describes. */
  isDescribed(id: string): boolean;
  /** The work with an id, as the records of an export give it. */
  exportedWork(id: string): Exported | undefined;
  /** The exported work whose confirmed heading has this key. */
  exportedUnder(key: WorkKey): Exported | undefined;
}

export const keyText = ({ creator, title }: WorkKey): string => `${creator}|${title}`;

/** The key with whatever else must agree. */
export const fullKey = ({ key, distinction }: Pick<IncomingWork, 'key' | 'distinction'>): string =>
  distinction === undefined ? keyText(key) : `${keyText(key)}|${distinction}`;
