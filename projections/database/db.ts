import Database from 'better-sqlite3';
import { LRUCache } from 'lru-cache';
import type { Sql } from './sql.ts';

const MOST_PREPARED = 500;

/** A read has taken longer than it was given. */
export class OverBudget extends Error {}

/** One connection to a projections file. */
export class Db {
  readonly connection: Database.Database;
  private readonly prepared = new LRUCache<string, Database.Statement>({ max: MOST_PREPARED });
  private readonly plucking = new LRUCache<string, Database.Statement>({ max: MOST_PREPARED });
  private readonly transaction: Database.Transaction<(work: () => unknown) => unknown>;
  private deadline: number | undefined;

  constructor(
    readonly path: string,
    options: { readonly?: boolean } = {},
  ) {
    this.connection = new Database(path, { timeout: 120_000, ...options });
    this.connection.pragma('temp_store = MEMORY');
    this.transaction = this.connection.transaction((work: () => unknown) => work());
  }

  private statement({ text }: Sql, plucked: boolean): Database.Statement {
    if (this.deadline !== undefined && performance.now() > this.deadline) throw new OverBudget();
    const prepared = plucked ? this.plucking : this.prepared;
    let statement = prepared.get(text);
    if (!statement) {
      statement = this.connection.prepare(text);
      prepared.set(text, plucked ? statement.pluck() : statement);
    }
    return statement;
  }

  run(query: Sql): Database.RunResult {
    return this.statement(query, false).run(...query.parameters);
  }

  row<Row>(query: Sql): Row | undefined {
    return this.statement(query, false).get(...query.parameters) as Row | undefined;
  }

  rows<Row>(query: Sql): Row[] {
    return this.statement(query, false).all(...query.parameters) as Row[];
  }

  value<Value>(query: Sql): Value | undefined {
    return this.statement(query, true).get(...query.parameters) as Value | undefined;
  }

  column<Value>(query: Sql): Value[] {
    return this.statement(query, true).all(...query.parameters) as Value[];
  }

  /** Past its time, the work's next query throws `OverBudget`. What is nested has its own time. */
  within<Result>(milliseconds: number | undefined, work: () => Result): Result {
    const [outer, began] = [this.deadline, performance.now()];
    this.deadline = milliseconds === undefined ? undefined : began + milliseconds;
    try {
      return work();
    } finally {
      this.deadline = outer === undefined ? undefined : outer + performance.now() - began;
    }
  }

  /** Everything that the work reads comes from one state of the catalog. */
  readTransaction<Result>(work: () => Result): Result {
    return this.transaction.deferred(work) as Result;
  }

  writeTransaction<Result>(work: () => Result): Result {
    return this.transaction.immediate(work) as Result;
  }

  close(): void {
    this.connection.close();
  }
}
