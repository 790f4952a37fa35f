// The same operations on many entities. One that cannot take them is passed over, with the reason.
import { LEVEL_TYPES, targetsOf, type Entity } from '../../../rules/entity.ts';
import { isNamed } from '../../../rules/statements/equivalence.ts';
import { asTyped } from '../../as-typed.ts';
import { AdmittedState } from '../../invariants/admitted-state.ts';
import { Refusal } from '../../refusal.ts';
import type { BatchWarning, SourceRecord } from '../../schemas/events.ts';
import type { BulkEdit, Operation } from '../../schemas/requests.ts';
import { created, difference } from '../../state/evolve.ts';
import { PendingState } from '../../state/pending.ts';
import type { CatalogState, CatalogView } from '../../state/view.ts';
import { bytesIn, STEP_BYTES } from '../decision.ts';
import type { Decision, NewId, Step, StepRange } from '../decision.ts';
import { deleteEntity } from '../delete.ts';
import { editEvents } from '../edit.ts';
import { embodiedBy, moveEdition } from '../move-edition.ts';
import { requireEntity } from '../preconditions.ts';
import { altered, requireSound, type Alteration } from './operations.ts';

/** The request is logged with its first change, and this many ids fit there. */
export const MOST_IN_A_BULK_EDIT = 30_000;
/** Other people's writes wait for one step at most. */
const MOST_A_STEP = 500;

export interface BulkContext {
  newId: NewId;
  /** The records that an entity was imported from, for withdrawing them with it. */
  recordsOf: (id: string) => Promise<SourceRecord[]>;
}

export const isDeletion = (operations: readonly Operation[]): boolean =>
  operations.some(({ op }) => op === 'delete');

/** Copies first and works last, so that nothing is deleted before what stands under it. */
export function fromTheBottomUp(view: CatalogState, ids: readonly string[]): string[] {
  const depth = (id: string): number =>
    LEVEL_TYPES.findIndex((type) => type === view.entity(id)?.type);
  return ids.toSorted((a, b) => depth(b) - depth(a));
}

const hasName = ({ statements }: Entity): boolean =>
  statements.some(({ element }) => /^(name|title|base)$/.test(element));

function editOf(state: CatalogState, id: string, input: BulkEdit, newId: NewId): Decision {
  const apply = (entity: Entity): Entity =>
    (input.operations as Alteration[]).reduce((one, op) => altered(one, op, newId), entity);
  const found = requireEntity(state, id);
  const wanted = apply(found);
  if (isNamed(found.type) && hasName(found) && !hasName(wanted))
    throw new Refusal('invalid', 'A heading needs a name or a title.');

  // The records that are merged into an edition move with it.
  const [was, now] = [targetsOf(found, 'embodies'), targetsOf(wanted, 'embodies')];
  const from =
    was.length === 1 && now.length === 1 && was[0] !== now[0] && embodiedBy(state, was[0]);
  const leaves = from && from.expression && embodiedBy(state, now[0]).expression;
  const moving = leaves ? moveEdition(state, id, { from: from.expression!.id, to: now[0]! }) : [];
  const moved = leaves ? new PendingState(state, moving) : state;
  const base = moved.entity(id)!;
  const edited = leaves ? apply(base) : wanted;
  if (difference(base, edited).length === 0) return { kind: 'edit', events: moving };
  const { kind, events } = editEvents(moved, [edited], input.keepVariant, newId);
  return { kind, events: [...moving, ...events] };
}

/** The catalog with the new headings of a request, where it does not have them yet. */
function withNewHeadings(view: CatalogView, { create = [] }: BulkEdit): AdmittedState {
  const state = new AdmittedState(view);
  const fresh = create
    .filter(({ id }) => view.revisions(id).length === 0)
    .map((one) => ({ ...one, statements: one.statements.map((s) => asTyped(one.type, s)) }));
  state.admit(fresh.map(created));
  return state;
}

export async function bulkEdit(
  view: CatalogView,
  asked: BulkEdit,
  { from, whole }: StepRange,
  { newId, recordsOf }: BulkContext,
): Promise<Step> {
  const state = withNewHeadings(view, asked);
  const prepared = state.events.length;
  requireSound(state, asked.operations);
  const operations = asked.operations.map((one) =>
    'target' in one && one.target ? { ...one, target: state.entity(one.target)!.id } : one,
  );
  const [input, { entities }] = [{ ...asked, operations }, asked];
  const warnings: BatchWarning[] = [];
  let kind: Step['kind'] = 'edit';
  let [done, changed, bytes] = [from, 0, 0];
  for (; done < entities.length && (whole || changed < MOST_A_STEP); done++) {
    const id = entities[done]!;
    try {
      const decision = isDeletion(operations)
        ? deleteEntity(state, id, await recordsOf(id))
        : editOf(state, id, input, newId);
      if (decision.events.length === 0) continue;
      const size = bytesIn(decision.events);
      if (size > 3 * STEP_BYTES)
        throw new Refusal('too-large', 'It is too large to go with others. Do it on its own page.');
      if (!whole && changed > 0 && bytes + size > STEP_BYTES) break;
      state.admit(decision.events);
      if (decision.kind === 'rename') kind = 'rename';
      [changed, bytes] = [changed + 1, bytes + size];
    } catch (error) {
      if (!(error instanceof Refusal) || error.kind === 'unavailable') throw error;
      const about = view.revisions(id).length > 0 ? { entity: id } : { title: id };
      warnings.push({ ...about, message: error.message });
    }
  }
  const events = state.events.length > prepared ? state.events : [];
  return { kind, events, done, total: entities.length, changed, warnings };
}
