// Finds an entity by the numbers that authority records and earlier headings have given it.
import { CREATOR_TYPES, isOneOf, SUBJECT_TYPES, textOf, textsOf } from '../../../rules/entity.ts';
import type { Entity, EntityType } from '../../../rules/entity.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import type { Proposal } from '../../../rules/incoming/description.ts';
import { LOCAL_SCHEME } from '../../../rules/vocabularies/content.ts';
import { scriptOf } from '../../../rules/vocabularies/languages.ts';
import type { Intake } from './intake.ts';

const familyOf = (type: EntityType): string =>
  isOneOf(CREATOR_TYPES, type) ? 'creator' : isOneOf(SUBJECT_TYPES, type) ? 'subject' : type;

const proposed = ({ values }: Proposal, element: string) =>
  values.find((value) => value.element === element);

/** A number may be that of a heading's first part, or of the same thing in another scheme. */
export function couldBe(entity: Entity, proposal: Proposal): boolean {
  const scheme = proposed(proposal, 'scheme')?.text ?? LOCAL_SCHEME;
  const lacks = (element: string): boolean =>
    !!proposed(proposal, element) && entity.statements.every((one) => one.element !== element);
  return (
    familyOf(entity.type) === familyOf(proposal.type) &&
    (scheme === LOCAL_SCHEME || scheme === textOf(entity, 'scheme')) &&
    !['base', 'whole'].some(lacks)
  );
}

/** `authority` numbers are from authority records, and `identifier` ones from headings in use. */
export function numbered(
  intake: Intake,
  by: 'authority' | 'identifier',
  proposal: Proposal,
  numbers = [...(proposal.identifiers ?? []), ...(proposal.cited ?? [])],
): Entity | undefined {
  for (const number of numbers) {
    const entities = intake.grouped(`${by}|${number}`).flatMap((id) => intake.entity(id) ?? []);
    const [only, another] = entities.filter((entity) => couldBe(entity, proposal));
    if (only && !another) return only;
  }
  return undefined;
}

/** With no authority to vouch for it, a number joins only names that have something in common. */
export function resembles(entity: Entity, proposal: Proposal): boolean {
  const [held = '', given = ''] = [textsOf(entity, 'name')[0], proposed(proposal, 'name')?.text];
  const words = normalize(held)
    .split(' ')
    .filter((word) => word.length > 2);
  const shared = normalize(given)
    .split(' ')
    .some((word) => words.includes(word));
  const subordinate = entity.statements.some(({ element }) => element === 'parent-body');
  return (
    (shared || scriptOf(held) !== scriptOf(given)) &&
    subordinate === !!proposed(proposal, 'parent-body')
  );
}

export function mark(intake: Intake, id: string, identifiers: readonly string[] = []): string {
  for (const number of identifiers) intake.group(`identifier|${number}`, id);
  return id;
}

/** Whether an authority record describes the entity. */
export const isEstablished = (intake: Intake, id: string): boolean =>
  intake.isFlagged('established', id);
