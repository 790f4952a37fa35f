// The keys under which entities meet their likely duplicates, and the pairs that come of them.
import { membersOf } from '../../events/state/merged.ts';
import type { CatalogState } from '../../events/state/view.ts';
import {
  type Edition,
  editionKey,
  editionOf,
  isEditionKey,
} from '../../rules/matching/duplicates/editions.ts';
import { filingsOf, UNCONFIRMED } from '../../rules/matching/duplicates/filings.ts';
import type { Facts, Match } from '../../rules/matching/duplicates/match.ts';
import { matchesAmong, MOST_UNDER_A_KEY } from '../../rules/matching/duplicates/matching.ts';
import { scoreOf } from '../../rules/matching/duplicates/reasons.ts';
import { CREATOR_TYPES, isOneOf, type Entity, type EntityType } from '../../rules/entity.ts';
import type { Headings } from '../../rules/headings/index.ts';
import type { Db } from '../database/db.ts';
import { sql, Sql } from '../database/sql.ts';
import { factsOf, openingOf, STORED_SHOWN, storedFacts, storedKey } from './likeness-keys.ts';
import type { Derived, Stored, View } from './view.ts';

export const LIKENESS: View = {
  schema: `
    CREATE TABLE likeness_keys (
      n INTEGER, key TEXT, facts TEXT, PRIMARY KEY (n, key)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX likeness_by_key ON likeness_keys (key);
    CREATE TABLE likenesses (
      a TEXT, b TEXT, key TEXT, reason TEXT, match TEXT, PRIMARY KEY (a, b, key, reason)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX likenesses_by_key ON likenesses (key);
    CREATE TABLE duplicates (
      a TEXT, b TEXT, kind TEXT, rank INTEGER, PRIMARY KEY (a, b)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX duplicates_in_order ON duplicates (rank, a, b, kind);
    CREATE INDEX duplicates_by_kind ON duplicates (kind, rank);
    CREATE TABLE unfiled (n INTEGER PRIMARY KEY) STRICT`,
  content: {
    likeness_keys: 'SELECT tag(n), key, facts FROM likeness_keys',
    likenesses: 'SELECT * FROM likenesses',
    duplicates: 'SELECT * FROM duplicates',
    unfiled: 'SELECT tag(n) FROM unfiled',
  },
};

/** Written out, since SQLite prepares a statement again each time that its limit is bound. */
const TOO_MANY = new Sql(String(MOST_UNDER_A_KEY + 1));
const MOST_EDITIONS = new Sql('50');
const MOST_MERGED = 8;
const KEYS_AT_ONCE = 2000;

export const DUPLICATE_KINDS = [
  'creator',
  'work',
  'expression',
  'manifestation',
  'subject',
] as const;
export type DuplicateKind = (typeof DUPLICATE_KINDS)[number];

function kindOf(type: EntityType): DuplicateKind {
  if (type === 'work' || type === 'expression' || type === 'manifestation') return type;
  return isOneOf(CREATOR_TYPES, type) ? 'creator' : 'subject';
}

export function matchesOf(db: Db, a: string, b: string): Match[] {
  return db
    .column<string>(
      sql`SELECT match FROM likenesses WHERE a = ${a} AND b = ${b} ORDER BY reason, match`,
    )
    .map((match) => JSON.parse(match) as Match);
}

type Indexed = CatalogState & { indexed(id: string): Stored | undefined };

const filedUnder = (key: string): Sql =>
  sql`SELECT id FROM likeness_keys JOIN entities USING (n) WHERE key = ${key}`;

/** The first manifestations, 50 at most, that are filed under one of the keys of `editionKeys`. */
export function editionsFiledUnder(db: Db, key: string): string[] {
  return db.column(
    sql`${filedUnder(storedKey(editionKey(key)))} ORDER BY n LIMIT ${MOST_EDITIONS}`,
  );
}

/** The descriptions that have been merged into a manifestation, as they were logged. */
function mergedInto(state: CatalogState, { id, type }: Entity): Entity[] {
  const ids = type === 'manifestation' ? membersOf(state, id).slice(1) : [];
  return ids
    .sort()
    .slice(0, MOST_MERGED)
    .map((one) => state.logged(one)!);
}

export function editionIn(state: CatalogState, id: string): Edition {
  const manifestation = state.entity(id)!;
  return editionOf(manifestation, state.entity, mergedInto(state, manifestation));
}

const countUnder = (db: Db, key: string): number =>
  db.value(
    sql`SELECT count(*) FROM (SELECT 1 FROM likeness_keys WHERE key = ${key} LIMIT ${TOO_MANY})`,
  )!;

function factsIn(db: Db, stored: string, editionFor: (id: string) => Facts): Facts[] {
  if (isEditionKey(openingOf(stored))) return db.column<string>(filedUnder(stored)).map(editionFor);
  return db
    .rows<{ id: string; facts: string }>(
      sql`SELECT id, facts FROM likeness_keys JOIN entities USING (n) WHERE key = ${stored}`,
    )
    .map(({ id, facts }) => factsOf(facts, id));
}

/** What is filed under a key, or nothing if too many share it. */
export function factsUnder(db: Db, key: string, editionFor: (id: string) => Facts): Facts[] {
  const stored = storedKey(key);
  return countUnder(db, stored) > MOST_UNDER_A_KEY ? [] : factsIn(db, stored, editionFor);
}

