// Nodes, their blocking keys and the links between them, on disk. Only one block, or one connected
// component, is in memory at a time, beside four bytes for each node.
import type { Db } from '../../../projections/database/db.ts';
import { sql, Sql } from '../../../projections/database/sql.ts';
import type { Link } from '../../../rules/matching/clusters.ts';
import { paged, parsed } from '../staging/scratch-db.ts';

/** Its links are by place in `nodes`, which are in order of id. */
export interface Component<Node> {
  ids: number[];
  nodes: Node[];
  links: Link[];
}

export class Graph<Node> {
  private parents = new Int32Array(1024);
  private readonly tables: Record<'nodes' | 'keys' | 'links' | 'roots', Sql>;

  /** Ids up to `reserved` are the caller's to give. */
  constructor(
    private readonly db: Db,
    name: string,
    private reserved = 0,
  ) {
    const table = (part: string): Sql => new Sql(`${name}_${part}`);
    this.tables = {
      nodes: table('nodes'),
      keys: table('keys'),
      links: table('links'),
      roots: table('roots'),
    };
    db.connection.exec(`
      CREATE TABLE ${name}_nodes (id INTEGER PRIMARY KEY, name TEXT, node TEXT);
      CREATE UNIQUE INDEX ${name}_names ON ${name}_nodes (name) WHERE name IS NOT NULL;
      CREATE TABLE ${name}_keys (key TEXT, id INTEGER, PRIMARY KEY (key, id)) WITHOUT ROWID;
      CREATE TABLE ${name}_links (
        a INTEGER, b INTEGER, strength REAL, reason TEXT, PRIMARY KEY (a, b, strength)) WITHOUT ROWID;
      CREATE TABLE ${name}_roots (root INTEGER, id INTEGER, PRIMARY KEY (root, id)) WITHOUT ROWID`);
  }

  add(node: Node, id = ++this.reserved, name?: string): number {
    this.db.run(
      sql`INSERT INTO ${this.tables.nodes} VALUES (${id}, ${name}, ${JSON.stringify(node)})`,
    );
    return id;
  }

  /** The node with this name, which is made if there is none. */
  named(name: string, make: () => Node): number {
    const id = this.db.value<number>(sql`SELECT id FROM ${this.tables.nodes} WHERE name = ${name}`);
    return id ?? this.add(make(), undefined, name);
  }

  node(id: number): Node {
    return parsed<Node>(
      this.db.value(sql`SELECT node FROM ${this.tables.nodes} WHERE id = ${id}`),
    )!;
  }

  file(key: string, id: number): void {
    this.db.run(sql`INSERT OR IGNORE INTO ${this.tables.keys} VALUES (${key}, ${id})`);
  }

  isFiled(key: string, id: number): boolean {
    return !!this.db.value(
      sql`SELECT 1 FROM ${this.tables.keys} WHERE key = ${key} AND id = ${id}`,
    );
  }

  /** Each key that has at least so many nodes, with their ids in order. */
  *blocks(least = 2): Generator<[key: string, ids: number[]]> {
    const after = (
      key: string,
    ): Sql => sql`SELECT key AS cursor, group_concat(id) AS ids FROM ${this.tables.keys}
      WHERE key > ${key} GROUP BY key HAVING count(*) >= ${least} ORDER BY key LIMIT 500`;
    for (const { cursor, ids } of paged<{ cursor: string; ids: string }, string>(
      this.db,
      '',
      after,
    ))
      yield [
        cursor,
        ids
          .split(',')
          .map(Number)
          .sort((a, b) => a - b),
      ];
  }

  /** The least id in a node's component. A root's parent is 0. */
  private rootOf(id: number): number {
    let root = id;
    while (this.parents[root]) root = this.parents[root]!;
    for (let at = id; at !== root;) {
      const next = this.parents[at]!;
      this.parents[at] = root;
      at = next;
    }
    return root;
  }

  /** Has two nodes looked at together, without saying that they are one. */
  connect(a: number, b: number): void {
    const [low, high] = [this.rootOf(a), this.rootOf(b)].sort((x, y) => x - y) as [number, number];
    if (high >= this.parents.length) {
      const grown = new Int32Array(2 * high);
      grown.set(this.parents);
      this.parents = grown;
    }
    if (low !== high) this.parents[high] = low;
  }

  link({ a, b, strength, reason }: Link): void {
    this.db.run(
      sql`INSERT OR IGNORE INTO ${this.tables.links} VALUES (${a}, ${b}, ${strength}, ${reason})`,
    );
    this.connect(a, b);
  }

  /** Call it once, when all links are made. Without `singles`, nodes that stand alone are left out. */
  *components(singles = false): Generator<Component<Node>> {
    const { db, tables } = this;
    const enter = (id: number): unknown =>
      db.run(sql`INSERT OR IGNORE INTO ${tables.roots} VALUES (${this.rootOf(id)}, ${id})`);
    for (let id = 1; id <= this.reserved; id++) {
      if (this.parents[id]) enter(this.rootOf(id));
      if (this.parents[id] || singles) enter(id);
    }
    const after = (
      root: number,
    ): Sql => sql`SELECT root AS cursor, group_concat(id) AS ids FROM ${tables.roots}
      WHERE root > ${root} GROUP BY root ORDER BY root LIMIT 500`;
    for (const row of paged<{ cursor: number; ids: string }>(db, 0, after)) {
      const ids = row.ids
        .split(',')
        .map(Number)
        .sort((a, b) => a - b);
      const places = new Map(ids.map((id, i) => [id, i]));
      const links = (ids.length > 1 ? ids : [])
        .flatMap((id) => db.rows<Link>(sql`SELECT * FROM ${tables.links} WHERE a = ${id}`))
        .map((link) => ({ ...link, a: places.get(link.a)!, b: places.get(link.b)! }));
      yield { ids, nodes: ids.map((id) => this.node(id)), links };
    }
  }
}
