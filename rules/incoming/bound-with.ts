// What a record says of a volume that has several titles in it, each with a record of its own.
import { normalizedWords } from '../text/normalize.ts';

/**
 * - `contains`: this record's copies have the cited title in them.
 * - `within`: the cited record's copies have this title in them.
 * - `with`: the two are together, but the record does not say whose copy has them.
 */
export type BoundRelation = 'contains' | 'within' | 'with';

/** Another record, cited by its number. */
export interface Citation {
  relation: BoundRelation;
  /** Numbers that mean one record only. */
  sure: string[];
  /** Numbers that other libraries may use too, or may have miscopied, so the titles must agree. */
  unsure: string[];
  /** The telling words of the title that it cites. With none, any title agrees. */
  words: string[];
  field?: number | undefined;
}

export interface BoundWith {
  /** Whose barcodes these are. It is empty if the record does not tell. */
  library: string;
  /** Its numbers, beyond those of its description. */
  numbers?: string[] | undefined;
  citations?: Citation[] | undefined;
  /** The copies that it says it is in. */
  barcodes?: string[] | undefined;
  /** The keys of its own title, and of whatever could be a title in its "With" notes. */
  note?: { own: string; named: string[] } | undefined;
}

const MOST_WORDS = 6;

export const tellingWords = (title = ''): string[] =>
  [...new Set(normalizedWords(title))]
    .filter((word) => word.length > 3 || /\P{ASCII}/u.test(word))
    .slice(0, MOST_WORDS);
