// A summary made from what a change would do, for its maker to keep or alter.
import type { Difference } from '../../projections/answers/history.ts';
import { everydayLabel } from '../../rules/displays/work-lines.ts';
import { elementOf } from '../../rules/elements/index.ts';
import { LEVEL_TYPES, isOneOf } from '../../rules/entity.ts';

const [LONGEST_HEADING, MOST_ELEMENTS] = [90, 3];

export function quoted(heading: string | null): string {
  const letters = [...(heading ?? '')];
  return `“${letters.length > LONGEST_HEADING ? `${letters.slice(0, LONGEST_HEADING).join('')}…` : heading}”`;
}

function ofStatements({ type, statements, after }: Difference): string {
  const labels = statements.map((one) =>
    elementOf(type, (one.after ?? one.before)!.element)?.label.toLowerCase(),
  );
  const elements = [...new Set(labels)];
  const named =
    elements.slice(0, MOST_ELEMENTS).join(', ') +
    (elements.length > MOST_ELEMENTS ? ' and more' : '');
  if (statements.every(({ before }) => !before)) return `Add ${named} to ${quoted(after)}`;
  return `${statements.every((one) => !one.after) ? 'Remove' : 'Change'} ${named} of ${quoted(after)}`;
}

function ofOne(difference: Difference): string {
  const { type, before, after, mergedInto, partedFrom, statements } = difference;
  if (mergedInto) return `Merge ${quoted(before)} into ${quoted(mergedInto.heading)}`;
  if (partedFrom) return `Part ${quoted(after)} from ${quoted(partedFrom.heading)}`;
  if (before === null) return `Add the ${everydayLabel(type)} ${quoted(after)}`;
  if (after === null) return `Delete the ${everydayLabel(type)} ${quoted(before)}`;
  if (difference.protected !== undefined)
    return `${difference.protected ? 'Protect' : 'Unprotect'} ${quoted(after)}`;
  const renamed = before !== after && (type === 'work' || !isOneOf(LEVEL_TYPES, type));
  if (renamed) return `Rename ${quoted(before)} to ${quoted(after)}`;
  return statements.length > 0 ? ofStatements(difference) : `Change ${quoted(after)}`;
}

/** It names the one thing that tells most: a merge, else a new description, else the first edit. */
export function summaryOf(differences: Difference[] = []): string {
  const made = (wanted: string) => (one: Difference) => one.before === null && one.type === wanted;
  const telling = [
    (one: Difference) => !!(one.mergedInto ?? one.partedFrom),
    ...['work', 'manifestation', 'expression', 'item'].map(made),
    (one: Difference) => one.before !== null,
    () => true,
  ].flatMap((test) => differences.find(test) ?? []);
  return telling[0] ? ofOne(telling[0]) : '';
}
