// Finds the records of one work, in the import and in the catalog.
import { sql, type Sql } from '../../../projections/database/sql.ts';
import type { IncomingWork, Kin } from '../../../rules/incoming/description.ts';
import { clusterWorks, reasonByTitle, SURE } from '../../../rules/matching/works/cluster.ts';
import { kinReason } from '../../../rules/matching/works/kin.ts';
import { fullKey, keyText, workKeys, workProfile } from '../../../rules/matching/works/profile.ts';
import type { WorkNode } from '../../../rules/matching/works/profile.ts';
import { withId } from '../commit/exported-ids.ts';
import type { WorkFacts } from '../describe/describe-record.ts';
import { withJoinedNames } from '../describe/name-mentions.ts';
import { paged } from '../staging/scratch-db.ts';
import type { Prior, StagedRecords } from '../staging/staged-records.ts';
import type { CatalogLookup } from './catalog-lookup.ts';
import { Graph } from './graph.ts';
import type { NameMatcher } from './match-names.ts';
import { EXPORTED, type PlannedWorks } from './planned-works.ts';
import { SerialChains } from './serial-chains.ts';
import {
  BY_DIRECTOR,
  BY_IDENTIFIER,
  BY_SERIAL_LINKS,
  linkedNode,
  linkedWorks,
} from './work-candidates.ts';
import { titledNode, worksUnder, type Candidate } from './work-candidates.ts';

const BY_EDITION = 'another record of this edition';
const BY_LIKE_EDITION = 'an edition with the same title and extent';
/** A number that more records than this have is no one record's. */
const MOST_CITED = 10;

export class WorkMatcher {
  private readonly graph: Graph<WorkNode>;
  private readonly chains: SerialChains;

  constructor(
    private readonly staged: StagedRecords,
    private readonly catalog: CatalogLookup,
    private readonly names: NameMatcher,
    private readonly planned: PlannedWorks,
  ) {
    this.graph = new Graph(staged.db, 'work', staged.described);
    this.chains = new SerialChains(staged.db);
    staged.db.connection.exec(`
      CREATE TABLE citations (rank INTEGER, relation TEXT, number TEXT);
      CREATE TABLE numbers (number TEXT, rank INTEGER, PRIMARY KEY (number, rank)) WITHOUT ROWID`);
  }

  private factsOf(rank: number, facts = this.staged.profile('work', rank)): WorkFacts {
    return withJoinedNames(facts, this.names.joinsOf(rank));
  }

  private readonly creatorOf = (work: IncomingWork): string =>
    this.catalog.empty ? work.key.creator : this.catalog.works.keysOf(work).at(-1)!.creator;

  private titlesOf({ evidence: { serial } }: WorkFacts): IncomingWork[] {
    return serial ? this.chains.titlesOf(serial.own) : [];
  }

  private linkHeld(rank: number, { entity, strength, reason }: Candidate): void {
    if (!this.catalog.counts(entity)) return;
    this.graph.link({
      a: rank,
      b: this.graph.named(entity, () => linkedNode(entity)),
      strength,
      reason,
    });
  }

  private addHeld(rank: number, facts: WorkFacts, node: WorkNode, titles: IncomingWork[]): void {
    const { catalog, graph } = this;
    for (const candidate of linkedWorks(catalog, facts, node, titles))
      this.linkHeld(rank, { ...candidate, reason: candidate.reason || reasonByTitle(node) });
    const { titled, named } = facts.evidence;
    const forms =
      node.distinction === undefined
        ? ([
            [titled, node.titled],
            [named?.work, node.named],
          ] as const)
        : [];
    for (const [work, form] of forms) {
      for (const { entity, taught } of work && form ? worksUnder(catalog, work) : []) {
        const name = `${entity} ${taught} ${keyText(form!)}`;
        graph.connect(
          rank,
          graph.named(name, () => titledNode(catalog, entity, form!, taught)),
        );
      }
    }
  }

