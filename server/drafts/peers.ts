// What the servers of one catalog tell each other about their rooms: who is there, and their carets.
import { randomUUID } from 'node:crypto';
import type { Notices } from '../../events/store/store.ts';
import type { Room } from './room.ts';

/**
 * Notices can be lost and servers can die, so each repeats its list of editors, and lists expire.
 */
const REPEAT_MILLISECONDS = 15_000;
const EXPIRY_MILLISECONDS = 3 * REPEAT_MILLISECONDS;

interface Notice {
  server: string;
  /** The id of the draft's entity. */
  id: string;
  editors?: string[];
  /** Something that pages show of the draft has changed. */
  activity?: true;
  /** Someone has joined, and has not seen the others' carets. */
  joined?: true;
  /** An awareness update in base64, for a generation of the draft. */
  carets?: { room: string; update: string };
}

interface PeerHooks {
  rooms(): Room[];
  onActivity(id: string): void;
  onFault(error: unknown): void;
}

export class Peers {
  private readonly server = randomUUID();
  private readonly remoteEditors = new Map<string, { id: string; editors: string[]; at: number }>();
  readonly close: () => void;

  constructor(
    private readonly notices: Notices,
    private readonly hooks: PeerHooks,
  ) {
    const stop = notices.listen((text) => {
      try {
        this.receive(JSON.parse(text) as Notice);
      } catch (error) {
        hooks.onFault(error);
      }
    });
    const timer = setInterval(() => this.repeat(), REPEAT_MILLISECONDS);
    this.close = () => (stop(), clearInterval(timer));
  }

  private send(notice: Omit<Notice, 'server'>): void {
    this.notices.send(JSON.stringify({ server: this.server, ...notice }));
  }

  private roomOf(id: string): Room | undefined {
    return this.hooks.rooms().find((room) => room.draft.id === id && !room.closed);
  }

  editorsOf(id: string): string[] {
    return [...this.remoteEditors.values()].flatMap((one) => (one.id === id ? one.editors : []));
  }

  sendActivity(id: string): void {
    this.send({ id, activity: true, editors: this.roomOf(id)?.editors ?? [] });
  }

  sendJoined({ draft }: Room): void {
    this.send({ id: draft.id, joined: true });
  }

  sendCarets({ draft: { id, room } }: Room, update: Uint8Array): void {
    this.send({ id, carets: { room, update: Buffer.from(update).toString('base64') } });
  }

  private repeat(): void {
    for (const { draft, editors } of this.hooks.rooms()) {
      if (editors.length > 0) this.send({ id: draft.id, editors });
    }
    for (const [key, { id, at }] of this.remoteEditors) {
      if (Date.now() - at > EXPIRY_MILLISECONDS && this.remoteEditors.delete(key))
        this.hooks.onActivity(id);
    }
  }

  private receive({ server, id, editors, activity, joined, carets }: Notice): void {
    if (server === this.server) return;
    const key = `${server} ${id}`;
    const news = activity ?? (editors && !this.remoteEditors.has(key));
    if (editors?.length) this.remoteEditors.set(key, { id, editors, at: Date.now() });
    else if (editors) this.remoteEditors.delete(key);
    if (news) this.hooks.onActivity(id);

    const room = this.roomOf(id);
    if (!room) return;
    if (carets?.room === room.draft.room) room.showCarets(Buffer.from(carets.update, 'base64'));
    if (!joined || room.editors.length === 0) return;
    this.send({ id, editors: room.editors });
    for (const update of room.carets) this.sendCarets(room, update);
  }
}
