// Changes some subfields of a field, and keeps the punctuation that belongs to their neighbours.
import { unpunctuated } from '../../mapping/punctuation.ts';
import type { DataField, Subfield } from '../../record.ts';
import { closed, closingOf, isText } from '../fields/subfields.ts';

/**
 * Subfields are identified by object and not by index, so that one change does not shift the next.
 */
export function replaceSubfields(
  field: DataField,
  old: readonly Subfield[],
  fresh: Subfield[],
): void {
  const { subfields } = field;
  const present = subfields.filter((one) => old.includes(one));
  const [first] = present;
  if (!first) return;
  const at = subfields.indexOf(first);
  const closing = closingAfter(subfields, present.at(-1)!);
  const rest = subfields.filter((one) => !old.includes(one));
  const last = fresh.at(-1);
  if (last) {
    rest.splice(at, 0, ...fresh.slice(0, -1), [last[0], closed(last[1], closing)]);
  } else {
    // The punctuation that preceded a removed subfield is replaced by the one that followed it.
    const before = rest.slice(0, at).findLast(isText);
    if (before && closingOf(before[1]) && isText(first)) {
      before[1] = closed(unpunctuated(before[1]), closing);
    }
  }
  field.subfields = rest;
}

/** An open date or an abbreviation hides the mark that would follow any other ending. */
function closingAfter(subfields: Subfield[], subfield: Subfield): string {
  const [, text] = subfield;
  const closing = closingOf(text);
  if (closing || !/(\d-|\.)$/.test(text)) return closing;
  const next = subfields.slice(subfields.indexOf(subfield) + 1).find(isText)?.[0];
  return next === undefined || 'tklsp'.includes(next) ? '.' : 'ej'.includes(next) ? ',' : '';
}
