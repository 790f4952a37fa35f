import { inHeading } from '../../rules/statements/equivalence.ts';
import { elementOf } from '../../rules/elements/index.ts';
import {
  fingerprint,
  typeLabel,
  valueOf,
  type Entity,
  type Statement,
} from '../../rules/entity.ts';
import { linksIn, relinked } from '../../rules/statements/mentions.ts';
import { asLogged } from '../state/as-logged.ts';
import { difference } from '../state/evolve.ts';
import { statementsAfter } from '../order.ts';
import { Refusal } from '../refusal.ts';
import type { Split } from '../schemas/requests.ts';
import type { CatalogState } from '../state/view.ts';
import type { Decision, NewId } from './decision.ts';
import { withParts } from './rename.ts';
import { requireEntity } from './preconditions.ts';

/** What a new entity below a work shares with the one it is split from, besides its parent. */
const INHERITED = ['language', 'content', 'carrier'];

function withValues(entity: Entity, statements: Statement[], newId: NewId): Entity {
  const said = new Set(entity.statements.map(fingerprint));
  const values = statements.filter((one) => !said.has(fingerprint(one))).map(valueOf);
  return {
    ...entity,
    statements: [...entity.statements, ...statementsAfter(entity.statements, values, newId)],
  };
}

function offshoot(source: Entity, input: Split, newId: NewId): Entity {
  const shared = (one: Statement): boolean =>
    input.statements.includes(one.id) ||
    (inHeading(source.type, one) && !one.provisional) ||
    !!elementOf(source.type, one.element)?.parent ||
    INHERITED.includes(one.element);
  const blank = { id: newId(), type: source.type, statements: [] };
  return withParts(
    withValues(blank, source.statements.filter(shared), newId),
    input.parts ?? {},
    newId,
  );
}

function withLinksMoved(linker: Entity, from: string, to: string): Entity {
  const said = new Set(linker.statements.map(fingerprint));
  const statements = linker.statements.flatMap((one) => {
    if (!linksIn(one).includes(from)) return one;
    const moved = relinked(one, (id) => (id === from ? to : id));
    return said.has(fingerprint(moved)) ? [] : moved;
  });
  return { ...linker, statements };
}

/** Moves some of an entity's statements, and some of the links to it, to a new or another entity. */
export function split(view: CatalogState, input: Split, newId: NewId): Decision {
  const source = requireEntity(view, input.entity);
  const moving = source.statements.filter(({ id }) => input.statements.includes(id));
  const linkers = [...new Set(input.links)].map((id) => requireEntity(view, id));
  const stale =
    moving.length < new Set(input.statements).size ||
    linkers.some(({ statements }) => !statements.flatMap(linksIn).includes(source.id));
  if (stale) {
    throw new Refusal(
      'conflict',
      'Something that was picked is no longer this entity’s. Look again.',
    );
  }
  if (moving.length + linkers.length === 0) {
    throw new Refusal('invalid', 'Pick at least one link or statement to move.');
  }
  if (
    moving.some(({ element }) => elementOf(source.type, element)?.parent && element !== 'embodies')
  ) {
    throw new Refusal(
      'invalid',
      `The ${typeLabel(source.type)} cannot give up the link to what is above it.`,
    );
  }
  const existing = input.into === undefined ? undefined : requireEntity(view, input.into);
  if (existing?.id === source.id) throw new Refusal('invalid', 'Choose two different entities.');

  const taker = existing ? withValues(existing, moving, newId) : offshoot(source, input, newId);
  const left = { ...source, statements: source.statements.filter((one) => !moving.includes(one)) };
  const others = linkers.filter(({ id }) => id !== taker.id);
  const events = [
    ...difference(source, left),
    ...difference(existing, taker),
    ...others.flatMap((one) => difference(one, withLinksMoved(one, source.id, taker.id))),
  ];
  if (events.length === 0) throw new Refusal('invalid', 'That would move nothing.');
  return { kind: 'split', events: asLogged(view, events) };
}
