// What a proposal comes to now, provided that it still means what its makers meant.
import { admit } from '../../events/invariants/admit.ts';
import { Refusal } from '../../events/refusal.ts';
import { entitiesAffectedBy } from '../../events/schemas/requests.ts';
import type { Store } from '../../events/store/store.ts';
import { proposalOf } from '../../projections/queries/proposals.ts';
import type { Reader } from '../../projections/queries/reader.ts';
import type { ProposalAnswer } from '../../projections/answers/history.ts';
import { requireEffect } from './batch-steps.ts';
import { decide } from './decide.ts';

export function openProposal(reader: Reader, id: string): ProposalAnswer {
  const proposal = proposalOf(reader, id);
  if (proposal.state === 'open') return proposal;
  const { change } = proposal.outcome!;
  throw new Refusal('conflict', `This proposal has already been ${proposal.state}.`, { change });
}

/** An edit says what it expects to find. Any other request names entities by id alone. */
function requireUnchanged(reader: Reader, { request, position }: ProposalAnswer): void {
  const then = reader.headingsAt(position);
  for (const id of request.action === 'edit' ? [] : entitiesAffectedBy(request)) {
    const [change] = reader.revisions(id).filter((one) => one > position);
    const same =
      then.entity(id)?.id === reader.entity(id)?.id && then.of(id)?.own === reader.of(id)?.own;
    const whole = request.action === 'delete' || request.action === 'restore';
    if (same && !(whole && change)) continue;
    const message = `“${then.of(id)?.text}” has been changed, merged or deleted since.`;
    throw new Refusal('conflict', message, {
      change: change ? reader.changeAt(change)?.id : undefined,
    });
  }
}

export async function decideProposal(
  store: Store,
  reader: Reader,
  id: string,
): ReturnType<typeof decide> {
  const proposal = openProposal(reader, id);
  try {
    requireUnchanged(reader, proposal);
    const decision = await decide(store, reader, proposal.request);
    requireEffect(reader, decision);
    admit(reader, decision.events);
    return decision;
  } catch (error) {
    if (!(error instanceof Refusal) || error.kind === 'unavailable') throw error;
    const { conflicts: [first] = [], change, entity } = error.details;
    const cause = first ? `“${first.entity.heading}” ${first.cause}.` : error.message;
    const message = `This can no longer be done as it was proposed, and should be declined. ${cause}`;
    throw new Refusal('conflict', message, { change, entity });
  }
}
