// How well some text from a spreadsheet fits one form of a heading.
import { normalizedWords } from '../../text/normalize.ts';

export interface Fit {
  /** From 0 to 100. */
  score: number;
  /**
   * `whole`: it gives all that tells the heading from its namesakes. `bare`: it gives the name, and
   * means this heading if it could mean no other. `possible`: it could mean it, which is not enough
   * for a match and is enough to prevent another. `unlike`: they have words in common at most.
   */
  grade: 'whole' | 'bare' | 'possible' | 'unlike';
  /** It fits a variant, and not the heading. */
  variant?: boolean;
}

export const wordsOf = (text: string): string[] => normalizedWords(text.replace(/ & /g, ' and '));

export const sameWords = (a: string, b: string): boolean =>
  wordsOf(a).length > 0 && wordsOf(a).join(' ') === wordsOf(b).join(' ');

export const unqualified = (text: string): string => text.replace(/\s*\([^()]*\)/g, '');

/** Up to 50, by the share of words that two texts have in common. */
export function overlap(a: string, b: string): Fit {
  const [one, other] = [new Set(wordsOf(a)), new Set(wordsOf(b))];
  const shared = [...one].filter((word) => other.has(word)).length;
  return { grade: 'unlike', score: shared && (100 * shared) / (one.size + other.size) };
}

/** The matcher finds them alike but for spelling or form. That ranks, and decides no match. */
export const NEAR: Fit = { grade: 'unlike', score: 48 };

const GRADES = ['unlike', 'possible', 'bare', 'whole'];

export function bestOf(fits: Fit[]): Fit {
  const lead = (a: Fit, b: Fit): number =>
    GRADES.indexOf(b.grade) - GRADES.indexOf(a.grade) || b.score - a.score;
  return fits.toSorted(lead)[0] ?? { grade: 'unlike', score: 0 };
}

/** For a body or a subject. A qualifier is never dropped to make a match. */
export function termFit(text: string, form: string): Fit {
  const qualified = unqualified(form) !== form;
  if (sameWords(text, form)) return { grade: qualified ? 'whole' : 'bare', score: 100 };
  const [given, bare] = [text, unqualified(form)].map((one) => one.replace(/^the /i, ''));
  if (sameWords(given!, bare!))
    return qualified ? { grade: 'possible', score: 80 } : { grade: 'bare', score: 95 };
  if (sameWords(unqualified(text), form)) return { grade: 'possible', score: 70 };
  return overlap(text, form);
}
