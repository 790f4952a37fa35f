// What a regrouping did, or would do.
import type { SourceRecord } from '../../../events/schemas/events.ts';
import type { Db } from '../../../projections/database/db.ts';
import { sql } from '../../../projections/database/sql.ts';
import type { Snapshot } from '../../../projections/state/snapshot.ts';
import { Headings } from '../../../rules/headings/index.ts';
import { incomingHeading } from '../../../rules/incoming/heading.ts';
import { quoted } from '../../../rules/matching/comparison.ts';
import type { RecordPlan } from '../commit/plan.ts';
import type { Matches } from '../match/match-records.ts';

export interface RegroupReport {
  /** Null if nothing was written. */
  batch: string | null;
  /** How many bibliographic records there are, and how many of them and of the holdings records are placed or described anew. */
  read: number;
  changed: number;
  /** How many records come to share another's manifestation. */
  editionsJoined: number;
  /** How many works go into another, and how many are made of records that leave theirs. */
  worksJoined: number;
  worksParted: number;
  /** How many forms of names are taken for another. */
  namesJoined: number;
  /** Some of those in words, and anything that could not be done. */
  samples: string[];
}

const MOST_SAMPLES_OF_A_KIND = 5;

export class Tally {
  /** How many changes have been written. */
  changes = 0;
  read = 0;
  private readonly counts = { changed: 0, editionsJoined: 0, worksJoined: 0, worksParted: 0 };
  private readonly names = new Set<string>();
  private readonly samples: string[] = [];
  private readonly refusals = new Set<string>();
  /** Later rounds only complete what the first has counted. */
  private counting = true;

  endRound(): void {
    this.counting = false;
  }

  count(old: SourceRecord, names: RecordPlan['names'], merged: boolean): void {
    if (!this.counting) return;
    this.counts.changed++;
    if (merged) this.counts.editionsJoined++;
    for (const { form, as, field } of names) {
      if (old.grouping.names?.some((one) => one.field === field) || this.names.has(form)) continue;
      const name = as.known ? 'the name that the catalog has' : quoted(incomingHeading(as));
      if (this.names.add(form).size <= MOST_SAMPLES_OF_A_KIND)
        this.samples.push(`${quoted(form)} is taken for ${name}.`);
    }
  }

  countWorks(db: Db, matches: Matches, view: Snapshot): void {
    const moves = sql`SELECT was, work, count(*) AS records FROM planned_records GROUP BY was, work`;
    const { pairs, were, works } = db.row<Record<'pairs' | 'were' | 'works', number>>(
      sql`SELECT count(*) AS pairs, count(DISTINCT was) AS were, count(DISTINCT work) AS works FROM (${moves})`,
    )!;
    Object.assign(this.counts, { worksJoined: pairs - works, worksParted: pairs - were });
    const headings = new Headings(view.entity);
    const largest = db.rows<{ was: string; work: string; records: number }>(
      sql`${moves} HAVING was <> work ORDER BY records DESC, min(rank) LIMIT ${2 * MOST_SAMPLES_OF_A_KIND}`,
    );
    for (const { was, work, records } of largest) {
      const to = headings.of(work)?.text ?? incomingHeading(matches.work(work).heading);
      const which = records === 1 ? 'A record goes' : `${records} records go`;
      this.samples.push(`${which} from ${quoted(headings.of(was)!.text)} to ${quoted(to)}.`);
    }
  }

  refuse(cause: string): void {
    if (this.refusals.size < MOST_SAMPLES_OF_A_KIND)
      this.refusals.add(`Something was left as it was. ${cause}`);
  }

  report(batch: string | null): RegroupReport {
    const { read, counts, names, samples, refusals } = this;
    const done = counts.changed > 0;
    return {
      batch,
      read,
      ...counts,
      ...(!done && { worksJoined: 0, worksParted: 0 }),
      namesJoined: names.size,
      samples: [...refusals, ...(done ? samples : [])],
    };
  }
}
