// Lists of records. A selective harvest goes through the log, and gives each record with the last
// change that bears on it. A full one goes in order of id, and then through what was logged
// meanwhile. Either way, a record that changes only moves towards the end, so none is lost.
import { setImmediate } from 'node:timers/promises';
import { Reached } from '../../../../projections/queries/harvest/reached.ts';
import { Stamps, type Stamped } from '../../../../projections/queries/harvest/stamps.ts';
import { stretchAfter } from '../../../../projections/queries/harvest/stretches.ts';
import type { ReadableCatalog } from '../../../catalog/export/records.ts';
import type { Clock } from './clock.ts';

/** How far a harvest has come. It means the same on every server of a catalog. */
export interface Place {
  by: 'id' | 'change';
  /** The change in hand or, by id, the last that there was when the harvest began. */
  position: number;
  /** The last id that has been given. */
  after: string;
}

export interface Page {
  records: Stamped[];
  next?: Place | undefined;
}

const AT_ONCE = 25;
/** So many may be passed over for one page. Then one is given early, and comes again in its turn. */
const MOST_PASSED = 5000;
/** What a change reaches is kept if finding it again for each page would cost much. */
const [WORTH_KEEPING, MOST_KEPT] = [500, 8];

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
  /** By the id of a change, the least lately used first. Later changes only ever shorten a list. */
  private readonly reaches = new Map<string, Promise<string[]>>();

  constructor(
    private readonly catalog: ReadableCatalog,
    private readonly clock: Clock,
  ) {}

  start(from = -Infinity, until = Infinity): Place {
    const { clock } = this;
    const position = clock.firstFrom(from);
    const whole = position === 1 && clock.firstFrom(until + 1) > clock.head;
    return whole
      ? { by: 'id', position: clock.head, after: '' }
      : { by: 'change', position, after: '' };
  }

  async page(place: Place, until: number | undefined, size: number): Promise<Page> {
    const records: Stamped[] = [];
    let [passed, next] = [0, place];
    for await (const [record, at] of this.candidates(place, until ?? Infinity)) {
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

  private async *candidates(place: Place, until: number): AsyncGenerator<[Stamped, Place]> {
    const { catalog, clock } = this;
    let { position, after } = place;
    if (place.by === 'id') {
      for (let from: string | undefined = after; from !== undefined;) {
        const start: string = from;
        const { ids, end } = catalog.read(({ db }) => stretchAfter(db, start));
        yield* this.stamped(ids, 0, place);
        from = end;
      }
      [position, after] = [position + 1, ''];
    }
    for (; ; [position, after] = [position + 1, '']) {
      const change = catalog.read((reader) => reader.changeAt(position));
      if (!change || clock.dateOf(position) > until) return;
      const ids = await this.reachedBy(change.id, position);
      yield* this.stamped(ids, indexAfter(ids, after), { by: 'change', position, after });
    }
  }

  private async *stamped(
    ids: string[],
    start: number,
    place: Place,
  ): AsyncGenerator<[Stamped, Place]> {
    await setImmediate();
    for (let at = start; at < ids.length; at += AT_ONCE) {
      const records = this.catalog.read((reader) => {
        const stamps = new Stamps(reader);
        return ids.slice(at, at + AT_ONCE).flatMap((id) => stamps.of(id) ?? []);
      });
      for (const record of records) yield [record, { ...place, after: record.id }];
      await setImmediate();
    }
  }

  private async reachedBy(change: string, position: number): Promise<string[]> {
    const { reaches } = this;
    const finding = reaches.get(change) ?? this.find(position);
    reaches.delete(change);
    reaches.set(change, finding);
    let ids: string[] = [];
    try {
      return (ids = await finding);
    } finally {
      if (ids.length < WORTH_KEEPING) reaches.delete(change);
      else if (reaches.size > MOST_KEPT) reaches.delete(reaches.keys().next().value!);
    }
  }

  private async find(position: number): Promise<string[]> {
    const reached = new Reached(position);
    while (this.catalog.read((reader) => reached.advance(reader))) await setImmediate();
    return [...reached.ids].sort();
  }
}
