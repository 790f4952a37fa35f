// Finds the forms of one name, in the import and in the catalog, by the books that they share.
import { sql } from '../../../projections/database/sql.ts';
import { statementsOf, targetsOf, textOf, type Entity } from '../../../rules/entity.ts';
import { nameKey, titleKey, type IncomingEntity } from '../../../rules/incoming/description.ts';
import { incomingHeading } from '../../../rules/incoming/heading.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import { bestName, clusterNames, nameLinks } from '../../../rules/matching/names/cluster.ts';
import type { NameEvidence, NameNode } from '../../../rules/matching/names/cluster.ts';
import { compareNames, isSpecific, nameProfile } from '../../../rules/matching/names/compare.ts';
import { memoize } from '../../../rules/text/memoize.ts';
import { MATCHED_FORM } from '../../../rules/vocabularies/relators.ts';
import { findHeading, nameKeyOf } from '../commit/heading-finder.ts';
import type { NameJoin } from '../commit/plan.ts';
import type { NameMention } from '../describe/name-mentions.ts';
import { parsed } from '../staging/scratch-db.ts';
import type { Prior, StagedRecords } from '../staging/staged-records.ts';
import type { CatalogLookup } from './catalog-lookup.ts';
import { Graph, type Component } from './graph.ts';

/** A node for an entity of the catalog has no `name`. */
type Node = NameNode & { id?: number; name?: IncomingEntity };

/** A bare name with more works than this is not taken to be one person's. */
const MOST_WORKS_CHECKED = 20;
const MOST_EXPRESSIONS_READ = 30;

const headingOf = memoize((json) => incomingHeading(JSON.parse(json) as IncomingEntity));

function evidenceUnder(key: string): NameEvidence {
  if (key.startsWith('title|')) return { kind: 'title', title: key.slice('title|'.length) };
  return { kind: key.startsWith('edition|') ? 'edition' : 'identifier' };
}

export class NameMatcher {
  private readonly graph: Graph<Node>;

  constructor(
    private readonly staged: StagedRecords,
    private readonly catalog: CatalogLookup,
  ) {
    this.graph = new Graph(staged.db, 'name');
    staged.db.connection.exec(`
      CREATE TABLE mentions (rank INTEGER, form TEXT, node INTEGER, PRIMARY KEY (rank, form)) WITHOUT ROWID;
      CREATE INDEX mentions_by_node ON mentions (node);
      CREATE INDEX mentions_by_form ON mentions (form);
      CREATE TABLE name_joins (node INTEGER, evidence TEXT, json TEXT, PRIMARY KEY (node, evidence)) WITHOUT ROWID`);
  }

  private nodeFor(
    { key: form, name, field, identifiers, stated }: NameMention,
    prior: Prior | undefined,
  ): number {
    const { catalog, graph } = this;
    const heading = headingOf(JSON.stringify(name));
    const profile = nameProfile(name.type, heading);
    const make = (): Node => {
      const parent = name.values.find(({ to }) => to)?.to;
      const found = catalog.empty
        ? undefined
        : findHeading(catalog.pending, { ...name, identifiers })?.id;
      const was = prior?.names?.[field] ?? found;
      const fixed = isSpecific(profile) || !!name.known;
      const entity = fixed && catalog.counts(found) ? found : undefined;
      return {
        form,
        heading,
        profile,
        family: `${name.type}|${parent ? nameKey(parent) : ''}`,
        mentions: 0,
        stated,
        name,
        entity,
        was,
      };
    };
    return isSpecific(profile) ? graph.named(`${form}|${name.known}`, make) : graph.add(make());
  }

  private heldNode(entity: Entity): Node {
    const { pending } = this.catalog;
    const heading = pending.headingOf(entity).text;
    const [parent] = targetsOf(entity, 'parent-body');
    const matched = statementsOf(entity, 'variant-name').filter(({ roles }) =>
      roles?.includes(MATCHED_FORM),
    );
    return {
      form: `${entity.type}|${nameKeyOf(pending, entity.id)}`,
      heading,
      profile: nameProfile(entity.type, heading),
      family: `${entity.type}|${parent ? nameKeyOf(pending, parent) : ''}`,
      matched: matched.map(({ text }) => nameProfile(entity.type, text!)),
      mentions: 0,
      entity: entity.id,
    };
  }

  /** The catalog's names that have this piece of evidence too. */
  private heldUnder(key: string): Entity[] {
    const { catalog } = this;
    const [{ view }, evidence] = [catalog, evidenceUnder(key)];
    const manifestation =
      evidence.kind === 'edition' ? view.entity(key.slice('edition|'.length)) : undefined;
    const works = evidence.kind === 'title' ? catalog.worksTitled(evidence.title) : [];
    const expressions = works.flatMap(({ id }) =>
      view.linkers(id, ['work']).slice(0, MOST_EXPRESSIONS_READ),
    );
    const levels = manifestation
      ? [...ancestorsOf(manifestation, view.entity), manifestation]
      : [...works, ...expressions.flatMap((id) => view.entity(id) ?? [])];
    const ids = levels.flatMap((level) =>
      targetsOf(level, 'principal-creator', 'creator', 'contributor', 'issuer'),
    );
    return [...new Set(ids)].filter(catalog.counts).map((id) => view.entity(id)!);
  }

