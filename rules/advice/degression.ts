// Degression (Yee 0.15): a value belongs at the highest level of which it is true.
import { elementOf, parentsOf } from '../elements/index.ts';
import { fingerprint, statementsOf, type Entity, type Statement } from '../entity.ts';

/** Values that add to one another, so that a child's own does not contradict its parent's. */
const CUMULATIVE = ['subject', 'venue', 'note', 'issuer'];
const OF_THE_WORK = ['responsibility', 'mode-of-issuance', 'subject', 'venue', 'note'];
/** A date or an extent means something else at each level, so neither ever moves. */
const BELOW_THE_WORK = `title parallel-title subtitle responsibility expression-responsibility
  edition place publisher numbering series-statement series issuer mode-of-issuance frequency isbn
  note`.split(/\s+/);

function canMove(element: string, parent: Entity, children: readonly Entity[]): boolean {
  return (
    (parent.type === 'work' ? OF_THE_WORK : BELOW_THE_WORK).includes(element) &&
    [parent, ...children].every(({ type }) => elementOf(type, element)) &&
    // What an anthology says is not true of any one thing in it.
    children.every((child) => parentsOf(child).length === 1)
  );
}

export const twinOf = (entity: Entity, statement: Statement): Statement | undefined =>
  entity.statements.find((one) => fingerprint(one) === fingerprint(statement));

/** The first child's statements that every other child has too, and that the parent can take. */
export function sharedByAll(parent: Entity, children: readonly Entity[]): Statement[] {
  if (children.length < 2) return [];
  return children[0]!.statements.filter(
    (statement) =>
      canMove(statement.element, parent, children) &&
      children.every((child) => twinOf(child, statement)) &&
      (elementOf(parent.type, statement.element)?.repeatable ||
        statementsOf(parent, statement.element).every((own) => twinOf(children[0]!, own))),
  );
}

/** The children of which a parent's statement is true only because they say nothing themselves. */
export function heirsOf(
  statement: Statement,
  parent: Entity,
  children: readonly Entity[],
): Entity[] {
  const heirs = children.filter((child) => statementsOf(child, statement.element).length === 0);
  return canMove(statement.element, parent, heirs) ? heirs : [];
}

/** The parent's statements that one child contradicts, and that its other children could take. */
export function contradictedBy(
  child: Entity,
  parent: Entity,
  others: readonly Entity[],
): Statement[] {
  return parent.statements.filter(
    (statement) =>
      !CUMULATIVE.includes(statement.element) &&
      statementsOf(child, statement.element).length > 0 &&
      !twinOf(child, statement) &&
      heirsOf(statement, parent, others).length > 0,
  );
}
