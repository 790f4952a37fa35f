// What a draft says, and how a change from outside is merged into it.
import * as Y from 'yjs';
import { asTyped } from '../../events/as-typed.ts';
import type { Edit } from '../../events/commands/edit.ts';
import { conflictsIn, extraEntitiesIn, readStatement } from '../../events/draft.ts';
import { materialIn, statementsIn, writeStatement } from '../../events/draft.ts';
import { byId } from '../../events/state/evolve.ts';
import { orderAfter } from '../../events/order.ts';
import { Refusal } from '../../events/refusal.ts';
import { statementSchema } from '../../events/schemas/events.ts';
import { elementOf } from '../../rules/elements/index.ts';
import {
  inOrder,
  sameStatement,
  type Entity,
  type Statement,
  type Value,
} from '../../rules/entity.ts';
import { presumedFor } from '../../rules/materials.ts';
import { linksIn } from '../../rules/statements/mentions.ts';
import type { Draft } from './draft.ts';

type DraftEntity = Pick<Entity, 'id' | 'type'>;

/**
 * One statement as it would be published: undefined if it is absent or left blank, and a reason
 * if it is no statement at all.
 */
function statementIn(doc: Y.Doc, subject: DraftEntity, id: string, base: Entity | undefined) {
  const fields = statementsIn(doc).get(id);
  if (fields === undefined) return undefined;
  if (!(fields instanceof Y.Map)) return 'it is not a map';
  const old = base?.statements.find((statement) => statement.id === id);
  const order = old?.order ?? orderAfter(base?.statements.at(-1)?.order);
  const parsed = statementSchema.safeParse({ order, ...readStatement(id, fields) });
  if (!parsed.success) return `its ${parsed.error.issues[0]?.path.join('.')} is not valid`;

  const { text, ...rest } = asTyped(subject.type, parsed.data, old);
  if (text) return { ...rest, text };
  return rest.target === undefined ? undefined : rest;
}

/** The draft's own entity, and then the others that it describes. */
export function entitiesOfDraft({ id, doc, state }: Draft): DraftEntity[] {
  return [
    { id, type: state.type },
    ...extraEntitiesIn(doc).filter((one) => !one.dropped && one.id !== id),
  ];
}

/** A level that was offered and never filled in has only its link upward and presumed terms. */
function withoutUnused([own, ...others]: Edit[], presumed: Value[]): Edit[] {
  const isPresumed = ({ element, text }: Value): boolean =>
    presumed.some((one) => one.element === element && one.text === text);
  const unused = others.find(
    ({ base, edited: { id, type, statements } }) =>
      !base &&
      statements.every((one) => elementOf(type, one.element)?.parent ?? isPresumed(one)) &&
      ![own!, ...others].some(({ edited }) => edited.statements.flatMap(linksIn).includes(id)),
  );
  const rest = [own!, ...others.filter((one) => one !== unused)];
  return unused ? withoutUnused(rest, presumed) : rest;
}

/** Each entity as the draft has it, the draft's own first, and what is wrong with the draft. */
export function contentOf(draft: Draft): { edits: Edit[]; fault?: Refusal | undefined } {
  const { doc, state } = draft;
  const edits = entitiesOfDraft(draft).map(({ id, type }) => ({
    base: state.bases.find((base) => base.id === id),
    edited: { id, type, statements: [] as Statement[] },
  }));
  const material = materialIn(doc);
  const dropped = extraEntitiesIn(doc).flatMap((one) => (one.dropped ? one.id : []));
  let fault: Refusal | undefined;
  for (const [id, fields] of statementsIn(doc)) {
    const owner = (fields instanceof Y.Map && fields.get('entity')) || draft.id;
    const { base, edited } = edits.find((one) => one.edited.id === owner) ?? {};
    if (!edited && dropped.includes(owner as string)) continue;
    const read = edited ? statementIn(doc, edited, id, base) : 'its entity is not in the draft';
    if (typeof read === 'object') edited?.statements.push(read);
    else if (read) fault = new Refusal('invalid', `A statement cannot be published: ${read}.`);
  }
  if (conflictsIn(doc).size > 0) {
    const message = 'A change from outside touched a statement that this draft also changes.';
    fault = new Refusal('conflict', `${message} Choose between the two values first.`);
  }
  for (const { edited } of edits) edited.statements = inOrder(edited.statements);
  return { edits: withoutUnused(edits, material ? presumedFor(material) : []), fault };
}

/** Brings into a draft whatever changed between two states of an entity, statement by statement. */
export function mergeInto(doc: Y.Doc, base: Entity | undefined, current: Entity): void {
  const [found, now] = [byId(base?.statements), byId(current.statements)];
  for (const id of new Set([...found.keys(), ...now.keys()])) {
    const [old, theirs] = [found.get(id), now.get(id)];
    if (sameStatement(old, theirs)) continue;
    const read = statementIn(doc, current, id, base);
    const ours = typeof read === 'string' ? old : read;
    const disputed = conflictsIn(doc).has(id);
    conflictsIn(doc).delete(id);
    if (sameStatement(ours, theirs)) continue;
    if (disputed || !sameStatement(ours, old)) {
      conflictsIn(doc).set(id, { entity: current.id, theirs: theirs ?? null });
    } else if (theirs) writeStatement(doc, current.id, theirs);
    else statementsIn(doc).delete(id);
  }
}
