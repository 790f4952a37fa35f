// Collocate's export writes an element that has no field as a note that opens with its label.
import { ELEMENTS } from '../../../rules/elements/index.ts';
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { from, piecesOf, type Field } from './field.ts';
import type { Level } from './tables/rule.ts';

/** These go in notes too, but would make another heading or another expression of what is read. */
const UNREAD =
  /^(?:title|variant-title|subtitle|date|version|content|language|material-form|qualifier)$/;

const BY_LABEL = new Map(
  (['serial-title', 'manifestation', 'expression', 'work'] as const).flatMap((level) =>
    ELEMENTS[level]
      .filter(({ kind, key }) => kind !== 'link' && !/note$/.test(key))
      .filter(({ key, heading }) =>
        level === 'work' ? !heading && key !== 'language' : !UNREAD.test(key),
      )
      .map(({ label, key }) => [label, { level, element: key }] as const),
  ),
);

export function labelledIn(field: Field): { level: Level; value: IncomingValue } | undefined {
  const pieces = field.tag === '500' || field.tag === '546' ? piecesOf(field, 'a') : [];
  const [, label = '', text] = /^([^:]+): (.+)/.exec(pieces[0]?.text ?? '') ?? [];
  const known = BY_LABEL.get(label);
  if (!known || field.script) return undefined;
  return { level: known.level, value: from(field, pieces, { element: known.element, text }) };
}
