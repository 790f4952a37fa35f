// The last stage of an import: its deletions become changes, as many to each as fit.
import { setImmediate } from 'node:timers/promises';
import type { Decision } from '../../events/commands/decision.ts';
import { Refusal } from '../../events/refusal.ts';
import type { CatalogEvent } from '../../events/schemas/events.ts';
import { PendingState } from '../../events/state/pending.ts';
import { authorityIn } from '../../formats/marc/mapping/authorities.ts';
import type { Snapshot } from '../../projections/state/snapshot.ts';
import { Headings } from '../../rules/headings/index.ts';
import { incomingHeading } from '../../rules/incoming/heading.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { Credit } from '../catalog/credit.ts';
import { sourceRecords } from '../catalog/source-records.ts';
import type { Described } from './authorities/described.ts';
import { proposeFollowing, type HeadingChange } from './authorities/propose.ts';
import { AIMED_BYTES } from './commit/build-change.ts';
import { Decisions } from './regroup/decisions.ts';
import type { Report } from './report.ts';
import type { Arrivals, Deletion } from './staging/arrivals.ts';
import { cancelHeading } from './withdraw/cancel-heading.ts';
import { withdrawBibliographic, withdrawHoldings } from './withdraw/withdraw-record.ts';
import { withdrawPart } from './withdraw/withdraw-record.ts';
import { BuiltOn, NeedsOwnChange, Withdrawal, type Withdrawing } from './withdraw/withdrawal.ts';

const MOST_A_CHANGE = 100;

export interface Withdrawals {
  catalog: Catalog;
  credit: Credit;
  arrivals: Arrivals;
  report: Report;
  dryRun: boolean | undefined;
  described?: Described | undefined;
  /** Told of each so many records that have been dealt with. */
  advance: (records: number) => void;
}

/** `withdrawn` is the heading of what has gone. */
interface Outcome {
  withdrawn?: string | undefined;
  warning?: string | undefined;
  awaits?: HeadingChange;
}

const headingOf = ({ view }: Withdrawing, id: string): string =>
  new Headings(view.entity).of(id)?.text ?? '';

const CANCELLED = {
  deleted: 'is cancelled',
  split: 'has been split into several headings',
  reference: 'is a reference, and no heading',
};

async function outcomeOf(
  run: Withdrawals,
  change: Withdrawal,
  deletion: Deletion,
): Promise<Outcome> {
  const { shared } = change;
  const { record, targets = [], status } = deletion;
  const held = await shared.load(
    targets.flatMap((id) => (shared.gone.has(id) ? [] : (shared.view.record(id) ?? []))),
  );
  const withdrawn = held[0] && headingOf(shared, held[0].entity);
  const heading = record.kind === 'authority' && authorityIn(record.marc)?.heading;
  if (heading || held[0]?.kind === 'authority') {
    const cancelling = { deletion, held, batch: run.credit.batch!, described: run.described };
    const { replacement, awaits } = await cancelHeading(change, cancelling);
    const cancelled = `“${heading ? incomingHeading(heading) : withdrawn}” ${CANCELLED[status]}.`;
    if (replacement) return { withdrawn, warning: `${cancelled} It leads to “${replacement}”.` };
    const stays = 'It stays, unless a reviewer approves the proposal to follow its authority.';
    if (awaits) return { withdrawn, awaits, warning: `${cancelled} ${stays}` };
    return { withdrawn, warning: held[0] ? undefined : `${cancelled} It is not added.` };
  }
  for (const one of held)
    await (one.kind === 'holdings' ? withdrawHoldings : withdrawBibliographic)(change, one);
  if (held[0]) return { withdrawn };
  const number = record.controlNumber ?? record.harvestedAs;
  const which = number ? `the record ${number}` : 'a record with no number';
  return { warning: `It deletes ${which}, which the catalog does not have.` };
}

