// Two fields that a merge or an edit has made equal. Those that came equal go out as they came.
import { unpunctuated } from '../mapping/punctuation.ts';
import type { AnyField, DataField } from '../record.ts';

/** Two copies may well be alike, and an 880 goes with its field. */
const MAY_REPEAT = /^(85[2-5]|8[67].|880|9..)$/;

const textOf = (field: AnyField | undefined): string => JSON.stringify(field);

/** What a field says, apart from its punctuation, identifiers and links to other fields. */
function sayingOf({ tag, indicators, subfields }: DataField): string {
  const said = subfields.filter(([code]) => !/[01568]/.test(code));
  return JSON.stringify([tag, indicators, said.map(([code, text]) => code + unpunctuated(text))]);
}

/** Each field to drop, with the one that stays. `given` has the fields as they came. */
export function doublesIn(
  fields: readonly AnyField[],
  given: ReadonlyMap<AnyField, AnyField>,
): [double: DataField, kept: DataField][] {
  const all = fields.filter(
    (one): one is DataField => 'subfields' in one && !MAY_REPEAT.test(one.tag),
  );
  const changed = all.filter((one) => given.has(one) && textOf(one) !== textOf(given.get(one)));
  if (changed.length === 0) return [];
  const first = new Map<string, DataField>();
  for (const field of [...all.filter((one) => !changed.includes(one)), ...changed])
    if (!first.has(sayingOf(field))) first.set(sayingOf(field), field);
  return changed.flatMap((field) => {
    const kept = first.get(sayingOf(field))!;
    return kept === field ? [] : [[field, kept]];
  });
}
