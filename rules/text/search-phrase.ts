import { parseQuery, type SearchTerm } from './search-words.ts';

/** A text as one phrase, in which nothing is an operator. Undefined if it has no words. */
export function phraseOf(text: string, prefix = false): SearchTerm | undefined {
  const [term] = parseQuery(`"${text.replace(/["“”]/g, ' ')}"`);
  return term && { ...term, prefix };
}