function keptFor(shared: Withdrawing, { entity }: BuiltOn): Outcome {
  const advice = 'Delete it on its page, or revert that work and import this again.';
  const heading = headingOf(shared, entity);
  return {
    warning: `It is a deletion, but catalogers have worked on “${heading}”, so the record is kept whole. ${advice}`,
  };
}

/** Decides on the first of these deletions. It has no outcome for one that is only begun. */
async function decide(run: Withdrawals, view: Snapshot, deletions: Deletion[]) {
  const { catalog, dryRun } = run;
  const [state, outcomes] = [new PendingState(view), [] as Outcome[]];
  const shared: Withdrawing = {
    view,
    state,
    decisions: new Decisions(view.db),
    gone: new Set(),
    linkers: new Map(),
    load: (records) => sourceRecords(catalog.store, records),
  };
  let bytes = 0;
  for (const deletion of deletions) {
    const change = new Withdrawal(shared);
    try {
      const outcome = await outcomeOf(run, change, deletion);
      const size = Buffer.byteLength(JSON.stringify(change.events));
      if (bytes > 0 && bytes + size > AIMED_BYTES) break;
      const [first] = size > AIMED_BYTES && !dryRun ? (deletion.targets ?? []) : [];
      const [large] = await shared.load(first ? [view.record(first) ?? []].flat() : []);
      if (large && !large.kind) {
        const part = await withdrawPart(change, large);
        if (part.events.length > 0) return { events: part.events, outcomes };
      }
      state.apply(change.events);
      for (const id of change.records) shared.gone.add(id);
      outcomes.push(outcome);
      if (change.events.length > 0) bytes += size;
      // What follows a merge of headings, or a new one, would be looked up as before it.
      const regroups = ({ type }: CatalogEvent) => /^entity-(merged|created)$/.test(type);
      if (deletion.record.kind && change.events.some(regroups)) break;
    } catch (error) {
      if (error instanceof NeedsOwnChange) break;
      if (!(error instanceof BuiltOn)) throw error;
      outcomes.push(keptFor(shared, error));
    }
  }
  return { events: state.events, outcomes };
}

class NothingToWrite extends Error {}

/** Gives how many it dealt with. If the change is refused it tries fewer, down to the cause. */
async function commitSome(run: Withdrawals, deletions: Deletion[]): Promise<number> {
  const { catalog, credit, report } = run;
  let outcomes: Outcome[] = [];
  try {
    await catalog.commit(credit, async (view): Promise<Decision> => {
      const decided = await decide(run, view, deletions);
      outcomes = decided.outcomes;
      if (decided.events.length === 0 || run.dryRun) throw new NothingToWrite();
      return { kind: 'import', events: decided.events };
    });
    report.batch = credit.batch!;
  } catch (error) {
    if (error instanceof Refusal && error.kind !== 'unavailable') {
      if (deletions.length > 1) return commitSome(run, deletions.slice(0, deletions.length >> 1));
      report.reject(deletions[0]!, `It is a deletion, and cannot be made. ${error.message}`);
      return 1;
    }
    if (!(error instanceof NothingToWrite)) throw error;
  }
  outcomes.forEach(({ withdrawn, warning }, i) => {
    if (withdrawn === undefined) return report.skip(deletions[i]!, warning!);
    report.withdraw(withdrawn);
    if (warning) report.warn(deletions[i]!, warning);
  });
  for (const { awaits } of run.dryRun ? [] : outcomes)
    if (awaits && (await proposeFollowing(catalog, credit, awaits))) report.proposals++;
  return outcomes.length;
}

export async function commitWithdrawals(run: Withdrawals): Promise<void> {
  const waiting: Deletion[] = [];
  const commit = async (): Promise<void> => {
    await setImmediate();
    const { length } = waiting.splice(0, await commitSome(run, waiting));
    if (!run.dryRun) run.advance(length);
  };
  for (const deletion of run.arrivals.deletions())
    if (waiting.push(deletion) >= MOST_A_CHANGE) await commit();
  while (waiting.length > 0) await commit();
}
