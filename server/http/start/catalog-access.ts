// A server's or a reader's view of the projections.
import type { Store } from '../../../events/store/store.ts';
import { Db } from '../../../projections/database/db.ts';
import { projectionsPath } from '../../../projections/projections.ts';
import { AudienceReader } from '../../../projections/queries/visibility.ts';
import { ColumnCache } from '../../../projections/sets/column-cache.ts';
import type { Sets } from '../../../projections/sets/sets.ts';
import type { Services } from '../context/services.ts';

export interface OpenProjections {
  /** With `milliseconds`, a read that takes longer throws `OverBudget`. */
  accessWithin(milliseconds?: number): Services['accessFor'];
  refreshColumns(): void;
  close(): Promise<void>;
}

export function openProjections(
  data: string,
  store: Store,
  onFault: (error: unknown) => void,
): OpenProjections {
  const db = new Db(projectionsPath(data), { readonly: true });
  const columns = new ColumnCache(db, onFault);
  return {
    accessWithin: (milliseconds) => (audience) => {
      function readWith<Result>(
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
        read: (query, preference) => readWith(query, preference),
        search: (query, preference) =>
          columns.readOrWait((getSets) => readWith(query, preference, getSets)),
      };
    },
    refreshColumns() {
      try {
        db.readTransaction(columns.sets);
      } catch (error) {
        onFault(error);
      }
    },
    close: () => columns.close().then(() => db.close()),
  };
}
