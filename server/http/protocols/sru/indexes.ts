// The indexes that can be searched, and what each relation means in them. Explain reads this too.
import { identifierKey } from '../../../../formats/marc/mapping/identifiers.ts';
import * as codes from '../../../../projections/queries/records/by-codes.ts';
import * as headings from '../../../../projections/queries/records/by-heading.ts';
import * as text from '../../../../projections/queries/records/by-words.ts';
import {
  both,
  either,
  EVERYTHING,
  NOTHING,
} from '../../../../projections/queries/records/record-set.ts';
import type { RecordSet } from '../../../../projections/queries/records/record-set.ts';
import type { Reader } from '../../../../projections/queries/reader.ts';
import { standardNumberIn } from '../../../../projections/views/keywords.ts';
import { phraseOf } from '../../../../rules/text/search-phrase.ts';
import type { SearchTerm } from '../../../../rules/text/search-words.ts';
import { languageName } from '../../../../rules/vocabularies/languages.ts';
import { textOf, type Word } from './cql/term.ts';
import { Diagnostic } from './diagnostics.ts';

type Search = (words: Word[], reader: Reader) => RecordSet;
type Relations = Record<string, Search>;

export interface Index {
  title: string;
  /** With the prefixes of `CONTEXT_SETS`. */
  names: string[];
  relations: Relations;
  scan?: headings.HeadingList[];
}

/** The identifiers of each context set, the current one first. */
export const CONTEXT_SETS: Record<string, string[]> = {
  cql: ['info:srw/cql-context-set/1/cql-v1.2', 'info:srw/cql-context-set/1/cql-v1.1'],
  dc: ['info:srw/cql-context-set/1/dc-v1.1', 'http://purl.org/dc/elements/1.1/'],
  bath: ['http://zing.z3950.org/cql/bath/2.0/'],
  rec: ['info:srw/cql-context-set/2/rec-1.1', 'info:srw/cql-context-set/2/rec-1.0'],
};

const orNothing = (all: RecordSet[], combine: typeof both): RecordSet =>
  all.length > 0 ? all.reduce(combine) : NOTHING;

const termsOf = (words: Word[]): SearchTerm[] =>
  words.flatMap((word) => phraseOf(word.text, word.truncated) ?? []);

function literal(words: Word[]): string {
  if (words.every(({ truncated }) => !truncated)) return textOf(words);
  throw new Diagnostic(28, '*', 'A whole value, a number or a code cannot be truncated.');
}

/** So many words were copied from somewhere, and are cheaper to find as a phrase. */
const MOST_UNORDERED = 16;

const inWords = (find: (term: SearchTerm) => RecordSet, exact: Search): Relations => {
  const adj: Search = (words) => {
    const early = words.slice(0, -1).find(({ truncated }) => truncated);
    if (early) throw new Diagnostic(49, `${early.text}*`, 'In a phrase, truncate the last word.');
    const phrase = phraseOf(textOf(words), words.at(-1)?.truncated);
    return phrase ? find(phrase) : NOTHING;
  };
  const each = (words: Word[]): RecordSet[] => termsOf(words).map((term) => find(term));
  const all: Search = (words) => orNothing(each(words), both);
  return {
    // Programs send whatever was typed in a box, and few people type a whole title in its order.
    '=': (words, reader) => (words.length > MOST_UNORDERED ? adj : all)(words, reader),
    adj,
    all,
    any: (words) => orNothing(each(words), either),
    '==': exact,
  };
};

const headed = (find: (term: SearchTerm) => RecordSet, ...scan: headings.HeadingList[]) => ({
  relations: inWords(find, (words, reader) => headings.withHeading(reader, scan, literal(words))),
  scan,
});

const inValues = (find: (value: string, reader: Reader) => RecordSet): Relations => {
  const one: Search = (words, reader) => find(literal(words), reader);
  const each = (words: Word[], reader: Reader): RecordSet[] =>
    words.map((word) => one([word], reader));
  return {
    '=': one,
    adj: one,
    all: (words, reader) => orNothing(each(words, reader), both),
    any: (words, reader) => orNothing(each(words, reader), either),
    '==': one,
  };
};

const asPhrase = (find: (term: SearchTerm) => RecordSet, value: string): RecordSet => {
  const phrase = phraseOf(value);
  return phrase ? find(phrase) : NOTHING;
};

