// Fields that several elements share, punctuated as ISBD has them.
import type { DataField } from '../../record.ts';
import { unpunctuated } from '../../mapping/punctuation.ts';
import { closed, closingOf, isText } from './subfields.ts';
import type { Area } from './table.ts';

/** The marks that stand once in an area, and what stands in their place after that. */
const LATER_MARKS: Record<string, string> = { ' /': ' ;' };

/** Adds a value to a field, new or imported, in its place and with its punctuation. */
export function addToArea(field: DataField, area: Area, element: string, text: string): void {
  const [, code, mark] = area.slots.find(([one]) => one === element)!;
  const { subfields } = field;
  const codes = area.slots.map(([, one]) => one);
  const later = codes.slice(codes.lastIndexOf(code) + 1);
  const same = subfields.findLastIndex(([one]) => one === code);
  if (same >= 0 && mark) {
    const old = subfields[same]![1];
    const joined = closed(unpunctuated(old), LATER_MARKS[mark] ?? mark);
    subfields[same] = [code, closed(`${joined} ${text}`, closingOf(old))];
    return;
  }
  if (same >= 0 && code !== 'z') {
    subfields[same] = [code, `${subfields[same]![1]}, ${text}`];
    return;
  }
  const next = subfields.findIndex(([one]) => later.includes(one));
  const last = subfields.findLastIndex((one) => isText(one) || one[0] === '6');
  const at = next >= 0 ? next : last + 1;
  const before = subfields[at - 1];
  let closing = '';
  if (mark && before && isText(before)) {
    closing = closingOf(before[1]);
    subfields[at - 1] = [before[0], closed(unpunctuated(before[1]), mark)];
  }
  if (mark && next >= 0 && !closing) {
    closing = area.slots.find(([, one]) => one === subfields[next]![0])![2];
  }
  subfields.splice(at, 0, [code, closed(text, closing)]);
}
