// Lists of records. A selective harvest goes through the log, and gives each record with the last
// change that bears on it. A full one goes in order of id, and then through what was logged
// meanwhile. Either way, a record that changes only moves towards the end, so none is lost.
import { setImmediate } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { AffectedRecords } from '../../../../projections/queries/harvest/affected-records.ts';
import {
  Datestamps,
  type Datestamped,
} from '../../../../projections/queries/harvest/datestamps.ts';
import { idRangeAfter } from '../../../../projections/queries/harvest/id-ranges.ts';
import type { ReadableCatalog } from '../../../catalog/export/records.ts';
import type { Clock } from './clock.ts';

/** How far a harvest has come. It means the same on every server of a catalog. */
export interface HarvestCursor {
  by: 'id' | 'change';
  /** The change in hand or, by id, the last that there was when the harvest began. */
  position: number;
  /** The last id that has been given. */
  after: string;
}

export interface HarvestPage {
  records: Datestamped[];
  next?: HarvestCursor | undefined;
}

const AT_ONCE = 25;
/**
 * After this many records are skipped for one page, one is sent early, and again at its own place.
 */
const MOST_PASSED = 5000;
/** What a change reaches is kept if finding it again for each page would cost much. */
const [WORTH_KEEPING, MOST_KEPT] = [500, 9];

function indexAfter(ids: readonly string[], after: string): number {
  let [low, high] = [0, ids.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ids[middle]! <= after) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Harvests {
  /** By the id of a change. Later changes only ever shorten a list. */
  private readonly affectedByChange = new LRUCache<string, Promise<string[]>>({ max: MOST_KEPT });

  constructor(
    private readonly catalog: ReadableCatalog,
    private readonly clock: Clock,
  ) {}

  start(from = -Infinity, until = Infinity): HarvestCursor {
    const { clock } = this;
    const position = clock.firstFrom(from);
    const whole = position === 1 && clock.firstFrom(until + 1) > clock.head;
    return whole
      ? { by: 'id', position: clock.head, after: '' }
      : { by: 'change', position, after: '' };
  }

  async page(cursor: HarvestCursor, until: number | undefined, size: number): Promise<HarvestPage> {
    const records: Datestamped[] = [];
    let [passed, next] = [0, cursor];
    for await (const [record, at] of this.candidates(cursor, until ?? Infinity)) {
      const due = at.by === 'id' ? record.position <= at.position : record.position === at.position;
      const wanted =
        (due || record.position > at.position) &&
        this.clock.dateOf(record.position) <= (until ?? Infinity);
      if (wanted && (due || passed >= MOST_PASSED)) {
        // A list may not be empty, so a page ends only where more is known to come.
        if (records.length >= size || (passed >= MOST_PASSED && records.length > 0))
          return { records, next };
        records.push(record);
      } else passed++;
      next = at;
    }
    return { records };
  }

  private async *candidates(
    cursor: HarvestCursor,
    until: number,
  ): AsyncGenerator<[Datestamped, HarvestCursor]> {
    const { catalog, clock } = this;
    let { position, after } = cursor;
    if (cursor.by === 'id') {
      for (let from: string | undefined = after; from !== undefined;) {
        const start: string = from;
        const { ids, end } = catalog.read(({ db }) => idRangeAfter(db, start));
        yield* this.stamped(ids, 0, cursor);
        from = end;
      }
      [position, after] = [position + 1, ''];
    }
    for (; ; [position, after] = [position + 1, '']) {
      const change = catalog.read((reader) => reader.changeAt(position));
      if (!change || clock.dateOf(position) > until) return;
      const ids = await this.affectedBy(change.id, position);
      yield* this.stamped(ids, indexAfter(ids, after), { by: 'change', position, after });
    }
  }

  private async *stamped(
    ids: string[],
    start: number,
    cursor: HarvestCursor,
  ): AsyncGenerator<[Datestamped, HarvestCursor]> {
    await setImmediate();
    for (let at = start; at < ids.length; at += AT_ONCE) {
      const records = this.catalog.read((reader) => {
        const stamps = new Datestamps(reader);
        return ids.slice(at, at + AT_ONCE).flatMap((id) => stamps.of(id) ?? []);
      });
      for (const record of records) yield [record, { ...cursor, after: record.id }];
      await setImmediate();
    }
  }

  private async affectedBy(change: string, position: number): Promise<string[]> {
    const { affectedByChange } = this;
    const finding = affectedByChange.get(change) ?? this.find(position);
    affectedByChange.set(change, finding);
    let ids: string[] = [];
    try {
      return (ids = await finding);
    } finally {
      if (ids.length < WORTH_KEEPING) affectedByChange.delete(change);
    }
  }

  private async find(position: number): Promise<string[]> {
    const affected = new AffectedRecords(position);
    while (this.catalog.read((reader) => affected.advance(reader))) await setImmediate();
    return [...affected.ids].sort();
  }
}
