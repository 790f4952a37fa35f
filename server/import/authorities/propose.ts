// An authority record never changes a heading that is in use. It asks, and a reviewer decides.
import { hash } from 'node:crypto';
import type { Decision } from '../../../events/commands/decision.ts';
import { edit } from '../../../events/commands/edit.ts';
import { merge } from '../../../events/commands/merge.ts';
import { outlineOf } from '../../../events/commands/outline.ts';
import { replace } from '../../../events/commands/replace.ts';
import { newId } from '../../../events/ids.ts';
import { admit } from '../../../events/invariants/admit.ts';
import { reachOf } from '../../../events/invariants/reach.ts';
import { statementsAfter } from '../../../events/order.ts';
import { Refusal } from '../../../events/refusal.ts';
import { requestSchema, type ChangeRequest } from '../../../events/schemas/requests.ts';
import { PendingState } from '../../../events/state/pending.ts';
import type { Snapshot } from '../../../projections/state/snapshot.ts';
import { compareText, isOneOf, REPLACEABLE_TYPES, valueOf } from '../../../rules/entity.ts';
import type { Entity, Statement } from '../../../rules/entity.ts';
import { Headings } from '../../../rules/headings/index.ts';
import { inHeading } from '../../../rules/statements/equivalence.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import { AUTHORIZED_FORM } from '../../../rules/vocabularies/relators.ts';
import { lapsed, proposalsRaisedFor } from '../../catalog/authority-proposals.ts';
import type { Catalog } from '../../catalog/catalog.ts';
import type { Credit } from '../../catalog/credit.ts';

/** What an authority has made of one of the catalog's headings. */
export interface HeadingChange {
  entity: string;
  /** What takes its place. Each is in the catalog, unless it is the only one. */
  successors: Entity[];
  cancelled: boolean;
  /** Whether it has further successors, which the catalog does not know. */
  incomplete?: boolean;
}

type Following = Extract<ChangeRequest, { action: 'edit' | 'merge' | 'replace' }>;

/** An edit that holds only the statements that it alters, so that no other edit outdates it. */
function editOf({ id, type }: Entity, was: Statement[], now: Statement[]): Following {
  const [base, edited] = [was, now].map((statements) => ({ id, type, statements }));
  return { action: 'edit', edits: [{ base, edited: edited! }], keepVariant: true };
}

function renaming(entity: Entity, to: Entity, own: string | undefined): Following {
  const isPart = (one: Statement): boolean => inHeading(entity.type, one);
  const [was, wanted] = [entity.statements.filter(isPart), to.statements.filter(isPart)];
  const free = [...was];
  const now = statementsAfter(entity.statements, wanted.map(valueOf), newId).map((one) => {
    const place = free.findIndex(({ element }) => element === one.element);
    const [old] = place < 0 ? [] : free.splice(place, 1);
    const same = old?.text === one.text && old?.target === one.target;
    return !old ? one : same && !old.provisional ? old : { ...one, id: old.id, order: old.order };
  });
  const awaited = entity.statements.filter(
    ({ roles, text }) => roles?.includes(AUTHORIZED_FORM) && text === own,
  );
  return editOf(entity, [...was, ...awaited], now);
}

function following(view: Snapshot, entity: Entity, change: HeadingChange): Following | undefined {
  const [first, ...others] = change.successors;
  if (!first || change.incomplete) return undefined;
  if (!view.entity(first.id))
    return renaming(entity, first, new Headings(view.entity).derive(first).own);
  const both = { from: entity.id, into: first.id, keepVariant: true };
  if (others.length === 0 && first.type === entity.type)
    return { action: 'merge', ...both, mergeWorks: true };
  // Which of two names each work is by, only a person can tell.
  if (!isOneOf(REPLACEABLE_TYPES, entity.type)) return undefined;
  return {
    action: 'replace',
    ...both,
    also: others.length ? others.map(({ id }) => id) : undefined,
  };
}

function tried(view: Snapshot, request: Following | undefined): Decision | undefined {
  if (!request) return undefined;
  try {
    const decision =
      request.action === 'edit'
        ? edit(view, request, newId)
        : (request.action === 'merge' ? merge : replace)(view, request, newId);
    admit(view, decision.events);
    return decision;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

const quoted = (headings: string[]): string => headings.map((one) => `“${one}”`).join(' and ');

function proposalOf(view: Snapshot, change: HeadingChange, batch: string) {
  const [entity, headings] = [view.entity(change.entity), new Headings(view.entity)];
  if (!entity) return undefined;
  const successors = change.successors.map((one) => headings.derive(one).text);
  const wanted = JSON.stringify([successors.map(normalize).sort(compareText), !!change.incomplete]);
  const key = hash('sha256', wanted, 'base64url').slice(0, 22);
  const earlier = proposalsRaisedFor(view, entity.id).filter((one) => one.entity === entity.id);
  if (earlier[0]?.key === key) return undefined;

  const old = quoted([headings.of(entity.id)!.text]);
  const direct = following(view, entity, change);
  const followed = tried(view, direct);
  // What cannot be followed by itself is put before a reviewer all the same, as a note.
  const instead = successors.length > 0 ? ` in favour of ${quoted(successors)}` : '';
  const fate = change.cancelled ? 'cancelled' : 'given up';
  const favour = change.incomplete && instead ? `${instead} and others` : instead;
  const note = { element: 'note', text: `Its authority has ${fate} this heading${favour}.` };
  const request = followed
    ? direct!
    : editOf(entity, [], statementsAfter(entity.statements, [note], newId));
  const { events } = followed ?? edit(view, request as Parameters<typeof edit>[1], newId);
  const reach = followed
    ? reachOf(new PendingState(view, events)).total
    : view.linkers(entity.id).length;
  const reason = followed
    ? `Its authority has ${change.cancelled ? 'cancelled' : 'changed'} this heading. A reviewer decides whether the catalog follows.`
    : 'Its authority no longer has this heading, and the catalog cannot follow by itself. Approving notes that on the heading: replace, split or rename it on its page.';
  const proposed = {
    type: 'change-proposed',
    version: 1,
    request: requestSchema.parse(request),
    reason,
    outline: outlineOf(events),
    authority: { entity: entity.id, key, batch, reach },
  } as const;
  return {
    summary: followed ? `${old} becomes ${quoted(successors)}` : `${old} is ${fate}${favour}`,
    events: [...earlier.filter(({ state }) => state === 'open').map(lapsed), proposed],
  };
}

class NothingToAsk extends Error {}

/** Tells whether it has made a proposal. One that is open, or has been judged, is not made again. */
export async function proposeFollowing(
  catalog: Catalog,
  { authors, batch }: Credit,
  change: HeadingChange,
): Promise<boolean> {
  try {
    await catalog.commit({ authors, summary: '' }, (view) => {
      const proposal = view.db.readTransaction(() => proposalOf(view, change, batch!));
      if (!proposal) throw new NothingToAsk();
      return { kind: 'proposal', ...proposal };
    });
    return true;
  } catch (error) {
    if (error instanceof NothingToAsk) return false;
    throw error;
  }
}
