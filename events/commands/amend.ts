// Edits that are given as lists of what to add, change and remove. They come to the same request
// as a draft's do, and meet the same rules.
import { inOrder, type Entity, type EntityType } from '../../rules/entity.ts';
import type { Statement, Value } from '../../rules/entity.ts';
import { mentionOf } from '../../rules/statements/mentions.ts';
import { asTyped } from '../as-typed.ts';
import { difference } from '../state/evolve.ts';
import { insertedBefore } from '../order.ts';
import { Refusal } from '../refusal.ts';
import type { CatalogView } from '../state/view.ts';
import type { NewId } from './decision.ts';
import type { Edit, Edits } from './edit.ts';
import { requireRevision, requireEntity } from './preconditions.ts';

/** Null removes a field. */
type Fields = { [Name in Exclude<keyof Value, 'element'>]?: Value[Name] | null };
/** The statement that one is to precede, or null for the end. */
type Place = { before?: string | null };

interface Alteration {
  add?: (Fields & Place & { element: string })[];
  change?: (Fields & Place & { id: string })[];
  remove?: string[];
}

export interface Amendment {
  /** A link to a new entity has its `key` in place of an id. */
  create?: { key?: string; type: EntityType; statements: NonNullable<Alteration['add']> }[];
  edit?: (Alteration & { id: string; revision?: number })[];
  keepVariant: boolean;
}

function requireDistinct(names: readonly string[], what: string): void {
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice !== undefined) throw new Refusal('invalid', `The ${what} “${twice}” is given twice.`);
}

function statementIn(statements: readonly Statement[], id: string): Statement {
  const found = statements.find((statement) => statement.id === id);
  if (found) return found;
  throw new Refusal('conflict', `The entity has no statement “${id}”. Look at it again first.`);
}

interface Naming {
  newId: NewId;
  /** The same fields, with links that lead to ids. */
  linked: (fields: Fields) => Fields;
}

function altered(entity: Entity, alteration: Alteration, { newId, linked }: Naming): Entity {
  const { add = [], change = [], remove = [] } = alteration;
  requireDistinct([...change.map(({ id }) => id), ...remove], 'statement');
  let { statements } = entity;
  function put(start: Statement, fields: Fields, before: Place['before'], old?: Statement): void {
    const given = Object.entries({ ...start, ...linked(fields) }).filter(([, one]) => one !== null);
    const statement = asTyped(entity.type, Object.fromEntries(given) as unknown as Statement, old);
    const others = statements.filter(({ id }) => id !== statement.id);
    if (before === statement.id) throw new Refusal('invalid', 'A statement cannot precede itself.');
    statements =
      before === undefined
        ? inOrder([...others, statement])
        : insertedBefore(
            others,
            statement,
            before === null ? undefined : statementIn(others, before),
          );
  }

  for (const { id, before, ...fields } of change) {
    const old = statementIn(statements, id);
    put(old, fields, before, old);
  }
  for (const { element, before = null, ...fields } of add) {
    put({ id: newId(), element, order: '' }, fields, before);
  }
  // Removals come last, so that a new statement can take the place of one that goes.
  const gone = new Set(remove.map((id) => statementIn(statements, id)));
  return { ...entity, statements: statements.filter((one) => !gone.has(one)) };
}

export function editsFor(view: CatalogView, amendment: Amendment, newId: NewId): Edits {
  const { create = [], edit = [], keepVariant } = amendment;
  requireDistinct(
    create.flatMap(({ key }) => key ?? []),
    'key',
  );
  requireDistinct(
    edit.map(({ id }) => id),
    'entity',
  );
  const fresh = create.map((one) => ({ ...one, id: newId() }));
  const ids = new Map(fresh.map(({ key, id }) => [key, id]));
  const mention = (markup: string, key: string): string =>
    ids.has(key) ? mentionOf(ids.get(key)!) : markup;
  const linked = ({ target, text, ...rest }: Fields): Fields => ({
    ...rest,
    ...(target !== undefined && {
      target: target && (ids.get(target) ?? view.entity(target)?.id ?? target),
    }),
    ...(text !== undefined && { text: text && text.replace(/\[\[([^[\]]+)\]\]/g, mention) }),
  });

  const changed = edit.map(({ id, revision, ...alteration }): Edit => {
    const base = requireEntity(view, id);
    requireRevision(view, id, revision);
    return { base, edited: altered(base, alteration, { newId, linked }) };
  });
  const created = fresh.map(({ id, type, statements }): Edit => ({
    edited: altered({ id, type, statements: [] }, { add: statements }, { newId, linked }),
  }));
  const edits = [...changed, ...created];
  if (edits.every(({ base, edited }) => difference(base, edited).length === 0))
    throw new Refusal(
      'conflict',
      'The catalog already reads that way. There is nothing to change.',
    );
  return { edits, keepVariant };
}