function numbered(value: string, ...lengths: number[]): RecordSet {
  const number = standardNumberIn(value);
  return number && lengths.includes(number.length) ? text.withStandardNumber(number) : NOTHING;
}

const withLccn = (value: string, reader: Reader): RecordSet =>
  codes.withAgencyNumber(reader, identifierKey(`(DLC)${value}`));

function identified(value: string, reader: Reader): RecordSet {
  const standard = /^(urn:)?(is[bs]n:? ?)?[\d\s\p{Pd}]+x?$/iu.test(value);
  return [
    standard ? numbered(value, 8, 13) : NOTHING,
    asPhrase(text.withIdentifier, value),
    codes.withControlNumber(reader, value),
    withLccn(value, reader),
  ].reduce(either);
}

function year(value: string): number {
  if (/^\d{1,4}$/.test(value)) return Number(value);
  throw new Diagnostic(36, value, 'Give a year, such as 1813.');
}

const years =
  (span: (given: number) => [first: number, last: number]): Search =>
  (words) =>
    codes.fromYears(...span(year(literal(words))));

const [before, after] = [years((one) => [0, one - 1]), years((one) => [one + 1, 9999])];

const DATES: Relations = {
  ...inValues((value) => codes.fromYears(year(value), year(value))),
  '<': before,
  '>': after,
  '<=': years((one) => [0, one]),
  '>=': years((one) => [one, 9999]),
  '<>': (words, reader) => either(before(words, reader), after(words, reader)),
  within(words) {
    const [first, last, more] = words.map((word) => year(literal([word])));
    if (last !== undefined && more === undefined) return codes.fromYears(first!, last);
    throw new Diagnostic(36, textOf(words), 'Give two years, such as "1811 1817".');
  },
};

/** By its code or its English name. */
function language(value: string): RecordSet {
  const named = /^[a-z]{2,3}$/i.test(value) ? languageName(value.toLowerCase()) : undefined;
  return codes.inLanguage(named ?? value);
}

const creators = headed(text.withCreator, headings.CREATORS);

/** Nobody can know whether a name is entered surname first, so its words may come in any order. */
const inOneName: Search = (words) => {
  const terms = termsOf(words);
  return terms.length > 0 ? text.withCreator(...terms) : NOTHING;
};

export const SERVER_CHOICE: Index = {
  title: 'Anywhere',
  names: ['cql.serverChoice', 'cql.anywhere', 'cql.keywords', 'cql.anyIndexes', 'cql.allIndexes'],
  ...headed(text.withAnywhere, headings.TITLES, headings.CREATORS, headings.SUBJECTS),
};

export const ALL_RECORDS: Index = {
  title: 'All records',
  names: ['cql.allRecords'],
  relations: { '=': () => EVERYTHING },
};

export const INDEXES: Index[] = [
  SERVER_CHOICE,
  { title: 'Title', names: ['dc.title', 'bath.title'], ...headed(text.withTitle, headings.TITLES) },
  {
    title: 'Creator or contributor',
    names: ['dc.creator', 'dc.author', 'bath.name', 'bath.author', 'bath.personalName'],
    ...creators,
    relations: { ...creators.relations, '=': inOneName },
  },
  {
    title: 'Subject',
    names: ['dc.subject', 'bath.subject'],
    ...headed(text.withSubject, headings.SUBJECTS),
  },
  {
    title: 'Publisher',
    names: ['dc.publisher'],
    relations: inWords(text.withPublisher, (words) =>
      asPhrase(text.withWholePublisher, literal(words)),
    ),
  },
  { title: 'Year of publication', names: ['dc.date'], relations: DATES },
  { title: 'Language', names: ['dc.language'], relations: inValues(language) },
  {
    title: 'Identifier',
    names: ['dc.identifier', 'bath.standardIdentifier'],
    relations: inValues(identified),
  },
  { title: 'ISBN', names: ['bath.isbn'], relations: inValues((value) => numbered(value, 13)) },
  { title: 'ISSN', names: ['bath.issn'], relations: inValues((value) => numbered(value, 8)) },
  { title: 'LCCN', names: ['bath.lccn'], relations: inValues(withLccn) },
  {
    title: 'Control number',
    names: ['rec.id', 'rec.identifier'],
    relations: inValues((value, reader) => codes.withControlNumber(reader, value)),
  },
  ALL_RECORDS,
];
