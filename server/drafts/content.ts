// What a draft says, and how a change from outside is merged into it.
import * as Y from 'yjs';
import { conflictsIn, readStatement, statementsIn, writeStatement } from '../../events/draft.ts';
import { byId } from '../../events/evolve.ts';
import { orderAfter } from '../../events/order.ts';
import { Refusal } from '../../events/refusal.ts';
import { statementSchema } from '../../events/schemas.ts';
import { elementOf } from '../../rules/elements/index.ts';
import { inOrder, sameStatement, type Entity, type Statement } from '../../rules/entity.ts';
import { oneLine } from '../../rules/headings/form.ts';

type Subject = Pick<Entity, 'id' | 'type'>;

/**
 * One statement as it would be published: undefined if it is absent or left blank, and a reason
 * if it is no statement at all.
 */
function statementIn(doc: Y.Doc, subject: Subject, id: string, base: Entity | undefined) {
  const fields = statementsIn(doc).get(id);
  if (fields === undefined) return undefined;
  if (!(fields instanceof Y.Map)) return 'it is not a map';
  if ((fields.get('entity') ?? subject.id) !== subject.id) return 'it describes another entity';
  const old = base?.statements.find((statement) => statement.id === id);
  const order = old?.order ?? orderAfter(base?.statements.at(-1)?.order);
  const parsed = statementSchema.safeParse({ order, ...readStatement(id, fields) });
  if (!parsed.success) return `its ${parsed.error.issues[0]?.path.join('.')} is not valid`;

  const { text: typed = '', ...rest } = parsed.data;
  const long = elementOf(subject.type, rest.element)?.long;
  const text =
    typed === old?.text ? typed : (long ? typed.trim() : oneLine(typed)).normalize('NFC');
  if (!text) return rest.target === undefined ? undefined : rest;
  // Whoever rewords a provisional qualifier has confirmed it.
  if (old && text !== old.text) delete rest.provisional;
  return { ...rest, text };
}

export function entityIn(doc: Y.Doc, subject: Subject, base: Entity | undefined): Entity {
  if (conflictsIn(doc).size > 0) {
    const message = 'A change from outside touched a statement that this draft also changes.';
    throw new Refusal('conflict', `${message} Choose between the two values first.`);
  }
  const statements = [...statementsIn(doc).keys()].flatMap((id): Statement[] => {
    const statement = statementIn(doc, subject, id, base);
    if (typeof statement !== 'string') return statement ? [statement] : [];
    throw new Refusal('invalid', `A statement in the draft cannot be published: ${statement}.`);
  });
  return { id: subject.id, type: subject.type, statements: inOrder(statements) };
}

/** Brings into a draft whatever changed between two states of its entity, statement by statement. */
export function mergeInto(doc: Y.Doc, base: Entity | undefined, current: Entity): void {
  const [found, now] = [byId(base?.statements), byId(current.statements)];
  for (const id of new Set([...found.keys(), ...now.keys()])) {
    const [old, theirs] = [found.get(id), now.get(id)];
    if (sameStatement(old, theirs)) continue;
    const read = statementIn(doc, current, id, base);
    const ours = typeof read === 'string' ? old : read;
    conflictsIn(doc).delete(id);
    if (sameStatement(ours, theirs)) continue;
    if (!sameStatement(ours, old)) conflictsIn(doc).set(id, theirs ?? null);
    else if (theirs) writeStatement(doc, current.id, theirs);
    else statementsIn(doc).delete(id);
  }
}
