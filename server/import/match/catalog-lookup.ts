// The catalog as matching reads it.
import { newId } from '../../../events/ids.ts';
import type { Db } from '../../../projections/database/db.ts';
import { sql } from '../../../projections/database/sql.ts';
import { filedBetween } from '../../../projections/queries/candidates.ts';
import { Snapshot } from '../../../projections/state/snapshot.ts';
import { dismissalsOf } from '../../../projections/views/dismissals.ts';
import { targetsOf, type Entity } from '../../../rules/entity.ts';
import type { Dismissed } from '../../../rules/matching/clusters.ts';
import { BREAKS, filingKey } from '../../../rules/text/filing.ts';
import { PendingImport } from '../commit/pending-import.ts';
import { WorkIndex } from '../commit/work-index.ts';

/** A view remembers all that it reads, so it is replaced after this many uses. */
const USES_OF_A_VIEW = 20_000;
const MOST_UNDER_A_TITLE = 20;

export class CatalogLookup {
  /** Whether there is nothing to look for. */
  empty = true;
  private current: { view: Snapshot; pending: PendingImport; index: WorkIndex } | undefined;
  private uses = 0;

  /**
   * `decided` is given for a regrouping, and tells what people or authority records have settled.
   * Nothing else in the catalog counts, since it is only what earlier rules made of these records.
   */
  constructor(
    readonly db: Db,
    private readonly decided?: (id: string) => boolean,
  ) {}

  /** Looks at the catalog as it now stands. */
  refresh(): void {
    this.empty = !this.db.value(sql`SELECT 1 FROM entities LIMIT 1`);
    this.current = undefined;
  }

  get regrouping(): boolean {
    return this.decided !== undefined;
  }

  private get state(): NonNullable<typeof this.current> {
    if (!this.current || ++this.uses % USES_OF_A_VIEW === 0) {
      const view = new Snapshot(this.db);
      const pending = new PendingImport(view, newId, this.regrouping);
      this.current = { view, pending, index: new WorkIndex(pending) };
    }
    return this.current;
  }

  get view(): Snapshot {
    return this.state.view;
  }

  /** Nothing is ever added to it. */
  get pending(): PendingImport {
    return this.state.pending;
  }

  get works(): WorkIndex {
    return this.state.index;
  }

  readonly counts = (id: string | undefined): id is string =>
    id !== undefined && !!this.view.entity(id) && (this.decided?.(id) ?? true);

  readonly dismissed: Dismissed = (a, b) => !this.empty && dismissalsOf(this.db, [a, b]).length > 0;

  /** Some of the works that have a title as their own, as a variant, or on a translation. */
  worksTitled(title: string): Entity[] {
    const from = filingKey(title);
    const ids = (['work', 'expression'] as const).flatMap((type) =>
      filedBetween(
        this.db,
        { order: 'surname', type, from, before: from + BREAKS.surname },
        MOST_UNDER_A_TITLE,
      ),
    );
    const entities = ids.flatMap((id) => this.view.entity(id) ?? []);
    const works = new Set(
      entities.flatMap((one) => (one.type === 'work' ? one.id : targetsOf(one, 'work'))),
    );
    return [...works].flatMap((id) => this.view.entity(id) ?? []);
  }
}
