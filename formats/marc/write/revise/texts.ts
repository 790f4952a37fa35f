// Puts a cataloger's edit of a text into the subfields that the text came from.
import type { Lookup } from '../../../../rules/entity.ts';
import { cleaned, unpunctuated } from '../../mapping/punctuation.ts';
import type { DataField, Subfield } from '../../record.ts';
import { nonfilingOf } from '../fields/heading.ts';
import { textFor } from '../fields/statements.ts';
import { closed, closingOf } from '../fields/subfields.ts';
import { marcLocationOf } from '../fields/table.ts';
import type { Provenance } from './source.ts';
import { replaceSubfields } from './splice.ts';

/** The subfields that the importer takes a designation from. */
const DESIGNATIONS: Record<string, string> = {
  isbn: 'q',
  'series-statement': 'v',
  series: 'v',
  url: '3y',
  'related-url': 'y3',
  'contained-in': 'g',
};
/** Which indicator counts a title's nonfiling characters. */
const NONFILING: Record<string, number> = { 245: 1, 440: 1, 740: 0 };
/** Their closing punctuation is part of the text. */
const AS_WRITTEN = /^(5(?!05)..|856|852|876|9..)$/;

/** What the import may put before a text: the label of a note, or the agency of a number. */
const LABELS: Record<string, RegExp> = { note: /^[^:]+: /, identifier: /^\([^)]+\)/ };

/** Subfields at either end that the new text still has stay as they are, with their codes. */
function reword(field: DataField, old: Subfield[], whole: string, asWritten: boolean): void {
  let [text, changed] = [whole, old];
  for (; changed.length > 1; changed = changed.slice(1)) {
    const opening = cleaned(changed[0]![1]);
    const joint =
      text.startsWith(opening) && /^(,|\.| ;| :)? (?=\S)/.exec(text.slice(opening.length));
    if (!joint) break;
    text = text.slice(opening.length + joint[0].length);
  }
  let kept = false;
  for (; changed.length > 1; changed = changed.slice(0, -1)) {
    const written = cleaned(changed.at(-1)![1]);
    const ending = [written, unpunctuated(written)].find((one) => text.endsWith(` ${one}`));
    if (!ending) break;
    [text, kept] = [text.slice(0, -ending.length - 1), true];
  }
  const [first, ...others] = changed;
  if (!first) return;
  const closing = kept || asWritten ? '' : closingOf(changed.at(-1)![1]);
  field.subfields = field.subfields.filter((one) => !others.includes(one));
  first[1] = closed(kept && field.tag === '852' ? unpunctuated(text) : text, closing);
}

export function redesignate(field: DataField, { holder, was, is }: Provenance): void {
  const codes = DESIGNATIONS[was.element];
  if (!codes || was.designation === is?.designation) return;
  const old = field.subfields.filter(([code]) => codes.includes(code));
  const fresh: Subfield[] = is?.designation ? [[old[0]?.[0] ?? codes.at(-1)!, is.designation]] : [];
  if (old.length > 0) return replaceSubfields(field, old, fresh);
  const mark =
    was.element === 'series' ? ' ;' : marcLocationOf(holder.type, was.element).designation?.[1];
  const at = field.subfields.findLastIndex(([code]) => /[a-z]/.test(code));
  const last = field.subfields[at];
  if (last && mark && fresh.length > 0) last[1] = unpunctuated(last[1]) + mark;
  field.subfields.splice(at + 1, 0, ...fresh);
}

/**
 * Edits a text that is only a part of its subfield: a parallel title, or what follows a label.
 * Tells whether it was one.
 */
function rewordPart(field: DataField, [only, another]: Subfield[], was: string, is = ''): boolean {
  const whole = only && !another ? cleaned(only[1]) : '';
  const at = whole.lastIndexOf(was);
  const [before, after] = [whole.slice(0, at), whole.slice(at + was.length)];
  const parted = /(?:^|[=:] )$/.test(before) && /^(?: [=:] |\W*$)/.test(after);
  if (at < 0 || !parted || !/\p{L}/u.test(before + after)) return false;
  if (is) only![1] = before + is + after;
  else if (field.tag.startsWith('5')) replaceSubfields(field, [only!], []);
  else only![1] = before ? before.slice(0, -3) + after : after.slice(3);
  return true;
}

/** `tag` is the field's own or, for an 880, that of the field that it stands for. */
export function reviseText(
  field: DataField,
  tag: string,
  old: Subfield[],
  provenance: Provenance,
  lookup: Lookup,
): void {
  const { was, is } = provenance;
  redesignate(field, provenance);
  if (rewordPart(field, old, textFor(was, lookup), is && textFor(is, lookup))) return;
  if (!is) return replaceSubfields(field, old, []);
  const label = LABELS[was.element]?.exec(was.text ?? '')?.[0];
  const added =
    label &&
    !old
      .map(([, text]) => cleaned(text))
      .join(' ')
      .includes(label.replace(/: $/, ''));
  const text = textFor(is, lookup);
  if (text !== textFor(was, lookup)) {
    const bare = added && text.startsWith(label) ? text.slice(label.length) : text;
    reword(field, old, bare, AS_WRITTEN.test(tag));
  }
  const indicator = NONFILING[tag];
  const titled = /^(title|variant-title|series-statement)$/.test(was.element);
  if (
    indicator !== undefined &&
    titled &&
    (was.text !== is.text || was.nonfiling !== is.nonfiling)
  ) {
    field.indicators = [...field.indicators].with(indicator, nonfilingOf(is)).join('');
  }
}
