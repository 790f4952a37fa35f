// What each operation of a bulk edit makes of one entity.
import { ELEMENTS, elementOf, linkAbove } from '../../../rules/elements/index.ts';
import { inOrder, statementsOf, typeLabel } from '../../../rules/entity.ts';
import type { Entity, Statement, Value } from '../../../rules/entity.ts';
import { covers, saying } from '../../../rules/statements/equivalence.ts';
import { asTyped } from '../../as-typed.ts';
import { statementsAfter } from '../../order.ts';
import { Refusal } from '../../refusal.ts';
import type { Operation } from '../../schemas/requests.ts';
import type { CatalogState } from '../../state/view.ts';
import type { NewId } from '../decision.ts';

export type Alteration = Exclude<Operation, { op: 'delete' }>;

const invalid = (message: string): Refusal => new Refusal('invalid', message);

function requireValue(view: CatalogState, operation: Alteration): void {
  if ('target' in operation && operation.target !== undefined && !view.entity(operation.target))
    throw new Refusal('not-found', `There is no entity “${operation.target}” to link to.`);
  if (operation.op === 'move') return;
  const rows = Object.values(ELEMENTS).flatMap((all) =>
    all.filter(({ key }) => key === operation.element),
  );
  if (!rows[0]) throw invalid(`“${operation.element}” is not an element of anything.`);
  const { op } = operation;
  const { text, target } =
    op === 'replace-text' ? { text: operation.find, target: undefined } : operation;
  if (text !== undefined && target !== undefined)
    throw invalid('Give a text or a target, not both.');
  if (op !== 'remove' && (text ?? target) === undefined)
    throw invalid(`Give the text or the target to ${op}.`);
  if (text !== undefined && op !== 'replace-text' && !text.trim())
    throw invalid(`${rows[0].label} needs some text.`);
  if (text !== undefined && rows.every(({ kind }) => kind === 'link'))
    throw invalid(`${rows[0].label} takes a link to another entity, not text.`);
  if (target !== undefined && rows.every(({ kind }) => kind !== 'link'))
    throw invalid(`${rows[0].label} takes text, not a link.`);
}

/** Refuses operations that could be done to no entity at all. */
export function requireSound(view: CatalogState, operations: readonly Operation[]): void {
  if (operations.length === 0) throw invalid('Give at least one operation.');
  for (const operation of operations) {
    if (operation.op !== 'delete') requireValue(view, operation);
    else if (operations.length > 1) throw invalid('Deleting cannot go with other operations.');
  }
}

/** Case and a closing full stop do not count, and nor do a statement's other fields. */
const wording = ({ text, target }: Pick<Value, 'text' | 'target'>): string =>
  saying({ element: '', text: text?.normalize('NFC'), target });

function replacedIn(entity: Entity, old: Statement, find: string, by: string): Statement[] {
  if (old.text === undefined) return [old];
  // Every other piece is a link within the text.
  const pieces = old.text.normalize('NFC').split(/(\[\[[0-9a-z]{16}\]\])/);
  const sought = find.normalize('NFC');
  if (!pieces.some((piece, i) => i % 2 === 0 && piece.includes(sought))) return [old];
  const text = pieces.map((piece, i) => (i % 2 ? piece : piece.split(sought).join(by))).join('');
  const { nonfiling, ...rest } = old;
  const filed = nonfiling !== undefined && text.startsWith(nonfiling) ? old : rest;
  return text.trim() ? [asTyped(entity.type, { ...filed, text }, old)] : [];
}

/** The statements that the element has afterwards. */
function statementsAfterwards(
  entity: Entity,
  operation: Exclude<Alteration, { op: 'move' }>,
  newId: NewId,
): Statement[] {
  const present = statementsOf(entity, operation.element);
  if (operation.op === 'replace-text')
    return present.flatMap((one) => replacedIn(entity, one, operation.find, operation.replace));
  const { op, ...given } = operation;
  const alike = present.filter((one) => wording(one) === wording(given));
  if (op === 'remove')
    return (given.text ?? given.target) === undefined
      ? []
      : present.filter((one) => !alike.includes(one));

  const fresh = asTyped(entity.type, statementsAfter(entity.statements, [given], newId)[0]!);
  if (op === 'add') {
    if (alike.some((one) => covers(one, fresh))) return present;
    const roles = [...new Set([...(alike[0]?.roles ?? []), ...(fresh.roles ?? [])])];
    return alike[0]
      ? present.map((one) => (one === alike[0] ? { ...one, roles } : one))
      : [...present, fresh];
  }
  const same = alike.find((one) => one.text === fresh.text);
  if (same) return [fresh.roles ? { ...same, roles: fresh.roles } : same];
  const [first, second] = present;
  // The roles of a sole link belong to its place, whoever stands there.
  const kept = first?.target && first.roles && !second ? { roles: first.roles } : {};
  return [first ? { ...kept, ...fresh, id: first.id, order: first.order } : fresh];
}

export function altered(entity: Entity, operation: Alteration, newId: NewId): Entity {
  const what = typeLabel(entity.type);
  const key = operation.element ?? linkAbove(entity.type)?.key;
  if (key === undefined) throw invalid(`No ${what} stands under anything.`);
  const element = elementOf(entity.type, key);
  if (!element) {
    const { label } = Object.values(ELEMENTS)
      .flat()
      .find((row) => row.key === key) ?? { label: key };
    throw invalid(`No ${what} has the element ${label}.`);
  }
  const moves = operation.op === 'move' || (operation.op === 'set' && element.parent);
  if (moves && statementsOf(entity, key).length > 1)
    throw invalid('It stands under several. Move it in the editor.');
  const asked =
    operation.op === 'move' ? ({ ...operation, op: 'set', element: key } as const) : operation;
  const after = statementsAfterwards(entity, asked, newId);
  if (element.parent && after.length === 0 && statementsOf(entity, key).length > 0)
    throw invalid('It cannot give up the link to what is above it. Move it instead.');
  const others = entity.statements.filter((one) => one.element !== key);
  return { ...entity, statements: inOrder([...others, ...after]) };
}
