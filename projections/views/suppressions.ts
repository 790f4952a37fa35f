// Suppressed changes, and their texts. Every other view is made from the log as `SuppressedTexts`
// shows it, so these tables are the only place in the projections that holds such a text.
import { withFreeTexts, type FreeText } from '../../events/privacy/free-texts.ts';
import { filledIn, positionIn, type HiddenText } from '../../events/privacy/placeholders.ts';
import type { PrivacyPolicy } from '../../events/privacy/policy.ts';
import { suppressedRecord } from '../../events/privacy/suppressed-record.ts';
import type { Change, SourceRecord } from '../../events/schemas/events.ts';
import { isRecordEvent } from '../../events/state/evolve.ts';
import type { LoggedChange } from '../../events/store/log.ts';
import type { Db } from '../database/db.ts';
import { sql, type Sql } from '../database/sql.ts';
import type { View } from './view.ts';

const TABLES = [
  'suppressions',
  'suppressed_texts',
  'suppressed_records',
  'logged_placeholders',
  'redatings',
];

/**
 * A text is hidden in the changes from `since` to `until`, the position of its suppression. Later
 * changes were decided without it, so the same text in one of those was typed anew.
 */
export const SUPPRESSIONS: View = {
  schema: `
    CREATE TABLE suppressions (change TEXT PRIMARY KEY, position INTEGER, batch TEXT) STRICT;
    CREATE TABLE suppressed_texts (
      scope TEXT, text TEXT, shown TEXT, entity TEXT, since INTEGER, until INTEGER
    ) STRICT;
    CREATE INDEX suppressed_texts_by_scope ON suppressed_texts (scope);
    CREATE INDEX suppressed_texts_by_shown ON suppressed_texts (shown);
    CREATE INDEX suppressed_texts_by_entity ON suppressed_texts (entity);
    CREATE INDEX suppressed_texts_by_change ON suppressed_texts (since);
    CREATE TABLE suppressed_records (
      id TEXT, digest TEXT, fields TEXT, until INTEGER, PRIMARY KEY (id, digest)
    ) STRICT;
    CREATE TABLE logged_placeholders (
      position INTEGER, placeholder TEXT, text TEXT, PRIMARY KEY (position, placeholder)
    ) STRICT;
    CREATE TABLE last_suppression (position INTEGER) STRICT;
    CREATE TABLE redatings (position INTEGER PRIMARY KEY) STRICT`,
  content: Object.fromEntries(TABLES.map((table) => [table, `SELECT * FROM ${table}`])),
};

export function writeSuppressions(
  db: Db,
  { suppressed, placeholders, decided }: PrivacyPolicy,
): void {
  db.run(sql`INSERT INTO last_suppression VALUES (${decided})`);
  for (const [change, { position, batch }] of suppressed)
    db.run(sql`INSERT INTO suppressions VALUES (${change}, ${position}, ${batch})`);
  for (const one of placeholders.filter((logged) => positionIn(logged) <= decided))
    db.run(sql`INSERT INTO logged_placeholders VALUES (${positionIn(one)}, ${one}, NULL)`);
}

/** The position of the change that suppressed one, if any has. */
export function suppressedAt(db: Db, change: string): number | undefined {
  return db.value(sql`SELECT position FROM suppressions WHERE change = ${change}`);
}

/** A decision on what is hidden may alter any public record, so harvesters take them all again. */
export function writeRedating(db: Db, position: number): void {
  db.run(sql`INSERT INTO redatings VALUES (${position})`);
}

export function lastRedating(db: Db): number {
  return db.value<number>(sql`SELECT coalesce(max(position), 0) FROM redatings`)!;
}

export type SuppressedText = HiddenText & { until: number };

export function suppressedTextsWhere(db: Db, condition: Sql): SuppressedText[] {
  return db.rows(sql`SELECT text, shown, until FROM suppressed_texts WHERE ${condition}`);
}

type Version = Pick<SourceRecord, 'id' | 'digest'>;

/** Shows the log with placeholders. It caches, so use one for each transaction. */
export class SuppressedTexts {
  private last: number | undefined;

  constructor(protected readonly db: Db) {}

  /** The position at which anything was last suppressed or shown again, or 0. */
  get decided(): number {
    return (this.last ??= this.db.value<number>(sql`SELECT position FROM last_suppression`)!);
  }

  /** A placeholder that a change logged stands for its text as that is shown now. */
  protected restored({ position, change }: LoggedChange): Change {
    const textOf = (placeholder: string): string | undefined =>
      this.db.value<string>(sql`SELECT text FROM logged_placeholders WHERE text IS NOT NULL
        AND position = ${positionIn(placeholder)} AND position < ${position}
        AND placeholder = ${placeholder}`);
    return withFreeTexts(change, position, ({ text }) => filledIn(text, textOf));
  }

  protected shownFor({ scope, text }: FreeText, position: number): string | undefined {
    return this.db.value(sql`SELECT shown FROM suppressed_texts
      WHERE scope = ${scope} AND text = ${text} AND ${position} BETWEEN since AND until`);
  }

  /** A change as commands must see it to agree with the projections. Its records are whole. */
  texts(logged: LoggedChange): Change {
    const { position, change } = logged;
    if (position > this.decided) return change;
    const shown = (one: FreeText): string => this.shownFor(one, position) ?? one.text;
    return withFreeTexts(this.restored(logged), position, shown);
  }

  /** The places of a record's suppressed fields, if it has any. */
  fieldsOf({ id, digest }: Version): { places: number[]; until: number } | undefined {
    if (this.decided === 0) return undefined;
    const row = this.db.row<{ fields: string; until: number }>(
      sql`SELECT fields, until FROM suppressed_records WHERE id = ${id} AND digest = ${digest}`,
    );
    return row && { places: JSON.parse(row.fields) as number[], until: row.until };
  }

  readonly record = (record: SourceRecord): SourceRecord => {
    const hidden = this.fieldsOf(record);
    return hidden ? suppressedRecord(record, hidden.places) : record;
  };

  change(logged: LoggedChange): Change {
    if (this.decided === 0) return logged.change;
    const change = this.texts(logged);
    const events = change.events.map((event) =>
      isRecordEvent(event) ? { ...event, record: this.record(event.record) } : event,
    );
    return { ...change, events };
  }

  /** Plain data with the text of each placeholder in its place, for a maintainer. */
  revealed<Data>(data: Data): Data {
    if (this.decided === 0) return data;
    if (typeof data === 'string') {
      const textOf = (one: string) => suppressedTextsWhere(this.db, sql`shown = ${one}`)[0]?.text;
      return filledIn(data, textOf) as Data;
    }
    if (Array.isArray(data)) return data.map((one: unknown) => this.revealed(one)) as Data;
    if (!data || Object.getPrototypeOf(data) !== Object.prototype) return data;
    const entries = Object.entries(data).map(([key, one]) => [key, this.revealed<unknown>(one)]);
    return Object.fromEntries(entries) as Data;
  }
}
