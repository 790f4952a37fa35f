import {
  evolveAll,
  isEntityEvent,
  isMergeEvent,
  isRecordEvent,
} from '../../events/state/evolve.ts';
import { combined, survivorOf } from '../../events/state/merged.ts';
import type { EntityEvent } from '../../events/schemas/events.ts';
import type { LoggedChange } from '../../events/store/log.ts';
import { LIKENESS_LINKS } from '../../rules/matching/duplicates/identities.ts';
import { publicationsRead } from '../../rules/matching/duplicates/work-filings.ts';
import { HEADING_LINKS, PARENT_LINKS } from '../../rules/elements/index.ts';
import { inOrder } from '../../rules/entity.ts';
import { Headings } from '../../rules/headings/index.ts';
import { Snapshot } from '../state/snapshot.ts';
import { writeAltered, type Altered } from '../views/alterations.ts';
import { writeChange } from '../views/changes.ts';
import { setCheckpoint } from '../views/checkpoint.ts';
import { followMerges } from '../views/dismissals.ts';
import { deleteEntity, writeEntity } from '../views/entities.ts';
import { clearEntries, writeEntries } from '../views/entries.ts';
import { writeFormerLinks } from '../views/former-links.ts';
import { clearHeading, writeHeading } from '../views/headings.ts';
import { writeRevision } from '../views/history.ts';
import { clearKeywords, writeKeywords } from '../views/keywords.ts';
import { Likenesses } from '../views/likeness.ts';
import { clearLinks, writeLinks } from '../views/links.ts';
import { writeMerger } from '../views/mergers.ts';
import { writeNotifications } from '../views/notifications.ts';
import { clearPlacements, writePlacements } from '../views/placements.ts';
import { PrivateStatements } from '../views/privacy.ts';
import { writeRecord } from '../views/records.ts';
import { closeProposal, writeReview } from '../views/reviews.ts';
import type { Stored } from '../views/view.ts';
import { writeWithdrawals } from '../views/withdrawals.ts';
import { Suppressor } from './suppressor.ts';

const DERIVING_LINKS = [...HEADING_LINKS, ...LIKENESS_LINKS];

/**
 * Writes the projections, within one transaction and in two steps: `enter` stores what changes
 * say, and then `index` derives the rest from the entities as they have come to stand.
 */
