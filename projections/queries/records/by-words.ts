// The records that have words in a title, a name, a subject, the publisher, or anywhere.
import type { SearchTerm } from '../../../rules/text/search-words.ts';
import { intersection, union, without } from '../../sets/members.ts';
import { MARKS, type KeywordColumn } from '../../views/keywords.ts';
import { matchOf, quotedPhrase } from '../../views/word-index.ts';
import { described, headed } from '../matches.ts';
import { below, either, extended, type LazySet, type RecordSet } from './record-set.ts';

export const CREATOR_LINKS = ['principal-creator', 'creator', 'contributor', 'issuer'];

/** The links by which a work is named after another, whose title and creator are then its too. */
export const NAMED_AFTER = ['whole', 'material-from', 'pre-work-of'];

const LONGEST_TITLE_PROPER = 16;

const keywords =
  (column: KeywordColumn, match: string): LazySet =>
  ({ sets }) =>
    sets.matching('keywords', `${column} : (${match})`);

const headedBy =
  (terms: SearchTerm[]): LazySet =>
  ({ sets }) =>
    headed(sets, terms);

const linking =
  (headings: LazySet, elements: string[]): LazySet =>
  (reader) =>
    reader.sets.step(headings(reader), { way: 'back', elements });

/** A match for values that are the term and no more. */
function whole({ phrases }: SearchTerm): string {
  const quoted = (phrase: string): string => quotedPhrase(`${phrase} ${MARKS.end}`);
  return phrases
    .map((one) => `^${quoted(one)} OR ${quoted(`${MARKS.between} ${one}`)}`)
    .join(' OR ');
}

/** Nothing in a query says where the title proper stops and the subtitle starts. */
function runningOn(term: SearchTerm): SearchTerm {
  const words = term.phrases[0]!.split(' ');
  const broken = words
    .slice(1, LONGEST_TITLE_PROPER + 1)
    .map((_, i) => words.toSpliced(i + 1, 0, MARKS.end).join(' '));
  return { ...term, phrases: [...term.phrases, ...broken] };
}

/** The records of some descriptions, of their parts, and of the collections that hold them. */
export function carrying(descriptions: LazySet): RecordSet {
  const held = extended(
    descriptions,
    { way: 'forth', elements: ['contained-in'] },
    { way: 'back', elements: ['contains'] },
  );
  return below(held, NAMED_AFTER);
}

export const withTitle = (term: SearchTerm): RecordSet =>
  carrying(keywords('titles', matchOf(runningOn(term))));

export const withWholeTitle = (term: SearchTerm): RecordSet =>
  carrying(keywords('titles', whole(runningOn(term))));

export const byCreators = (headings: LazySet): RecordSet =>
  carrying(linking(headings, CREATOR_LINKS));

export const onSubjects = (headings: LazySet): RecordSet => below(linking(headings, ['subject']));

/** The terms must all be in one name, or in its variants. */
export const withCreator = (...terms: SearchTerm[]): RecordSet => byCreators(headedBy(terms));

export const withSubject = (term: SearchTerm): RecordSet => onSubjects(headedBy([term]));

/** The publisher of a higher level counts only for a manifestation that names none. */
function published(match: string): RecordSet {
  const hits = keywords('publisher', match);
  const named = keywords('publisher', `"${MARKS.end}"`);
  return {
    set(reader) {
      const all = below(hits).set(reader);
      return union(intersection(all, hits(reader)), without(all, named(reader)));
    },
  };
}

export const withPublisher = (term: SearchTerm): RecordSet => published(matchOf(term));

export const withWholePublisher = (term: SearchTerm): RecordSet => published(whole(term));

/** Takes an ISBN or ISSN in its standard form. */
export const withStandardNumber = (number: string): RecordSet =>
  below(keywords('other', matchOf({ phrases: [`${number} ${MARKS.number}`], prefix: false })));

export const withIdentifier = (term: SearchTerm): RecordSet =>
  below(keywords('other', whole(term)));

/** Whatever the keyword search looks at, copies included, and all that the fields above do. */
export function withAnywhere(term: SearchTerm): RecordSet {
  const own = extended(({ sets }) => described(sets, term, undefined), {
    way: 'forth',
    elements: ['manifestation'],
  });
  return [below(own), withTitle(term), withCreator(term)].reduce(either);
}
