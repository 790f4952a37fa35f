// The fields that a maintainer has named as private, and the statements that came from any private
// field.
import { hash } from 'node:crypto';
import { suppliedPrivately } from '../../events/privacy/public-record.ts';
import { entityEventsIn, statementsLeftBy } from '../../events/privacy/rewrite.ts';
import type { Change } from '../../events/schemas/events.ts';
import type { LoggedState } from '../../events/state/view.ts';
import { PRIVATE_NOTE } from '../../rules/elements/common.ts';
import type { Entity, EntityType, Statement } from '../../rules/entity.ts';
import type { PrivateNames } from '../../rules/privacy/private-fields.ts';
import { inHeading } from '../../rules/statements/equivalence.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import type { View } from './view.ts';

export const PRIVACY: View = {
  schema: `
    CREATE TABLE private_names (names TEXT) STRICT;
    CREATE TABLE private_statements (
      id TEXT, digest TEXT, PRIMARY KEY (id, digest)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX private_statements_by_digest ON private_statements (digest)`,
  content: {
    private_names: 'SELECT * FROM private_names',
    private_statements: 'SELECT * FROM private_statements',
  },
};

export function writePrivateNames(db: Db, names: PrivateNames): void {
  db.run(sql`INSERT INTO private_names VALUES (${JSON.stringify(names)})`);
}

export function privateNamesIn(db: Db): PrivateNames {
  return JSON.parse(db.value<string>(sql`SELECT names FROM private_names`)!) as PrivateNames;
}

const digestOf = ({ element, text }: Statement): string =>
  hash('md5', `${element}\n${text}`, 'base64url');

/** Tells private statements from public ones. It caches, so use one for each transaction. */
export class PrivateStatements {
  private names: PrivateNames | undefined;
  private any: boolean | undefined;
  private filtered = new WeakMap<Entity, Entity>();

  constructor(private readonly db: Db) {}

  get named(): PrivateNames {
    return (this.names ??= privateNamesIn(this.db));
  }

  /** Notes what a change has made private, once it is applied. Gives the entities that hold that. */
  enter(change: Change, state: LoggedState): string[] {
    const supplied = change.events.flatMap((event) =>
      event.type === 'record-imported' ? suppliedPrivately(event.record, this.named) : [],
    );
    const holders = supplied.flatMap(({ entity, statement: id }) => {
      const holder = state.logged(entity);
      const statement = holder?.statements.find((one) => one.id === id);
      return statement && this.add(holder!.type, statement) ? entity : [];
    });
    if (change.kind === 'import' || !this.anyImported) return holders;

    // A text stays private when it is edited, or moved or copied under a new id.
    for (const event of entityEventsIn(change)) {
      const type = 'entityType' in event ? event.entityType : state.logged(event.entity)?.type;
      for (const statement of statementsLeftBy(event)) {
        const known = sql`SELECT 1 FROM private_statements
          WHERE id = ${statement.id} OR digest = ${digestOf(statement)}`;
        if (type && this.db.value(known)) this.add(type, statement);
      }
    }
    return holders;
  }

  /** A link, or a part of a unique heading, stays public: other descriptions are built on it. */
  private add(type: EntityType, statement: Statement): boolean {
    if (statement.text === undefined || inHeading(type, statement)) return false;
    this.db.run(sql`INSERT OR IGNORE INTO private_statements
      VALUES (${statement.id}, ${digestOf(statement)})`);
    [this.any, this.filtered] = [true, new WeakMap()];
    return true;
  }

  private get anyImported(): boolean {
    return (this.any ??= !!this.db.value(sql`SELECT 1 FROM private_statements LIMIT 1`));
  }

  readonly has = ({ id, element }: Statement): boolean => {
    if (element === PRIVATE_NOTE.key) return true;
    return (
      this.anyImported && !!this.db.value(sql`SELECT 1 FROM private_statements WHERE id = ${id}`)
    );
  };

  /** An entity without its private statements. One that has none is given back as it is. */
  without<Held extends Entity | undefined>(entity: Held): Held {
    if (!entity) return entity;
    if (!this.anyImported && !entity.statements.some(this.has)) return entity;
    if (!this.filtered.has(entity)) {
      const ids = JSON.stringify(entity.statements.map(({ id }) => id));
      const hidden = this.db.column<string>(sql`SELECT value FROM json_each(${ids})
        WHERE EXISTS (SELECT 1 FROM private_statements p WHERE p.id = value)`);
      const statements = entity.statements.filter(
        ({ id, element }) => element !== PRIVATE_NOTE.key && !hidden.includes(id),
      );
      const whole = statements.length === entity.statements.length;
      this.filtered.set(entity, whole ? entity : { ...entity, statements });
    }
    return this.filtered.get(entity) as Held;
  }
}
