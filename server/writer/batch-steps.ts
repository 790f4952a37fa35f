// A request that is too large for one change is made in steps. The log says how far it has got, so
// any process can take the next one.
import type { Decision, Step } from '../../events/commands/decision.ts';
import { newId } from '../../events/ids.ts';
import { Refusal } from '../../events/refusal.ts';
import type { BatchWarning, CatalogEvent } from '../../events/schemas/events.ts';
import { requestSchema, type ChangeRequest } from '../../events/schemas/requests.ts';
import type { Store } from '../../events/store/store.ts';
import type { BatchProgress } from '../../projections/answers/batches.ts';
import { changesOfBatch, progressOf } from '../../projections/queries/batches.ts';
import type { Snapshot } from '../../projections/state/snapshot.ts';
import { requestOf } from '../../projections/views/batches.ts';
import { suppressedAt } from '../../projections/views/suppressions.ts';
import { Headings } from '../../rules/headings/index.ts';
import { warningEvent } from '../catalog/batch-warnings.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { decideStep, isStepwise } from './decide.ts';

type Stepwise = Parameters<typeof decideStep>[2];

const WARNING_BYTES = 100_000;

function logged(step: Step, batch: string, request?: ChangeRequest): Decision {
  const { kind, events, done, total, warnings } = step;
  const notes: CatalogEvent[] = [
    { type: 'batch-advanced', version: 1, batch, done, total, request },
    ...(warnings.length > 0 ? [warningEvent(batch, warnings, WARNING_BYTES)] : []),
  ];
  // A last step that finds nothing to alter has no place in the history.
  return events.length > 0
    ? { kind, events: [...events, ...notes], batch }
    : { kind: 'review', events: notes };
}

/** Refuses a request of which no part would alter the catalog. */
export function requireEffect(
  view: Snapshot,
  { events, total, warnings = [] }: Partial<Step>,
): void {
  if (events?.length) return;
  const [first] = warnings;
  if (!first) {
    const cause = total === 0 ? 'Nothing is selected' : 'The catalog already reads that way';
    throw new Refusal('conflict', `${cause}. There is nothing to change.`);
  }
  const about = new Headings(view.entity).of(first.entity)?.text ?? first.title;
  const others = warnings.length > 1 ? ` ${warnings.length - 1} more cannot be done either.` : '';
  throw new Refusal(
    'invalid',
    `Nothing would change. ${about ? `“${about}”: ` : ''}${first.message}${others}`,
  );
}

/** `warnings` are of what was asked for and could not be found. */
export async function firstStep(
  store: Store,
  view: Snapshot,
  request: Stepwise,
  warnings: readonly BatchWarning[] = [],
): Promise<Decision> {
  const decided = await decideStep(store, view, request, { from: 0 });
  const step = { ...decided, warnings: [...warnings, ...decided.warnings] };
  requireEffect(view, step);
  return logged(step, newId(), step.done < step.total ? requestSchema.parse(request) : undefined);
}

/** What is left of a batch, or undefined if it is finished. */
export function restOf(
  view: Snapshot,
  batch: string,
): { request: Stepwise; from: number } | undefined {
  const { state, done } = progressOf(view, batch);
  if (state === 'finished') return undefined;
  if (state === 'reverted')
    throw new Refusal('conflict', 'This batch has been reverted, so it cannot go on. Begin again.');
  if (view.batch(batch).some(({ id }) => suppressedAt(view.db, id) !== undefined))
    throw new Refusal('conflict', 'This batch has been suppressed, so it cannot go on.');
  const request = requestOf(view.db, batch)!;
  return isStepwise(request) ? { request, from: done } : undefined;
}

/** Aborts a commit when another process has taken the last step. */
class Finished extends Error {}

/** Takes the next step, in the names of those who began it. */
export async function advanceBatch(catalog: Catalog, batch: string): Promise<BatchProgress> {
  const { authors, summary, proposal, approvedBy } = await catalog.runExclusive(() =>
    changesOfBatch(catalog.view(), batch).at(-1)!,
  );
  await catalog
    .commit({ authors, summary }, async (view) => {
      const rest = restOf(view, batch);
      if (!rest) throw new Finished();
      const next = logged(await decideStep(catalog.store, view, rest.request, rest), batch);
      return next.batch ? { ...next, proposal, approvedBy } : next;
    })
    .catch((error: unknown) => {
      if (!(error instanceof Finished)) throw error;
    });
  return progressOf(catalog.view(), batch);
}

export async function finishBatch(
  catalog: Catalog,
  batch: string,
  report?: (done: number, total: number) => void,
): Promise<BatchProgress> {
  let progress = await catalog.runExclusive(() => progressOf(catalog.view(), batch));
  while (progress.state !== 'finished') {
    report?.(progress.done, progress.total);
    progress = await advanceBatch(catalog, batch);
  }
  return progress;
}
