// Which forms of a name are one, by the books that they share, and which form becomes the heading.
import { compareText } from '../../entity.ts';
import { Clusters, groupBy, neighbours, strongestFirst } from '../clusters.ts';
import type { Dismissed, Link, Standing } from '../clusters.ts';
import { compareNames, isSpecific, type NameLikeness, type NameProfile } from './compare.ts';
import { isDated } from './personal-name.ts';

/**
 * A form with dates or an addition is one node, however many records have it. A bare form may be
 * many people, so it has a node for each record, and only those with evidence go over.
 */
export interface NameNode extends Standing {
  /** The same for every mention of one form. */
  form: string;
  heading: string;
  profile: NameProfile;
  /** Its type, and for a body its parent. Names are joined only within one. */
  family: string;
  /** The fuller forms that a name in the catalog has been taken for. */
  matched?: NameProfile[];
  mentions: number;
  /** Whether a title page spells its surname so. */
  stated?: boolean;
}

export type NameEvidence = { kind: 'edition' | 'identifier' } | { kind: 'title'; title: string };

const STRENGTHS = { form: 4, edition: 3, identifier: 2, title: 1 };

function suffices(likeness: NameLikeness, evidence: NameEvidence): boolean {
  if (likeness === 'unlike' || likeness === 'conflicting') return false;
  if (evidence.kind !== 'title' || likeness === 'compatible') return true;
  return likeness === 'respelled' && evidence.title.includes(' ');
}

function reasonOf(evidence: NameEvidence): string {
  if (evidence.kind === 'title') return 'a work that stands under both forms';
  return evidence.kind === 'edition'
    ? 'another record of this edition'
    : 'the number that both forms have';
}

function conflict(a: NameNode, b: NameNode): boolean {
  const formsOf = ({ profile, matched = [] }: NameNode): NameProfile[] => [profile, ...matched];
  return formsOf(a).some((one) =>
    formsOf(b).some((other) => compareNames(one, other) === 'conflicting'),
  );
}

/**
 * The links among the names that share one piece of evidence. `together` tells whether one record
 * has both forms, which are then two people unless one is plainly the other.
 */
export function nameLinks(
  block: readonly [number, NameNode][],
  evidence: NameEvidence,
  together: (a: string, b: string) => boolean,
): Link[] {
  const forms = [...groupBy(block, ([, { form }]) => form).values()].map((nodes) => ({
    ids: nodes.map(([id]) => id),
    node: nodes[0]![1],
  }));
  const reason = reasonOf(evidence);
  const links = forms.flatMap(({ ids: [a, ...others] }) =>
    others.map((b) => ({ a: a!, b, strength: STRENGTHS.form, reason: '' })),
  );
  type Form = (typeof forms)[number];
  const partners = new Map<Form, Set<Form>>(forms.map((form) => [form, new Set()]));
  // A slip in the surname puts a name far from its fellows, and then the forename finds it.
  const orders = [
    ({ surname, forenames }: NameProfile) => [surname, ...forenames].join(' '),
    ({ surname, forenames }: NameProfile) => [...forenames, surname].join(' '),
  ];
  for (const order of forms.length > 1 ? orders : []) {
    forms.sort(
      (x, y) =>
        compareText(order(x.node.profile), order(y.node.profile)) ||
        compareText(x.node.form, y.node.form),
    );
    for (const [x, y] of neighbours(forms)) {
      const likeness =
        x.node.family === y.node.family ? compareNames(x.node.profile, y.node.profile) : 'unlike';
      if (!suffices(likeness, evidence)) continue;
      if (likeness !== 'compatible' && together(x.node.form, y.node.form)) continue;
      partners.get(x)!.add(y);
      partners.get(y)!.add(x);
    }
  }
  const hasRivals = (form: Form): boolean =>
    [...neighbours([...partners.get(form)!])].some(([x, y]) => conflict(x.node, y.node));
  for (const [x, others] of partners) {
    for (const y of hasRivals(x) ? [] : others) {
      if (x.ids[0]! < y.ids[0]! && !hasRivals(y))
        links.push({ a: x.ids[0]!, b: y.ids[0]!, strength: STRENGTHS[evidence.kind], reason });
    }
  }
  return links;
}

/** `mayStandFor` says whether a bare name in the catalog is nobody but the bearer of a fuller form. */
export function clusterNames(
  nodes: readonly NameNode[],
  links: readonly Link[],
  dismissed: Dismissed,
  mayStandFor: (bare: NameNode, fuller: NameNode) => boolean,
): Clusters<NameNode> {
  const absorbs = (bare: NameNode, fuller: NameNode): boolean =>
    !!bare.entity &&
    !isSpecific(bare.profile) &&
    !fuller.entity &&
    isSpecific(fuller.profile) &&
    !mayStandFor(bare, fuller);
  const clusters = new Clusters(nodes, {
    signature: ({ form, entity }) => `${form}|${entity}`,
    conflict: (a, b) => conflict(a, b) || absorbs(a, b) || absorbs(b, a),
    dismissed,
  });
  for (const { a, b, reason } of strongestFirst(links)) clusters.join(a, b, reason || undefined);
  return clusters;
}

const datesIn = ({ born, died }: NameProfile): number => Number(!!born) + Number(!!died);
const isShouted = ({ heading }: NameNode): boolean => !/\p{Ll}/u.test(heading);

/** The commonest spelling, with the fullest dates. One record's slip never heads the others. */
export function bestName(nodes: readonly NameNode[]): NameNode {
  const forms = [...groupBy(nodes, ({ form }) => form).values()].map((all) => ({
    node: all[0]!,
    count: all.reduce((sum, { mentions }) => sum + mentions, 0),
  }));
  const support = ({ profile }: NameNode): number =>
    forms.reduce(
      (sum, { node, count }) =>
        sum + (compareNames(profile, node.profile) === 'compatible' ? count : 0),
      0,
    );
  const stated = new Set(nodes.flatMap((node) => (node.stated ? node.profile.surname : [])));
  const isStated = ({ profile }: NameNode): boolean => stated.has(profile.surname);
  const ranks = forms.map(({ node, count }) => ({
    node,
    rank: [
      support(node),
      +isStated(node),
      datesIn(node.profile),
      +isDated(node.profile),
      +isSpecific(node.profile),
      +!isShouted(node),
      count,
      node.heading.length,
    ],
  }));
  return ranks.sort(
    (a, b) =>
      b.rank.map((one, i) => one - a.rank[i]!).find(Boolean) ??
      compareText(a.node.form, b.node.form),
  )[0]!.node;
}
