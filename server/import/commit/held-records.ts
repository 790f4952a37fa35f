// Tells a record that the catalog has from a new version of one, and from a new record.
import type { CatalogView, RecordMetadata } from '../../../events/state/view.ts';
import type { Received } from './build-change.ts';

type Identity = Omit<Received, 'marc'>;

/** How many numbers are remembered. Thousands of records may share one, and it is read once for all. */
const MOST_REMEMBERED = 500;

export class HeldRecords {
  private readonly known = new Map<string, Map<string, RecordMetadata>>();

  constructor(private readonly view: Pick<CatalogView, 'records'>) {}

  /** The catalog's records with this one's kind, source and number, by their digests. */
  under({ kind, source, controlNumber, digest }: Identity): Map<string, RecordMetadata> {
    const key = JSON.stringify([kind, source, controlNumber ?? digest]);
    let held = this.known.get(key);
    if (!held) {
      const records = this.view.records(source, controlNumber ?? digest);
      held = new Map(
        records.flatMap((one) => (one.kind === (kind ?? null) ? [[one.digest, one]] : [])),
      );
    }
    if (this.known.size >= MOST_REMEMBERED && held.size < 2) return held;
    this.known.set(key, held);
    return held;
  }

  /**
   * `siblings` are the digests of all the import's records that share its kind, source and number. It
   * replaces a record only if it is the one new version, and that the one which has not come again.
   */
  recognize(
    record: Identity,
    siblings: () => ReadonlySet<string>,
  ): 'unchanged' | 'new' | RecordMetadata {
    const held = this.under(record);
    if (held.has(record.digest)) return 'unchanged';
    if (held.size === 0 || siblings().size !== held.size) return 'new';
    const [superseded, another] = [...held.values()].filter(
      ({ digest }) => !siblings().has(digest),
    );
    return superseded && !another ? superseded : 'new';
  }
}
