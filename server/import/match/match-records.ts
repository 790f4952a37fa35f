// The third stage of an import. Evidence flows upward: two records of one edition show that their
// names are one, and one name brings its works together.
import { setImmediate } from 'node:timers/promises';
import { sql, type Sql } from '../../../projections/database/sql.ts';
import type { Description, IncomingValue, WorkKey } from '../../../rules/incoming/description.ts';
import { withoutDisputed } from '../../../rules/matching/works/consensus.ts';
import type {
  Exports,
  ImportPlan,
  PlannedEdition,
  PlannedWork,
  RecordPlan,
} from '../commit/plan.ts';
import { withJoinedNames } from '../describe/name-mentions.ts';
import { paged, parsed } from '../staging/scratch-db.ts';
import type { Staged, StagedRecords } from '../staging/staged-records.ts';
import type { CatalogLookup } from './catalog-lookup.ts';
import { matchEditions } from './match-editions.ts';
import { NameMatcher } from './match-names.ts';
import { WorkMatcher } from './match-works.ts';
import { PlannedWorks } from './planned-works.ts';

const STEPS_AT_ONCE = 500;
/** How many of an edition's other records are read for its contributors. */
const MOST_FELLOWS = sql`20`;
const CREDITING = ['contributor', 'expression-responsibility', 'modification'];

/** Until `match` is called it has no works, which is all that authority records need. */
export class Matches implements ImportPlan {
  readonly exports: Exports;
  private readonly works: PlannedWorks;
  private readonly names: NameMatcher;
  private matched = false;

  constructor(
    private readonly staged: StagedRecords,
    private readonly catalog: CatalogLookup,
  ) {
    this.exports = staged.exports;
    this.works = new PlannedWorks(staged.db, catalog);
    this.names = new NameMatcher(staged, catalog);
  }

  async match(): Promise<void> {
    const { staged, catalog, names, works } = this;
    catalog.refresh();
    staged.rank();
    const stages = [
      matchEditions(staged, catalog),
      names.match(),
      new WorkMatcher(staged, catalog, names, works).match(),
    ];
    for (const stage of stages) {
      // Matching never waits on the event loop, so nothing else would be heard until the end.
      for (let steps = 1; !stage.next().done; steps++)
        if (steps % STEPS_AT_ONCE === 0) await setImmediate();
    }
    // An edition's fullest record comes before its others, and all of a work's come together.
    staged.db.connection.exec(`
      CREATE TABLE commit_order (place INTEGER PRIMARY KEY, n INTEGER);
      INSERT INTO commit_order (n) SELECT n FROM ranks JOIN planned_records USING (rank)
        LEFT JOIN editions USING (rank) ORDER BY turn, coalesce(leads, 1) DESC, rank`);
    this.matched = true;
  }

  /** The bibliographic records, in the order in which they are to be committed. */
  *inOrder(): Generator<Staged> {
    const after = (place: number): Sql =>
      sql`SELECT place AS cursor, n FROM commit_order WHERE place > ${place} LIMIT 500`;
    for (const { n } of paged<{ cursor: number; n: number }>(this.staged.db, 0, after))
      yield this.staged.record(n);
  }

  private descriptionOf(rank: number, names = this.names.joinsOf(rank)): Description {
    return withJoinedNames(this.staged.description(rank), names);
  }

  private editionOf(rank: number): PlannedEdition | undefined {
    const { db } = this.staged;
    const row = db.row<{ id: string; leads: number; reason: string }>(
      sql`SELECT * FROM editions WHERE rank = ${rank}`,
    );
    if (!row) return undefined;
    const fellows = row.leads
      ? db.column<number>(
          sql`SELECT rank FROM editions WHERE id = ${row.id} AND rank <> ${rank} LIMIT ${MOST_FELLOWS}`,
        )
      : [];
    const contributors = fellows
      .flatMap((fellow): IncomingValue[] => this.descriptionOf(fellow).expression)
      .filter(({ element }) => CREDITING.includes(element));
    return { id: row.id, reason: row.reason, contributors };
  }

  /** A record's description, under the names that it was joined to, and the decisions about it. */
  of({ n }: Staged): { description: Description; plan: RecordPlan } {
    const rank = this.staged.rankOf(n);
    const names = this.names.joinsOf(rank);
    const description = this.descriptionOf(rank, names);
    type Row = { work: string; reason: string; title: string | null; disputed: string };
    const row = this.staged.db.row<Row>(
      sql`SELECT work, reason, title, disputed FROM planned_records WHERE rank = ${rank}`,
    )!;
    const work = this.works.withId(row.work)!;
    const [title, source] = [
      parsed<IncomingValue>(row.title),
      this.works.sourceOf(description.evidence, work),
    ];
    const [edition, disputed] = [this.editionOf(rank), parsed<string[]>(row.disputed)!];
    return {
      description: withoutDisputed(description, disputed),
      plan: { work, reason: row.reason, edition, names, disputed, title, source },
    };
  }

  work(id: string): PlannedWork {
    return this.works.withId(id)!;
  }

  workUnder(key: string): PlannedWork | undefined {
    return this.works.under(key);
  }

  workNumbered(number: string): ReturnType<ImportPlan['workNumbered']> {
    if (!this.matched) return undefined;
    const serial = this.works.under(`serial ${number}`);
    if (serial) return { work: serial };
    const row = this.staged.db.row<{ rank: number; work: string }>(
      sql`SELECT rank, work FROM numbers JOIN planned_records USING (rank) WHERE number = ${number}`,
    );
    return (
      row && {
        work: this.works.withId(row.work)!,
        title: this.staged.profile('work', row.rank).title ?? '',
      }
    );
  }

  isCited(key: WorkKey): boolean {
    return this.works.isCited(key);
  }

  isAnothers(id: string): boolean {
    return this.works.has(id);
  }
}
