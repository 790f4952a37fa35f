// Which instalments of its copies a bibliographic record needs.
import type { Received } from '../commit/build-change.ts';
import { awaiting } from '../commit/place-copies.ts';
import { identify } from '../../../formats/marc/mapping/describe.ts';
import { copiesIn, instalment, instalmentsOf } from '../../../formats/marc/mapping/instalments.ts';
import type { RecordMetadata } from '../../../events/state/view.ts';
import { sql } from '../../../projections/database/sql.ts';
import type { Snapshot } from '../../../projections/state/snapshot.ts';
import { recordsWhere } from '../../../projections/views/records.ts';
import type { Origin, StagedRecords } from '../staging/staged-records.ts';

/** The instalments that the catalog has of a bibliographic record's copies. */
export const heldInstalments = (view: Snapshot, { entity }: { entity: string }): RecordMetadata[] =>
  recordsWhere(view.db, sql`entity = ${entity} AND kind = 'copies'`);

/**
 * `held` is the catalog's version of the record. An instalment that it had, and this one has not,
 * comes again empty.
 */
export function stageInstalments(
  { view, staged }: { view: Snapshot; staged: StagedRecords },
  origin: Origin,
  { kind, marc, source, controlNumber, digest }: Received,
  held?: RecordMetadata,
): void {
  if (kind) return;
  const wanted = instalmentsOf(marc);
  const earlier = new Map(
    (held ? heldInstalments(view, held) : []).map((one) => [
      Number(one.controlNumber!.split(' ').at(-1)) - 1,
      one,
    ]),
  );
  for (const number of new Set([...wanted.keys(), ...earlier.keys()])) {
    const fields = wanted.get(number) ?? [];
    const n = staged.add(origin, {
      kind: 'copies',
      // It has changed only if its own fields have.
      ...identify({ leader: '', fields }, source),
      controlNumber: `${controlNumber ?? digest}, copies ${number + 1}`,
      marc: instalment(marc, digest, fields),
    });
    if (earlier.has(number)) staged.replace(n, earlier.get(number)!);
  }
}

/** Whether an instalment has no manifestation to go to. */
export function isStray(view: Snapshot, { kind, source, marc }: Received): boolean {
  return kind === 'copies' && awaiting(view, source, copiesIn(marc).of) === undefined;
}
