// The rooms that are in memory.
import pLimit from 'p-limit';
import { STALE_DRAFT } from '../../events/draft.ts';
import { Refusal } from '../../events/refusal.ts';
import type { Draft } from './draft.ts';
import { Room, type RoomHooks } from './room.ts';

const GOING_AWAY = 1001;

type Load = () => Promise<Draft | undefined>;

export class Rooms {
  private readonly loaded = new Map<string, { room: Room; used: number }>();
  private readonly mutex = pLimit(1);
  private readonly sweeper: NodeJS.Timeout;
  private closed = false;

  constructor(
    private readonly hooks: RoomHooks,
    private readonly idleMilliseconds = 60_000,
  ) {
    this.sweeper = setInterval(() => this.unloadIdle(), idleMilliseconds);
  }

  all(): Room[] {
    return [...this.loaded.values()].map(({ room }) => room);
  }

  /** Loads run one at a time, so that two people opening one draft cannot both seed it. */
  private loadExclusive(
    id: string,
    load: Load,
    before?: (room: Room) => Promise<void>,
  ): Promise<Room | undefined> {
    return this.mutex(async () => {
      // Nothing would close a room that was loaded now, and its timers would keep the process alive.
      if (this.closed)
        throw new Refusal('unavailable', 'The server is stopping. Try again shortly.');
      let room = this.loaded.get(id)?.room;
      if (room) await before?.(room);
      if (!room || room.closed) {
        const draft = await load();
        room = draft && new Room(draft, this.hooks);
      }
      if (room) this.loaded.set(id, { room, used: Date.now() });
      return room;
    });
  }

  get(id: string, load: Load): Promise<Room | undefined> {
    return this.loadExclusive(id, load);
  }

  /** Sends a room's editors away, and puts a new generation of its draft in its place. */
  replace(id: string, start: Load): Promise<Room | undefined> {
    const end = (room: Room) =>
      room.runExclusive(() => room.close(STALE_DRAFT, 'The draft was discarded'));
    return this.loadExclusive(id, start, end);
  }

  private unloadIdle(): void {
    for (const [id, { room, used }] of this.loaded) {
      const busy = room.editors.length > 0 || room.publishing;
      if (busy || Date.now() - used < this.idleMilliseconds) continue;
      room.close(GOING_AWAY, 'The room is idle');
      this.loaded.delete(id);
    }
  }

  async close(): Promise<void> {
    clearInterval(this.sweeper);
    await this.mutex(() => (this.closed = true));
    for (const room of this.all()) {
      await room.publishing?.catch(() => undefined);
      await room.runExclusive(() => room.close(GOING_AWAY, 'The server is stopping'));
    }
  }
}
