// Tells whether the catalog has a record already, exactly as it comes.
import type { CatalogView, RecordMetadata } from '../../../events/state/view.ts';
import type { Received } from './build-change.ts';

type Identity = Pick<Received, 'kind' | 'source' | 'controlNumber' | 'digest'>;

/** How many numbers are remembered. Thousands of records may share one, and it is read once for all. */
const MOST_REMEMBERED = 500;

export class HeldRecords {
  private readonly known = new Map<string, Map<string, RecordMetadata>>();

  constructor(private readonly view: Pick<CatalogView, 'records'>) {}

  find({ kind, source, controlNumber, digest }: Identity): RecordMetadata | undefined {
    const key = JSON.stringify([kind, source, controlNumber ?? digest]);
    let held = this.known.get(key);
    if (!held) {
      const records = this.view.records(source, controlNumber ?? digest);
      held = new Map(
        records.flatMap((one) => (one.kind === (kind ?? null) ? [[one.digest, one]] : [])),
      );
    }
    if (this.known.size < MOST_REMEMBERED || held.size > 1) this.known.set(key, held);
    return held.get(digest);
  }
}
