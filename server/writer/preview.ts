// What a change would come to. Nothing is written.
import type { Step } from '../../events/commands/decision.ts';
import type { MergeDecision } from '../../events/commands/merge.ts';
import { isRecordEvent } from '../../events/state/evolve.ts';
import type { PendingState } from '../../events/state/pending.ts';
import { reachOf } from '../../events/invariants/reach.ts';
import { shownWarning } from '../../projections/queries/batches.ts';
import { differencesOf } from '../../projections/queries/differences.ts';
import { resultFor } from '../../projections/queries/listing.ts';
import { referenceTo, shown, type Reader } from '../../projections/queries/reader.ts';
import { elementOf } from '../../rules/elements/index.ts';
import { ENTITY_TYPES } from '../../rules/entity.ts';
import { Headings } from '../../rules/headings/index.ts';
import type { ChangePreview } from './answers.ts';

const MOST_DIFFERENCES = 20;
const MOST_SAMPLES = 10;
const MOST_COLLISIONS = 200;
const MOST_GAINS = 200;
const MOST_WARNINGS = 100;
const MOST_EXAMPLES = 3;

/** A record that is merged into an edition is part of that, and is counted among the records. */
function deletionsIn(reader: Reader, pending: PendingState): ChangePreview['deletes'] {
  const gone = pending.named
    .filter((id) => !pending.logged(id) && !reader.mergerOf(id))
    .flatMap((id) => reader.entity(id) ?? []);
  return ENTITY_TYPES.flatMap((type) => {
    const all = gone.filter((one) => one.type === type);
    const examples = all.slice(0, MOST_EXAMPLES).map(({ id }) => reader.of(id)!.text);
    return all.length > 0 ? { type, count: all.length, examples } : [];
  });
}

function withdrawalsIn(reader: Reader, { events }: PendingState): number {
  const last = new Map(events.filter(isRecordEvent).map((one) => [one.record.id, one]));
  return [...last.values()].filter(
    ({ type, record }) =>
      type === 'record-withdrawn' && record.kind !== 'copies' && reader.record(record.id),
  ).length;
}

export function previewOf(
  reader: Reader,
  pending: PendingState,
  decision: Partial<MergeDecision & Step> = {},
): ChangePreview {
  const { kind, clashes = [], collisions = [], gains = [], warnings = [] } = decision;
  const bulk = decision.total !== undefined && kind !== 'replace';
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
      !bulk && (kind === 'edit' || kind === 'rename') ? chosen : chosen.slice(0, MOST_DIFFERENCES),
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
    gains: gains.slice(0, MOST_GAINS).map(({ survivor: id, statement, ...rest }) => ({
      ...rest,
      survivor: referenceTo(after.entity(id)!, after),
      label: elementOf(after.entity(id)!.type, statement.element)!.label,
      statement: shown(statement, after),
    })),
    deletes: deletionsIn(reader, pending),
    withdraws: withdrawalsIn(reader, pending),
    bulk: bulk
      ? {
          selected: decision.total!,
          changed: decision.changed!,
          refused: warnings.length,
          warnings: warnings.slice(0, MOST_WARNINGS).map((one) => shownWarning(reader, one)),
        }
      : undefined,
  };
}