export const anyUnfiled = (db: Db): boolean =>
  db.value(sql`SELECT 1 FROM unfiled LIMIT 1`) !== undefined;

/** Files entities within one transaction, and then compares afresh under each key that changed. */
export class Likenesses {
  /** For each such key, whether it has only gained entities. */
  private readonly changed = new Map<string, boolean>();

  constructor(private readonly db: Db) {}

  clear(n: number): void {
    const gone = sql`DELETE FROM likeness_keys WHERE n = ${n} RETURNING key`;
    for (const key of this.db.column<string>(gone)) this.changed.set(key, false);
  }

  /** Leaves an entity under its old keys, to be filed again later. */
  postpone(n: number): void {
    this.db.run(sql`INSERT OR IGNORE INTO unfiled VALUES (${n})`);
  }

  /** Files so many of those that were postponed, or all of them. */
  filePostponed(headings: Headings, state: Indexed, most = -1): void {
    if (!anyUnfiled(this.db)) return;
    const rows = this.db.rows<{ n: number; id: string | null }>(
      sql`SELECT n, id FROM unfiled LEFT JOIN entities USING (n) ORDER BY n LIMIT ${most}`,
    );
    for (const { id } of rows) {
      const entity = id === null ? undefined : state.indexed(id);
      if (entity) this.file({ entity, heading: headings.of(id!)! }, headings, state, false);
    }
    this.db.run(sql`DELETE FROM unfiled WHERE n <= ${rows.at(-1)!.n}`);
  }

  /** `fresh` says that the entity has no keys yet. */
  file(
    derived: Omit<Derived, 'fresh'>,
    headings: Headings,
    state: CatalogState,
    fresh: boolean,
  ): void {
    const [{ db, changed }, { n, id }] = [this, derived.entity];
    const wanted = new Map<string, string>();
    for (const { key, facts } of filingsOf(derived, headings, mergedInto(state, derived.entity))) {
      const stored = storedKey(key);
      if (!wanted.has(stored)) wanted.set(stored, facts ? storedFacts(facts, id) : '');
    }
    const held = sql`SELECT key, facts FROM likeness_keys WHERE n = ${n}`;
    for (const { key, facts } of fresh ? [] : db.rows<{ key: string; facts: string }>(held)) {
      // A key with no facts does not show whether the entity has changed.
      if (!facts) changed.set(key, false);
      const now = wanted.get(key);
      wanted.delete(key);
      if (now === facts) continue;
      db.run(
        now === undefined
          ? sql`DELETE FROM likeness_keys WHERE n = ${n} AND key = ${key}`
          : sql`UPDATE likeness_keys SET facts = ${now} WHERE n = ${n} AND key = ${key}`,
      );
      changed.set(key, false);
    }
    for (const [key, facts] of wanted) {
      db.run(sql`INSERT INTO likeness_keys VALUES (${n}, ${key}, ${facts})`);
      changed.set(key, changed.get(key) ?? true);
    }
  }

  /** For a replay, which files every entity first. Most keys have one, and need no look. */
  compareAll(newState: () => CatalogState): void {
    for (let after: string | undefined = ''; after !== undefined;) {
      const keys: string[] = this.db.column(sql`SELECT key FROM likeness_keys WHERE key > ${after}
        GROUP BY key HAVING count(*) > 1 OR key GLOB ${`${STORED_SHOWN}*`} LIMIT ${KEYS_AT_ONCE}`);
      for (const key of keys) this.changed.set(key, true);
      this.db.writeTransaction(() => this.compare(newState()));
      after = keys.at(-1);
    }
  }

  compare(state: CatalogState): void {
    const { db, changed } = this;
    const pairs = new Map<string, { a: string; b: string }>();
    const editions = new Map<string, Facts>();
    const editionFor = (id: string): Facts =>
      editions.get(id) ?? editions.set(id, editionIn(state, id)).get(id)!;
    changed.delete(UNCONFIRMED);
    for (const [key, onlyGained] of changed) {
      const count = countUnder(db, key);
      const [first, shown] = [onlyGained && count === 1, key.startsWith(STORED_SHOWN)];
      if (first && !shown) continue;
      const comparable = count <= MOST_UNDER_A_KEY && (count > 1 || shown);
      const matches = comparable ? matchesAmong(openingOf(key), factsIn(db, key, editionFor)) : [];
      const gone = sql`DELETE FROM likenesses WHERE key = ${key} RETURNING a, b`;
      for (const pair of first ? [] : db.rows<Match>(gone)) pairs.set(`${pair.a} ${pair.b}`, pair);
      for (const match of matches) {
        const { a, b, reason } = match;
        db.run(sql`INSERT OR IGNORE INTO likenesses
          VALUES (${a}, ${b}, ${key}, ${reason}, ${JSON.stringify(match)})`);
        pairs.set(`${a} ${b}`, match);
      }
    }
    changed.clear();
    for (const { a, b } of pairs.values()) this.rank(a, b);
  }

  /** The rank is the score negated, so that one ascending index gives the queue's order. */
  private rank(a: string, b: string): void {
    const matches = matchesOf(this.db, a, b);
    const score = scoreOf(matches);
    this.db.run(
      score === undefined
        ? sql`DELETE FROM duplicates WHERE a = ${a} AND b = ${b}`
        : sql`INSERT OR REPLACE INTO duplicates
            VALUES (${a}, ${b}, ${kindOf(matches[0]!.type)}, ${-score})`,
    );
  }
}
