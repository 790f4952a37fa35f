// Which instalments of its copies a bibliographic record needs.
import type { Received } from '../commit/build-change.ts';
import { awaiting } from '../commit/place-copies.ts';
import { identify } from '../../../formats/marc/mapping/describe.ts';
import { copiesIn, instalment, instalmentsOf } from '../../../formats/marc/mapping/instalments.ts';
import type { RecordMetadata } from '../../../events/state/view.ts';
import type { Snapshot } from '../../../projections/state/snapshot.ts';

/** An instalment that an earlier version had, and this one has not, comes again empty. */
export function instalmentsFor(
  view: Snapshot,
  record: Received,
  replaces: RecordMetadata | undefined,
): Received[] {
  const { marc, source, controlNumber, digest } = record;
  const lead = `${controlNumber ?? digest}, copies `;
  const wanted = new Map(
    [...instalmentsOf(marc)].map(([number, fields]) => [lead + (number + 1), fields]),
  );
  const earlier = (replaces ? view.recordsOf(replaces.entity) : [])
    .filter((one) => one.kind === 'copies' && one.source === source)
    .flatMap((one) => (one.controlNumber?.startsWith(lead) ? one.controlNumber : []));
  return [...new Set([...wanted.keys(), ...earlier])].map((number) => {
    const fields = wanted.get(number) ?? [];
    // It has changed only if its own fields have.
    const identity = { ...identify({ leader: '', fields }, source), controlNumber: number };
    return { kind: 'copies', ...identity, marc: instalment(marc, digest, fields) };
  });
}

/** Whether an instalment has no manifestation to go to. */
export function isStray(view: Snapshot, { kind, source, marc }: Received): boolean {
  return kind === 'copies' && awaiting(view, source, copiesIn(marc).of) === undefined;
}
