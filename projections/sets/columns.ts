// An in-memory copy of what searches filter by: each entity's type, links, placements and filing
// rank.
import { ENTITY_TYPES, type EntityType } from '../../rules/entity.ts';
import type { Db } from '../database/db.ts';
import { sql, Sql } from '../database/sql.ts';
import { watermarkOf, type Altered, type Watermark } from '../views/alterations.ts';
import { lastRowNumber } from '../views/entities.ts';
import { codeIn, type Dictionary, type LinkKind, type Terms } from './dictionary.ts';
import { Facets } from './facets.ts';
import { grown, membersQuery, selectMembers, type Members } from './members.ts';
import { Relation } from './relation.ts';

export const typeCode = (type: EntityType): number => ENTITY_TYPES.indexOf(type) + 1;

function* rowsOf<Row>(db: Db, { text, parameters }: Sql): Generator<Row, void, void> {
  yield* db.connection.prepare(text).raw().iterate(parameters) as Iterable<Row>;
}

export class Columns {
  watermark: Watermark = { numbering: '', serial: 0, hash: null };
  /** The serial of the watermark that they were loaded or saved at. */
  savedAt = 0;
  /** By entity. It is 0 for one with no heading. */
  types: Uint8Array = new Uint8Array();
  /** By entity, its place in filing order from 1. It is 0 if its heading is newer than the copy. */
  ranks: Int32Array = new Int32Array();
  /** From source to target. */
  links = new Relation();
  linkKinds: Dictionary<LinkKind> = { codes: new Map(), values: [] };
  /** From a description to its work. */
  placements = new Relation();
  terms: Dictionary<Terms> = { codes: new Map(), values: [] };
  facets = new Facets();
  /** Every entity that has been altered since the copy was made, in turn. */
  altered: number[] = [];

  static load(db: Db): Columns {
    return db.readTransaction(() => {
      const columns = new Columns();
      columns.read(db);
      let rank = 0;
      const inOrder = sql`SELECT n FROM headings ORDER BY filing, heading, id`;
      for (const [n] of rowsOf<[number]>(db, inOrder)) columns.ranks[n] = ++rank;
      columns.facets.count(columns, selectMembers(db, sql`SELECT DISTINCT work FROM placements`));
      columns.savedAt = columns.watermark.serial;
      return columns;
    });
  }

  /** Restores the prototypes of columns that came from another thread. */
  static revive(data: Columns): Columns {
    const [links, placements] = [data.links, data.placements].map((one) =>
      Object.assign(new Relation(), one),
    );
    const facets = Object.assign(new Facets(), data.facets);
    return Object.assign(new Columns(), data, { links, placements, facets });
  }

  private read(db: Db, only?: Members): void {
    const among = (column: string): Sql =>
      only ? sql`WHERE ${new Sql(column)} IN (${membersQuery(only)})` : sql``;
    const last = lastRowNumber(db);
    if (last >= this.types.length) {
      [this.types, this.ranks] = [grown(this.types, last), grown(this.ranks, last)];
    }
    const { types, links, placements, linkKinds, terms } = this;
    for (const relation of [links, placements]) relation.reserve(types.length - 1);
    for (const n of only ?? []) {
      types[n] = 0;
      links.clear(n);
      placements.clear(n);
    }
    const typed = sql`SELECT n, type FROM headings ${among('n')}`;
    for (const [n, type] of rowsOf<[number, EntityType]>(db, typed)) types[n] = typeCode(type);
    type Row = [owner: number, key: number, value: string];
    const linked = sql`SELECT source, target, json_array(element, role) FROM links
      ${among('source')} ORDER BY source`;
    for (const [source, target, kind] of rowsOf<Row>(db, linked))
      links.add(source, target, codeIn(linkKinds, kind));
    const placed = sql`SELECT entity, work, json_array(language, content, carrier, year)
      FROM placements ${among('entity')} ORDER BY entity`;
    for (const [entity, work, own] of rowsOf<Row>(db, placed))
      placements.add(entity, work, codeIn(terms, own));
    this.watermark = watermarkOf(db);
  }

  update(db: Db, { restated, refiled }: Altered): void {
    const { placements, facets } = this;
    const forgetWorks = (): void => {
      for (const n of restated) {
        for (let row = placements.start[n]!; row < placements.end[n]!; row++)
          facets.forget(placements.key[row]!);
      }
    };
    // Facets are dropped for the works that these entities leave, and again for those that they
    // join.
    forgetWorks();
    this.read(db, Int32Array.from(restated));
    forgetWorks();
    for (const n of refiled) this.ranks[n] = 0;
    for (const n of new Set([...restated, ...refiled])) this.altered.push(n);
  }
}
