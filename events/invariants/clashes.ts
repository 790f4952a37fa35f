// Which headings a change would alter, and which of them would then be taken.
import { HEADING_LINKS } from '../../rules/elements/index.ts';
import { isBelowWork, targetsOf } from '../../rules/entity.ts';
import type { Headings } from '../../rules/headings/index.ts';
import { survivorOf } from '../state/merged.ts';
import { dependentsOf, type PendingState } from '../state/pending.ts';

export interface Clash {
  /** The entity whose heading is changing, and the one that has that heading. */
  claimant: string;
  rival: string;
}

/** Every entity whose heading the pending events may alter. */
export function affectedBy(pending: PendingState, before: Headings, after: Headings): Set<string> {
  const touched = [...pending.touched.keys()];
  const renamed = touched.filter((id) => {
    const old = before.of(id);
    const now = old && after.of(id);
    return old !== undefined && (old.text !== now?.text || old.key !== now.key);
  });
  const reached = dependentsOf(pending.view, [...renamed, ...pending.regrouped]);
  return new Set([...touched, ...[...reached].map((id) => survivorOf(pending, id))]);
}

/**
 * Leaves out clashes between headings that are built on clashing ones, since resolving those may
 * resolve these.
 */
export function firstAmong(clashes: Clash[], { entity }: PendingState): Clash[] {
  const parties = new Set(clashes.flatMap(({ claimant, rival }) => [claimant, rival]));
  return clashes.filter(
    ({ claimant }) => !targetsOf(entity(claimant)!, ...HEADING_LINKS).some((id) => parties.has(id)),
  );
}

export function clashesAmong(
  ids: Iterable<string>,
  pending: PendingState,
  before: Headings,
  after: Headings,
): Clash[] {
  const claimed = new Map<string, string>();
  const clashes: Clash[] = [];
  for (const id of ids) {
    if (isBelowWork(pending.view.typeOfLinker?.(id)) && !pending.names(id)) continue;
    const identity = after.identityOf(id);
    if (identity === undefined) continue;
    if (identity === before.of(id)?.identity && !pending.view.mergerOf(id)) continue;
    const keeps = (owner: string): boolean =>
      owner !== id && !pending.mergerOf(owner) && after.of(owner)?.identity === identity;
    const rival = pending.owners(identity).find(keeps) ?? claimed.get(identity);
    if (rival === undefined) claimed.set(identity, id);
    else clashes.push({ claimant: id, rival });
  }
  return clashes;
}
