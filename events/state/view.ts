import type { Entity, EntityType, Lookup } from '../../rules/entity.ts';
import type { LoggedEntity } from './evolve.ts';
import type { Change, Merger, SourceRecord } from '../schemas/events.ts';

/** A change without its events. */
export type ChangeMetadata = Omit<Change, 'events'> & { position: number };

export type RecordMetadata = Pick<
  SourceRecord,
  'id' | 'source' | 'controlNumber' | 'digest' | 'entity'
> & {
  /** Null for a bibliographic record. */
  kind: NonNullable<SourceRecord['kind']> | null;
  /** Why it was put with its work, heading or manifestation. */
  reason: string;
  /** The position of the change that logged this version of the record. */
  position: number;
};

/** Entities as the log has them, from which merges are resolved. */
export interface LoggedState {
  logged(id: string): LoggedEntity | undefined;
  mergerOf(id: string): Merger | undefined;
  /** The entities merged directly into one, in order of id. */
  mergedInto(id: string): string[];
}

/** One state of the catalog. */
export interface CatalogState extends LoggedState {
  /** An entity as it is shown. A merged id gives the survivor, and links lead to survivors. */
  entity: Lookup;
  /** The entities whose heading has this identity. */
  owners(identity: string): string[];
  /** The entities that link to one, by any element or by one of those given. */
  linkers(id: string, elements?: readonly string[]): string[];
  /** The same for many at once, in any order. */
  linkersToAny?(ids: readonly string[], elements: readonly string[]): string[];
  /** For one that `linkersToAny` has given. */
  typeOfLinker?(id: string): EntityType | undefined;
}

/** All that a command may know of the catalog. The projections implement it. */
export interface CatalogView extends CatalogState {
  /** The entity as it stood after the change at a position. */
  entityAt(id: string, position: number): Entity | undefined;
  loggedAt(id: string, position: number): LoggedEntity | undefined;
  /** The positions of the changes that touched an entity, newest first. */
  revisions(id: string): number[];
  /** The entities that have a variant with this identity. */
  variantOwners(identity: string): string[];
  changeAt(position: number): ChangeMetadata | undefined;
  /** The revert that now undoes a change, unless that was itself undone. */
  activeRevert(change: string): ChangeMetadata | undefined;
  record(id: string): RecordMetadata | undefined;
  /** The records from a source with a control number or, if they have none, a digest. */
  records(source: string, number: string): RecordMetadata[];
  /** The entities with which imports have grouped records under a key. */
  grouped(key: string): string[];
}
