// Which entities a bulk edit is of.
import { MOST_IN_A_BULK_EDIT } from '../../events/commands/bulk/bulk-edit.ts';
import { Refusal } from '../../events/refusal.ts';
import type { BatchWarning } from '../../events/schemas/events.ts';
import { PARENT_LINKS, parentsOf } from '../../rules/elements/index.ts';
import { isOneOf, LEVEL_TYPES, type Entity, type EntityType } from '../../rules/entity.ts';
import type { SelectionAnswer } from '../answers/batches.ts';
import { sql } from '../database/sql.ts';
import type { Limits } from '../sets/limits.ts';
import { membersQuery, type Members } from '../sets/members.ts';
import { recordsWhere } from '../views/records.ts';
import { arrayNamed } from './arrays.ts';
import { batchMembers, type BatchList } from './batches.ts';
import { copiesWithBarcode, editionsNumbered } from './best/numbers.ts';
import { limitedTo, resultFor } from './listing.ts';
import type { Reader } from './reader.ts';
import { findAll, type Search } from './search.ts';

export interface BulkSelection {
  entities?: string[] | undefined;
  search?: Search | undefined;
  /** One of the lists on an entity's page. */
  array?: (Limits & { entity: string; name: string }) | undefined;
  /** One of the lists on a batch's page. */
  batch?: { id: string; list: BatchList } | undefined;
  /** Barcodes, standard numbers, the numbers of imported records, or ids. */
  numbers?: string[] | undefined;
  /** Takes the entities of this level that are among them, above them or under them. */
  level?: EntityType | undefined;
  /** Takes in all that stands under them, and under nothing else. */
  under?: boolean | undefined;
}

export interface Selected {
  entities: string[];
  /** The numbers that name nothing, or more than one thing. */
  warnings: BatchWarning[];
}

const MOST_SHOWN = 5;

function requireRoom(count: number): void {
  if (count <= MOST_IN_A_BULK_EDIT) return;
  const [asked, most] = [count, MOST_IN_A_BULK_EDIT].map((one) => one.toLocaleString('en'));
  throw new Refusal(
    'too-large',
    `That selects ${asked}, and a bulk edit takes ${most}. Narrow it.`,
  );
}

function inFilingOrder({ db }: Reader, members: Members): string[] {
  requireRoom(members.length);
  return db.column(sql`SELECT id FROM headings WHERE n IN (${membersQuery(members)})
    ORDER BY filing, heading, id`);
}

/** A number of the catalog's own may mean two things, so it must name just one. An ISBN may be on many. */
function numbered(reader: Reader, number: string): Entity[] | string {
  const records = recordsWhere(reader.db, sql`coalesce(control_number, digest) = ${number}`);
  const own = new Set([
    ...[number, ...records.map(({ entity }) => entity)].flatMap((id) => reader.entity(id) ?? []),
    ...copiesWithBarcode(reader, number),
  ]);
  if (own.size > 1) return `${own.size} things have this number. Tick the one that is meant.`;
  const found = own.size > 0 ? [...own] : editionsNumbered(reader, number);
  return found.length > 0 ? found : 'Nothing has this number.';
}

function atLevel(reader: Reader, ids: string[], level: EntityType): string[] {
  const depth = (id: string): number =>
    LEVEL_TYPES.findIndex((type) => type === reader.entity(id)?.type);
  const wanted = LEVEL_TYPES.findIndex((type) => type === level);
  const found = new Set<string>();
  const walk = (id: string, way: number): void => {
    const entity = reader.entity(id);
    if (!entity || entity.type === level) return void found.add(id);
    if (!isOneOf(LEVEL_TYPES, entity.type) || Math.sign(wanted - depth(id)) !== way) return;
    for (const next of way > 0 ? reader.linkers(id, PARENT_LINKS) : parentsOf(entity))
      walk(next, way);
  };
  for (const id of ids) {
    walk(id, Math.sign(wanted - depth(id)));
    requireRoom(found.size);
  }
  return [...found];
}

function withAllUnder(reader: Reader, ids: string[]): string[] {
  const all = new Set(ids);
  for (const id of all) {
    for (const child of reader.linkers(id, PARENT_LINKS)) {
      // A volume of several works goes only with the last of them.
      if (parentsOf(reader.required(child)).every((parent) => all.has(parent))) all.add(child);
    }
    requireRoom(all.size);
  }
  return [...all];
}

export function select(reader: Reader, selection: BulkSelection): Selected {
  const { entities = [], search, array, batch, numbers = [], level, under } = selection;
  const sets = [
    search && limitedTo(reader, findAll(reader, search), search),
    array &&
      limitedTo(
        reader,
        arrayNamed(reader, reader.required(array.entity), array.name).members,
        array,
      ),
    batch && batchMembers(reader, batch.id, batch.list),
  ];
  const ids = new Set([
    ...entities,
    ...sets.flatMap((one) => (one ? inFilingOrder(reader, one) : [])),
  ]);
  const warnings: BatchWarning[] = [];
  for (const number of new Set(numbers.map((one) => one.trim()).filter(Boolean))) {
    const found = numbered(reader, number);
    if (typeof found === 'string') warnings.push({ title: number, message: found });
    else for (const { id } of found) ids.add(id);
  }
  requireRoom(ids.size);
  const chosen = level ? atLevel(reader, [...ids], level) : [...ids];
  return { entities: under ? withAllUnder(reader, chosen) : chosen, warnings };
}

export function describeSelection(
  reader: Reader,
  { entities, warnings }: Selected,
): SelectionAnswer {
  const types = reader.db.rows<SelectionAnswer['types'][number]>(sql`
    SELECT type, count(*) AS count FROM entities
    WHERE id IN (SELECT value FROM json_each(${JSON.stringify(entities)}))
    GROUP BY type ORDER BY count DESC, type`);
  const first = entities.slice(0, MOST_SHOWN).filter((id) => reader.entity(id));
  return {
    total: entities.length,
    types,
    first: first.map((id) => resultFor(reader, id)),
    warnings,
  };
}
