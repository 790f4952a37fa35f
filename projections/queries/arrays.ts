import { Refusal } from '../../events/refusal.ts';
import { ARRAYS, type ArrayRule } from '../../rules/displays/arrays.ts';
import { elementOf } from '../../rules/elements/index.ts';
import { typeLabel, type Entity } from '../../rules/entity.ts';
import { roleLabel, SUBDIVISION_ROLES } from '../../rules/vocabularies/relators.ts';
import type { ArraySummary, Results } from '../answers/lists.ts';
import {
  intersection,
  NONE,
  selectMembers,
  union,
  without,
  type Members,
} from '../sets/members.ts';
import { sql } from '../database/sql.ts';
import type { Stored } from '../views/view.ts';
import { list, type Listing } from './listing.ts';
import { walkFrom } from './paths.ts';
import type { Reader } from './reader.ts';

/** An entity and all that stands above it. An array of "other" entities leaves these out. */
function lineOf(reader: Reader, entity: Stored): Stored[] {
  const parents = entity.statements.flatMap(({ element, target = '' }) =>
    elementOf(entity.type, element)?.parent ? lineOf(reader, reader.required(target)) : [],
  );
  return [entity, ...parents];
}

/** A creator's volumes that have no title but those of the works that they contain. */
function volumesBy({ db }: Reader, creator: Stored): Members {
  return selectMembers(
    db,
    sql`SELECT n FROM links JOIN headings ON n = source
      WHERE target = ${creator.n} AND element = 'principal-creator' AND instr(heading, ' ; ')
        AND EXISTS (SELECT 1 FROM links part WHERE part.source = n AND +part.element = 'contains')`,
  );
}

function membersFor(reader: Reader, entity: Stored): (rule: ArrayRule) => Members {
  const line = Int32Array.from(new Set(lineOf(reader, entity).map(({ n }) => n)));
  const walk = walkFrom(reader.sets, entity);
  return ({ paths, volumes, content }) => {
    const members = reader.sets.typed(without(walk(paths), line));
    if (content) return reader.sets.meeting(members, { content });
    return volumes
      ? (volumes === 'only' ? intersection : without)(members, volumesBy(reader, entity))
      : members;
  };
}

export const membersOfArray = (reader: Reader, entity: Stored, name: string): Members =>
  membersFor(reader, entity)(ARRAYS[entity.type].find((rule) => rule.name === name)!);

/** The members of each kind, by its name. */
function kindsOf({ kinds = [] }: ArrayRule, membersOf: (rule: ArrayRule) => Members) {
  const parted = new Map<string, { label: string; members: Members }>();
  let taken = NONE;
  for (const kind of kinds) {
    const own = without(membersOf(kind), taken);
    taken = union(taken, own);
    parted.set(kind.name, {
      label: kind.label,
      members: union(parted.get(kind.name)?.members ?? NONE, own),
    });
  }
  return parted;
}

/** The arrays of an entity that have anything in them. */
export function arraysOf(reader: Reader, id: string): ArraySummary[] {
  const entity = reader.required(id);
  const membersOf = membersFor(reader, entity);
  return ARRAYS[entity.type].flatMap((rule) => {
    const total = membersOf(rule).length;
    if (total === 0) return [];
    const kinds = [...kindsOf(rule, membersOf)].flatMap(([name, { label, members }]) =>
      members.length > 0 ? { name, label, total: members.length } : [],
    );
    // "Other" means nothing unless some are told apart.
    const parted = kinds.some(({ name }) => name !== rule.kinds?.at(-1)?.name);
    return { name: rule.name, label: rule.label, total, kinds: parted ? kinds : undefined };
  });
}

function rolesOf(from: Entity, to: Entity, end: 'forward' | 'inverse'): string[] {
  return from.statements.flatMap(({ element, target, roles = [], designation }) => {
    if (target !== to.id) return [];
    const spoken = roles.filter((role) => !SUBDIVISION_ROLES.includes(role));
    return [...spoken.map((role) => roleLabel(element, role, end)), designation ?? []].flat();
  });
}

/** The descriptions under a work that link to an entity, such as the expressions it translated. */
function linkersUnder(reader: Reader, work: Stored, entity: Stored): Entity[] {
  const ids = reader.db.column<string>(sql`SELECT id FROM entities WHERE n IN (
    SELECT entity FROM placements WHERE work = ${work.n} AND entity <> work
    AND EXISTS (SELECT 1 FROM links WHERE source = entity AND +target = ${entity.n})) ORDER BY id`);
  return ids.map((id) => reader.required(id));
}

export function arrayNamed(
  reader: Reader,
  entity: Stored,
  name: string,
): { rule: ArrayRule; members: Members } {
  const rule = ARRAYS[entity.type].find((one) =>
    [one, ...(one.kinds ?? [])].some((kind) => kind.name === name),
  );
  if (!rule) throw new Refusal('not-found', `No ${typeLabel(entity.type)} has that array.`);
  const membersOf = membersFor(reader, entity);
  const members =
    rule.name === name ? membersOf(rule) : kindsOf(rule, membersOf).get(name)!.members;
  return { rule, members };
}

export function arrayOf(reader: Reader, id: string, name: string, listing: Listing): Results {
  const entity = reader.required(id);
  const { rule, members } = arrayNamed(reader, entity, name);
  const counts = listing.counts && rule.ofWorks;
  // A creator's own works come before those of others in which they had a hand.
  const leading = reader.sets.step(Int32Array.of(entity.n), {
    way: 'back',
    elements: ['principal-creator'],
  });
  const page = list(reader, members, { ...listing, counts, leading });
  const origins = rule.ofWorks ? lineOf(reader, entity) : [entity];
  const results = page.results.map((result) => {
    const member = reader.required(result.id);
    const roles = [
      ...origins.flatMap((origin) => rolesOf(origin, member, 'forward')),
      ...origins.flatMap((origin) => rolesOf(member, origin, 'inverse')),
      ...linkersUnder(reader, member, entity).flatMap((one) => rolesOf(one, entity, 'inverse')),
    ];
    return roles.length > 0 ? { ...result, roles: [...new Set(roles)] } : result;
  });
  return { ...page, results };
}
