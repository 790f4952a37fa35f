// When two descriptions become one: which statements say the same, and which cannot both stand.
import { elementOf } from '../elements/index.ts';
import { isOneOf, LEVEL_TYPES, type EntityType, type Value } from '../entity.ts';
import { oneLine } from '../headings/form.ts';
import { DESCRIPTION_ONLY } from '../vocabularies/relators.ts';

/** Works, names and subjects have unique headings. What stands under a work does not. */
export function isNamed(type: EntityType): boolean {
  return type === 'work' || !isOneOf(LEVEL_TYPES, type);
}

/** Whether a value is a part of a unique heading, which no merge may alter unasked. */
export function inHeading(type: EntityType, { element, roles }: Value): boolean {
  return isNamed(type) && !!elementOf(type, element)?.heading && !roles?.includes(DESCRIPTION_ONLY);
}

/** What a value says apart from its roles. Case and a closing full stop do not count. */
export function saying({ element, text = '', target, ...rest }: Value): string {
  const words = oneLine(text).toLowerCase().replace(/\.$/, '');
  const kind = element === 'principal-creator' ? 'creator' : element;
  const { language, script, span, designation } = rest;
  return [kind, target ?? words, language, script, span, designation].join('\n');
}

/** Whether a value leaves nothing to add to another that has the same saying. */
export function covers(value: Value, other: Value): boolean {
  if (other.element === 'principal-creator' && value.element !== other.element) return false;
  return (other.roles ?? []).every((role) => value.roles?.includes(role));
}

/** Whether two values want a place that only one can have. */
export function areRivals(type: EntityType, a: Value, b: Value): boolean {
  return (
    a.element === b.element && a.script === b.script && !elementOf(type, a.element)?.repeatable
  );
}
