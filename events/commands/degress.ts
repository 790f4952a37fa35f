import { heirsOf, sharedByAll, twinOf } from '../../rules/advice/degression.ts';
import { PARENT_LINKS } from '../../rules/elements/index.ts';
import { valueOf, type Entity, type Statement } from '../../rules/entity.ts';
import { asLogged } from '../state/as-logged.ts';
import { statementEvents } from '../state/evolve.ts';
import { statementsAfter } from '../order.ts';
import { Refusal } from '../refusal.ts';
import type { Degression } from '../schemas/degression.ts';
import type { CatalogView } from '../state/view.ts';
import type { Decision, NewId } from './decision.ts';

/** Moves a value from all of an entity's children up to it, or from it down to them (Yee 0.15). */
export function degress(view: CatalogView, input: Degression, newId: NewId): Decision {
  const parent = view.entity(input.entity);
  if (!parent) throw new Refusal('not-found', 'There is no such entity in the catalog.');
  const children = view.linkers(parent.id, PARENT_LINKS).map((id) => view.entity(id)!);
  const holders = input.direction === 'up' ? children : [parent];
  const moved = holders
    .flatMap(({ statements }) => statements)
    .find(({ id }) => id === input.statement);

  let takers: Entity[] = [];
  if (moved && input.direction === 'down') {
    takers = heirsOf(
      moved,
      parent,
      children.filter(({ id }) => id !== input.except),
    );
  } else if (moved && sharedByAll(parent, children).includes(twinOf(children[0]!, moved)!)) {
    takers = [parent];
  }
  if (!moved || takers.length === 0) {
    throw new Refusal('conflict', `That value cannot move ${input.direction} as things now stand.`);
  }

  const value = valueOf(moved);
  const copy = ({ statements }: Entity): Statement =>
    statementsAfter(statements, [value], newId)[0]!;
  const events = [
    ...holders.flatMap((holder) => statementEvents(holder.id, twinOf(holder, moved), undefined)),
    ...takers.flatMap((one) =>
      twinOf(one, moved) ? [] : statementEvents(one.id, undefined, copy(one)),
    ),
  ];
  return { kind: 'edit', events: asLogged(view, events) };
}
