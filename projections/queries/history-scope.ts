// Which changes belong to the history of some entities.
import { isMergeEvent, isStatementEvent, sidesOf } from '../../events/state/evolve.ts';
import { membersOf, survivorOf } from '../../events/state/merged.ts';
import { isNamed } from '../../rules/statements/equivalence.ts';
import { HEADING_LINKS, PARENT_LINKS } from '../../rules/elements/index.ts';
import type { Statement } from '../../rules/entity.ts';
import { linksIn } from '../../rules/statements/mentions.ts';
import type { Renamed } from '../answers/history.ts';
import { sql, type Sql } from '../database/sql.ts';
import { undosOf } from '../views/history.ts';
import { worksUnder } from './paths.ts';
import { referenceTo, type Reader } from './reader.ts';

const FOR_EVER = Number.MAX_SAFE_INTEGER;

/** An entity whose changes are in scope, until the position at which it was moved elsewhere. */
type Member = [id: string, until: number];

function under(reader: Reader, id: string): Member[] {
  const entity = reader.entity(id);
  const works = entity && isNamed(entity.type) ? worksUnder(entity) : sql`SELECT NULL`;
  const rows = reader.db.rows<{ id: string; until: number }>(sql`
    WITH RECURSIVE tree (id, until) AS (
      SELECT ${id}, ${FOR_EVER}
      UNION SELECT id, ${FOR_EVER} FROM entities WHERE n IN (${works})
      UNION SELECT child.id, until FROM tree JOIN entities parent USING (id)
        JOIN links ON target = parent.n AND element IN (${PARENT_LINKS})
        JOIN entities child ON child.n = source
      UNION SELECT child, min(until, position) FROM tree JOIN departures ON parent = tree.id
      UNION SELECT entity, until FROM tree JOIN mergers ON target = tree.id AND merger IS NOT NULL)
    SELECT id, until FROM tree`);
  return rows.map((row) => [row.id, row.until]);
}

/** The entities that one has ever linked to by these elements, or been merged into. */
function everLinked(reader: Reader, id: string, elements?: readonly string[]): string[] {
  const logged = reader.logged(id);
  const events = undosOf(reader.db, id).flatMap(([, undo]) => undo ?? []);
  const former = events.flatMap((event): Statement[] => {
    if (isStatementEvent(event)) return [sidesOf(event).after ?? []].flat();
    return event.type === 'entity-created' ? event.statements : [];
  });
  const links = [...(logged?.statements ?? []), ...former].filter(
    ({ element }) => elements?.includes(element) ?? true,
  );
  return [...links.flatMap(linksIn), ...events.filter(isMergeEvent).map(({ into }) => into)];
}

/** By position, the linked headings that changed while an entity linked to them. */
function reaching(reader: Reader, id: string): Map<number, Renamed[]> {
  const sources = new Set(membersOf(reader, id).flatMap((one) => everLinked(reader, one)));
  for (const source of sources) {
    for (const other of everLinked(reader, source, HEADING_LINKS)) sources.add(other);
  }
  const positions = reader.db.column<number>(sql`SELECT DISTINCT position FROM revisions
    WHERE renaming AND entity IN (SELECT value FROM json_each(${JSON.stringify([...sources])}))`);
  const found = positions.map((position): [number, Renamed[]] => {
    const [was, now] = [reader.headingsAt(position - 1), reader.headingsAt(position)];
    const targets = new Set(was.entity(id)?.statements.flatMap(linksIn));
    const logged = reader.loggedAt(id, position)?.statements.flatMap(linksIn) ?? [];
    // A link that a merge had led elsewhere comes back to the entity that it names.
    for (const one of logged) if (targets.has(was.entity(one)?.id ?? '')) targets.add(one);
    const renamed = [...targets].flatMap((target) => {
      const [old, entity] = [was.of(target)?.text, now.entity(target)];
      const reference = entity && referenceTo(entity, now);
      return reference && old !== reference.heading ? { ...reference, was: old } : [];
    });
    return [position, [...new Map(renamed.map((one) => [one.id, one])).values()]];
  });
  return new Map(found.filter(([, renamed]) => renamed.length > 0));
}

export class HistoryScope {
  private readonly members: Sql;
  /** The changes that reached one of the entities only by way of a link. */
  readonly through = new Map<number, Renamed[]>();

  constructor(
    private readonly reader: Reader,
    entities: { id: string; under: boolean }[],
  ) {
    const members = entities.flatMap((one): Member[] => {
      const id = survivorOf(reader, one.id);
      for (const [position, renamed] of reaching(reader, id)) this.through.set(position, renamed);
      return one.under ? under(reader, id) : membersOf(reader, id).map((m) => [m, FOR_EVER]);
    });
    this.members = sql`json_each(${JSON.stringify(members)}) member CROSS JOIN revisions
      ON entity = member.value ->> 0 AND position <= member.value ->> 1`;
  }

  get positions(): Sql {
    return sql`SELECT position FROM ${this.members}
      UNION SELECT value FROM json_each(${JSON.stringify([...this.through.keys()])})`;
  }

  /** For each of these changes, the entities in the scope that it touched. */
  touchedAt(positions: number[]): Map<number, string[]> {
    const rows = this.reader.db.rows<{ position: number; entity: string }>(sql`
      SELECT DISTINCT position, entity, place FROM ${this.members}
      WHERE +position IN (${positions}) ORDER BY place`);
    const touched = new Map(positions.map((position) => [position, [] as string[]]));
    for (const { position, entity } of rows) touched.get(position)!.push(entity);
    return touched;
  }
}