export class Projector extends Snapshot {
  private readonly touched = new Set<string>();
  /** The entities that no event names, but whose combined form a merge may have changed. */
  private readonly shaken = new Set<string>();
  private readonly born = new Set<string>();
  private readonly altered: Altered = { restated: new Set(), refiled: new Set() };
  private readonly likenesses = new Likenesses(this.db);
  private readonly privacy = new PrivateStatements(this.db);
  private readonly suppressor = new Suppressor(this);
  /** Anyone can search the indexes, so their words come from public statements alone. */
  private readonly publicEntity = (id: string): Stored | undefined =>
    this.privacy.without(this.entity(id));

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
    // Whatever links to the one that comes or goes will lead elsewhere.
    const regrouped = new Set(merges.map(({ entity }) => survivorOf(this, entity)));
    for (const id of regrouped) this.shake(id);
    for (const event of merges) writeMerger(db, event);
    if (merges.length > 0) this.merges = true;
    [...byEntity].forEach(([id, events], place) => this.revise(id, events, position, place));
    followMerges(db, this, regrouped);
    for (const id of this.privacy.enter(change, this)) this.touch(this.entity(id)!);
    if (change.proposal !== undefined) closeProposal(db, change.proposal, 'approved', change.id);
    writeNotifications(db, logged);
    setCheckpoint(db, logged);
  }

  private shake(id: string): void {
    for (const other of [id, ...this.linkers(id)]) this.shaken.add(other);
  }

  private revise(id: string, events: EntityEvent[], position: number, place: number): void {
    const row = events[0]?.type === 'entity-created' ? undefined : this.row(id);
    const after = evolveAll(row?.logged, events);
    if (row) this.touch(row.shown);
    else this.born.add(id);
    if (row && !after) {
      this.clearDerived(row.shown);
      deleteEntity(this.db, row.shown.n);
    }
    this.known.set(id, after && writeEntity(this.db, after, row?.shown ?? { created: position }));
    this.touched.add(id);
    writeRevision(this.db, position, place, { id, events, before: row?.logged, after });
    writeFormerLinks(this.db, position, { id, events, before: row?.logged, after });
  }

  private touch({ id, n }: Stored): void {
    this.altered.restated.add(n);
    if (this.touched.has(id)) return;
    clearLinks(this.db, n);
    clearKeywords(this.db, n);
    this.touched.add(id);
  }

  private clearDerived({ n }: Stored): void {
    for (const clear of [clearHeading, clearEntries, clearPlacements]) clear(this.db, n);
    this.likenesses.clear(n);
    this.altered.refiled.add(n);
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
      this.touch(shown);
      this.known.set(id, writeEntity(this.db, logged, shown, same ? undefined : inOrder(merged!)));
    }
  }

  /** An entity that has a place in the indexes: one that exists, and is not merged away. */
  private indexed(id: string): Stored | undefined {
    const row = this.row(id);
    return row?.logged.merger ? undefined : row?.shown;
  }

  /** Indexes what the entered changes touched, and carries them on to all that they reach. */
  index(): void {
    for (const row of [...this.touched].flatMap((id) => this.row(id) ?? [])) {
      if (row.logged.merger) this.clearDerived(row.shown);
    }
    this.resolve(new Set([...this.touched, ...this.shaken].map((id) => survivorOf(this, id))));
    this.indexStatements(this.touched);
    const headings = new Headings(this.publicEntity);
    // A survivor is filed by what is merged into it too, even where it shows none of that.
    const reached = this.place([...this.touched].flatMap((id) => [id, survivorOf(this, id)]));
    for (let newest = [...reached]; newest.length > 0;) {
      newest = this.carry(newest, headings).filter((id) => !reached.has(id) && reached.add(id));
    }
    this.likenesses.compare(this);
    writeAltered(this.db, this.altered);
  }

  /** Indexes the headings of these entities, and gives those that read something that changed. */
  private carry(ids: string[], headings: Headings): string[] {
    const [renamed, works, edited]: [string[], string[], string[]] = [[], [], []];
    for (const id of ids) {
      const entity = this.indexed(id);
      if (!entity) continue;
      const heading = this.indexHeading(entity, headings, this.born.has(id));
      if (heading !== 'same') this.altered.refiled.add(entity.n);
      if (heading === 'new') this.altered.restated.add(entity.n);
      if (heading === 'new') continue;
      if (heading === 'changed') renamed.push(id);
      if (entity.type !== 'work') continue;
      if (heading === 'changed' || this.touched.has(id)) works.push(id);
      if (this.touched.has(id) && publicationsRead(entity, heading === 'changed')) edited.push(id);
    }
    // Expressions and their titles read more of a work than its heading: its language and titles.
    const expressions = this.linkersToAny(works, ['work']);
    const titles = this.linkersToAny(expressions, ['expression']);
    const followers = this.linkersToAny(renamed, DERIVING_LINKS);
    return [...followers, ...expressions, ...titles, ...this.publicationsOf(edited)];
  }

  private publicationsOf(works: string[]): string[] {
    const expressions = this.linkersToAny(works, ['work']);
    const titles = this.linkersToAny(expressions, ['expression']);
    return this.linkersToAny([...expressions, ...titles], ['embodies']);
  }

  /** Places these entities and whatever moves with them, and gives all of those. */
  private place(ids: Iterable<string>): Set<string> {
    const reached = new Set(ids);
    for (const id of reached) {
      const [entity, fresh] = [this.indexed(id), this.born.has(id)];
      if (!entity || !writePlacements(this.db, entity, this.entity, fresh) || fresh) continue;
      this.altered.restated.add(entity.n);
      for (const child of this.linkers(id, PARENT_LINKS)) reached.add(child);
    }
    return reached;
  }

  /** Indexes entered entities without cascading, for a replay, which indexes every entity once. */
  indexEach(ids: readonly string[]): void {
    const headings = new Headings(this.publicEntity);
    this.indexStatements(ids);
    for (const entity of ids.flatMap((id) => this.indexed(id) ?? [])) {
      writePlacements(this.db, entity, this.entity, true);
      this.indexHeading(entity, headings, true);
    }
  }

  private indexStatements(ids: Iterable<string>): void {
    const entities = [...ids].flatMap((id) => this.indexed(id) ?? []);
    for (const entity of entities) writeLinks(this.db, entity);
    // FTS5 writes out a segment whenever a link comes between two rows, or a row number falls.
    for (const entity of entities.sort((a, b) => a.n - b.n))
      writeKeywords(this.db, this.privacy.without(entity));
  }

  private indexHeading(entity: Stored, headings: Headings, fresh: boolean) {
    const derived = { entity, heading: headings.of(entity.id)!, fresh };
    const heading = writeHeading(this.db, derived);
    if (heading === 'changed') clearEntries(this.db, entity.n);
    if (heading !== 'same') writeEntries(this.db, derived);
    this.likenesses.file(derived, headings, this, heading === 'new');
    return heading;
  }
}
