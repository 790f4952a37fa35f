// What the steps of reading an import's files share.
import type { SheetOptions } from '../../../formats/spreadsheet/readings.ts';
import type { Snapshot } from '../../../projections/state/snapshot.ts';
import type { Catalog } from '../../catalog/catalog.ts';
import type { Report } from '../report.ts';
import type { Arrivals } from '../staging/arrivals.ts';
import type { StagedRecords } from '../staging/staged-records.ts';

/** How the user has asked for the files to be read. */
export interface ReadOptions {
  /** The library that the records come from, in place of what they say themselves. */
  source?: string | undefined;
  columns?: SheetOptions['columns'];
  /** Whether the files name records to withdraw. */
  delete?: boolean | undefined;
}

export interface Pass extends ReadOptions {
  catalog: Catalog;
  view: Snapshot;
  staged: StagedRecords;
  arrivals: Arrivals;
  report: Report;
  /** By OAI-PMH repository, the sources of the records that this import has from it. */
  repositories: Map<string, Set<string>>;
}
