// An import's records on disk, with their descriptions and profiles.
import type { RecordMetadata } from '../../../events/state/view.ts';
import type { Db } from '../../../projections/database/db.ts';
import { sql, Sql } from '../../../projections/database/sql.ts';
import type {
  Authority,
  Description,
  IncomingEntity,
} from '../../../rules/incoming/description.ts';
import type { Received } from '../commit/build-change.ts';
import type { Described, SerializedDescription } from '../describe/describe-record.ts';
import { ExportedWorks } from './exported-works.ts';
import { openScratchDb, paged, parsed } from './scratch-db.ts';

export interface Origin {
  file: string;
  /** Its place in the file, from 1. */
  number: number;
}

export interface Staged extends Origin {
  /** Its row among the staged records. */
  n: number;
  record: Received;
  /** The id of the catalog's record that it is a new version of. */
  replaces: string | null;
}

/** Where a record that the catalog has already stands, as far as that bears on matching it again. */
export interface Prior {
  manifestation: string;
  /** The manifestation that it is shown in, if that is another. */
  edition?: string | undefined;
  /** Whether that is the description of its edition, and whether it must stay so. */
  leads: boolean;
  edited: boolean;
  /** Whether it takes no part in matching editions. */
  single: boolean;
  work?: string | undefined;
  /** Whether people have decided on its work. */
  bound?: boolean;
  /** By field, the name that it links to. One that a person has changed is null. */
  names?: Record<number, string | null>;
}

type Profile = 'edition' | 'names' | 'work';

/** A heading comes before those that are built on it. */
function turnOfAuthority({ heading, exported, expression }: Authority): string {
  const depth = ({ values }: IncomingEntity): number =>
    Math.max(0, ...values.map(({ to }) => (to ? depth(to) + 1 : 0)));
  return `${expression ? 2 : heading.key ? 1 : 0}${Math.min(depth(heading), 9)}${exported?.id ?? ''}`;
}

export class StagedRecords {
  readonly db: Db;
  readonly exports: ExportedWorks;
  /** How many records are to be committed, and how many of those are bibliographic. */
  size = 0;
  described = 0;

  constructor(folder: string) {
    this.db = openScratchDb(folder);
    this.db.connection.exec(`
      CREATE TABLE digests (
        kind TEXT, source TEXT, control TEXT, digest TEXT, PRIMARY KEY (kind, source, control, digest)
      ) WITHOUT ROWID;
      CREATE TABLE records (n INTEGER PRIMARY KEY, file TEXT, number INTEGER, record TEXT, description TEXT);
      CREATE TABLE replacements (n INTEGER PRIMARY KEY, held TEXT);
      CREATE TABLE turns (kind TEXT, turn TEXT, n INTEGER, PRIMARY KEY (kind, turn, n)) WITHOUT ROWID;
      CREATE TABLE profiles (n INTEGER PRIMARY KEY, prior TEXT, edition TEXT, names TEXT, work TEXT);
      CREATE TABLE serials (n INTEGER PRIMARY KEY);
      CREATE TABLE ranks (rank INTEGER PRIMARY KEY, n INTEGER UNIQUE)`);
    this.exports = new ExportedWorks(this.db);
  }

  private static under({ kind, source, controlNumber, digest }: Received): Sql {
    return sql`kind = ${kind ?? ''} AND source = ${source} AND control = ${controlNumber ?? digest}`;
  }

  /** Notes a record, and tells whether the import already has this very one, or another with its number. */
  meet(record: Received): 'new' | 'copy' | 'namesake' {
    const { kind, source, controlNumber, digest } = record;
    const met = this.db.value(
      sql`SELECT 1 FROM digests WHERE ${StagedRecords.under(record)} LIMIT 1`,
    );
    const { changes } = this.db.run(sql`INSERT OR IGNORE INTO digests
      VALUES (${kind ?? ''}, ${source}, ${controlNumber ?? digest}, ${digest})`);
    return changes === 0 ? 'copy' : met ? 'namesake' : 'new';
  }

  /** Each authority record that the files have, whether or not the catalog had it already. */
  *authoritiesMet(): Generator<{ source: string; number: string }> {
    type Row = { source: string; number: string };
    for (let last: Row | undefined = { source: '', number: '' }; last;) {
      const rows: Row[] = this.db.rows(sql`SELECT DISTINCT source, control AS number FROM digests
        WHERE kind = 'authority' AND (source, control) > (${last.source}, ${last.number})
        ORDER BY source, control LIMIT 500`);
      yield* rows;
      last = rows.at(-1);
    }
  }

  private insert(
    { file, number }: Origin,
    kind: Received['kind'],
    json: string,
    turn: string,
    description?: string,
  ): number {
    const { lastInsertRowid } = this.db.run(sql`INSERT INTO records
      VALUES (NULL, ${file}, ${number}, ${json}, ${description})`);
    const n = Number(lastInsertRowid);
    this.db.run(sql`INSERT INTO turns VALUES (${kind ?? ''}, ${turn}, ${n})`);
    if (kind !== 'copies') this.size++;
    return n;
  }

