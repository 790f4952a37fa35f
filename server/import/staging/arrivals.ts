// What an import's records have to do with the catalog's, kept until every file has been read.
import type { Status } from '../../../formats/updates/status.ts';
import type { Db } from '../../../projections/database/db.ts';
import { sql, type Sql } from '../../../projections/database/sql.ts';
import type { Received } from '../commit/build-change.ts';
import { paged, parsed } from './scratch-db.ts';
import type { Origin } from './staged-records.ts';

/** A record that describes something. It is staged as `n`, or else the catalog has it as `held`. */
export interface Arrival {
  /** Its place among all the import's records. */
  turn: number;
  /** Its 005. */
  changed: string;
  n: number | null;
  held: string | null;
}

/** A staged record that may be a new version of one of these in the catalog. */
export interface Contest {
  n: number;
  candidates: string[];
  /** Whether an earlier record of the import has its number. */
  namesake: boolean;
  /** Whether the one candidate was made from this very row of a spreadsheet, read in another way. */
  reread: boolean;
}

export interface Deletion extends Origin {
  turn: number;
  record: Received;
  status: Status;
  /** Whether it is a line of a list of numbers. */
  listed: boolean;
  /** The ids of the catalog's records that it names, once those are known. */
  targets?: string[];
}

export class Arrivals {
  /** How many deletions are to be carried out. */
  deletionCount = 0;
  private indexed = false;

  constructor(private readonly db: Db) {
    db.connection.exec(`
      CREATE TABLE arrivals (
        turn INTEGER PRIMARY KEY, control TEXT, harvested TEXT, changed TEXT, n INTEGER, held TEXT
      );
      CREATE TABLE contests (turn INTEGER PRIMARY KEY, position INTEGER, contest TEXT);
      CREATE TABLE deletions (turn INTEGER PRIMARY KEY, deletion TEXT)`);
  }

  add({ controlNumber, harvestedAs }: Received, { turn, changed, n, held }: Arrival): void {
    this.db.run(sql`INSERT INTO arrivals
      VALUES (${turn}, ${controlNumber}, ${harvestedAs}, ${changed}, ${n}, ${held})`);
  }

  /** `position` is where in the log its first candidate is. */
  addContest(turn: number, position: number, contest: Contest): void {
    this.db.run(
      sql`INSERT INTO contests VALUES (${turn}, ${position}, ${JSON.stringify(contest)})`,
    );
  }

  saveDeletion(deletion: Deletion): void {
    this.removeDeletion(deletion);
    this.db.run(sql`INSERT INTO deletions VALUES (${deletion.turn}, ${JSON.stringify(deletion)})`);
    this.deletionCount++;
  }

  removeDeletion({ turn }: Deletion): void {
    this.deletionCount -= this.db.run(sql`DELETE FROM deletions WHERE turn = ${turn}`).changes;
  }

  /** Most imports never look an arrival up, so the indexes wait until one does. */
  private where(condition: Sql): Arrival[] {
    if (!this.indexed) {
      for (const column of ['control', 'harvested', 'held'])
        this.db.connection.exec(`CREATE INDEX arrivals_by_${column} ON arrivals (${column})`);
    }
    this.indexed = true;
    return this.db.rows(sql`SELECT turn, changed, n, held FROM arrivals WHERE ${condition}`);
  }

  numbered(numbers: readonly string[], harvestedAs?: string): Arrival[] {
    return this.where(sql`control IN (${numbers}) OR harvested = ${harvestedAs}`);
  }

  /** The record of this import that the catalog's record is, or is about to become. */
  standingFor(held: string): Arrival | undefined {
    return this.where(sql`held = ${held}`).at(-1);
  }

  claim(turn: number, held: string): void {
    this.db.run(sql`UPDATE arrivals SET held = NULL WHERE held = ${held}`);
    this.db.run(sql`UPDATE arrivals SET held = ${held} WHERE turn = ${turn}`);
  }

  remove(turn: number): void {
    this.db.run(sql`DELETE FROM arrivals WHERE turn = ${turn}`);
  }

  /** In the order of the log, so that it is read once, and the latest version of a record first. */
  *contests(): Generator<Contest & Arrival> {
    const turns = this.db.column<number>(sql`SELECT turn FROM contests JOIN arrivals USING (turn)
      ORDER BY position, changed DESC, turn`);
    for (const turn of turns) {
      const json = this.db.value<string>(sql`SELECT contest FROM contests WHERE turn = ${turn}`);
      yield { ...this.where(sql`turn = ${turn}`)[0]!, ...parsed<Contest>(json)! };
    }
  }

  *deletions(): Generator<Deletion> {
    const after = (turn: number): Sql => sql`SELECT turn AS cursor, deletion FROM deletions
      WHERE turn > ${turn} ORDER BY turn LIMIT 200`;
    for (const { deletion } of paged<{ cursor: number; deletion: string }>(this.db, 0, after))
      yield parsed<Deletion>(deletion)!;
  }
}
