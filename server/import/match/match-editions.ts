// Finds the records of one edition, in the import and in the catalog.
import { newId } from '../../../events/ids.ts';
import { sql } from '../../../projections/database/sql.ts';
import { editionsFiledUnder } from '../../../projections/views/likeness.ts';
import { targetsOf, textOf } from '../../../rules/entity.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import { clusterEditions, editionLinks } from '../../../rules/matching/editions/cluster.ts';
import type { EditionNode } from '../../../rules/matching/editions/cluster.ts';
import {
  editionKeys,
  editionProfile,
  lastNameOf,
} from '../../../rules/matching/editions/profile.ts';
import type { StagedRecords } from '../staging/staged-records.ts';
import type { CatalogLookup } from './catalog-lookup.ts';
import { Graph, type Component } from './graph.ts';

/** `madeHere` is for a manifestation that no record describes. A guess never merges one. */
type Node = EditionNode & { leads?: boolean; own?: string; madeHere?: boolean };

function heldNode({ view }: CatalogLookup, id: string, number?: string): Node {
  const manifestation = view.entity(id)!;
  const levels = ancestorsOf(manifestation, view.entity);
  const names = [...levels, manifestation]
    .flatMap((level) => targetsOf(level, 'principal-creator', 'creator', 'contributor', 'issuer'))
    .flatMap((name) => lastNameOf(textOf(view.entity(name)!, 'name') ?? '') ?? []);
  const [language, content] = ['language', 'content'].map(
    (element) => levels[1] && textOf(levels[1], element),
  );
  const serial = levels[2]?.type === 'serial-title';
  const context = { names, language, content, serial, recordNumbers: number ? [number] : [] };
  const madeHere = levels.length < 2 || view.recordsOf(id).length === 0;
  return {
    entity: id,
    profile: editionProfile(manifestation.statements, context),
    kind: '',
    fullness: 0,
    madeHere,
  };
}

function heldUnder(graph: Graph<Node>, catalog: CatalogLookup, key: string): number[] {
  const number = key.startsWith('(') ? key : undefined;
  const ids = number
    ? catalog.pending.grouped(`number|${number}`).slice(0, 50)
    : editionsFiledUnder(catalog.db, key);
  return ids
    .filter(catalog.counts)
    .map((id) => graph.named(`${id} ${number}`, () => heldNode(catalog, id, number)));
}

function plan(
  { db, described }: StagedRecords,
  { ids, nodes, links }: Component<Node>,
  catalog: CatalogLookup,
): void {
  const clusters = clusterEditions(nodes, links, catalog.dismissed);
  for (const { members, entity } of clusters.all()) {
    const records = members.filter((i) => ids[i]! <= described);
    if (members.length < 2 || records.length === 0) continue;
    const merit = (i: number): number =>
      (nodes[i]!.entity ? 2e6 : nodes[i]!.leads ? 1e6 : 0) + nodes[i]!.fullness;
    const lead = records.reduce((best, i) => (merit(i) > merit(best) ? i : best));
    const held = entity !== undefined && !catalog.regrouping;
    const id = entity ?? nodes[lead]!.own ?? newId();
    for (const i of records) {
      db.run(sql`INSERT INTO editions VALUES (
        ${ids[i]}, ${id}, ${+held}, ${+(i === lead && !held)}, ${clusters.reasons[i]})`);
    }
  }
}

/**
 * Fills `editions` with the records that share a manifestation, and `one_work` with those that are
 * not of one edition but surely of one work: with each other, or with a manifestation.
 */
export function* matchEditions(staged: StagedRecords, catalog: CatalogLookup): Generator<void> {
  const { db, described } = staged;
  db.connection.exec(`
    CREATE TABLE editions (rank INTEGER PRIMARY KEY, id TEXT, held INTEGER, leads INTEGER, reason TEXT);
    CREATE INDEX editions_by_id ON editions (id);
    CREATE TABLE one_work (rank INTEGER, other, PRIMARY KEY (rank, other)) WITHOUT ROWID`);
  const graph = new Graph<Node>(db, 'edition', described);
  for (const [rank, node, prior] of staged.profiles('edition')) {
    if (prior?.single) continue;
    const own = prior?.manifestation;
    graph.add(
      {
        ...node,
        own,
        leads: prior?.leads,
        was: prior?.edition,
        entity: prior?.edited ? own : undefined,
      },
      rank,
    );
    for (const key of editionKeys(node.profile)) graph.file(key, rank);
    yield;
  }
  const alone = catalog.empty || catalog.regrouping;
  for (const [key, records] of graph.blocks(alone ? 2 : 1)) {
    const ids = [...records, ...(alone ? [] : heldUnder(graph, catalog, key))];
    const nodes = new Map(ids.length > 1 ? ids.map((id) => [id, graph.node(id)]) : []);
    for (const link of editionLinks([...nodes])) {
      const [a, b] = [Math.min(link.a, link.b), Math.max(link.a, link.b)];
      const { entity, madeHere } = nodes.get(b)!;
      if (link.same && !madeHere) graph.link({ ...link, a, b });
      else db.run(sql`INSERT OR IGNORE INTO one_work VALUES (${a}, ${b > described ? entity : b})`);
    }
    yield;
  }
  for (const component of graph.components()) yield plan(staged, component, catalog);
}
