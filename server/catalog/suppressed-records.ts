import type { Decision } from '../../events/commands/decision.ts';
import { Refusal } from '../../events/refusal.ts';
import type { Snapshot } from '../../projections/state/snapshot.ts';
import { SuppressedTexts } from '../../projections/views/suppressions.ts';

/** Placing a suppressed record afresh would make new statements of its text. */
export function requireShownRecords({ db }: Snapshot, { kind, events }: Decision): void {
  if (kind === 'revert' || kind === 'restore') return;
  const suppressed = new SuppressedTexts(db);
  for (const event of events) {
    if (event.type !== 'record-imported' || !suppressed.fieldsOf(event.record)) continue;
    const cause = `Record ${event.record.controlNumber ?? event.record.id} is suppressed`;
    const advice = 'Revert its import, delete its description or import a corrected version first.';
    throw new Refusal('conflict', `${cause}, and cannot be grouped again. ${advice}`);
  }
}
