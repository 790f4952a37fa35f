// Gathers the entities that some text might name: those that file under it, and those with its words.
import { filedBetween, shortestWith } from '../../../../projections/queries/candidates.ts';
import type { Reader } from '../../../../projections/queries/reader.ts';
import type { Order } from '../../../../projections/views/entries.ts';
import { withoutAnyArticle } from '../../../../rules/text/articles.ts';
import { CREATOR_TYPES, isOneOf, type Entity, type EntityType } from '../../../../rules/entity.ts';
import { BREAKS, filingKey, personalFilingKey } from '../../../../rules/text/filing.ts';
import { ancestorsOf } from '../../../../rules/lineage.ts';
import { PERSONAL_TYPES } from '../../../../rules/matching/reconciliation/entities.ts';
import { unqualified, wordsOf } from '../../../../rules/matching/reconciliation/fit.ts';
import { divisionsOf, withoutDates } from '../../../../rules/matching/reconciliation/persons.ts';
import type { Found } from '../../../../rules/matching/reconciliation/ranking.ts';
import { parseQuery, type SearchTerm } from '../../../../rules/text/search-words.ts';

const MOST_FILED = 100;
const MOST_BY_WORDS = 30;
const MOST_TRIED = 6;
/** The levels that have titles of their own, which lead to their work. */
const TITLED: EntityType[] = ['expression', 'title-manifestation', 'serial-title'];
const LAST = '\u{10ffff}';

type Range = [from: string, before: string];

/** A key by itself, and with a qualifier. Its parts and subdivisions file between the two. */
const namesakesOf = (key: string): Range[] => [
  [key, key + BREAKS.part],
  [key + BREAKS.qualifier, key + BREAKS.word],
];

/** Whoever has the surname, and the first forename or its initial. */
function personalRanges(text: string): Range[] {
  const { name } = withoutDates(text);
  const divided = divisionsOf(name).flatMap(({ surname, forenames }): Range[] => {
    const [first] = wordsOf(forenames);
    if (!first) return namesakesOf(filingKey(surname));
    const lead = filingKey(surname) + BREAKS.surname;
    const [whole, initial] = [lead + first, lead + [...first][0]!];
    return [
      [whole, whole === initial ? whole + LAST : `${whole}!`],
      [initial, `${initial}!`],
    ];
  });
  return [...[text, name].map(personalFilingKey).flatMap(namesakesOf), ...divided];
}

function rangesFor(text: string, type: EntityType): Range[] {
  if (PERSONAL_TYPES.includes(type)) return personalRanges(text);
  const forms = [text, unqualified(text), text.split(/ ?[:/] /)[0]!].flatMap((one) => [
    one,
    withoutAnyArticle(one),
  ]);
  const spelled = forms.flatMap((one) => [
    one,
    one.replace(/ & /g, ' and '),
    one.replace(/ and /gi, ' & '),
  ]);
  return [...new Set(spelled.map(filingKey))].filter(Boolean).flatMap(namesakesOf);
}

/** A cell's quotation marks and asterisks are not a searcher's, and its initials may be spelled out. */
function termsOf(text: string): SearchTerm[] {
  const plain = text.replace(/["“”*]/g, ' ');
  const long = parseQuery(plain.replace(/(?<![^\s.,])[a-z](?:\.|(?!\S))/gi, ' '));
  return long.length > 0 ? long : parseQuery(plain);
}

class CandidateCollector implements Found {
  readonly entities = new Map<Entity, Entity[]>();
  more = false;

  constructor(private readonly reader: Reader) {}

  take(ids: string[]): void {
    for (const found of ids.flatMap((id) => this.reader.entity(id) ?? [])) {
      const entity = TITLED.includes(found.type)
        ? ancestorsOf(found, this.reader.entity)[0]
        : found;
      if (!entity || TITLED.includes(entity.type)) continue;
      const below = this.entities.get(entity) ?? [];
      this.entities.set(entity, entity === found ? below : [...below, found]);
    }
  }

  takeFiled(type: EntityType, ranges: Range[], limit: number, order: Order = 'surname'): void {
    for (const [from, before] of new Map(ranges.map((one) => [one.join(), one])).values()) {
      const ids = filedBetween(this.reader.db, { order, type, from, before }, limit);
      if (ids.length === limit) this.more = true;
      this.take(ids);
    }
  }
}

const withTitled = (types: readonly EntityType[]): readonly EntityType[] =>
  types.includes('work') ? [...types, ...TITLED] : types;

/** `creators` are names that narrow the search for a work with a common title. */
export function findNamed(
  reader: Reader,
  text: string,
  types: readonly EntityType[],
  creators: string[],
): Found {
  const found = new CandidateCollector(reader);
  if (wordsOf(text).length === 0) return found;
  for (const type of withTitled(types)) found.takeFiled(type, rangesFor(text, type), MOST_FILED);
  const byWords = (words: string, among = types): string[] =>
    shortestWith(reader.db, termsOf(words), among, MOST_BY_WORDS);
  for (const words of new Set([text, withoutDates(unqualified(text)).name]))
    found.take(byWords(words));
  for (const creator of types.includes('work') ? creators : []) {
    const { name } = withoutDates(unqualified(reader.of(creator)?.text ?? creator));
    found.take(byWords(`${text} ${name}`, ['work']));
  }
  // One word may be misspelled, or be more than the heading has.
  const terms = termsOf(withoutDates(text).name);
  if (found.entities.size > 0 || terms.length > MOST_TRIED) return found;
  for (const i of terms.keys())
    found.take(shortestWith(reader.db, terms.toSpliced(i, 1), types, MOST_BY_WORDS));
  return found;
}

/** For someone who is still typing. Headings that begin with the text come first. */
export function findBegun(
  reader: Reader,
  text: string,
  types: readonly EntityType[],
  limit: number,
): Entity[] {
  const found = new CandidateCollector(reader);
  const keys = [text, withoutAnyArticle(text)].flatMap((one) => [
    filingKey(one),
    personalFilingKey(one),
  ]);
  const ranges = keys.filter(Boolean).map((key): Range => [key, key + LAST]);
  for (const type of withTitled(types)) {
    found.takeFiled(type, ranges, limit);
    if (isOneOf(CREATOR_TYPES, type)) found.takeFiled(type, ranges, limit, 'forename');
  }
  // The index of words would have to be read nearly whole for a letter or two.
  const typing = /\p{L}{3}$/u.test(text) ? '*' : '';
  const terms = parseQuery(text.replace(/["“”*]/g, ' ') + typing);
  found.take(shortestWith(reader.db, terms, types, limit));
  return [...found.entities.keys()];
}
