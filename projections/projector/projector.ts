import {
  evolveAll,
  isEntityEvent,
  isMergeEvent,
  isRecordEvent,
} from '../../events/state/evolve.ts';
import { combined, survivorOf } from '../../events/state/merged.ts';
import type { EntityEvent } from '../../events/schemas/events.ts';
import type { LoggedChange } from '../../events/store/log.ts';
import { inOrder } from '../../rules/entity.ts';
import { Snapshot } from '../state/snapshot.ts';
import { writeChange } from '../views/changes.ts';
import { setCheckpoint } from '../views/checkpoint.ts';
import { followMerges } from '../views/dismissals.ts';
import { deleteEntity, writeEntity } from '../views/entities.ts';
import { writeFormerLinks } from '../views/former-links.ts';
import { writeRevision } from '../views/history.ts';
import { writeMerger } from '../views/mergers.ts';
import { writeNotifications } from '../views/notifications.ts';
import { PrivateStatements } from '../views/privacy.ts';
import { writeRecord } from '../views/records.ts';
import { closeProposal, writeReview } from '../views/reviews.ts';
import type { Stored } from '../views/view.ts';
import { writeWithdrawals } from '../views/withdrawals.ts';
import { Suppressor } from './suppressor.ts';

/** Stores what changes say, within one transaction. The derived views are left to a subclass. */
export class Projector extends Snapshot {
  readonly privacy = new PrivateStatements(this.db);
  private readonly suppressor = new Suppressor(this);
  /** Anyone can search the indexes, so their words come from public statements alone. */
  readonly publicEntity = (id: string): Stored | undefined => this.privacy.without(this.entity(id));

  /** Whatever links to this entity is about to lead elsewhere. */
  protected willRegroup?(id: string): void;
  protected willCreate?(id: string): void;
  /** `edited` says that only its own statements change, and that it is not merged away. */
  protected willRestate?(entity: Stored, edited?: boolean): void;
  protected willRemove?(entity: Stored): void;

  enter(whole: LoggedChange): void {
    const [{ db }, logged] = [this, this.suppressor.enter(whole)];
    const { position, change } = logged;
    const byEntity = new Map<string, EntityEvent[]>();
    const eventsOf = (id: string): EntityEvent[] =>
      byEntity.get(id) ?? byEntity.set(id, []).get(id)!;
    writeChange(db, logged);
    writeWithdrawals(this, logged);
    for (const event of change.events) {
      if (isRecordEvent(event)) writeRecord(db, event, position);
      else if (!isEntityEvent(event)) writeReview(db, event, logged);
      else eventsOf(event.entity).push(event);
      if (isMergeEvent(event)) eventsOf(event.into);
    }
    const merges = change.events.filter(isMergeEvent);
    const regrouped = new Set(merges.map(({ entity }) => survivorOf(this, entity)));
    for (const id of regrouped) this.willRegroup?.(id);
    for (const event of merges) writeMerger(db, event);
    if (merges.length > 0) this.merges = true;
    for (const { into } of merges) this.joined.delete(into);
    [...byEntity].forEach(([id, events], place) => this.revise(id, events, position, place));
    followMerges(db, this, regrouped);
    for (const id of this.privacy.enter(change, this)) this.willRestate?.(this.entity(id)!);
    if (change.proposal !== undefined) closeProposal(db, change.proposal, 'approved', change.id);
    writeNotifications(db, logged);
    setCheckpoint(db, logged);
  }

  private revise(id: string, events: EntityEvent[], position: number, place: number): void {
    const row = events[0]?.type === 'entity-created' ? undefined : this.row(id);
    const after = evolveAll(row?.logged, events);
    const edited = events.length > 0 && events.every(({ type }) => type.startsWith('statement-'));
    if (row) this.willRestate?.(row.shown, edited && !row.logged.merger);
    else this.willCreate?.(id);
    if (row && !after) {
      this.willRemove?.(row.shown);
      deleteEntity(this.db, row.shown.n);
    }
    this.known.set(id, after && writeEntity(this.db, after, row?.shown ?? { created: position }));
    writeRevision(this.db, position, place, { id, events, before: row?.logged, after });
    writeFormerLinks(this.db, position, { id, events, before: row?.logged, after });
  }

  /** Stores what each of these entities shows once merges are resolved, where that has changed. */
  resolve(ids: Iterable<string>): void {
    for (const id of ids) {
      const row = this.row(id);
      if (!row || row.logged.merger) continue;
      const { logged, shown } = row;
      const merged = combined(this, logged)?.map(({ statement }) => statement);
      if (!merged && shown.statements === logged.statements) continue;
      const reads = JSON.stringify(merged ? inOrder(merged) : logged.statements);
      if (reads === JSON.stringify(shown.statements)) continue;
      const same = reads === JSON.stringify(logged.statements);
      this.willRestate?.(shown);
      this.known.set(id, writeEntity(this.db, logged, shown, same ? undefined : inOrder(merged!)));
    }
  }

  /** An entity that has a place in the indexes: one that exists, and is not merged away. */
  indexed(id: string): Stored | undefined {
    const row = this.row(id);
    return row?.logged.merger ? undefined : row?.shown;
  }
}
