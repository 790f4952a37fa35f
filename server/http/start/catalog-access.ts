// A server's or a reader's view of the projections.
import type { Store } from '../../../events/store/store.ts';
import { Db } from '../../../projections/database/db.ts';
import { projectionsPath } from '../../../projections/projections.ts';
import { AudienceReader } from '../../../projections/queries/visibility.ts';
import { ColumnCache } from '../../../projections/sets/column-cache.ts';
import type { Sets } from '../../../projections/sets/sets.ts';
import { lastRowNumber } from '../../../projections/views/entities.ts';
import type { Services } from '../context/services.ts';

/** The milliseconds that each kind of read may take. */
type Budget = Record<'read' | 'search', number>;

const REFRESH_MILLISECONDS = 50;

export interface OpenProjections {
  /** About how many entities there are. */
  size(): number;
  /** With a budget, a read that takes longer throws `OverBudget`. */
  accessWithin(budget?: Budget): Services['accessFor'];
  refreshColumns(): void;
  /** A search refreshes them itself, so this need only keep them from falling far behind. */
  refreshColumnsSoon(): void;
  columnsLoaded(): Promise<void>;
  close(): Promise<void>;
}

export function openProjections(
  data: string,
  store: Store,
  onFault: (error: unknown) => void,
  savesColumns = false,
): OpenProjections {
  const db = new Db(projectionsPath(data), { readonly: true });
  const columns = new ColumnCache(db, onFault, undefined, savesColumns);
  let refreshing: NodeJS.Timeout | undefined;
  function refreshColumns(): void {
    refreshing = undefined;
    try {
      db.readTransaction(columns.sets);
    } catch (error) {
      onFault(error);
    }
  }
  return {
    size: () => lastRowNumber(db),
    accessWithin: (budget) => (audience) => {
      function readWith<Result>(
        milliseconds: number | undefined,
        query: (reader: AudienceReader) => Result,
        preference?: Parameters<Services['read']>[1],
        getSets: () => Sets = columns.sets,
      ): Result {
        // Bringing the columns up to date serves every later read, so it is never given up.
        const reader = new AudienceReader(db, audience, preference, () =>
          db.within(undefined, getSets),
        );
        return db.readTransaction(() => db.within(milliseconds, () => query(reader)));
      }
      return {
        store,
        read: (query, preference) => readWith(budget?.read, query, preference),
        search: (query, preference) =>
          columns.readOrWait((getSets) => readWith(budget?.search, query, preference, getSets)),
      };
    },
    refreshColumns,
    refreshColumnsSoon: () =>
      void (refreshing ??= setTimeout(refreshColumns, REFRESH_MILLISECONDS)),
    columnsLoaded: () => columns.whenLoaded(),
    async close() {
      clearTimeout(refreshing);
      await columns.close();
      db.close();
    },
  };
}
