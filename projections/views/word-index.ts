import type { SearchTerm } from '../../rules/text/search-words.ts';
import { unifyHan } from './han-characters.ts';
import type { View } from './view.ts';

/**
 * A full-text index with a row for each entity. Text is split into words and normalized before it
 * gets here, so SQLite's plainest tokenizer serves for every script.
 */
export function wordIndex(name: string, columns: string[]): View {
  return {
    schema: `
      CREATE VIRTUAL TABLE ${name} USING fts5 (
        ${columns.join(', ')}, content = '', contentless_delete = 1, tokenize = 'ascii');
      CREATE VIRTUAL TABLE ${name}_places USING fts5vocab (${name}, instance)`,
    // The index is read in the order of its terms, so a sum for each needs no sorting.
    content: {
      [name]: `SELECT term, count(*), sum(tag(doc) * (offset * 128 + unicode(col)) % 2147483647)
        FROM ${name}_places GROUP BY term`,
    },
  };
}

export const quotedPhrase = (phrase: string): string =>
  `"${unifyHan(phrase).replaceAll('"', '""')}"`;

/** A term in the syntax of FTS5. Every phrase is quoted, so no word can act as an operator. */
export function matchOf({ phrases, prefix }: SearchTerm): string {
  const quoted = phrases.map((phrase) => `${quotedPhrase(phrase)}${prefix ? '*' : ''}`);
  return `(${quoted.join(' OR ')})`;
}
