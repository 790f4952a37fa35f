// Accepting changes, discussing them, and closing proposals. Each is an event in the log.
import { FULL_TRUST, requireTrust } from '../../events/commands/approval.ts';
import type { Decision } from '../../events/commands/decision.ts';
import { PendingState } from '../../events/state/pending.ts';
import { Refusal } from '../../events/refusal.ts';
import type { ReviewEvent } from '../../events/schemas/events.ts';
import { commentOf, topicOf } from '../../projections/queries/discussion.ts';
import { changeCondition } from '../../projections/queries/history.ts';
import { proposalOf } from '../../projections/queries/proposals.ts';
import { Reader } from '../../projections/queries/reader.ts';
import { sql } from '../../projections/database/sql.ts';
import { changesWhere } from '../../projections/views/changes.ts';
import { hasRole } from '../accounts/roles.ts';
import type { ChangePreview } from './answers.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { creditTo, type Actor } from '../accounts/actor.ts';
import { firstStep } from './batch-steps.ts';
import { isStepwise } from './decide.ts';
import { previewOf } from './preview.ts';
import { decideProposal, openProposal } from './proposals.ts';

type Made = Promise<{ change: string }>;
type By<Input> = Input & { by: Actor };

async function record(
  catalog: Catalog,
  { by, kind, summary }: By<{ kind: Decision['kind']; summary: string }>,
  event: (reader: Reader) => ReviewEvent,
): Made {
  const { change } = await catalog.commit(creditTo(by, summary), ({ db }) => ({
    kind,
    events: [event(new Reader(db))],
  }));
  return { change: change.id };
}

/** Accepts a change, or those of a batch that are not yet reviewed. */
export function accept(
  catalog: Catalog,
  { by, id, of }: By<{ id: string; of: 'change' | 'batch' }>,
): Made {
  return record(catalog, { by, kind: 'review', summary: `Accept a ${of}` }, ({ db }) => {
    const which = of === 'batch' ? sql`batch = ${id}` : sql`id = ${id}`;
    const found = (review?: 'unreviewed') =>
      changesWhere(db, sql`${which} AND ${changeCondition({ review })}`);
    if (found().length === 0)
      throw new Refusal('not-found', `There is no such ${of} in the history.`);
    const changes = found('unreviewed').map((note) => note.id);
    if (changes.length === 0)
      throw new Refusal('conflict', `This ${of} has already been reviewed.`);
    return { type: 'changes-accepted', version: 1, changes };
  });
}

export function comment(
  catalog: Catalog,
  { by, topic, text }: By<{ topic: string; text: string }>,
): Made {
  return record(catalog, { by, kind: 'comment', summary: 'Comment' }, (reader) => {
    const found = topicOf(reader, topic);
    if (!found) throw new Refusal('not-found', 'There is no such entity, change or proposal.');
    return { type: 'comment-added', version: 1, topic: found.id, text };
  });
}

export function withdrawComment(catalog: Catalog, { by, id }: By<{ id: string }>): Made {
  return record(catalog, { by, kind: 'comment', summary: 'Withdraw a comment' }, (reader) => {
    const found = commentOf(reader, id);
    if (typeof found?.text !== 'string')
      throw new Refusal('not-found', 'There is no such comment.');
    if (found.author !== by.name && !hasRole(by, 'reviewer')) {
      throw new Refusal(
        'forbidden',
        'Withdrawing someone else’s comment takes a reviewer’s account.',
      );
    }
    return { type: 'comment-withdrawn', version: 1, comment: id };
  });
}

/** What approving a proposal would now do. */
export function previewProposal(catalog: Catalog, id: string): Promise<ChangePreview> {
  return catalog.runExclusive(async () => {
    const reader = new Reader(catalog.projections.db);
    const decision = await decideProposal(catalog.store, reader, id);
    return reader.db.readTransaction(() =>
      previewOf(reader, new PendingState(reader, decision.events), decision),
    );
  });
}

/** Makes the change that was proposed, against today's catalog and in its proposers' names. */
export async function approve(
  catalog: Catalog,
  { by, id }: By<{ id: string }>,
): Promise<{ change: string; batch?: string | undefined }> {
  const { authors, summary, request, authority } = await catalog.runExclusive(() =>
    proposalOf(new Reader(catalog.projections.db), id),
  );
  if (authors.includes(by.name) && !authority && !hasRole(by, 'maintainer')) {
    throw new Refusal('forbidden', 'Your own proposal needs another reviewer’s approval.');
  }
  const { change } = await catalog.commit({ ...creditTo(by, summary), authors }, async (view) => {
    const decided = await decideProposal(catalog.store, new Reader(view.db), id);
    const { kind, events, reverts, undoesJoin } = decided;
    requireTrust(events, { ...FULL_TRUST, protects: hasRole(by, 'maintainer') });
    const first = isStepwise(request) && (await firstStep(catalog.store, view, request));
    return { kind, events, reverts, undoesJoin, ...first, proposal: id, approvedBy: by.name };
  });
  return { change: change.id, batch: change.batch };
}

/** Whoever made a proposal may withdraw it in the same way. */
export function decline(
  catalog: Catalog,
  { by, id, summary }: By<{ id: string; summary: string }>,
): Made {
  return record(catalog, { by, kind: 'review', summary }, (reader) => {
    if (!proposalOf(reader, id).authors.includes(by.name) && !hasRole(by, 'reviewer')) {
      throw new Refusal(
        'forbidden',
        'Declining someone else’s proposal takes a reviewer’s account.',
      );
    }
    return { type: 'proposal-declined', version: 1, proposal: openProposal(reader, id).id };
  });
}
