// Many merges, each a change of its own, so that any one of them can be undone alone.
import { AdmittedState } from '../../invariants/admitted-state.ts';
import { Refusal } from '../../refusal.ts';
import type { BatchWarning } from '../../schemas/events.ts';
import type { Merge } from '../../schemas/requests.ts';
import type { CatalogState } from '../../state/view.ts';
import type { NewId, Step, StepRange } from '../decision.ts';
import { merge, type MergeDecision } from '../merge.ts';

export const MOST_MERGES = 200;

export function bulkMerge(
  view: CatalogState,
  merges: readonly Merge[],
  { from, whole }: StepRange,
  newId: NewId,
): Step & MergeDecision {
  const state = new AdmittedState(view);
  const [made, warnings]: [MergeDecision[], BatchWarning[]] = [[], []];
  let done = from;
  while (done < merges.length && (whole || made.length === 0)) {
    const asked = merges[done++]!;
    // Where one entity is in two pairs, what it has become takes its place in the second.
    const going = state.entity(asked.from)?.id ?? asked.from;
    if (going === state.entity(asked.into)?.id) continue;
    try {
      const decision = merge(made.length > 0 ? state : view, { ...asked, from: going }, newId);
      state.admit(decision.events);
      made.push(decision);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const about = view.entity(going) ? { entity: going } : { title: going };
      warnings.push({ ...about, message: error.message });
    }
  }
  return {
    kind: 'merge',
    events: state.events,
    done,
    total: merges.length,
    changed: made.length,
    warnings,
    clashes: [],
    collisions: made.flatMap(({ collisions }) => collisions),
    gains: made.flatMap(({ gains }) => gains),
  };
}
