import { elementOf } from '../rules/elements/index.ts';
import type { EntityType, Statement } from '../rules/entity.ts';
import { oneLine } from '../rules/headings/form.ts';

/** A statement as a person has left it, with its text tidied unless that is as it was. */
export function asTyped(type: EntityType, statement: Statement, old?: Statement): Statement {
  const { text: typed, ...rest } = statement;
  if (typed === undefined || typed === old?.text) return statement;
  const long = elementOf(type, rest.element)?.long;
  const text = (long ? typed.trim() : oneLine(typed)).normalize('NFC');
  // Whoever rewords a provisional qualifier has confirmed it.
  if (old && text !== old.text) delete rest.provisional;
  return { ...rest, text };
}
