// What every comparison of the matcher answers.

/** The import joins what is the same, and Duplicates offers what is doubtful. */
export type Verdict = 'same' | 'doubtful' | 'different';

export interface Comparison {
  verdict: Verdict;
  /** Higher is likelier. Scores of one kind of entity can be ranked. */
  score: number;
  /** What agrees and what does not, each as a noun phrase: “the year”. */
  agree: string[];
  differ: string[];
}

/** Something that tells two apart, whatever else they share. */
export const vetoed = (by: string): Comparison => ({
  verdict: 'different',
  score: 0,
  agree: [],
  differ: [by],
});

/** “a, b and c”. */
export function inWords(parts: readonly string[]): string {
  return [parts.slice(0, -1).join(', '), parts.at(-1)].filter(Boolean).join(' and ');
}

export const quoted = (text: string): string => `“${text}”`;

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));
