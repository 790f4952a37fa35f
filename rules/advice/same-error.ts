// A title that is corrected on one edition may have been copied, error and all, into its work's heading.
import { isWithinEdits } from '../matching/titles/spelling.ts';

const MOST_EDITS = 2;

/** The other title with the same words put right, if it has them. A rewording corrects nothing. */
export function correctedAlike(before: string, after: string, other: string): string | undefined {
  const [old, now] = [before.split(' '), after.split(' ')];
  if (before === after) return undefined;
  if (other === before && isWithinEdits(before, after, MOST_EDITS)) return after;
  const slips = new Map(
    old.flatMap((word, i): [string, string][] =>
      old.length === now.length && word.length > 2 && isWithinEdits(word, now[i]!, MOST_EDITS)
        ? [[word, now[i]!]]
        : [],
    ),
  );
  const corrected = other
    .split(' ')
    .map((word) => slips.get(word) ?? word)
    .join(' ');
  return corrected === other ? undefined : corrected;
}
