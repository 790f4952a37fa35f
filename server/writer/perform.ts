// The one way in which a person's request becomes a change, a proposal or a preview.
import { admit } from '../../events/invariants/admit.ts';
import { requireTrust, whyPropose, type Trust } from '../../events/commands/approval.ts';
import type { Decision } from '../../events/commands/decision.ts';
import { outlineOf } from '../../events/commands/outline.ts';
import { PendingState } from '../../events/state/pending.ts';
import { Refusal } from '../../events/refusal.ts';
import { requestSchema, type ChangeRequest } from '../../events/schemas/requests.ts';
import type { BatchWarning, Change } from '../../events/schemas/events.ts';
import { proposalFor } from '../../projections/queries/proposals.ts';
import { Reader } from '../../projections/queries/reader.ts';
import type { Snapshot } from '../../projections/state/snapshot.ts';
import type { ChangePreview, Written } from './answers.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { Credit, Idempotency } from '../catalog/credit.ts';
import { firstStep, requireEffect, restOf } from './batch-steps.ts';
import { decide, decideStep, isStepwise } from './decide.ts';
import { previewOf } from './preview.ts';

export interface WriteRequest {
  /**
   * A function is called with the state on which the change is decided, and again on each retry.
   */
  request: ChangeRequest | ((view: Snapshot) => ChangeRequest);
  trust: Trust;
  /** For a bulk edit, what was asked for and could not be found. */
  warnings?: BatchWarning[];
}

export type WriteResult =
  { change: string; batch?: string; created: string[] } | { proposal: string };

const requestOn = (view: Snapshot, { request }: WriteRequest): ChangeRequest =>
  typeof request === 'function' ? request(view) : request;

function outcomeOf({ id, kind, batch, events }: Change): WriteResult {
  if (kind === 'proposal') return { proposal: id };
  const created = events.flatMap((event) => (event.type === 'entity-created' ? event.entity : []));
  return { change: id, batch, created };
}

/** Aborts a commit when the same request has already been proposed. */
class AlreadyProposed extends Error {}

const needsNoApproval = ({ regroups, mostReached }: Trust): boolean =>
  regroups && mostReached === undefined;

/**
 * Returns why a change needs approval. An invalid one is refused now, and not left for a reviewer.
 */
function objectionTo(view: Snapshot, decision: Decision, trust: Trust): string | undefined {
  const { events } = decision;
  requireTrust(events, trust);
  if (needsNoApproval(trust)) return undefined;
  return view.db.readTransaction(() => {
    admit(view, events);
    return whyPropose(decision, new PendingState(view, events), trust);
  });
}

async function decideWhole(
  { store }: Catalog,
  view: Snapshot,
  request: ChangeRequest,
  { warnings = [] }: WriteRequest,
): ReturnType<typeof decide> {
  const decision = await decide(store, view, request);
  if (!isStepwise(request)) return decision;
  const total = decision.total! + warnings.length;
  const whole = { ...decision, total, warnings: [...warnings, ...decision.warnings!] };
  requireEffect(view, whole);
  return whole;
}

/** Of a request that is made in steps, this makes the first. */
export async function commitRequest(
  catalog: Catalog,
  write: WriteRequest,
  credit: Credit,
): Promise<WriteResult> {
  const { trust } = write;
  try {
    const { change } = await catalog.commit(credit, async (view) => {
      const request = requestOn(view, write);
      const stepwise = isStepwise(request) ? request : undefined;
      const begin = () => firstStep(catalog.store, view, stepwise!, write.warnings);
      if (stepwise && needsNoApproval(trust)) return begin();
      const decision = await decideWhole(catalog, view, request, write);
      const { kind, events, reverts, undoesJoin } = decision;
      const reason = objectionTo(view, decision, trust);
      if (stepwise && reason === undefined) return begin();
      const approvedBy = kind === 'revert' ? trust.reviewer : undefined;
      if (reason === undefined) return { kind, events, reverts, undoesJoin, approvedBy };
      // A proposal is public, and holds no record.
      if (events.some(({ type }) => type === 'record-imported') && request.action === 'edit') {
        throw new Refusal(
          'forbidden',
          `${reason} Publish the copied record without that edit, and then propose it.`,
        );
      }
      const asked = requestSchema.parse(request);
      const earlier = proposalFor(new Reader(view.db), asked);
      if (earlier !== undefined) throw new AlreadyProposed(earlier);
      const event = {
        type: 'change-proposed',
        version: 1,
        request: asked,
        reason,
        outline: outlineOf(events),
      } as const;
      return { kind: 'proposal', events: [event] };
    });
    return outcomeOf(change);
  } catch (error) {
    if (error instanceof AlreadyProposed) return { proposal: error.message };
    throw error;
  }
}

export async function perform(
  catalog: Catalog,
  input: WriteRequest & { credit: Credit },
): Promise<Written> {
  const outcome = await commitRequest(catalog, input, input.credit);
  return 'change' in outcome ? { change: outcome.change, batch: outcome.batch } : outcome;
}

/** The change that a request would make, or the refusal that it would meet. */
export function preview(catalog: Catalog, write: WriteRequest): Promise<ChangePreview> {
  const { trust } = write;
  return catalog.runExclusive(async () => {
    const reader = new Reader(catalog.projections.db);
    const decision = await decideWhole(catalog, reader, requestOn(reader, write), write);
    requireTrust(decision.events, trust);
    return reader.db.readTransaction(() => {
      admit(reader, decision.events);
      const pending = new PendingState(reader, decision.events);
      const needsApproval = whyPropose(decision, pending, trust);
      return { ...previewOf(reader, pending, decision), needsApproval };
    });
  });
}

/** The catalog may have changed since a batch began, so that the rest of it needs approval. */
export function requireResumable(
  catalog: Catalog,
  { batch, trust }: { batch: string; trust: Trust },
): Promise<void> {
  return catalog.runExclusive(async () => {
    const view = catalog.view();
    const rest = restOf(view, batch);
    if (!rest || trust.reviewer || view.batch(batch)[0]!.approvedBy) return;
    const whole = await decideStep(catalog.store, view, rest.request, { ...rest, whole: true });
    const reason = objectionTo(view, whole, trust);
    if (reason) throw new Refusal('forbidden', `${reason} Ask a reviewer to resume it.`);
  });
}

/** The answer that was given to the request which first bore an Idempotency-Key. */
export async function answerTo(
  catalog: Catalog,
  key: Idempotency,
): Promise<WriteResult | undefined> {
  const made = (await catalog.runExclusive(() => catalog.changeByKey(key)))?.change;
  return made && outcomeOf(made);
}
