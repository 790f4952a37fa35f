// Which changes need a reviewer's approval, and which only a maintainer can make.
import { isMergeEvent } from '../state/evolve.ts';
import { protectorsOf } from '../state/merged.ts';
import type { PendingState } from '../state/pending.ts';
import { reachOf } from '../invariants/reach.ts';
import { Refusal } from '../refusal.ts';
import type { CatalogEvent, ChangeKind } from '../schemas/events.ts';
import type { Decision, Step } from './decision.ts';

export interface Trust {
  /** May merge, replace and split without approval. */
  regroups: boolean;
  protects: boolean;
  /**
   * The most entities that a change of heading may reach without approval. Undefined means any
   * number, and protected headings too.
   */
  mostReached?: number | undefined;
  /** Set for a reviewer, whose reverts need no further review. */
  reviewer?: string | undefined;
}

export const FULL_TRUST: Trust = { regroups: true, protects: true };

/** Only a maintainer may add or lift protection, unless the whole entity is deleted or restored. */
export function requireTrust(events: readonly CatalogEvent[], { protects }: Trust): void {
  if (protects) return;
  const whole = new Set(events.flatMap((event) => ('entityType' in event ? event.entity : [])));
  for (const event of events) {
    if (event.type !== 'heading-protected' && event.type !== 'heading-unprotected') continue;
    if (whole.has(event.entity)) continue;
    throw new Refusal('forbidden', 'Giving or lifting protection takes a maintainer’s account.');
  }
}

const REGROUPING: Partial<Record<ChangeKind, string>> = {
  merge: 'A merge',
  replace: 'A replacement',
  split: 'A split',
};

/** Why a change must be proposed, in words for its maker. Undefined if it can be made at once. */
export function whyPropose(
  { kind, changed = 0 }: Pick<Decision, 'kind'> & Partial<Step>,
  pending: PendingState,
  { regroups, mostReached }: Trust,
): string | undefined {
  const needs = 'needs a reviewer’s approval.';
  if (!regroups && REGROUPING[kind]) return `${REGROUPING[kind]} ${needs}`;
  if (mostReached === undefined) return undefined;
  if (changed > mostReached) return `A bulk edit of more than ${mostReached} entities ${needs}`;
  if (pending.events.some(isMergeEvent)) return `Making or undoing a merge ${needs}`;
  const { renamed, followers, total } = reachOf(pending);
  if ([...renamed, ...followers].some((id) => protectorsOf(pending.view, id).length > 0)) {
    return `A change to a protected heading ${needs}`;
  }
  if (total <= mostReached) return undefined;
  return `A change of heading that reaches more than ${mostReached} entities ${needs}`;
}
