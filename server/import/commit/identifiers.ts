// Finds an entity by the numbers that authority records and earlier headings have given it.
import { CREATOR_TYPES, isOneOf, SUBJECT_TYPES, textOf, textsOf } from '../../../rules/entity.ts';
import type { Entity, EntityType } from '../../../rules/entity.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import type { IncomingEntity } from '../../../rules/incoming/description.ts';
import { LOCAL_SCHEME } from '../../../rules/vocabularies/content.ts';
import { scriptOf } from '../../../rules/vocabularies/languages.ts';
import type { PendingImport } from './pending-import.ts';

const familyOf = (type: EntityType): string =>
  isOneOf(CREATOR_TYPES, type) ? 'creator' : isOneOf(SUBJECT_TYPES, type) ? 'subject' : type;

const given = ({ values }: IncomingEntity, element: string) =>
  values.find((value) => value.element === element);

/** A number may be that of a heading's first part, or of the same thing in another scheme. */
export function couldBe(entity: Entity, incoming: IncomingEntity): boolean {
  const scheme = given(incoming, 'scheme')?.text ?? LOCAL_SCHEME;
  const lacks = (element: string): boolean =>
    !!given(incoming, element) && entity.statements.every((one) => one.element !== element);
  return (
    familyOf(entity.type) === familyOf(incoming.type) &&
    (scheme === LOCAL_SCHEME || scheme === textOf(entity, 'scheme')) &&
    !['base', 'whole'].some(lacks)
  );
}

/** `authority` numbers are from authority records, and `identifier` ones from headings in use. */
export function numbered(
  pending: PendingImport,
  by: 'authority' | 'identifier',
  incoming: IncomingEntity,
  numbers = [...(incoming.identifiers ?? []), ...(incoming.cited ?? [])],
): Entity | undefined {
  for (const number of numbers) {
    const entities = pending.grouped(`${by}|${number}`).flatMap((id) => pending.entity(id) ?? []);
    const [only, another] = entities.filter((entity) => couldBe(entity, incoming));
    if (only && !another) return only;
  }
  return undefined;
}

/** With no authority to vouch for it, a number joins only names that have something in common. */
export function resembles(entity: Entity, incoming: IncomingEntity): boolean {
  const [held = '', named = ''] = [textsOf(entity, 'name')[0], given(incoming, 'name')?.text];
  const words = normalize(held)
    .split(' ')
    .filter((word) => word.length > 2);
  const shared = normalize(named)
    .split(' ')
    .some((word) => words.includes(word));
  const subordinate = entity.statements.some(({ element }) => element === 'parent-body');
  return (
    (shared || scriptOf(held) !== scriptOf(named)) &&
    subordinate === !!given(incoming, 'parent-body')
  );
}

export function mark(
  pending: PendingImport,
  id: string,
  identifiers: readonly string[] = [],
): string {
  for (const number of identifiers) pending.group(`identifier|${number}`, id);
  return id;
}

/** Whether an authority record describes the entity. */
export const isEstablished = (pending: PendingImport, id: string): boolean =>
  pending.isFlagged('established', id);
