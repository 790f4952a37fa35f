// A draft's statements, as the form reads and changes them.
import { generateKeyBetween } from 'fractional-indexing';
import * as Y from 'yjs';
import { entitiesIn, readStatement, statementsIn, writeStatement } from '../../events/draft.ts';
import { newId } from '../../events/ids.ts';
import { statementsAfter } from '../../events/order.ts';
import { inOrder, type EntityType, type Statement, type Value } from '../../rules/entity.ts';
import { LASTING, type DraftConnection } from './connection.ts';

const TEXTS = 'element order target language script span designation nonfiling'.split(' ');

/** Another program may have written anything, and the form must still open to remove it. */
function shaped(read: Record<string, unknown>): Statement {
  const texts = TEXTS.map((name) => [
    name,
    typeof read[name] === 'string' ? read[name] : undefined,
  ]);
  const roles = Array.isArray(read.roles) ? read.roles.map(String) : undefined;
  return { ...read, ...Object.fromEntries(texts), roles } as Statement;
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
  const [, name = typed, dates] =
    (type === 'person' && /^(.+), (\d{3,4}\??-.*)$/.exec(typed)) || [];
  connection.doc.transact(() => {
    entitiesIn(connection.doc).set(id, { type });
    addStatement(connection, id, { element: type === 'work' ? 'title' : 'name', text: name });
    if (dates) addStatement(connection, id, { element: 'dates', text: dates });
  }, LASTING);
  return id;
}

/** Leaves an entity out of the draft, with the links that lead to it. */
export function dropEntity({ doc }: DraftConnection, id: string): void {
  doc.transact(() => {
    entitiesIn(doc).set(id, { ...entitiesIn(doc).get(id)!, dropped: true });
    for (const [statement, fields] of statementsIn(doc)) {
      if (fields.get('target') === id) statementsIn(doc).delete(statement);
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
