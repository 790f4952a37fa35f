// The records that have words in a title, a name, a subject, the publisher, or anywhere.
import type { SearchTerm } from '../../../rules/search-words.ts';
import { sql, type Sql } from '../../sql.ts';
import { MARKS, type Column } from '../../views/keywords.ts';
import { matchOf } from '../../views/word-index.ts';
import { descriptionsWith, headingsWith } from '../matches.ts';
import { below, extended, type Found } from './found.ts';

export const CREATOR_LINKS = ['principal-creator', 'creator', 'contributor', 'issuer'];

/** The links by which a work is named after another, whose title and creator are then its too. */
export const NAMED_AFTER = ['whole', 'material-from', 'pre-work-of'];

const LONGEST_TITLE_PROPER = 16;

const keywords = (column: Column, match: string): Sql =>
  sql`SELECT rowid FROM keywords WHERE keywords MATCH ${`${column} : (${match})`}`;

const linking = (headings: Sql, elements: string[]): Sql =>
  sql`SELECT source FROM links WHERE target IN (${headings}) AND element IN (${elements})`;

/** A match for values that are the term and no more. */
function whole({ phrases }: SearchTerm): string {
  const quoted = (phrase: string): string => `"${phrase.replaceAll('"', '""')} ${MARKS.end}"`;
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
export function carrying(descriptions: Sql): Found {
  return below(extended(descriptions, { from: 'contained-in', to: 'contains' }), NAMED_AFTER);
}

export const withTitle = (term: SearchTerm): Found =>
  carrying(keywords('titles', matchOf(runningOn(term))));

export const withWholeTitle = (term: SearchTerm): Found =>
  carrying(keywords('titles', whole(runningOn(term))));

export const byCreators = (headings: Sql): Found => carrying(linking(headings, CREATOR_LINKS));

export const onSubjects = (headings: Sql): Found => below(linking(headings, ['subject']));

/** The terms must all be in one name, or in its variants. */
export const withCreator = (...terms: SearchTerm[]): Found => byCreators(headingsWith(terms));

export const withSubject = (term: SearchTerm): Found => onSubjects(headingsWith([term]));

/** The publisher of a higher level counts only for a manifestation that names none. */
function published(match: string): Found {
  const hits = keywords('publisher', match);
  const named = sql`${keywords('publisher', `"${MARKS.end}"`)} AND rowid = m.n`;
  return {
    set: sql`SELECT n FROM (${below(hits).set}) m WHERE n IN (${hits}) OR NOT EXISTS (${named})`,
  };
}

export const withPublisher = (term: SearchTerm): Found => published(matchOf(term));

export const withWholePublisher = (term: SearchTerm): Found => published(whole(term));

/** Takes an ISBN or ISSN in its standard form. */
export const withStandardNumber = (number: string): Found =>
  below(keywords('other', matchOf({ phrases: [`${number} ${MARKS.number}`], prefix: false })));

export const withIdentifier = (term: SearchTerm): Found => below(keywords('other', whole(term)));

/** Whatever the keyword search looks at, copies included, and all that the fields above do. */
export function withAnywhere(term: SearchTerm): Found {
  const own = extended(descriptionsWith(term, undefined), { from: 'manifestation' });
  return {
    set: sql`${below(own).set} UNION ${withTitle(term).set} UNION ${withCreator(term).set}`,
  };
}
