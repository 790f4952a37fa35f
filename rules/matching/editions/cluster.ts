// Which of the records under one key are of one edition, and which of those describes it best.
import { compareText } from '../../entity.ts';
import { Clusters, neighbours, strongestFirst } from '../clusters.ts';
import type { Dismissed, Link, Standing } from '../clusters.ts';
import { inWords } from '../comparison.ts';
import { compareEditions } from './compare.ts';
import type { EditionProfile } from './profile.ts';

export interface EditionNode extends Standing {
  profile: EditionProfile;
  /** What its work or expression must have in common with any other record of the edition. */
  kind?: string | undefined;
  /** How much its record says. */
  fullness: number;
}

/** `same` is false for two editions that are surely of one work. */
export type EditionLink = Link & { same: boolean };

const TELLING = [
  'title',
  'year',
  'extent',
  'publisher',
  'ISBN',
  'record number',
  'publisher’s number',
];

const signature = ({ profile, kind }: EditionNode): string => JSON.stringify([profile, kind]);

const ofTwoKinds = (a: EditionNode, b: EditionNode): boolean =>
  a.kind !== undefined && b.kind !== undefined && a.kind !== b.kind;

/** `block` has the nodes under one key, each with its number. */
export function editionLinks(block: readonly [number, EditionNode][]): EditionLink[] {
  const sorted = block
    .map(([id, node]) => ({
      id,
      node,
      order: [node.profile.title, node.profile.years, node.profile.pages].join('|'),
    }))
    .sort((a, b) => compareText(a.order, b.order) || a.id - b.id);
  const links: EditionLink[] = [];
  for (const [a, b] of neighbours(sorted)) {
    if ((a.node.entity && b.node.entity) || ofTwoKinds(a.node, b.node)) continue;
    const { verdict, score, agree, oneWork } = compareEditions(a.node.profile, b.node.profile);
    if (verdict !== 'same' && !oneWork) continue;
    const reason = `its ${inWords(TELLING.filter((field) => agree.includes(field)))}`;
    links.push({ a: a.id, b: b.id, strength: score, reason, same: verdict === 'same' });
  }
  return links;
}

export function clusterEditions(
  nodes: readonly EditionNode[],
  links: readonly Link[],
  dismissed: Dismissed,
): Clusters<EditionNode> {
  const conflict = (a: EditionNode, b: EditionNode): boolean =>
    ofTwoKinds(a, b) || compareEditions(a.profile, b.profile).conflicting;
  const clusters = new Clusters(nodes, { signature, conflict, dismissed });
  for (const { a, b, reason } of strongestFirst(links)) clusters.join(a, b, reason);
  return clusters;
}