  private add(rank: number, facts: WorkFacts, prior: Prior | undefined): void {
    const { catalog, graph, staged } = this;
    const { evidence, kin, numbers } = facts;
    const node = workProfile(evidence, this.creatorOf);
    const [exported] = evidence.manifested;
    node.was = prior?.work;
    if (prior?.bound) node.entity = prior.work;
    else if (exported)
      node.entity = withId(catalog.pending, 'work', exported.id) ?? EXPORTED + exported.id;
    const titles = this.titlesOf(facts);
    const edition = staged.db.row<{ id: string; held: number }>(
      sql`SELECT id, held FROM editions WHERE rank = ${rank}`,
    );
    if (edition) node.edition = edition.id;
    if (titles.length > 1) node.bonds.push([`serial ${fullKey(titles[0]!)}`, BY_SERIAL_LINKS]);
    for (const number of evidence.identifiers)
      node.bonds.push([`identifier ${number}`, BY_IDENTIFIER]);
    for (const key of evidence.directed) node.bonds.push([`directed ${key}`, BY_DIRECTOR]);
    graph.add(node, rank);
    for (const { key } of facts.cites) this.planned.cite(key!);
    const keys = [
      ...workKeys(node),
      ...node.bonds.map(([key]) => key),
      node.edition ?? [],
      node.entity ?? node.was ?? [],
    ].flat();
    for (const key of keys) graph.file(key, rank);
    for (const number of numbers)
      staged.db.run(sql`INSERT OR IGNORE INTO numbers VALUES (${number}, ${rank})`);
    for (const { relation, numbers: cited } of evidence.derives ? [] : kin) {
      for (const number of cited)
        staged.db.run(sql`INSERT INTO citations VALUES (${rank}, ${relation}, ${number})`);
    }
    if (edition?.held)
      this.linkHeld(rank, {
        entity: this.workOf(edition.id),
        strength: SURE + 10,
        reason: BY_EDITION,
      });
    if (!catalog.empty && !exported) this.addHeld(rank, facts, node, titles);
  }

  private workOf(manifestation: string): string | undefined {
    return this.catalog.works.workOf(this.catalog.view.entity(manifestation));
  }

  private linkRecords(): void {
    const {
      staged: { db },
      graph,
    } = this;
    type Alike = { cursor: number; others: string };
    const alike = (
      rank: number,
    ): Sql => sql`SELECT rank AS cursor, json_group_array(other) AS others FROM one_work
      WHERE rank > ${rank} GROUP BY rank ORDER BY rank LIMIT 500`;
    for (const { cursor: a, others } of paged<Alike>(db, 0, alike)) {
      for (const b of JSON.parse(others) as (number | string)[]) {
        if (typeof b === 'number') graph.link({ a, b, strength: 60, reason: BY_LIKE_EDITION });
        else this.linkHeld(a, { entity: this.workOf(b), strength: 60, reason: BY_LIKE_EDITION });
      }
    }
    const sideOf = (rank: number) => {
      const { evidence, title, content } = this.staged.profile('work', rank);
      return {
        title,
        content,
        language: evidence.language,
        creator: graph.node(rank).titled.creator,
      };
    };
    type Citation = { cursor: number; rank: number; relation: Kin['relation']; number: string };
    const citations = (row: number): Sql =>
      sql`SELECT rowid AS cursor, * FROM citations WHERE rowid > ${row} LIMIT 500`;
    for (const { rank: a, relation, number } of paged<Citation>(db, 0, citations)) {
      const cited = db.column<number>(
        sql`SELECT rank FROM numbers WHERE number = ${number} AND rank <> ${a} LIMIT ${MOST_CITED + 1}`,
      );
      for (const b of cited.length > MOST_CITED ? [] : cited) {
        const reason = kinReason(relation, sideOf(a), sideOf(b));
        if (reason) graph.link({ a, b, strength: 50, reason });
      }
    }
  }

  *match(): Generator<void> {
    const { staged, graph, catalog } = this;
    for (const rank of staged.serials())
      yield this.chains.learn(this.factsOf(rank).evidence.serial!);
    for (const [rank, facts, prior] of staged.profiles('work'))
      yield this.add(rank, this.factsOf(rank, facts), prior);
    for (const [, [first, ...others]] of graph.blocks())
      for (const id of others) graph.connect(first!, id);
    this.linkRecords();
    for (const { ids, nodes, links } of graph.components(true)) {
      const clusters = clusterWorks(nodes, links, catalog.dismissed);
      // In a regrouping, the work that most of an entity's records are of keeps the entity.
      for (const { records, head, ...cluster } of clusters.sort(
        (a, b) => b.records.length - a.records.length,
      )) {
        const members = records.map(({ node, reason }) => ({
          rank: ids[node]!,
          node: nodes[node]!,
          reason,
          facts: this.factsOf(ids[node]!),
        }));
        const lead = members[records.findIndex(({ node }) => node === head.node)]!;
        const titles = members
          .map(({ facts }) => facts)
          .filter(({ evidence }) => evidence.serial)
          .slice(0, 1);
        yield this.planned.add({
          ...cluster,
          members,
          lead,
          by: head.by,
          titles: titles.flatMap((one) => this.titlesOf(one)),
        });
      }
    }
  }
}
