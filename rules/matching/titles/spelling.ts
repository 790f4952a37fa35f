/** Whether at most so many letters added, dropped, changed or swapped turn one text into the other. */
export function isWithinEdits(a: string, b: string, edits: number): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  if (i === a.length || i === b.length) return true;
  if (edits === 0) return false;
  const rest = (skipA: number, skipB: number): boolean =>
    isWithinEdits(a.slice(i + skipA), b.slice(i + skipB), edits - 1);
  const swapped = a[i] === b[i + 1] && a[i + 1] === b[i];
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (swapped && rest(2, 2));
}

export const isOneEditApart = (a: string, b: string): boolean => isWithinEdits(a, b, 1);

/** Numbers and lone letters tell parts, keys and years apart, however little they differ. */
const numbering = (title: string): string =>
  title
    .split(' ')
    .filter((word) => /\d|^[ivxlc]+$|^.$/u.test(word))
    .join(' ');

const LETTERS_FOR_AN_EDIT = [10, 24];

/** Whether one normalized title could be the other mistyped. */
export function couldBeMistyped(a: string, b: string): boolean {
  const [one, other] = [a.replaceAll(' ', ''), b.replaceAll(' ', '')];
  if (one === other) return a.match(/\d+/g)?.join() === b.match(/\d+/g)?.join();
  const shorter = Math.min(one.length, other.length);
  const edits = LETTERS_FOR_AN_EDIT.filter((letters) => shorter >= letters).length;
  return isWithinEdits(one, other, edits) && numbering(a) === numbering(b);
}
