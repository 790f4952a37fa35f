// The titles, names and subjects of the alphabetical index, and the records under a whole one.
import { withoutAnyArticle } from '../../../rules/text/articles.ts';
import { SUBJECT_TARGETS } from '../../../rules/elements/common.ts';
import { CREATOR_TYPES, type EntityType } from '../../../rules/entity.ts';
import { BREAKS, filingWords } from '../../../rules/text/filing.ts';
import { phraseOf } from '../../../rules/text/search-phrase.ts';
import { selectMembers } from '../../sets/members.ts';
import { sql, type Sql } from '../../database/sql.ts';
import type { Reader } from '../reader.ts';
import * as words from './by-words.ts';
import { either, NOTHING, type LazySet, type RecordSet } from './record-set.ts';

export interface HeadingList {
  types: readonly EntityType[];
  /** Whether the entry `e` belongs to the list. */
  holds: Sql;
  /** The texts under which a typed heading may be filed. */
  readings(text: string): string[];
  /** `entries` are those that have the text as their heading or as a variant. */
  records(entries: LazySet, text: string): RecordSet;
}

const MOST_WORDS = 60;

const linked = (elements: string[]): Sql =>
  sql`EXISTS (SELECT 1 FROM links WHERE target = e.n AND element IN (${elements}))`;

export const TITLES: HeadingList = {
  types: ['work', 'expression', 'title-manifestation', 'serial-title'],
  // The other entries of a work begin with the name of its creator.
  holds: sql`(e.reference AND e.identity IS NULL OR NOT EXISTS (SELECT 1 FROM links
    WHERE source = e.n AND element IN (${['principal-creator', ...words.NAMED_AFTER]})))`,
  readings: (text) => [withoutAnyArticle(text), text],
  records(entries, text) {
    const phrase = phraseOf(text);
    // Only a work's entry has more than the words of a title: a qualifier, an opus number.
    const qualified = words.carrying((reader) => reader.sets.typed(entries(reader), ['work']));
    return phrase ? either(words.withWholeTitle(phrase), qualified) : qualified;
  },
};

export const CREATORS: HeadingList = {
  types: CREATOR_TYPES,
  holds: linked(words.CREATOR_LINKS),
  readings: (text) => [text],
  records: words.byCreators,
};

export const SUBJECTS: HeadingList = {
  types: SUBJECT_TARGETS,
  holds: linked(['subject']),
  // A work's title follows its creator, and files without its article.
  readings: (text) => [
    text,
    text
      .split(/(?<=[.-] )/)
      .map((part, i) => (i > 0 ? withoutAnyArticle(part) : part))
      .join(''),
  ],
  records: words.onSubjects,
};

export const entriesOf = (types: readonly EntityType[]): Sql =>
  sql`entries e WHERE sequence = 'surname' AND type IN (${types})`;

/**
 * The filing keys that typed words may stand for. Punctuation cannot be trusted to tell the breaks
 * between a heading's parts, so each is tried. The first key is the place to start reading from.
 */
export function filingsOf(reader: Reader, list: HeadingList, text: string): string[] {
  const opens = (key: string): boolean =>
    reader.db.value(sql`SELECT 1 FROM ${entriesOf(list.types)}
      AND filing >= ${key} AND filing < ${`${key}\u{10ffff}`} LIMIT 1`) !== undefined;
  return [...new Set(list.readings(text))].flatMap((reading) => {
    const [first = '', ...rest] = filingWords(reading).slice(0, MOST_WORDS);
    let keys = [first];
    for (const word of rest) {
      const stems = keys.flatMap((key) => Object.values(BREAKS).map((mark) => key + mark));
      const found = stems.map((stem) => stem + word).filter(opens);
      keys = found.length > 0 ? found : [(stems.findLast(opens) ?? stems.at(-1)!) + word];
    }
    return keys;
  });
}

/** The records under a heading, typed whole in its preferred form or in a variant. */
export function withHeading(reader: Reader, lists: HeadingList[], text: string): RecordSet {
  const found = lists.map((list) => {
    const filed = sql`filing IN (${filingsOf(reader, list, text)}) AND ${list.holds}`;
    const entries = sql`SELECT DISTINCT n FROM ${entriesOf(list.types)} AND ${filed}`;
    return list.records(({ db }) => selectMembers(db, entries), text);
  });
  return filingWords(text).length > 0 ? found.reduce(either) : NOTHING;
}
