import type { LoggedEntity } from '../../events/state/evolve.ts';
import { membersOf, survivorOf } from '../../events/state/merged.ts';
import type { Merger } from '../../events/schemas/events.ts';
import type { CatalogView, ChangeMetadata, RecordMetadata } from '../../events/state/view.ts';
import type { Entity, EntityType } from '../../rules/entity.ts';
import type { Db } from '../database/db.ts';
import { PastState } from './past.ts';
import { sql } from '../database/sql.ts';
import { changesWhere } from '../views/changes.ts';
import { readEntity, type EntityRow } from '../views/entities.ts';
import { variantOwnersOf } from '../views/entries.ts';
import { ownersOf } from '../views/headings.ts';
import { revisionsOf } from '../views/history.ts';
import { linkersOf, linkersOfAny, type Linker } from '../views/links.ts';
import { anyMerger, mergedInto, readMerger } from '../views/mergers.ts';
import { groupedUnder, recordsWhere } from '../views/records.ts';
import type { Stored } from '../views/view.ts';

/** The projections as commands see them. It caches what it reads, so use one per decision. */
export class Snapshot implements CatalogView {
  protected readonly known = new Map<string, EntityRow | undefined>();
  /** What is merged directly into each entity. */
  protected readonly joined = new Map<string, string[]>();
  /** What is known of entities that a cascade has reached, without reading them. */
  private readonly linkersMet = new Map<string, Linker>();
  private readonly pasts = new Map<number, PastState>();
  /** Whether any merge stands. Until one does, no link need be checked for it. */
  protected merges: boolean | undefined;

  constructor(readonly db: Db) {}

  protected row(id: string): EntityRow | undefined {
    if (!this.known.has(id)) this.known.set(id, readEntity(this.db, id));
    return this.known.get(id);
  }

  readonly entity = (id: string): Stored | undefined => {
    const row = this.row(id);
    return row?.logged.merger ? this.entity(row.logged.merger.into) : row?.shown;
  };

  logged(id: string): LoggedEntity | undefined {
    return this.row(id)?.logged;
  }

  mergerOf(id: string): Merger | undefined {
    this.merges ??= anyMerger(this.db);
    if (!this.merges) return undefined;
    return this.known.has(id) ? this.logged(id)?.merger : readMerger(this.db, id);
  }

  mergedInto(id: string): string[] {
    this.merges ??= anyMerger(this.db);
    if (!this.merges) return [];
    return this.joined.get(id) ?? this.joined.set(id, mergedInto(this.db, id)).get(id)!;
  }

  at(position: number): PastState {
    if (!this.pasts.has(position)) this.pasts.set(position, new PastState(this, position));
    return this.pasts.get(position)!;
  }

  entityAt(id: string, position: number): Entity | undefined {
    return this.at(position).entity(id);
  }

  loggedAt(id: string, position: number): LoggedEntity | undefined {
    return this.at(position).logged(id);
  }

  revisions(id: string): number[] {
    return revisionsOf(this.db, id);
  }

  owners(identity: string): string[] {
    return ownersOf(this.db, identity);
  }

  variantOwners(identity: string): string[] {
    return variantOwnersOf(this.db, identity);
  }

  linkers(id: string, elements?: readonly string[]): string[] {
    const entity = this.entity(id);
    return entity ? linkersOf(this.db, entity.n, elements) : [];
  }

  linkersToAny(ids: readonly string[], elements: readonly string[]): string[] {
    const targets = ids.map((id) => (this.linkersMet.get(id) ?? this.entity(id))?.n ?? 0);
    const linkers = linkersOfAny(this.db, targets, elements);
    for (const one of linkers) this.linkersMet.set(one.id, one);
    return linkers.map(({ id }) => id);
  }

  typeOfLinker(id: string): EntityType | undefined {
    return this.linkersMet.get(id)?.type;
  }

  changeAt(position: number): ChangeMetadata | undefined {
    return changesWhere(this.db, sql`position = ${position}`)[0];
  }

  change(id: string): ChangeMetadata | undefined {
    return changesWhere(this.db, sql`id = ${id}`)[0];
  }

  /** The changes of a batch, newest first. */
  batch(id: string): ChangeMetadata[] {
    return changesWhere(this.db, sql`batch = ${id}`);
  }

  activeRevert(change: string): ChangeMetadata | undefined {
    return changesWhere(this.db, sql`reverts = ${change} AND reverted_by IS NULL`)[0];
  }

  record(id: string): RecordMetadata | undefined {
    return recordsWhere(this.db, sql`id = ${id}`)[0];
  }

  records(source: string, number: string): RecordMetadata[] {
    const which = sql`source = ${source} AND coalesce(control_number, digest) = ${number}`;
    return recordsWhere(this.db, which);
  }

  /** The records that describe an entity, or one that is merged into it. */
  recordsOf(entity: string): RecordMetadata[] {
    const members = membersOf(this, survivorOf(this, entity));
    return members.flatMap((id) => recordsWhere(this.db, sql`entity = ${id}`));
  }

  grouped(key: string): string[] {
    return [...new Set(groupedUnder(this.db, key).map((id) => survivorOf(this, id)))];
  }
}
