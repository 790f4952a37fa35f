// Runs the command that a request asks for, reading from the log whatever that needs.
import { bulkEdit } from '../../events/commands/bulk/bulk-edit.ts';
import { bulkMerge } from '../../events/commands/bulk/bulk-merge.ts';
import { confirm } from '../../events/commands/confirm.ts';
import type { Decision, Step, StepRange } from '../../events/commands/decision.ts';
import { degress } from '../../events/commands/degress.ts';
import { deleteEntity } from '../../events/commands/delete.ts';
import { edit } from '../../events/commands/edit.ts';
import { merge, type MergeDecision } from '../../events/commands/merge.ts';
import { protect } from '../../events/commands/protect.ts';
import { rename } from '../../events/commands/rename.ts';
import { replace } from '../../events/commands/replace.ts';
import { restore } from '../../events/commands/restore.ts';
import { revert } from '../../events/commands/revert.ts';
import { separate } from '../../events/commands/separate.ts';
import { split } from '../../events/commands/split.ts';
import { newId } from '../../events/ids.ts';
import type { ChangeRequest } from '../../events/schemas/requests.ts';
import type { Change, SourceRecord } from '../../events/schemas/events.ts';
import { changeAt } from '../../events/store/log.ts';
import type { Store } from '../../events/store/store.ts';
import { missingChange } from '../../projections/queries/history.ts';
import { Reader } from '../../projections/queries/reader.ts';
import type { Snapshot } from '../../projections/state/snapshot.ts';
import { SuppressedTexts } from '../../projections/views/suppressions.ts';
import { lapsingWith } from '../catalog/authority-proposals.ts';
import { sourceRecords } from '../catalog/source-records.ts';
import { requireShownRecords } from '../catalog/suppressed-records.ts';
import { decideUndoJoin } from './undo-join.ts';

/** A change with a placeholder for each suppressed text, as the projections have it. */
export async function loggedChange(
  store: Store,
  { db }: Snapshot,
  position: number,
): Promise<Change> {
  const logged = (await changeAt(store, position))!;
  return new SuppressedTexts(db).texts(logged);
}

function recordsOf(store: Store, view: Snapshot, id: string): Promise<SourceRecord[]> {
  return sourceRecords(store, view.recordsOf(id));
}

/** The records that were withdrawn when an entity was deleted, and have not come again. */
async function recordsLostWith(store: Store, view: Snapshot, id: string): Promise<SourceRecord[]> {
  const [deletion] = view.revisions(id);
  if (view.logged(id) || deletion === undefined) return [];
  return (await loggedChange(store, view, deletion)).events
    .flatMap((event) => (event.type === 'record-withdrawn' ? event.record : []))
    .filter(({ entity }) => entity === id)
    .filter((one) => view.records(one.source, one.controlNumber ?? one.digest).length === 0);
}

type Stepwise = Extract<ChangeRequest, { action: 'bulk-edit' | 'bulk-merge' | 'replace' }>;

/** Whether a request may be too large for one change, and so is carried out as a batch. */
export const isStepwise = (request: ChangeRequest): request is Stepwise =>
  request.action.startsWith('bulk-') || (request.action === 'replace' && !!request.also?.length);

export async function decideStep(
  store: Store,
  view: Snapshot,
  request: Stepwise,
  range: StepRange,
): Promise<Step> {
  if (request.action === 'bulk-edit')
    return bulkEdit(view, request, range, { newId, recordsOf: (id) => recordsOf(store, view, id) });
  return view.db.readTransaction(() =>
    request.action === 'replace'
      ? replace(view, request, newId, range)
      : bulkMerge(view, request.merges, range, newId),
  );
}

/** All that a request comes to, however many changes that would take. */
export async function decide(
  store: Store,
  view: Snapshot,
  request: ChangeRequest,
): Promise<Decision & Partial<MergeDecision & Step>> {
  switch (request.action) {
    case 'edit':
      return edit(view, request, newId);
    case 'rename':
      return rename(view, request, newId);
    case 'degress':
      return degress(view, request, newId);
    case 'merge':
      return view.db.readTransaction(() => merge(view, request, newId));
    case 'replace':
    case 'bulk-edit':
    case 'bulk-merge':
      return decideStep(store, view, request, { from: 0, whole: true });
    case 'split':
      return split(view, request, newId);
    case 'protect':
      return protect(view, request);
    case 'separate':
      return separate(view, request, await recordsOf(store, view, request.entity), newId);
    case 'undo-join': {
      const decision = await decideUndoJoin(store, new Reader(view.db), request);
      // A preview or a proposal would show the text, though neither logs the record.
      requireShownRecords(view, decision);
      return decision;
    }
    case 'confirm':
      return confirm(view, request.entity);
    case 'delete':
      return deleteEntity(view, request.entity, await recordsOf(store, view, request.entity));
    case 'restore':
      return restore(view, request, await recordsLostWith(store, view, request.entity), newId);
    case 'revert': {
      const { position } = view.change(request.change) ?? missingChange();
      const change = await loggedChange(store, view, position);
      const decision = view.db.readTransaction(() => revert(view, change, request, newId));
      return { ...decision, events: [...decision.events, ...lapsingWith(view, change)] };
    }
  }
}
