// What regrouped records have left behind: statements that no record supplies any more, and entities
// with nothing under them. It is all worked out from the log, so a regrouping that was cut short is
// finished by the next.
import type { SourceRecord } from '../../../events/schemas/events.ts';
import type { Db } from '../../../projections/database/db.ts';
import { sql, type Sql } from '../../../projections/database/sql.ts';
import { Snapshot } from '../../../projections/state/snapshot.ts';
import { targetsOf, textOf, type Entity, type Lookup } from '../../../rules/entity.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import { inHeading } from '../../../rules/statements/equivalence.ts';
import type { Catalog } from '../../catalog/catalog.ts';
import { sourceRecord } from '../../catalog/source-records.ts';
import { paged } from '../staging/scratch-db.ts';
import { loggedRecords } from './logged-records.ts';
import { heirOf } from './record-regrouping.ts';

type State = Pick<Snapshot, 'logged'> & { entity: Lookup };
type Pair = [former: Entity, successor: Entity];

/** Each line of levels that a record's manifestation stands under, from the work down. */
function linesOf(state: State, { entity }: SourceRecord): Entity[][] {
  const own = state.logged(entity);
  const parents = (own ? targetsOf(own, 'embodies') : []).flatMap((id) => state.entity(id) ?? []);
  return parents.map((parent) => [...ancestorsOf(parent, state.entity), parent]);
}

function linksOf(state: State, { supplied }: SourceRecord): { field: number; target: Entity }[] {
  return supplied.flatMap(({ entity, statement, field }) => {
    const link = state.logged(entity)?.statements.find(({ id }) => id === statement);
    const target = state.entity(link?.target ?? '');
    return target && field !== undefined ? { field, target } : [];
  });
}

/** What stands now in the place of each entity that an earlier version of a record led to. */
function successorsOf(
  before: State,
  earlier: SourceRecord,
  now: State,
  record: SourceRecord,
): Pair[] {
  const lines = linesOf(now, record);
  const levels = linesOf(before, earlier).flatMap((line, i) => {
    const title = textOf(line[0]!, 'title');
    const next =
      (i > 0 && (lines.find(([work]) => textOf(work!, 'title') === title) ?? lines[i])) || lines[0];
    return next ? line.map((level, depth): Pair => [level, next[depth] ?? next.at(-1)!]) : [];
  });
  const links = linksOf(now, record);
  const linked = linksOf(before, earlier).flatMap(({ field, target }) => {
    const next = links.find((one) => one.field === field && one.target.type === target.type);
    return next ? [[target, next.target] as Pair] : [];
  });
  const withParts = ([former, successor]: Pair): Pair[] => {
    if (former.id === successor.id) return [];
    const parts = former.statements
      .filter((one) => one.target && inHeading(former.type, one))
      .flatMap(({ element, target }) => {
        const [part, next] = [
          before.entity(target!),
          now.entity(targetsOf(successor, element)[0] ?? ''),
        ];
        return part && next?.type === part.type ? withParts([part, next]) : [];
      });
    return [[former, successor], ...parts];
  };
  const isItem = (id: string): boolean => now.entity(id)?.type === 'item';
  const copies = [...new Set(earlier.supplied.map(({ entity }) => entity))]
    .filter(isItem)
    .flatMap((id) => {
      const heir = heirOf(id, earlier.supplied, record.supplied, isItem);
      return heir ? [[now.entity(id)!, now.entity(heir)!] as Pair] : [];
    });
  return [...[...levels, ...linked].flatMap(withParts), ...copies];
}

export class Leftovers {
  constructor(private readonly db: Db) {
    db.connection.exec(`
      CREATE TABLE formerly_supplied (statement TEXT, entity TEXT, PRIMARY KEY (entity, statement)) WITHOUT ROWID;
      CREATE TABLE supplied (statement TEXT PRIMARY KEY) WITHOUT ROWID;
      CREATE TABLE copies (id TEXT PRIMARY KEY) WITHOUT ROWID;
      CREATE TABLE successors (former TEXT, successor TEXT, votes INTEGER, PRIMARY KEY (former, successor)) WITHOUT ROWID`);
  }

  async find(catalog: Catalog): Promise<void> {
    const { db } = this;
    let [view, at] = [new Snapshot(catalog.projections.db), 0];
    for await (const { record, position, current } of loggedRecords(catalog)) {
      if (position !== at) [view, at] = [new Snapshot(catalog.projections.db), position];
      for (const { entity, statement } of record.supplied) {
        // A copy stays while any record carries it.
        if (current && view.logged(entity)?.type === 'item')
          db.run(sql`INSERT OR IGNORE INTO copies VALUES (${entity})`);
        db.run(
          current
            ? sql`INSERT OR IGNORE INTO supplied VALUES (${statement})`
            : sql`INSERT OR IGNORE INTO formerly_supplied VALUES (${statement}, ${entity})`,
        );
      }
      if (current || (record.kind && record.kind !== 'holdings')) continue;
      const latest = await sourceRecord(catalog.store, view.record(record.id)!);
      for (const [former, successor] of successorsOf(view.at(position), record, view, latest)) {
        db.run(sql`INSERT INTO successors VALUES (${former.id}, ${successor.id}, 1)
          ON CONFLICT DO UPDATE SET votes = votes + 1`);
      }
    }
  }

  /** Each entity with the ids of its statements that no record supplies any more. */
  *unsupplied(): Generator<[entity: string, statements: string[]]> {
    const after = (
      entity: string,
    ): Sql => sql`SELECT entity AS cursor, json_group_array(statement) AS ids
      FROM formerly_supplied WHERE entity > ${entity} AND statement NOT IN supplied
      GROUP BY entity ORDER BY entity LIMIT 500`;
    for (const { cursor, ids } of paged<{ cursor: string; ids: string }, string>(
      this.db,
      '',
      after,
    ))
      yield [cursor, JSON.parse(ids) as string[]];
  }

  /** Each entity that some record has left, with the one that most of those went to. */
  *left(): Generator<[former: string, successor: string]> {
    const after = (former: string): Sql => sql`SELECT former AS cursor, successor, max(votes)
      FROM successors WHERE former > ${former} AND former NOT IN copies GROUP BY former ORDER BY former LIMIT 500`;
    for (const { cursor, successor } of paged<{ cursor: string; successor: string }, string>(
      this.db,
      '',
      after,
    ))
      yield [cursor, successor];
  }
}
