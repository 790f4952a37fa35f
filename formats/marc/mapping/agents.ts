// The persons and bodies of a record, each at the level where it had a hand.
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import type { Coded } from './codes.ts';
import { firstOf, from, tagged, type Field } from './field.ts';
import { nameIn, namePieces } from './names.ts';
import { rolesIn, statedRole, surnameIn, type Level, type Role } from './relators.ts';

const ELEMENTS: Record<Level, string> = {
  work: 'creator',
  expression: 'contributor',
  manifestation: 'issuer',
  item: 'owner',
};

/** Where a name belongs when nothing says what it did. */
function usualLevel(field: Field, underTitle: boolean, coded: Coded): Level {
  if (firstOf(field, '5')) return 'item';
  if (coded.content === 'performed music') return 'expression';
  if (field.tag === '700') return 'expression';
  return underTitle ? 'work' : 'manifestation';
}

export function agentsIn(fields: Field[], coded: Coded): Record<Level, IncomingValue[]> {
  const agents: ReturnType<typeof agentsIn> = {
    work: [],
    expression: [],
    manifestation: [],
    item: [],
  };
  const [main] = tagged(fields, '100 110 111');
  const responsibility = firstOf(tagged(fields, '245')[0], 'c') ?? '';
  const author = main?.tag === '100' ? surnameIn(main) : undefined;

  for (const field of tagged(fields, '100 110 111 700 710 711')) {
    const to = field.tag.startsWith('7') && firstOf(field, 't') ? undefined : nameIn(field);
    if (!to) continue;
    const principal = field === main && !coded.movingImage;
    let roles: Partial<Role>[] = rolesIn(field);
    if (roles.length === 0) {
      const added = !principal && field.tag === '700';
      roles = [(added && statedRole(surnameIn(field), responsibility, author)) || {}];
    }
    const levelOf = ({ level = usualLevel(field, !main, coded), term }: Partial<Role>): Level =>
      principal || (coded.movingImage && level === 'expression' && term !== 'translator')
        ? 'work'
        : level;
    for (const level of new Set(roles.map(levelOf))) {
      const terms = roles.flatMap((role) => (levelOf(role) === level && role.term) || []);
      const element = principal ? 'principal-creator' : ELEMENTS[level];
      const value = terms.length > 0 ? { element, to, roles: terms } : { element, to };
      agents[level].push(from(field, namePieces(field), value));
    }
  }
  return agents;
}
