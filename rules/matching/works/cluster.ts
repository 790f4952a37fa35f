// Which records are of one work. The surest evidence is taken first, and a false merge is worse
// than a miss.
import { compareText } from '../../entity.ts';
import { Clusters, groupBy, strongestFirst } from '../clusters.ts';
import type { Cluster, Dismissed, Link } from '../clusters.ts';
import { fullKey, keyText, type WorkForm, type WorkNode } from './profile.ts';
import { bySubtitle } from './subtitles.ts';
import { closedTitle, TitleVotes } from './titles.ts';

/** Links of this strength outrank titles. Weaker ones count once the titles have had their say. */
export const SURE = 100;

export interface WorkCluster {
  /** Its records, in order, each with why it is there. */
  records: { node: number; reason: string }[];
  entity: string | undefined;
  /** The record that gives the heading, and by which of its titles. */
  head: { node: number; by: 'named' | 'titled' };
  attested: boolean;
  /** Whether its heading is that of another work too, which has the better claim to it. */
  apart: boolean;
}

/** A retelling under its reteller's name is the work of no other author, unless that is entered as retold. */
const isRetelling = (a: WorkNode, b: WorkNode): boolean =>
  !!a.retold && !b.kind && !!b.titled.creator && b.titled.creator !== a.titled.creator;

const conflict = (a: WorkNode, b: WorkNode): boolean =>
  isRetelling(a, b) ||
  isRetelling(b, a) ||
  (a.kind !== undefined && b.kind !== undefined && a.kind !== b.kind) ||
  (a.year !== undefined && b.year !== undefined && a.year !== b.year);

export function reasonByTitle(
  { named, titled, distinction, kind }: WorkNode,
  taught = false,
): string {
  if (named) return named.where;
  if (kind === 'film') return 'title and director';
  if (kind && kind !== 'volume')
    return 'title and those responsible, as a work apart from its original';
  if (distinction !== undefined) return 'title, with the names and dates that stand beside it';
  if (taught) return 'another record with the same title';
  return titled.creator ? 'creator and title' : 'title';
}

function joinBonds(clusters: Clusters<WorkNode>, nodes: readonly WorkNode[]): void {
  const firsts = new Map<string, number>();
  const join = (i: number, key: string, reason?: string, binding = false): void => {
    if (!firsts.has(key)) firsts.set(key, i);
    clusters.join(firsts.get(key)!, i, reason, binding);
  };
  nodes.forEach(({ entity }, i) => entity && join(i, `entity ${entity}`, undefined, true));
  nodes.forEach(({ edition }, i) => edition && join(i, `edition ${edition}`, undefined, true));
  nodes.forEach(({ bonds }, i) => bonds.forEach(([key, reason]) => join(i, key, reason)));
}

/** A work of so many records is not joined to another such on the word of one. */
const ESTABLISHED = 4;

/**
 * Two records of one edition may be titled after two works, as a part and its whole are. Then one of
 * them speaks for the edition, and these are the others.
 */
function overruledRecords(nodes: readonly WorkNode[], votes: TitleVotes): Set<WorkNode> {
  const titled = nodes.filter(
    ({ inCatalog, distinction }) => !inCatalog && distinction === undefined,
  );
  const works = groupBy(titled, (node) => votes.workOfRecord(node));
  const overruled = [...groupBy(titled, ({ edition }) => edition)].flatMap(([edition, records]) => {
    const titles = edition ? [...groupBy(records, (node) => votes.workOfRecord(node))] : [];
    const rivals = titles.filter(
      ([key, own]) => works.get(key)!.length - own.length >= ESTABLISHED - 1,
    );
    const weight = (own: WorkNode[]): number =>
      own.length + OUTRIGHT * own.filter(({ named }) => named).length;
    return rivals
      .map(([, own]) => own)
      .sort((a, b) => weight(b) - weight(a))
      .slice(1)
      .flat();
  });
  return new Set(overruled);
}

