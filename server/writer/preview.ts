// What a change would come to. Nothing is written.
import type { MergeDecision } from '../../events/commands/merge.ts';
import type { PendingState } from '../../events/state/pending.ts';
import { reachOf } from '../../events/invariants/reach.ts';
import { differencesOf } from '../../projections/queries/differences.ts';
import { resultFor } from '../../projections/queries/listing.ts';
import { shown, type Reader } from '../../projections/queries/reader.ts';
import { elementOf } from '../../rules/elements/index.ts';
import { Headings } from '../../rules/headings/index.ts';
import type { ChangePreview } from './answers.ts';

const MOST_DIFFERENCES = 20;
const MOST_SAMPLES = 10;
const MOST_COLLISIONS = 200;

export function previewOf(
  reader: Reader,
  pending: PendingState,
  { kind, clashes = [], collisions = [] }: Partial<MergeDecision> = {},
): ChangePreview {
  const after = new Headings(pending.entity);
  const settled = new Set(collisions.flatMap(({ claimant, rival }) => [claimant, rival]));
  const ids = pending.named.filter((id) => reader.entity(id) ?? pending.entity(id));
  const chosen = ids.filter((id) => !settled.has(id));
  const { followers, linkers, total } = reachOf(pending);
  // Expressions only repeat the headings of their works, so they come last.
  const rank = (id: string): number => Number(reader.required(id).type === 'expression');
  const seen = new Set(chosen.map((id) => reader.of(id)?.text));
  const samples = followers
    .toSorted((a, b) => rank(a) - rank(b))
    .filter((id) => !seen.has(reader.of(id)!.text) && seen.add(reader.of(id)!.text))
    .slice(0, MOST_SAMPLES);
  const type = reader.entity(chosen[0] ?? '')?.type ?? 'work';
  const settling = collisions.filter(({ outcome }) => outcome !== 'left');
  const works = settling.filter(({ claimant }) => reader.required(claimant).type === 'work');
  return {
    preview: true,
    changes: 1,
    renames: kind === 'rename',
    touched: ids.length,
    differences: differencesOf(
      reader,
      kind === 'edit' || kind === 'rename' ? chosen : chosen.slice(0, MOST_DIFFERENCES),
      reader.headings,
      after,
    ),
    reach: followers.length,
    links: linkers.length,
    reached: total,
    samples: samples.map((id) => ({
      id,
      type: reader.required(id).type,
      before: reader.of(id)!.text,
      after: after.of(id)!.text,
    })),
    clashes: clashes.map(({ element, from, into }) => ({
      element,
      label: elementOf(type, element)!.label,
      from: from.map((one) => shown(one, reader.headings)),
      into: into.map((one) => shown(one, reader.headings)),
    })),
    collisions: works.slice(0, MOST_COLLISIONS).map(({ claimant, rival, heading, outcome }) => ({
      from: resultFor(reader, claimant),
      into: resultFor(reader, rival),
      heading,
      outcome,
    })),
    collisionCounts: {
      works: works.length,
      merged: works.filter(({ outcome }) => outcome === 'merged').length,
      others: settling.length - works.length,
      left: collisions.length - settling.length,
    },
  };
}
