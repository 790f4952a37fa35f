// The works that the records of an export name by id. Whichever record mentions one first, it is
// made under the heading that it had.
import { keyText } from '../../../rules/matching/works/profile.ts';
import type { Exported, Exports } from '../commit/plan.ts';
import type { Db } from '../../../projections/database/db.ts';
import { sql } from '../../../projections/database/sql.ts';
import type {
  Authority,
  Evidence,
  ExportedWork,
  WorkKey,
  IncomingWork,
} from '../../../rules/incoming/description.ts';

/** An authority record has every part of a heading, but after a name no count of its article. */
const FIDELITY_OF_AUTHORITY = 3;

export class ExportedWorks implements Exports {
  private empty = true;

  constructor(private readonly db: Db) {
    db.connection.exec(`
      CREATE TABLE exported_ids (id TEXT PRIMARY KEY, described INTEGER) WITHOUT ROWID;
      CREATE TABLE exported_works (
        id TEXT PRIMARY KEY, key TEXT, fidelity INTEGER, work TEXT) WITHOUT ROWID;
      CREATE INDEX exported_works_by_key ON exported_works (key);
      CREATE TABLE exported_languages (id TEXT PRIMARY KEY, language TEXT) WITHOUT ROWID;
      CREATE TABLE exported_qualifiers (id TEXT PRIMARY KEY, turn TEXT, list TEXT) WITHOUT ROWID`);
  }

  private enterId(id: string, described = false): void {
    this.empty = false;
    this.db.run(sql`INSERT INTO exported_ids VALUES (${id}, ${+described})
      ON CONFLICT DO UPDATE SET described = max(described, excluded.described)`);
  }

  private enter(exported: ExportedWork): void {
    const { id, work, provisional, fidelity } = exported;
    this.enterId(id);
    this.db.run(sql`INSERT INTO exported_works
      VALUES (${id}, ${provisional ? null : keyText(work.key)}, ${fidelity}, ${JSON.stringify(exported)})
      ON CONFLICT DO UPDATE SET (key, fidelity, work) = (excluded.key, excluded.fidelity, excluded.work)
      WHERE (excluded.fidelity, excluded.work) > (fidelity, work)`);
  }

  /** `turn` is the record's place in the import. The first record of a work qualifies it. */
  learn(evidence: Evidence, turn: string): void {
    evidence.manifested.forEach(({ expressions, ...work }, i) => {
      this.enter(work);
      expressions.forEach(({ id }, j) => this.enterId(id, i + j === 0));
      if (i > 0) return;
      const { language = '', monolingual } = evidence;
      // An expression's heading names any language but its work's own.
      if (monolingual && expressions[0]?.addition.startsWith(language) === false) {
        this.db.run(sql`INSERT INTO exported_languages VALUES (${work.id}, ${language})
          ON CONFLICT DO UPDATE SET language = min(language, excluded.language)`);
      }
      if (!work.provisional) return;
      const { distinction, subtitleQualifier, qualifiers } = evidence;
      const parted = distinction === undefined ? (subtitleQualifier ?? []) : [];
      this.db.run(sql`INSERT INTO exported_qualifiers
        VALUES (${work.id}, ${turn}, ${JSON.stringify([evidence.genre === 'play' ? 'Play' : [], parted, qualifiers].flat())})
        ON CONFLICT DO UPDATE SET (turn, list) = (excluded.turn, excluded.list)
        WHERE excluded.turn < turn`);
    });
  }

  learnAuthority({ exported, expression, heading }: Authority): void {
    if (!exported || !heading.key) return;
    if (expression) {
      this.enterId(exported.id, true);
      const work = heading as IncomingWork;
      return this.enter({
        id: expression.work,
        work,
        provisional: exported.provisional,
        fidelity: 0,
      });
    }
    this.enter({ ...exported, work: heading as IncomingWork, fidelity: FIDELITY_OF_AUTHORITY });
  }

  /** Undefined if no record gives the id. */
  isDescribed(id: string): boolean | undefined {
    if (this.empty) return undefined;
    const described = this.db.value<number>(
      sql`SELECT described FROM exported_ids WHERE id = ${id}`,
    );
    return described === undefined ? undefined : described === 1;
  }

  withId(id: string): Exported | undefined {
    const row = this.db.row<{ work: string; list: string | null; language: string | null }>(sql`
      SELECT work, list, language FROM exported_works
      LEFT JOIN exported_qualifiers USING (id) LEFT JOIN exported_languages USING (id) WHERE id = ${id}`);
    const qualifiers = JSON.parse(row?.list ?? '[]') as string[];
    return (
      row && {
        ...(JSON.parse(row.work) as ExportedWork),
        qualifiers,
        language: row.language ?? undefined,
      }
    );
  }

  under(key: WorkKey): Exported | undefined {
    if (this.empty) return undefined;
    const id = this.db.value<string>(
      sql`SELECT id FROM exported_works WHERE key = ${keyText(key)} ORDER BY id`,
    );
    return id === undefined ? undefined : this.withId(id);
  }
}

/** A film is qualified by what its records agree on, which is known only once they are matched. */
export function requalify(db: Db, id: string, qualifiers: readonly string[]): void {
  db.run(sql`UPDATE exported_qualifiers SET list = ${JSON.stringify(qualifiers)} WHERE id = ${id}`);
}
