// A draft's statements, as the form reads and adds to them.
import * as Y from 'yjs';
import { readStatement, statementsIn, writeStatement } from '../../events/draft.ts';
import { newId } from '../../events/ids.ts';
import { following } from '../../events/order.ts';
import { inOrder, type Statement, type Value } from '../../rules/entity.ts';

const TEXTS = [
  'element',
  'order',
  'target',
  'language',
  'script',
  'span',
  'designation',
  'nonfiling',
];

/** Another program may have written anything, and the form must still open to remove it. */
function shaped(read: Record<string, unknown>): Statement {
  const texts = TEXTS.map((name) => [
    name,
    typeof read[name] === 'string' ? read[name] : undefined,
  ]);
  const roles = Array.isArray(read.roles) ? read.roles.map(String) : undefined;
  return { ...read, ...Object.fromEntries(texts), roles } as Statement;
}

export function statementsOfDraft(doc: Y.Doc): Statement[] {
  const all = [...statementsIn(doc)].filter(([, fields]) => fields instanceof Y.Map);
  return inOrder(all.map(([id, fields]) => shaped(readStatement(id, fields))));
}

/** Adds a statement after all the others, and gives its id. */
export function addStatement(doc: Y.Doc, entity: string, value: Value): string {
  const statement = following(statementsOfDraft(doc), [value], newId)[0]!;
  writeStatement(doc, entity, statement);
  return statement.id;
}
