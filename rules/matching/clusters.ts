// Makes clusters of pairs. A cluster is checked as a whole, so that a chain of likenesses never
// joins two that a veto parts.

/** Two nodes, by their places in a list, that some evidence says are one. */
export interface Link {
  a: number;
  b: number;
  /** Stronger links are tried first. */
  strength: number;
  /** Continues “It was joined by”. */
  reason: string;
}

/** What any node may say of where it stands in the catalog. */
export interface Standing {
  /** The entity that it must be. Two of these are never joined: that is for a person to do. */
  entity?: string | undefined;
  /** The entity that it has been until now, which does not bind it. */
  was?: string | undefined;
}

/** Whether a person has said that two entities are not one. */
export type Dismissed = (a: string, b: string) => boolean;

export interface Cluster<Node> {
  members: number[];
  entity: string | undefined;
  were: Set<string>;
  /** One member for each signature. */
  kinds: Map<string, Node>;
}

export interface Vetoes<Node> {
  /** Nodes with one signature are alike to `conflict`, so only one of them is checked. */
  signature(node: Node): string;
  conflict: (a: Node, b: Node) => boolean;
  dismissed: Dismissed;
}

const MOST_KINDS = 40;

export class Clusters<Node extends Standing> {
  private readonly byNode: Cluster<Node>[];
  /** For each node, the first reason that it has for being in its cluster. */
  readonly reasons: (string | undefined)[] = [];

  constructor(
    nodes: readonly Node[],
    private readonly vetoes: Vetoes<Node>,
  ) {
    this.byNode = nodes.map((node, i) => ({
      members: [i],
      entity: node.entity,
      were: new Set([node.entity ?? node.was ?? []].flat()),
      kinds: new Map([[vetoes.signature(node), node]]),
    }));
  }

  of(node: number): Cluster<Node> {
    return this.byNode[node]!;
  }

  private conflict(one: Cluster<Node>, other: Cluster<Node>): boolean {
    const { conflict, dismissed } = this.vetoes;
    for (const a of one.kinds.values())
      for (const b of other.kinds.values()) if (conflict(a, b)) return true;
    for (const a of one.were)
      for (const b of other.were) if (a !== b && dismissed(a, b)) return true;
    return false;
  }

  /** Tells whether the two are now in one cluster. `binding` evidence overrules all but two entities. */
  join(a: number, b: number, reason?: string, binding = false): boolean {
    const [one, other] = [this.of(a), this.of(b)];
    if (one !== other) {
      if (one.entity && other.entity && one.entity !== other.entity) return false;
      if (!binding && this.conflict(one, other)) return false;
      const [small, large] =
        one.members.length < other.members.length ? [one, other] : [other, one];
      for (const member of small.members)
        this.byNode[large.members[large.members.push(member) - 1]!] = large;
      for (const id of small.were) large.were.add(id);
      for (const [signature, node] of small.kinds)
        if (large.kinds.size < MOST_KINDS) large.kinds.set(signature, node);
      large.entity ??= small.entity;
    }
    if (a !== b) for (const node of [a, b]) this.reasons[node] ??= reason;
    return true;
  }

  /** Each with its members in order. */
  all(): Cluster<Node>[] {
    return [...new Set(this.byNode)].map(
      (cluster) => (cluster.members.sort((a, b) => a - b), cluster),
    );
  }
}

export const strongestFirst = (links: readonly Link[]): Link[] =>
  links.toSorted((x, y) => y.strength - x.strength || x.a - y.a || x.b - y.b);

const ALL_PAIRS_UP_TO = 12;
const WINDOW = 6;

/** The pairs of a sorted list that are worth comparing. They grow with the list, not with its square. */
export function* neighbours<Item>(sorted: readonly Item[]): Generator<[Item, Item]> {
  const reach = sorted.length <= ALL_PAIRS_UP_TO ? sorted.length : WINDOW;
  for (let i = 1; i < sorted.length; i++) {
    for (let j = Math.max(0, i - reach); j < i; j++) yield [sorted[j]!, sorted[i]!];
  }
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
