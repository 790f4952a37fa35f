import type { CatalogView, ChangeNote, RecordNote } from '../events/view.ts';
import type { Entity } from '../rules/entity.ts';
import type { Db } from './db.ts';
import { sql } from './sql.ts';
import { readEntity } from './views/entities.ts';
import { variantOwnersOf } from './views/entries.ts';
import { ownersOf } from './views/headings.ts';
import { changesWhere, revisionsOf, rewind } from './views/history.ts';
import { linkersOf } from './views/links.ts';
import { groupedUnder, recordsWhere } from './views/records.ts';
import type { Stored } from './views/view.ts';

/** The projections as commands see them. It remembers what it reads, so use one per decision. */
export class Snapshot implements CatalogView {
  protected readonly known = new Map<string, Stored | undefined>();

  constructor(readonly db: Db) {}

  readonly entity = (id: string): Stored | undefined => {
    if (!this.known.has(id)) this.known.set(id, readEntity(this.db, id));
    return this.known.get(id);
  };

  entityAt(id: string, position: number): Entity | undefined {
    return rewind(this.db, id, this.entity(id), position);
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

  changeAt(position: number): ChangeNote | undefined {
    return changesWhere(this.db, sql`position = ${position}`)[0];
  }

  change(id: string): ChangeNote | undefined {
    return changesWhere(this.db, sql`id = ${id}`)[0];
  }

  /** The changes of a batch, newest first. */
  batch(id: string): ChangeNote[] {
    return changesWhere(this.db, sql`batch = ${id}`);
  }

  standingRevert(change: string): ChangeNote | undefined {
    const reverts = changesWhere(this.db, sql`reverts = ${change}`);
    return reverts.find(({ id }) => !this.standingRevert(id));
  }

  record(id: string): RecordNote | undefined {
    return recordsWhere(this.db, sql`id = ${id}`)[0];
  }

  records(source: string, number: string): RecordNote[] {
    const which = sql`source = ${source} AND coalesce(control_number, digest) = ${number}`;
    return recordsWhere(this.db, which);
  }

  /** The records that describe an entity. */
  recordsOf(entity: string): RecordNote[] {
    return recordsWhere(this.db, sql`entity = ${entity}`);
  }

  grouped(key: string): string[] {
    return groupedUnder(this.db, key);
  }
}