  /** For any record but a bibliographic one. */
  add(origin: Origin, record: Received, authority?: Authority): number {
    const turn = authority ? turnOfAuthority(authority) : '';
    const n = this.insert(
      origin,
      record.kind,
      JSON.stringify(record),
      [turn, record.digest, record.source].join('\x01'),
    );
    if (authority) this.exports.learnAuthority(authority);
    return n;
  }

  /** For a bibliographic record, which is given as JSON. */
  addDescribed(
    origin: Origin,
    json: string,
    described: SerializedDescription,
    prior?: Prior,
  ): number {
    const { description, turn, edition, names, work, serial, exported } = described;
    const n = this.insert(origin, undefined, json, turn, description);
    this.db.run(
      sql`INSERT INTO profiles VALUES (${n}, ${prior && JSON.stringify(prior)}, ${edition}, ${names}, ${work})`,
    );
    if (serial) this.db.run(sql`INSERT INTO serials VALUES (${n})`);
    if (exported) this.exports.learn(exported, turn);
    this.described++;
    return n;
  }

  /** Makes a staged record the next version of one in the catalog, whose manifestation it keeps. */
  replace(n: number, { id, entity }: Pick<RecordMetadata, 'id' | 'entity'>): void {
    const prior: Prior = { manifestation: entity, leads: false, edited: false, single: true };
    this.db.run(sql`INSERT INTO replacements VALUES (${n}, ${id})`);
    this.db.run(sql`UPDATE profiles SET prior = ${JSON.stringify(prior)} WHERE n = ${n}`);
  }

  /** How many of the records that `size` counts are new versions. */
  replacing(): number {
    return this.db.value<number>(
      sql`SELECT count(*) FROM turns JOIN replacements USING (n) WHERE kind <> 'copies'`,
    )!;
  }

  /** Takes a record out again, before the records are ranked. */
  drop(n: number): void {
    this.db.connection.exec('CREATE INDEX IF NOT EXISTS turns_by_record ON turns (n)');
    this.size -= this.db.run(sql`DELETE FROM turns WHERE n = ${n}`).changes;
    this.described -= this.db.run(sql`DELETE FROM profiles WHERE n = ${n}`).changes;
    this.db.run(sql`DELETE FROM serials WHERE n = ${n}`);
  }

  /** Numbers the bibliographic records from 1, in their turns. Call it once all are added. */
  rank(): void {
    this.db.run(sql`INSERT INTO ranks (n) SELECT n FROM turns WHERE kind = '' ORDER BY turn, n`);
  }

  /** One profile of each bibliographic record, in order of rank. */
  *profiles<Kind extends Profile>(
    kind: Kind,
  ): Generator<[rank: number, Described[Kind], Prior | undefined]> {
    type Row = { cursor: number; profile: string; prior: string | null };
    const after = (
      rank: number,
    ): Sql => sql`SELECT rank AS cursor, ${new Sql(kind)} AS profile, prior
      FROM ranks JOIN profiles USING (n) WHERE rank > ${rank} ORDER BY rank LIMIT 200`;
    for (const { cursor, profile, prior } of paged<Row>(this.db, 0, after))
      yield [cursor, parsed<Described[Kind]>(profile)!, parsed<Prior>(prior)];
  }

  profile<Kind extends Profile>(kind: Kind, rank: number): Described[Kind] {
    return parsed<Described[Kind]>(
      this.db.value(
        sql`SELECT ${new Sql(kind)} FROM ranks JOIN profiles USING (n) WHERE rank = ${rank}`,
      ),
    )!;
  }

  /** The ranks of the records of serials. */
  *serials(): Generator<number> {
    const after = (rank: number): Sql => sql`SELECT rank AS cursor FROM ranks JOIN serials USING (n)
      WHERE rank > ${rank} ORDER BY rank LIMIT 500`;
    for (const { cursor } of paged<{ cursor: number }>(this.db, 0, after)) yield cursor;
  }

  description(rank: number): Description {
    const json = this.db.value<string>(
      sql`SELECT description FROM ranks JOIN records USING (n) WHERE rank = ${rank}`,
    );
    return { ...parsed<Description>(json)!, evidence: this.profile('work', rank).evidence };
  }

  rankOf(n: number): number {
    return this.db.value<number>(sql`SELECT rank FROM ranks WHERE n = ${n}`)!;
  }

  record(n: number): Staged {
    const row = this.db.row<Origin & { record: string; replaces: string | null }>(
      sql`SELECT file, number, record, held AS replaces
        FROM records LEFT JOIN replacements USING (n) WHERE n = ${n}`,
    )!;
    return { ...row, n, record: parsed<Received>(row.record)! };
  }

  /** The records of one kind, in their turns. */
  *ofKind(kind: Received['kind']): Generator<Staged> {
    const after = (turn: string): Sql => sql`SELECT turn AS cursor, group_concat(n) AS ns FROM turns
      WHERE kind = ${kind ?? ''} AND turn > ${turn} GROUP BY turn ORDER BY turn LIMIT 200`;
    for (const { ns } of paged<{ cursor: string; ns: string }, string>(this.db, '', after))
      for (const n of ns.split(',')) yield this.record(Number(n));
  }

  close(): void {
    this.db.close();
  }
}
