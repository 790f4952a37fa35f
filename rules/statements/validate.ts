import { elementOf } from '../elements/index.ts';
import { typeLabel, type Entity, type Lookup, type Statement } from '../entity.ts';
import { mentionsIn, takesMentions } from './mentions.ts';

/** Why a statement cannot stand in an entity, in words for a cataloger. Undefined if it can. */
export function faultIn(entity: Entity, statement: Statement, lookup: Lookup): string | undefined {
  const element = elementOf(entity.type, statement.element);
  if (!element) {
    return `“${statement.element}” is not an element of any ${typeLabel(entity.type)}.`;
  }
  const { label, targets } = element;
  // The same statement may be repeated in another script.
  const rival = entity.statements.some(
    (s) => s.id !== statement.id && s.element === element.key && s.script === statement.script,
  );
  if (rival && !element.repeatable) return `${label} can be given only once.`;

  if (element.kind !== 'link') {
    if (statement.target !== undefined) return `${label} takes text, not a link.`;
    const mentioned = mentionsIn(statement);
    if (mentioned.length > 0 && !takesMentions(element)) return `${label} cannot hold a link.`;
    if (!mentioned.every(lookup)) return `${label} links to an entity that is not in the catalog.`;
    return statement.text?.trim() ? undefined : `${label} needs some text.`;
  }
  if (statement.target === undefined || statement.text !== undefined) {
    return `${label} takes a link to another entity, not text.`;
  }
  if (statement.target === entity.id) return `${label} cannot link an entity to itself.`;
  const target = lookup(statement.target);
  if (!target) return `${label} links to an entity that is not in the catalog.`;
  if (targets?.includes(target.type)) return undefined;
  return `${label} cannot link to any ${typeLabel(target.type)}.`;
}
