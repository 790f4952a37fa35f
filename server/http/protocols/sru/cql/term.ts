// A term's words, with its escapes and masking characters read.
import { Diagnostic } from '../diagnostics.ts';

export interface Word {
  text: string;
  /** It ended in an asterisk. */
  truncated: boolean;
}

const SHORTEST_STEM = 2;

function unmasked(typed: string): Word {
  let truncated = false;
  const text = typed.replace(
    /\\([^]?)|[*?^]/gu,
    (mark, escaped: string | undefined, at: number) => {
      if (escaped !== undefined) {
        if (/[*?^"\\]/.test(escaped)) return escaped;
        throw new Diagnostic(26, escaped || '\\');
      }
      if (mark === '^') throw new Diagnostic(31, mark, 'Use == to match a whole value.');
      // Koha passes on a title's question mark as it was typed.
      if (mark === '?' && !/^\?+[\p{L}\p{N}]/u.test(typed.slice(at))) return mark;
      if (mark === '?') throw new Diagnostic(28, mark, 'Write \\? for a question mark.');
      if (at < typed.length - 1)
        throw new Diagnostic(49, typed, 'An asterisk may only end a word.');
      truncated = true;
      return '';
    },
  );
  // One character can be a word in Chinese, but one letter would match much of the catalog.
  const stem = /[\p{L}\p{N}\p{M}]*$/u.exec(text)![0];
  if (truncated && stem.length < SHORTEST_STEM && !/\p{Lo}/u.test(stem)) {
    throw new Diagnostic(29, SHORTEST_STEM);
  }
  return { text, truncated };
}

export function wordsIn(term: string, masked: boolean): Word[] {
  const literal = (typed: string): Word => ({
    text: typed.replace(/\\(["\\*?^])/g, '$1'),
    truncated: false,
  });
  return (term.match(/\S+/g) ?? []).map(masked ? unmasked : literal);
}

export const textOf = (words: Word[]): string => words.map(({ text }) => text).join(' ');
