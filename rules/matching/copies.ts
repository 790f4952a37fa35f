// Whether two descriptions are of one copy.
import type { Value } from '../entity.ts';
import { normalizedWords } from '../text/normalize.ts';

type Said = readonly Pick<Value, 'element' | 'text' | 'supplied'>[];

/** The location of a copy that is only an address. */
export const ONLINE = 'Online';

const wordsOf = (values: Said, element: string): string[] =>
  values.flatMap((one) =>
    one.element === element && !one.supplied ? normalizedWords(one.text ?? '') : [],
  );

/** A shelf mark or barcode, whatever its case and spacing. */
export const markOf = (text = ''): string => normalizedWords(text).join('');

/** Libraries write "on order" or "0000000" for a copy that has none, and those tell nothing. */
export const barcodesOf = (values: Said): string[] =>
  values
    .flatMap(({ element, text }) => (element === 'barcode' ? markOf(text) : []))
    .filter((mark) => /\d/.test(mark) && !/^0+$|^(\d)\1{3,}$/.test(mark));

export const isOnline = (values: Said): boolean =>
  values.some(({ element, text }) => element === 'location' && text === ONLINE);

/** One location must be part of the other. A supplied one binds nothing. */
export function locationsAgree(a: Said, b: Said): boolean {
  const [fewer, more] = [a, b]
    .map((values) => wordsOf(values, 'location'))
    .sort((one, other) => one.length - other.length);
  return fewer!.every((word) => more!.includes(word));
}

/** Two barcodes decide. Otherwise the shelf marks must agree wherever both have them. */
export function couldBeOneCopy(a: Said, b: Said): boolean {
  const [ours, theirs] = [barcodesOf(a), barcodesOf(b)];
  if (ours.length > 0 && theirs.length > 0) return ours.some((one) => theirs.includes(one));
  const differs = (element: string): boolean => {
    const [one, other] = [a, b].map((values) => wordsOf(values, element).join(''));
    return !!one && !!other && one !== other;
  };
  return (
    isOnline(a) === isOnline(b) &&
    !differs('call-number') &&
    !differs('copy-number') &&
    locationsAgree(a, b)
  );
}