/** Joins on evidence that is only good enough to give a few stray records their work. */
function joinStrays(clusters: Clusters<WorkNode>, { a, b, reason }: Omit<Link, 'strength'>): void {
  const sizes = [a, b].map((node) => clusters.of(node).members.length);
  if (Math.min(...sizes) < ESTABLISHED) clusters.join(a, b, reason);
}

function joinTitles(
  clusters: Clusters<WorkNode>,
  nodes: readonly WorkNode[],
  votes: TitleVotes,
): void {
  const overruled = overruledRecords(nodes, votes);
  const open = [...nodes.keys()].filter((i) => !nodes[i]!.untitled && !overruled.has(nodes[i]!));
  const weak = (i: number): boolean => nodes[i]!.distinction !== undefined;
  const joinAll = (members: readonly number[], reasonOf: (node: WorkNode) => string): void => {
    // A veto may part some from the first, and those may still belong together.
    const leads: number[] = [];
    for (const i of members) {
      if (!leads.slice(0, 5).some((lead) => clusters.join(lead, i))) leads.push(i);
      if (members.length > 1) clusters.reasons[i] ??= reasonOf(nodes[i]!);
    }
  };
  const weakKey = ({ titled, distinction }: WorkNode): string =>
    fullKey({ key: titled, distinction });
  for (const members of groupBy(open.filter(weak), (i) => weakKey(nodes[i]!)).values())
    joinAll(members, (node) => reasonByTitle(node));

  const ownKey = ({ named, titled }: WorkNode): string => keyText(named ?? titled);
  const titles = groupBy(
    open.filter((i) => !weak(i)),
    (i) => votes.workOfRecord(nodes[i]!),
  );
  const whole = new Map<string, number>();
  for (const [key, all] of titles) {
    const held = all.filter((i) => nodes[i]!.inCatalog);
    const records = all.filter((i) => !nodes[i]!.inCatalog);
    // The catalog's own work of that title comes first, then the one work that has had the title.
    const own = held.filter((i) => !nodes[i]!.inCatalog!.taught);
    const exact = own.filter((i) => ownKey(nodes[i]!) === key);
    const taught = held.filter((i) => !own.includes(i) && ownKey(nodes[i]!) === key);
    const only = taught.length === 1 && !votes.isAttested(key) ? taught : [];
    const candidates = [exact, only, own].find(({ length }) => length > 0) ?? [];
    if (records.length === 0) continue;
    const attested =
      votes.isAttested(key) || candidates.slice(0, 1).some((i) => nodes[i]!.inCatalog!.attested);
    const isNovel = [...candidates, ...records].some((i) => nodes[i]!.genre === 'novel');
    const plays = isNovel ? records.filter((i) => nodes[i]!.genre === 'play') : [];
    const others = records.filter((i) => !plays.includes(i));
    const parted = others.length > 0 ? bySubtitle([...candidates, ...others], nodes, attested) : [];
    for (const members of [...parted, plays]) {
      joinAll(members, (node) =>
        reasonByTitle(node, candidates === only || votes.spelled(ownKey(node)) !== key),
      );
      // One library runs the subtitle into the title, and another does not.
      for (const i of members.filter((one) => !nodes[one]!.named)) {
        const { titled, subtitles } = nodes[i]!;
        const full = `${titled.creator}|${closedTitle([titled.title, ...subtitles.slice(0, 1)].join(' '))}`;
        const other = whole.get(full) ?? i;
        whole.set(full, other);
        if (nodes[other]!.titled.title !== titled.title)
          joinStrays(clusters, { a: other, b: i, reason: 'title and subtitle' });
      }
    }
  }
}

/** A record that names something outright counts for this many that only imply it. */
const OUTRIGHT = 3;

