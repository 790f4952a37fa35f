// Each record makes a manifestation of its own, and those of one edition are then merged. So each
// is exported as it came, is updated alone, and can be taken out again exactly.
import type { MergeEvent } from '../../../events/schemas/events.ts';
import { unmerged } from '../../../events/state/evolve.ts';
import { shownBy } from '../../../events/state/merged.ts';
import type { Value } from '../../../rules/entity.ts';
import { compareEditions } from '../../../rules/matching/editions/compare.ts';
import { editionProfile } from '../../../rules/matching/editions/profile.ts';
import { supersededBy } from '../../../rules/matching/editions/surplus.ts';
import type { PendingImport } from './pending-import.ts';

type Held = Value & { holder: string };

export class EditionMerges {
  readonly events: MergeEvent[] = [];
  /** What each edition's description has so far. */
  private readonly described = new Map<string, Held[]>();
  private readonly parted = new Set<string>();

  constructor(private readonly pending: PendingImport) {}

  /** Call it once the manifestation has all its statements. */
  merge(entity: string, into: string, reason: string): void {
    const { pending, described } = this;
    const held =
      described.get(into) ??
      (this.parted.has(into)
        ? pending.logged(into)!.statements.map((one) => ({ ...one, holder: into }))
        : undefined) ??
      shownBy(pending, into).map(({ statement, holder }) => ({ ...statement, holder }));
    const added: Held[] = [];
    const setAside = pending.logged(entity)!.statements.flatMap((statement) => {
      const rival = supersededBy(statement, held);
      if (!rival) added.push({ ...statement, holder: entity });
      return rival ? { statement: statement.id, favouring: rival.holder } : [];
    });
    described.set(into, [...held, ...added]);
    this.events.push({ type: 'entity-merged', version: 1, entity, into, setAside, reason });
    pending.size += 100 + 70 * setAside.length;
  }

  /** Undoes the merge of a manifestation, if an import made it. */
  part(entity: string): void {
    const merger = this.pending.mergerOf(entity);
    if (merger?.reason === undefined || this.parted.has(entity)) return;
    this.parted.add(entity);
    this.events.push(unmerged(entity, merger) as MergeEvent);
  }

  /** After a record has changed, parts it from the records that are no longer of its edition. */
  review(entity: string, moved: boolean): void {
    const { pending } = this;
    const profileOf = (id: string) => editionProfile(pending.logged(id)!.statements, {});
    const into = pending.mergerOf(entity)?.into;
    for (const other of into === undefined ? pending.mergedInto(entity) : [into]) {
      const { verdict, conflicting } = compareEditions(profileOf(entity), profileOf(other));
      if (conflicting || (moved && verdict === 'different'))
        this.part(into === undefined ? other : entity);
    }
  }
}
