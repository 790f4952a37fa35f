import Database from 'better-sqlite3';
import type { Sql } from './sql.ts';

const MOST_PREPARED = 500;

/** One connection to a projections file. */
export class Db {
  readonly connection: Database.Database;
  private readonly prepared = new Map<string, Database.Statement>();

  constructor(
    readonly path: string,
    options: { readonly?: boolean } = {},
  ) {
    this.connection = new Database(path, { timeout: 120_000, ...options });
    this.connection.pragma('temp_store = MEMORY');
  }

  private statement({ text }: Sql): Database.Statement {
    let statement = this.prepared.get(text);
    if (!statement) {
      if (this.prepared.size >= MOST_PREPARED) this.prepared.clear();
      this.prepared.set(text, (statement = this.connection.prepare(text)));
    }
    return statement;
  }

  run(query: Sql): Database.RunResult {
    return this.statement(query).run(query.parameters);
  }

  row<Row>(query: Sql): Row | undefined {
    return this.statement(query).pluck(false).get(query.parameters) as Row | undefined;
  }

  rows<Row>(query: Sql): Row[] {
    return this.statement(query).pluck(false).all(query.parameters) as Row[];
  }

  value<Value>(query: Sql): Value | undefined {
    return this.statement(query).pluck().get(query.parameters) as Value | undefined;
  }

  column<Value>(query: Sql): Value[] {
    return this.statement(query).pluck().all(query.parameters) as Value[];
  }

  /** Everything that the work reads comes from one state of the catalog. */
  reading<Result>(work: () => Result): Result {
    return this.connection.transaction(work).deferred();
  }

  writing<Result>(work: () => Result): Result {
    return this.connection.transaction(work).immediate();
  }

  close(): void {
    this.connection.close();
  }
}
