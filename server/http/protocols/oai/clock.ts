// The datestamp of each change, in whole seconds. A change is given its time before it is stored,
// so a harvester may be answered in between. It is then dated no earlier than that answer, and no
// change is dated before the one ahead of it.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import pTimeout from 'p-timeout';
import { CATALOG_STREAM } from '../../../../events/store/log.ts';
import { timesAfter } from '../../../../projections/queries/harvest/id-ranges.ts';
import type { Reader } from '../../../../projections/queries/reader.ts';
import type { Services } from '../../context/services.ts';

/** Servers do not know of each other's answers. This allows for a slow write and unequal clocks. */
const SHARED_STORE_SECONDS = 30;
const STORE_MILLISECONDS = 500;

/** For a position, the time of the last answer that was given before the change there was seen. */
const answersSchema = z.array(z.tuple([z.int(), z.int()]));

const now = (): number => Math.floor(Date.now() / 1000);

export class Clock {
  /** By position, less one. */
  private seconds: number[] = [];
  private lastChange: string | undefined;
  private readonly answers: Map<number, number>;
  private readonly file: string;

  constructor(private readonly services: Pick<Services, 'store' | 'read' | 'data' | 'log'>) {
    this.file = join(services.data, 'harvests.json');
    try {
      this.answers = new Map(answersSchema.parse(JSON.parse(readFileSync(this.file, 'utf8'))));
    } catch {
      this.answers = new Map();
    }
  }

  /** The position of the last change that has been dated. */
  get head(): number {
    return this.seconds.length;
  }

  /** Dates some of the changes that are new, and tells whether there were any. */
  private advance(reader: Reader): boolean {
    // The projections have been made again from another log.
    if (reader.changeAt(this.head)?.id !== this.lastChange) this.seconds = [];
    const changes = timesAfter(reader.db, this.head);
    for (const { at } of changes) {
      const position = this.head + 1;
      const made = Math.min(Math.floor(Date.parse(at) / 1000), now());
      const answered = this.answers.get(position) ?? 0;
      if (answered <= made) this.answers.delete(position);
      this.seconds.push(Math.max(made, answered, this.seconds.at(-1) ?? 0));
    }
    this.lastChange = reader.changeAt(this.head)?.id;
    return changes.length > 0;
  }

  dateOf(position: number): number {
    while (position > this.head && this.services.read((reader) => this.advance(reader)));
    return this.seconds[position - 1] ?? now();
  }

  /** The position of the first change that is dated at or after a time, or of the next to come. */
  firstFrom(second: number): number {
    let [low, high] = [0, this.head];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.seconds[middle]! < second) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  }

  /** The date for an answer: whatever change it cannot yet show will be dated no earlier. */
  async responseDate(): Promise<number> {
    const { store, read } = this.services;
    const stored =
      store.notices &&
      (await pTimeout(store.head(CATALOG_STREAM), { milliseconds: STORE_MILLISECONDS }).catch(
        () => undefined,
      ));
    while (read((reader) => this.advance(reader))) await setImmediate();
    const latest = this.seconds.at(-1) ?? 0;
    if (!store.notices) return this.remember(Math.max(now(), latest));
    const level = stored !== undefined && stored <= this.head;
    return this.remember(Math.max(level ? now() - SHARED_STORE_SECONDS : 0, latest));
  }

  private remember(second: number): number {
    if (second <= (this.answers.get(this.head + 1) ?? 0)) return second;
    this.answers.set(this.head + 1, second);
    try {
      writeFileSync(`${this.file}.new`, JSON.stringify([...this.answers]));
      renameSync(`${this.file}.new`, this.file);
    } catch (error) {
      // A full disk must not stop reading, and what is in memory serves until a restart.
      this.services.log.error(error);
    }
    return second;
  }
}
