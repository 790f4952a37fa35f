// A draft's statements, as the form reads and changes them.
import { generateKeyBetween } from 'fractional-indexing';
import * as Y from 'yjs';
import {
  entitiesIn,
  extraEntitiesIn,
  readStatement,
  statementsIn,
  writeStatement,
} from '../../events/draft.ts';
import { newId } from '../../events/ids.ts';
import { statementsAfter } from '../../events/order.ts';
import { inOrder, type EntityType, type Statement, type Value } from '../../rules/entity.ts';
import { PARENT_LINKS } from '../../rules/elements/index.ts';
import { typedValues } from '../../rules/headings/typed-headings.ts';
import type { DraftedHeading } from '../../server/drafts/answers.ts';
import type { Headings } from './draft-context.ts';
import { LASTING, type DraftConnection } from './connection.ts';

const TEXTS = 'element order target language script span designation nonfiling'.split(' ');

/** Another program may have written anything, and the form must still open to remove it. */
function shaped(read: Record<string, unknown>): Statement {
  for (const name of TEXTS) if (typeof (read[name] ?? '') !== 'string') delete read[name];
  if (Array.isArray(read.roles)) read.roles = read.roles.map(String);
  else if ('roles' in read) delete read.roles;
  return read as unknown as Statement;
}

export function statementsAbout({ doc, draft }: DraftConnection, entity: string): Statement[] {
  const own = [...statementsIn(doc)].filter(
    ([, fields]) => fields instanceof Y.Map && (fields.get('entity') ?? draft.id) === entity,
  );
  return inOrder(own.map(([id, fields]) => shaped(readStatement(id, fields))));
}

/** Adds a statement after all the others, and gives its id. */
export function addStatement(connection: DraftConnection, entity: string, value: Value): string {
  const statement = statementsAfter(statementsAbout(connection, entity), [value], newId)[0]!;
  connection.doc.transact(() => writeStatement(connection.doc, entity, statement), LASTING);
  return statement.id;
}

/** Adds an entity to the draft from its heading as typed, and gives its id. */
export function addEntity(connection: DraftConnection, type: EntityType, typed: string): string {
  const id = newId();
  const values = typedValues(type, typed);
  connection.doc.transact(() => {
    entitiesIn(connection.doc).set(id, { type });
    for (const value of values) addStatement(connection, id, value);
  }, LASTING);
  return id;
}

/** Adds the parts of a heading that neither the catalog nor the draft has, and gives the heading's id. */
export function addEntities(
  { doc }: DraftConnection,
  { target, entities }: DraftedHeading,
  { headingOf, learn }: Headings,
): string {
  const drafted = extraEntitiesIn(doc).filter(({ dropped }) => !dropped);
  const twinOf = ({ type, heading }: DraftedHeading['entities'][number]): string | undefined =>
    drafted.find((one) => one.type === type && headingOf(one.id) === heading)?.id;
  const twins = new Map(entities.map((one) => [one.id, twinOf(one)]));
  doc.transact(() => {
    for (const { id, type, heading, statements } of entities.filter((one) => !twins.get(one.id))) {
      entitiesIn(doc).set(id, { type });
      learn(id, heading);
      for (const one of statements)
        writeStatement(doc, id, { ...one, target: twins.get(one.target ?? '') ?? one.target });
    }
  }, LASTING);
  return twins.get(target) ?? target;
}

const allFields = (doc: Y.Doc) =>
  [...statementsIn(doc)].filter(([, fields]) => fields instanceof Y.Map);

/** Every link in the draft. `up` is for one to the level above. */
export function linksInDraft({
  doc,
  draft,
}: DraftConnection): { from: string; to: string; up: boolean }[] {
  return allFields(doc).flatMap(([, fields]) => {
    const [from = draft.id, to, element] = ['entity', 'target', 'element'].map(
      (name) => fields.get(name) as string | undefined,
    );
    return to ? { from, to, up: PARENT_LINKS.includes(element ?? '') } : [];
  });
}

/** An entity, and the levels below it that would stand under nothing without it. */
export function withDependents(connection: DraftConnection, id: string): Set<string> {
  const [ups, all] = [linksInDraft(connection).filter(({ up }) => up), new Set([id])];
  for (const one of all) {
    for (const { from } of ups.filter(({ to }) => to === one)) {
      if (ups.every((link) => link.from !== from || all.has(link.to))) all.add(from);
    }
  }
  return all;
}

/** Leaves an entity out of the draft, with the levels below it and the links that lead to them. */
export function dropEntity(connection: DraftConnection, id: string): void {
  const [{ doc }, dropped] = [connection, withDependents(connection, id)];
  doc.transact(() => {
    for (const one of dropped)
      entitiesIn(doc).set(one, { ...entitiesIn(doc).get(one)!, dropped: true });
    for (const [statement, fields] of allFields(doc)) {
      if (dropped.has(fields.get('target') as string)) statementsIn(doc).delete(statement);
    }
  });
}

/** Moves one of an element's statements a place up or down. Yjs cannot move, so its key changes. */
export function moveStatement(
  { doc }: DraftConnection,
  all: Statement[],
  id: string,
  by: -1 | 1,
): void {
  const from = all.findIndex((one) => one.id === id);
  const [passed, beyond] = [all[from + by], all[from + 2 * by]];
  if (!passed) return;
  const set = (statement: string, order: string) =>
    statementsIn(doc).get(statement)?.set('order', order);
  const [low, high] = by > 0 ? [passed, beyond] : [beyond, passed];
  try {
    set(id, generateKeyBetween(low?.order ?? null, high?.order ?? null));
  } catch {
    // Two people adding at once get one key, and then nothing lies between: all are keyed afresh.
    const moved = all.toSpliced(from, 1).toSpliced(from + by, 0, all[from]!);
    doc.transact(() => statementsAfter([], moved, newId).forEach((one) => set(one.id, one.order)));
  }
}
