// Each bibliographic record with its expressions and works, for discovery layers that group by work.
import { parentsOf } from '../../rules/elements/index.ts';
import { ancestorsOf } from '../../rules/lineage.ts';
import type { Db } from '../database/db.ts';
import { Snapshot } from '../state/snapshot.ts';
import { sql } from '../database/sql.ts';
import { recordsWhere } from '../views/records.ts';

export interface Group {
  controlNumber: string | null;
  source: string;
  manifestation: string;
  expressions: string[];
  /** The principal work comes first. */
  works: string[];
}

function groupsAfter(db: Db, after: string): (Group & { id: string })[] {
  const { entity } = new Snapshot(db);
  return recordsWhere(db, sql`id > ${after} AND kind IS NULL`, 1000).map((record) => {
    const manifestation = entity(record.entity);
    const above = (manifestation ? parentsOf(manifestation) : []).flatMap((id) => [
      ...ancestorsOf(entity(id)!, entity),
      entity(id)!,
    ]);
    const ofType = (type: string) => [
      ...new Set(above.flatMap((e) => (e.type === type ? e.id : []))),
    ];
    const { id, controlNumber, source } = record;
    const [expressions, works] = [ofType('expression'), ofType('work')];
    const survivor = manifestation?.id ?? record.entity;
    return { id, controlNumber, source, manifestation: survivor, expressions, works };
  });
}

export function* groupsIn(db: Db): Generator<Group> {
  for (let after = ''; ;) {
    const groups = db.readTransaction(() => groupsAfter(db, after));
    if (groups.length === 0) return;
    for (const { id, ...group } of groups) yield group;
    after = groups.at(-1)!.id;
  }
}
