// Whether two titles could be those of one publication, for checking a link between records.
import { titleKey, type IncomingEntity, type IncomingValue } from '../../incoming/description.ts';

/** A part's title is its whole's and its own. */
export function titleOf({ values }: IncomingEntity): IncomingValue {
  const whole = values.find(({ element }) => element === 'whole')?.to;
  const own = values.filter(({ element }) => element === 'part-number' || element === 'title');
  const lead = whole && titleOf(whole);
  const text = [lead?.text, own.map((value) => value.text).join(', ')].filter(Boolean).join('. ');
  return { ...(lead ?? own[0]), element: 'title', text };
}

/** A volume may cite its whole set as its other format, so numbers must agree, and most words. */
export function alike(first = '', second = ''): boolean {
  const [a, b] = [titleKey(first).split(' '), titleKey(second).split(' ')];
  const differing = [
    ...a.filter((word) => !b.includes(word)),
    ...b.filter((word) => !a.includes(word)),
  ];
  const numbering = differing.some((word) => /\d|^[ivx]+$/.test(word));
  return !numbering && differing.length <= Math.max(a.length, b.length) / 4;
}

export function couldBeFormats(a: IncomingEntity, b: IncomingEntity): boolean {
  const creators = new Set([a.key?.creator, b.key?.creator].filter(Boolean));
  return creators.size < 2 && alike(titleOf(a).text, titleOf(b).text);
}
