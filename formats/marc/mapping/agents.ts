// The persons and bodies of a record, each at the level where it had a hand.
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import type { Coded } from './codes.ts';
import { around, creditedRoles, performerStatements } from './credits.ts';
import { firstOf, from, piecesOf, tagged, type Field } from './field.ts';
import type { Programme } from './music/programme.ts';
import { nameIn, namePieces } from './names.ts';
import { roleNamed, rolesIn, statedRole, surnameIn, type Level, type Role } from './relators.ts';

const ELEMENTS: Record<Level, string> = {
  work: 'creator',
  expression: 'contributor',
  manifestation: 'issuer',
  item: 'owner',
};

/** What a person in a main entry is, by leader/06, unless the record says otherwise. */
const PRINCIPAL_ROLES: Record<string, string> = {
  a: 'author',
  t: 'author',
  i: 'author',
  c: 'composer',
  d: 'composer',
  e: 'cartographer',
  f: 'cartographer',
};

const ISSUES_VIDEOS = /\b(?:video|dvd|home entertainment|distribut\w+|releasing)\b/;

interface Setting {
  fields: Field[];
  coded: Coded;
  programme: Programme | undefined;
  main: Field | undefined;
  responsibility: string;
}

/** Whether a body that a film's record names only put out this issue of it. */
function issuedIt(field: Field, { fields }: Setting): boolean {
  const imprint = tagged(fields, '260 261 264').flatMap((one) => piecesOf(one, 'b'));
  const named = imprint.some(({ text }) => around(field, text));
  return named || ISSUES_VIDEOS.test(normalize(firstOf(field, 'a') ?? ''));
}

function principalRoles(
  field: Field,
  { fields, coded, programme, responsibility }: Setting,
  credited: Role[],
): Partial<Role>[] {
  if (coded.type === 'j') {
    const composed = programme?.composers.includes(field) ? [roleNamed('composer')] : [];
    return [...composed, ...credited];
  }
  const isRepeat = (other: Field): boolean =>
    firstOf(other, 'a') === firstOf(field, 'a') &&
    rolesIn(other).some(({ level }) => level === 'work');
  if (field.tag !== '100' || coded.own || tagged(fields, '700').some(isRepeat)) return [];
  const stated = statedRole(surnameIn(field), responsibility.split(';')[0]!, undefined, true)?.term;
  const gathered = stated === 'editor' || stated === 'compiler';
  const usual = gathered ? stated : PRINCIPAL_ROLES[coded.type];
  return [...(usual ? [roleNamed(usual)] : []), ...credited];
}

function rolesOf(field: Field, setting: Setting): Partial<Role>[] {
  const { fields, coded, programme, main, responsibility } = setting;
  const given = rolesIn(field);
  if (given.length > 0) return given;
  if (firstOf(field, '5')) return [{ level: 'item' }];
  const credited = creditedRoles(field, fields, coded);
  if (field === main && !coded.movingImage) return principalRoles(field, setting, credited);
  if (credited.length > 0) return credited;
  if (programme?.composers.includes(field)) return [roleNamed('composer')];
  if (field.tag.startsWith('1')) return [{ level: 'work' }];
  if (coded.type === 'g' && field.tag !== '700' && issuedIt(field, setting))
    return [{ level: 'manifestation' }];
  if (coded.movingImage) return [];
  const author = main?.tag === '100' ? surnameIn(main) : undefined;
  const stated = field.tag === '700' && statedRole(surnameIn(field), responsibility, author);
  // Whoever stands beside the author on a title page is another.
  const joint =
    stated && stated.level === 'work' && !stated.term && author && coded.content === 'text';
  return joint ? [roleNamed('author')] : stated ? [stated] : [];
}

/** Where a name belongs when nothing says what it did. */
function usualLevel(field: Field, { coded, main }: Setting): Level {
  if (coded.content === 'performed music' || field.tag === '700') return 'expression';
  return main ? 'manifestation' : 'work';
}

/** Whether a name on a disc or in a score had no hand, or none that is known, in its principal piece. */
function isOfAnotherPiece(field: Field, { term }: Partial<Role>, setting: Setting): boolean {
  const { programme, fields, coded, main } = setting;
  if (!programme || field === main) return false;
  if (term === 'composer') return programme.coupled;
  const unlisted =
    !term && field.tag === '700' && coded.type === 'j' && programme.pieces.length > 1;
  return (unlisted && performerStatements(fields).length > 0) || programme.absent.includes(field);
}

export function agentsIn(
  fields: Field[],
  coded: Coded,
  programme: Programme | undefined,
): Record<Level, IncomingValue[]> {
  const agents: ReturnType<typeof agentsIn> = {
    work: [],
    expression: [],
    manifestation: [],
    item: [],
  };
  const [main] = tagged(fields, '100 110 111');
  const responsibility = firstOf(tagged(fields, '245')[0], 'c') ?? '';
  const setting = { fields, coded, programme, main, responsibility };

  for (const field of tagged(fields, '100 110 111 700 710 711')) {
    const to = field.tag.startsWith('7') && firstOf(field, 't') ? undefined : nameIn(field);
    if (!to) continue;
    const principal = field === main && !coded.movingImage;
    const found = rolesOf(field, setting);
    const roles = found.length > 0 ? found : [{}];
    const placeOf = (role: Partial<Role>): string => {
      const { level = usualLevel(field, setting), term } = role;
      if (principal) return 'work principal-creator';
      if (level !== 'item' && isOfAnotherPiece(field, role, setting))
        return 'manifestation contributor';
      // The producer of a recording had no hand in the music.
      if (term === 'producer' && 'ij'.includes(coded.type)) return 'manifestation contributor';
      const own =
        coded.movingImage && level === 'expression' && term !== 'translator' ? 'work' : level;
      return `${own} ${ELEMENTS[own]}`;
    };
    for (const place of new Set(roles.map(placeOf))) {
      const [level, element] = place.split(' ') as [Level, string];
      const terms = roles.flatMap((role) => (placeOf(role) === place && role.term) || []);
      const value = terms.length > 0 ? { element, to, roles: terms } : { element, to };
      agents[level].push(from(field, namePieces(field), value));
    }
  }
  return agents;
}