/** The best attested title of a work's records, in the form that most of them give it. */
function headOf(
  records: readonly number[],
  nodes: readonly WorkNode[],
  votes: TitleVotes,
): WorkCluster['head'] {
  // One record of an edition may know it for a retelling, when another does not.
  const derived = records.filter((node) => nodes[node]!.kind);
  const forms = (derived.length > 0 ? derived : records).flatMap((node) =>
    (['named', 'titled'] as const).flatMap((by) => {
      const form = nodes[node]![by];
      return form ? { node, by, form } : [];
    }),
  );
  const isOwn = (form: WorkForm): boolean => votes.workOf(keyText(form)) === keyText(form);
  const best = <Form extends (typeof forms)[number]>(
    all: Form[],
    keyOf: (one: Form) => string,
  ): Form[] =>
    [...groupBy(all, keyOf)]
      .map(([key, group]) => {
        const { form, node } = group[0]!;
        const weight = group.reduce((sum, { by }) => sum + (by === 'named' ? OUTRIGHT : 1), 0);
        const original = group.some((one) => one.by === 'named' || !nodes[one.node]!.translated);
        const rank = [
          isOwn(form),
          votes.isAttested(keyText(form)),
          original,
          /\p{Ll}{2}/u.test(form.form.slice(-12)),
        ];
        return {
          key,
          group,
          rank: [...rank.map(Number), weight, +!!form.creator, +!nodes[node]!.distinction],
        };
      })
      .sort(
        (a, b) =>
          b.rank.map((one, i) => one - a.rank[i]!).find(Boolean) ?? compareText(a.key, b.key),
      )[0]!.group;
  // A record that names its work has said that its own title is not the heading, but may spell it.
  const sound = forms.filter(({ by, node, form }) => {
    const { named } = nodes[node]!;
    return (
      by === 'named' ||
      !named ||
      (votes.spelled(keyText(named)) === keyText(form) && named.title !== form.title)
    );
  });
  const [{ node, by }] = best(
    best(sound, ({ form }) => keyText(form)),
    ({ form }) => form.form,
  ) as [(typeof forms)[0]];
  return { node, by };
}

/** `nodes` are in the order in which they have a claim to a heading. */
export function clusterWorks(
  nodes: readonly WorkNode[],
  links: readonly Link[],
  dismissed: Dismissed,
): WorkCluster[] {
  const signature = ({ kind, year, retold, titled }: WorkNode): string =>
    [kind, year, retold, titled.creator].join('|');
  const clusters = new Clusters(nodes, { signature, conflict, dismissed });
  const votes = new TitleVotes(
    nodes.filter((one) => !one.inCatalog && one.distinction === undefined),
  );
  const sorted = strongestFirst(links);
  joinBonds(clusters, nodes);
  for (const { a, b, reason } of sorted.filter(({ strength }) => strength >= SURE))
    clusters.join(a, b, reason);
  joinTitles(clusters, nodes, votes);
  for (const link of sorted.filter(({ strength }) => strength < SURE)) joinStrays(clusters, link);

  const claimed = new Set(
    nodes.flatMap(({ inCatalog, titled }) => (inCatalog?.taught === false ? keyText(titled) : [])),
  );
  return clusters.all().flatMap(({ members, entity }: Cluster<WorkNode>) => {
    const records = members.filter((i) => !nodes[i]!.inCatalog);
    if (records.length === 0) return [];
    const head = headOf(records, nodes, votes);
    const key = keyText(nodes[head.node]![head.by]!);
    const weak = nodes[head.node]!.distinction !== undefined;
    const apart = weak || (!entity && claimed.has(key));
    if (!weak) claimed.add(key);
    const edition = records.length > 1 ? 'another record of this edition' : undefined;
    return {
      records: records.map((node) => ({
        node,
        reason: clusters.reasons[node] ?? edition ?? reasonByTitle(nodes[node]!),
      })),
      entity,
      head,
      attested: members.some((i) => nodes[i]!.named !== undefined),
      apart,
    };
  });
}
