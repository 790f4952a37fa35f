// Lists of headings and a work's tree, in the markup and classes that the app gives them.
import { noticesOf, type Warned } from '../../../rules/displays/notices.ts';
import { entityPath } from '../../../formats/rdf/graph.ts';
import type { Reference } from '../../../projections/answers/entities.ts';
import type {
  Result,
  Results,
  Tree,
  TreeNode,
  TreePage,
} from '../../../projections/answers/lists.ts';
import { countLine, everydayLabel } from '../../../rules/displays/work-lines.ts';
import { counted } from '../../../rules/text/counted.ts';
import { markup, type Content, type Markup } from './markup.ts';

export const gloss = (...parts: (string | false | undefined)[]): Markup =>
  markup`<span class="gloss">${parts.filter(Boolean).join(' · ')}</span>`;

/** Where a heading is built on one that is already on the page, only the rest is drawn. */
export function linkTo({ id, heading }: Pick<Reference, 'id' | 'heading'>, under?: string): Markup {
  const lead = under && (/[.?!-]$/.test(under) ? `${under} ` : `${under}. `);
  const repeated = lead && heading.startsWith(lead) ? lead : '';
  const unseen = repeated && markup`<span class="unseen">${repeated}</span>`;
  return markup`<a class="heading" dir="auto" href="${entityPath(id)}">${unseen}${heading.slice(repeated.length)}</a>`;
}

export const warning = (of: Warned): Content =>
  noticesOf(of).map((text) => markup`<strong class="warning" dir="auto">${text}</strong>`);

/** Tells Zotero that the page has a publication to save. */
export const unapiId = ({ id, type }: { id: string; type: string }): Content =>
  type === 'manifestation' && markup`<abbr class="unapi-id" title="${id}" hidden></abbr>`;

const detailOf = (text: string | undefined): Content =>
  text && markup`<div class="detail" dir="auto">${text}</div>`;

const rest = (left: number): Content =>
  left > 0 && markup`<li>${gloss(`and ${left.toLocaleString('en')} more`)}</li>`;

function resultLine(result: Result, under?: string): Markup {
  const { type, scheme, roles = [], count, detail } = result;
  const below = countLine(type, count);
  return markup`<li>${linkTo(result, under)} ${gloss(scheme, roles.join(', '), below)}${detailOf(detail)}</li>\n`;
}

export function resultList(
  page: Pick<Results, 'results'> & { total?: number },
  under?: string,
): Markup {
  const { results, total = 0 } = page;
  const lines = results.map((result) => resultLine(result, under));
  return markup`<ul class="index">${lines}${rest(total - results.length)}</ul>`;
}

function below({ nodes: [first], total }: TreePage): Content {
  return (
    first &&
    first.type !== 'group' &&
    gloss(counted(total, everydayLabel(first.type), first.type === 'item' ? 'copies' : undefined))
  );
}

function treeLine(node: Omit<TreeNode, 'children'> & Partial<TreeNode>): Markup {
  const { id, label, children, on, detail } = node;
  const carrier =
    on &&
    markup`<div class="detail">${on.designation ? `${on.designation} on` : 'In'} ${linkTo(on)}</div>`;
  return markup`<div class="line">${linkTo({ id, heading: label })} ${children && below(children)}
${warning(node)}${unapiId(node)}${carrier}${detailOf(detail)}</div>`;
}

function branch({ nodes, total }: TreePage): Content {
  const lines = nodes.map((node) =>
    node.type === 'group'
      ? markup`<li><details${total === 1 && ' open'}><summary><span class="group">${node.label}</span>
${below(node.children)}</summary>${branch(node.children)}</details></li>\n`
      : markup`<li><div class="node"><span></span>${treeLine(node)}</div>${branch(node.children)}</li>\n`,
  );
  return total > 0 && markup`<ul class="tree">${lines}${rest(total - nodes.length)}</ul>`;
}

function treeHeading({ type }: Reference, { through, nodes }: Tree): string {
  if (type === 'work' && !through) return 'Versions of this work';
  if (type === 'manifestation') return 'Copies';
  return nodes.some((node) => node.type !== 'manifestation') ? 'Titles' : 'Editions';
}

export function treeSection(root: Reference, tree: Tree): Content {
  if (tree.total === 0 && !tree.through) return undefined;
  const through = tree.through && markup`<div class="through">${treeLine(tree.through)}</div>`;
  return markup`<section><h2>${treeHeading(root, tree)}</h2>${through}${branch(tree)}</section>`;
}
