// The words of each description (Yee 13.5, 13.6). Linked headings are not copied in: a search
// follows the links, so a rename never has to touch this index.
import { elementOf } from '../../rules/elements/index.ts';
import { isOwnVariant } from '../../rules/vocabularies/relators.ts';
import { isOneOf, LEVEL_TYPES, textsOf, type Statement } from '../../rules/entity.ts';
import { MENTION } from '../../rules/statements/mentions.ts';
import { featuresOf } from '../../rules/features.ts';
import { indexWords, wordsOf } from '../../rules/text/search-words.ts';
import { openingNumber, standardNumber } from '../../rules/text/standard-numbers.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import { unifyHan } from './han-characters.ts';
import type { Stored, View } from './view.ts';
import { wordIndex } from './word-index.ts';

const COLUMNS = ['responsibility', 'titles', 'publisher', 'other'] as const;
export type KeywordColumn = (typeof COLUMNS)[number];

/** Tokens that no text can yield. With them a search can ask for a whole value, or a number. */
export const MARKS = {
  /** Stands between values. `indexWords` puts the same between texts. */
  between: '¦',
  /** Follows a title, a subtitle, a publisher or an identifier. */
  end: '§',
  /** Follows an ISBN or ISSN in its standard form. */
  number: '¤',
} as const;

/** A controlled term as one token, which only that very term yields. */
export const featureToken = (term: string): string => `¶${wordsOf(term).replaceAll(' ', '¶')}`;

const BETWEEN = ` ${MARKS.between} `;
const STANDARD_NUMBERS = ['isbn', 'issn', 'issn-l'];

/** The elements that can be searched apart from the rest. */
const PLACES = new Map(
  Object.entries({
    responsibility: 'responsibility expression-responsibility',
    titles: 'title parallel-title variant-title earlier-title',
    subtitles: 'subtitle alternative-title',
    publisher: 'publisher',
    identifiers: 'upc publisher-number issue-number matrix-number plate-number url',
  }).flatMap(([place, elements]) => elements.split(' ').map((one) => [one, place] as const)),
);

export const KEYWORDS: View = wordIndex('keywords', [...COLUMNS]);

export function clearKeywords(db: Db, n: number): void {
  db.run(sql`DELETE FROM keywords WHERE rowid = ${n}`);
}

/** The ISBN or ISSN that a text opens with, as it is indexed. */
export function standardNumberIn(typed: string): string | undefined {
  return standardNumber(openingNumber(typed));
}

/** Some libraries list the ISBNs of all a set's volumes in one subfield. */
function standardNumbersIn(typed: string): string[] {
  const texts = [typed, ...(typed.match(/\d[\d-]{8,}x?/gi) ?? [])];
  return [...new Set(texts.flatMap((text) => standardNumberIn(text) ?? []))];
}

const unlinked = ({ text = '' }: Statement): string => text.replace(MENTION, ' ');

/** Each run of statements with their ends marked, and then the other spellings of their words. */
function marked(runs: Statement[][]): string {
  const respellings: string[] = [];
  const ended = (statement: Statement): string => {
    const [words, ...others] = indexWords([unlinked(statement)]).split(BETWEEN);
    respellings.push(...others);
    return `${words} ${MARKS.end}`;
  };
  return [...runs.map((run) => run.map(ended).join(' ')), ...respellings].join(BETWEEN);
}

const alone = (statements: Statement[]): Statement[][] => statements.map((one) => [one]);

/** A subtitle runs on from the title proper in its script. */
function titleRuns(titles: Statement[], subtitles: Statement[]): Statement[][] {
  const runs = alone(titles);
  for (const subtitle of subtitles) {
    const run = runs.find(([one]) => one?.element === 'title' && one.script === subtitle.script);
    if (run) run.push(subtitle);
    else runs.push([subtitle]);
  }
  return runs;
}

export function writeKeywords(db: Db, entity: Stored): void {
  if (!isOneOf(LEVEL_TYPES, entity.type)) return;
  const texts = entity.statements
    .filter(isOwnVariant)
    .filter(
      ({ element, text }) =>
        text !== undefined && elementOf(entity.type, element)?.kind !== 'controlled',
    );
  const placed = (place?: string): Statement[] =>
    texts.filter(({ element }) => PLACES.get(element) === place);
  const numbers = textsOf(entity, ...STANDARD_NUMBERS)
    .flatMap(standardNumbersIn)
    .map((number) => `${number} ${MARKS.number}`);
  const other = [indexWords(placed().map(unlinked)), marked(alone(placed('identifiers')))];
  const features = featuresOf(entity).flatMap((term) => [wordsOf(term), featureToken(term)]);
  const columns = [
    indexWords(placed('responsibility').map(({ text = '' }) => text)),
    marked(titleRuns(placed('titles'), placed('subtitles'))),
    marked(alone(placed('publisher'))),
    [...other, ...numbers, features.join(' ')].filter(Boolean).join(BETWEEN),
  ];
  db.run(sql`INSERT INTO keywords (rowid, responsibility, titles, publisher, other)
    VALUES (${entity.n}, ${columns.map(unifyHan)})`);
}