  /** Whether all that the catalog has under a bare name is under the fuller form too. */
  private readonly mayStandFor = (bare: Node, fuller: Node): boolean => {
    const { view } = this.catalog;
    const linkers = view.linkers(bare.entity!, ['principal-creator', 'creator', 'contributor']);
    const isShared = (id: string): boolean => {
      const entity = view.entity(id)!;
      const work = ancestorsOf(entity, view.entity)[0] ?? entity;
      return this.graph.isFiled(`title|${titleKey(textOf(work, 'title') ?? '')}`, fuller.id!);
    };
    return (
      linkers.length === 1 || (linkers.length <= MOST_WORKS_CHECKED && linkers.every(isShared))
    );
  };

  private readonly together = (a: string, b: string): boolean =>
    !!this.staged.db.value(sql`SELECT 1 FROM mentions one JOIN mentions other USING (rank)
      WHERE one.form = ${a} AND other.form = ${b} LIMIT 1`);

  private join(node: Node, target: Node, reason: string, evidence = ''): void {
    // A form that tells who it is leads to the name from now on, without any more evidence.
    const variant = isSpecific(node.profile) && !evidence;
    const { type, values } = target.entity ? node.name! : target.name!;
    const more = variant
      ? [{ element: 'variant-name', text: node.heading, roles: [MATCHED_FORM] }]
      : [];
    const as = { type, values: [...values, ...more], known: target.entity };
    this.staged.db.run(sql`INSERT OR IGNORE INTO name_joins
      VALUES (${node.id}, ${evidence}, ${JSON.stringify({ form: node.heading, as, reason })})`);
  }

  private compare(key: string, ids: number[]): void {
    const { graph, catalog } = this;
    const held = catalog.empty ? [] : this.heldUnder(key);
    if (ids.length + held.length < 2) return;
    const block = new Map(ids.map((id): [number, Node] => [id, { ...graph.node(id), id }]));
    const forms = [
      ...new Map([...block.values()].map(({ form, profile }) => [form, profile])).values(),
    ].slice(0, 100);
    for (const entity of held) {
      const node = this.heldNode(entity);
      if (forms.some((profile) => !/unlike|conflicting/.test(compareNames(profile, node.profile))))
        block.set(
          graph.named(entity.id, () => node),
          node,
        );
    }
    for (const link of nameLinks([...block], evidenceUnder(key), this.together)) {
      graph.link(link);
      const [fuller, bare] = [block.get(link.a)!, block.get(link.b)!].sort(
        (a, b) => +!a.name - +!b.name,
      ) as [Node, Node];
      const unplaced = fuller.name && !fuller.entity && isSpecific(fuller.profile);
      // The bare name may be several people's, so only the records with this evidence go to it.
      if (unplaced && !bare.name && !isSpecific(bare.profile) && !this.mayStandFor(bare, fuller))
        this.join(fuller, bare, link.reason, key);
    }
  }

  private plan({ ids, nodes: stored, links }: Component<Node>): void {
    if (stored.every(({ form }) => form === stored[0]!.form)) return;
    const count = (id: number): number =>
      this.staged.db.value<number>(sql`SELECT count(*) FROM mentions WHERE node = ${id}`)!;
    const nodes = stored.map((node, i) => ({ ...node, id: ids[i]!, mentions: count(ids[i]!) }));
    const clusters = clusterNames(nodes, links, this.catalog.dismissed, this.mayStandFor);
    for (const { members, entity } of clusters.all()) {
      const all = members.map((i) => nodes[i]!);
      const target = entity ? all.find((node) => node.entity === entity)! : (bestName(all) as Node);
      const reason = members.map((i) => clusters.reasons[i]).find(Boolean);
      for (const i of reason ? members : []) {
        const node = nodes[i]!;
        const leadsThere =
          node.entity !== undefined ||
          (!!entity && !this.catalog.regrouping && node.was === entity);
        if (node.name && node.form !== target.form && !leadsThere)
          this.join(node, target, clusters.reasons[i] ?? reason!);
      }
    }
  }

  private keysOf(rank: number, { titles, identifiers }: NameMention): string[] {
    const edition = this.staged.db.value<string>(sql`SELECT id FROM editions WHERE rank = ${rank}`);
    return [
      ...(edition ? [`edition|${edition}`] : []),
      ...titles.map((title) => `title|${title}`),
      ...identifiers.map((number) => `number|${number}`),
    ];
  }

  *match(): Generator<void> {
    const { staged, graph, catalog } = this;
    for (const [rank, mentions, prior] of staged.profiles('names')) {
      for (const mention of mentions) {
        const keys = this.keysOf(rank, mention);
        if (prior?.names?.[mention.field] === null) continue;
        const id = this.nodeFor(mention, prior);
        staged.db.run(sql`INSERT INTO mentions VALUES (${rank}, ${mention.key}, ${id})`);
        for (const key of keys) graph.file(key, id);
      }
      yield;
    }
    for (const [key, ids] of graph.blocks(catalog.empty ? 2 : 1)) yield this.compare(key, ids);
    for (const component of graph.components()) yield this.plan(component);
  }

  /** The names in a record that are taken for another form. */
  joinsOf(rank: number): NameJoin[] {
    const rows = this.staged.db.rows<{ form: string; evidence: string; json: string }>(sql`
      SELECT form, evidence, json FROM mentions JOIN name_joins USING (node)
      WHERE rank = ${rank} ORDER BY evidence DESC`);
    return (rows.length > 0 ? this.staged.profile('names', rank) : []).flatMap((mention) => {
      const keys = ['', ...this.keysOf(rank, mention)];
      const row = rows.find(
        ({ form, evidence }) => form === mention.key && keys.includes(evidence),
      );
      return row ? { ...parsed<NameJoin>(row.json)!, key: mention.key, field: mention.field } : [];
    });
  }
}
