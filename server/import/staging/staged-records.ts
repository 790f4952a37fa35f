// The first pass of an import: its records on disk, so that memory stays flat and the order in
// which they came makes no difference.
import { join } from 'node:path';
import type { Received } from '../commit/import-records.ts';
import { identify } from '../../../formats/marc/mapping/describe.ts';
import { isOwnIdField } from '../../../formats/marc/write/fields/work-entry.ts';
import { Db } from '../../../projections/database/db.ts';
import { sql } from '../../../projections/database/sql.ts';
import type { Authority, Evidence, IncomingEntity } from '../../../rules/incoming/description.ts';
import { Teacher } from '../teacher.ts';

export interface Origin {
  file: string;
  /** Its place in the file, from 1. */
  number: number;
}

export interface Staged extends Origin {
  record: Received;
  /** The digests of all the import's records with its kind, source and control number. */
  siblings: string[];
}

/**
 * Records that name their work come first, so that it is made under that name. Within a work,
 * originals come before translations and a plain title before a subtitled one.
 */
function turnOf({
  named,
  titled,
  distinction,
  translated,
  subtitle,
  identifiers,
}: Evidence): string {
  const { creator, title } = (named?.work ?? titled).key;
  const round = named && !creator ? 0 : distinction !== undefined && !creator ? 1 : 2;
  const last = [distinction !== undefined, translated].map(Number).join('');
  return [
    round,
    creator,
    last,
    title,
    Number(identifiers.length === 0),
    Number(subtitle !== undefined),
  ].join('\x01');
}

/** An export's records take their turns as they did when they first came, without their 758s. */
const digestAsFirstImported = ({ marc }: Received): string =>
  identify({ ...marc, fields: marc.fields.filter((field) => !isOwnIdField(field)) }).digest;

/** Authorities come before the rest, and a heading before those that are built on it. */
function turnOfAuthority({ heading, exported, expression }: Authority): string {
  const depth = ({ values }: IncomingEntity): number =>
    Math.max(0, ...values.map(({ to }) => (to ? depth(to) + 1 : 0)));
  return `!${expression ? 2 : heading.key ? 1 : 0}${Math.min(depth(heading), 9)}${exported?.id ?? ''}`;
}

/** Holdings come last, when every copy that a bibliographic record carries is there. */
const TURN_OF_INSTALMENTS = '8';
const TURN_OF_HOLDINGS = '9';

function turnFor(record: Received, said: Evidence | Authority | undefined): string {
  if (!said) return record.kind === 'copies' ? TURN_OF_INSTALMENTS : TURN_OF_HOLDINGS;
  if ('heading' in said) return turnOfAuthority(said);
  const digest = said.manifested.length > 0 ? digestAsFirstImported(record) : record.digest;
  return `${turnOf(said)}\x01${digest}`;
}

export class Staging {
  private readonly db: Db;
  readonly teacher: Teacher;
  size = 0;

  constructor(folder: string) {
    this.db = new Db(join(folder, 'staging.sqlite'));
    this.db.connection.exec(`
      PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -50000;
      CREATE TABLE records (
        kind TEXT, source TEXT, control TEXT, digest TEXT, turn TEXT, file TEXT, number INTEGER, record TEXT,
        UNIQUE (kind, source, control, digest));
      CREATE INDEX records_in_turn ON records (turn, digest, source);
      BEGIN`);
    this.teacher = new Teacher(this.db);
  }

  private siblingsOf({ kind, source, controlNumber, digest }: Received): string[] {
    return this.db.column(sql`SELECT digest FROM records
      WHERE kind = ${kind ?? ''} AND source = ${source} AND control = ${controlNumber ?? digest}`);
  }

  /** Tells whether the import already has this very record, or another with its number. */
  add(
    { file, number }: Origin,
    record: Received,
    said?: Evidence | Authority,
  ): 'new' | 'copy' | 'namesake' {
    const { kind, source, controlNumber, digest } = record;
    const siblings = this.siblingsOf(record);
    if (siblings.includes(digest)) return 'copy';
    const turn = turnFor(record, said);
    this.db
      .run(sql`INSERT INTO records VALUES (${kind ?? ''}, ${source}, ${controlNumber ?? digest},
      ${digest}, ${turn}, ${file}, ${number}, ${JSON.stringify(record)})`);
    if (said && 'titled' in said) {
      this.teacher.learn(said);
      this.teacher.exported.learn(said, turn);
    } else if (said) this.teacher.exported.learnAuthority(said);
    if (kind !== 'copies') this.size++;
    return siblings.length > 0 ? 'namesake' : 'new';
  }

  *inTurn(): Generator<Staged> {
    type Row = Origin & { turn: string; digest: string; source: string; record: string };
    for (let after = ['', '', '']; ;) {
      const rows = this.db.rows<Row>(sql`SELECT * FROM records
        WHERE (turn, digest, source) > (${after}) ORDER BY turn, digest, source LIMIT 200`);
      const last = rows.at(-1);
      if (!last) return;
      after = [last.turn, last.digest, last.source];
      for (const { file, number, record: json } of rows) {
        const record = JSON.parse(json) as Received;
        yield { file, number, record, siblings: this.siblingsOf(record) };
      }
    }
  }

  close(): void {
    this.db.close();
  }
}
