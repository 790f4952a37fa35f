// What stands in place of a suppressed text, such as "[Suppressed 12-3]". It names where the text
// is in the log, and so keeps headings distinct and tells nothing of the text. Later changes log
// placeholders as they found them, so their form and numbering are part of the stored format.

const PLACEHOLDER = /(\[Suppressed \d+(?:-\d+)?(?: \w+)?\])/g;

/** `statement` counts the statements of the change from 0. `field` is empty for the main text. */
export function placeholderFor(
  position: number,
  statement: number | undefined,
  field: string,
): string {
  const place = statement === undefined ? position : `${position}-${statement}`;
  return `[Suppressed ${place}${field && ` ${field}`}]`;
}

export const positionIn = (placeholder: string): number => Number(/\d+/.exec(placeholder)![0]);

export const placeholdersIn = (text: string): string[] => text.match(PLACEHOLDER) ?? [];

export const isPlaceholder = (text: string): boolean => placeholdersIn(text)[0] === text;

/** A placeholder for which there is no text stays. */
export const filledIn = (
  text: string,
  textOf: (placeholder: string) => string | undefined,
): string => text.replace(PLACEHOLDER, (placeholder) => textOf(placeholder) ?? placeholder);

export interface HiddenText {
  text: string;
  /** What is shown in its place. */
  shown: string;
}

/** Anything shorter is too likely to recur by chance. */
export const SHORTEST_QUOTATION = 6;

/** A text with a placeholder wherever it quotes a hidden one, in any case. */
export function withoutQuotations(
  text: string,
  hidden: readonly HiddenText[],
  shortest = SHORTEST_QUOTATION,
): string {
  const lower = text.toLowerCase();
  return hidden
    .filter((one) => one.text === text || one.text.length >= shortest)
    .filter((one) => lower.includes(one.text.toLowerCase()))
    .sort((a, b) => b.text.length - a.text.length)
    .reduce((left, one) => withoutQuotation(left, one), text);
}

function withoutQuotation(text: string, { text: quoted, shown }: HiddenText): string {
  // A few letters grow in lower case, and offsets into the text would then be wrong.
  const folded = (one: string): string =>
    one.replace(/[^İ]+/gu, (run) => run.toLowerCase().replaceAll('ς', 'σ'));
  const replaced = (piece: string): string => {
    let at = 0;
    const kept = folded(piece)
      .split(folded(quoted))
      .map(({ length }) => piece.slice(at, (at += length + quoted.length) - quoted.length));
    return kept.join(shown);
  };
  if (text === quoted) return shown;
  return text
    .split(PLACEHOLDER)
    .map((piece, i) => (i % 2 === 0 ? replaced(piece) : piece))
    .join('');
}
