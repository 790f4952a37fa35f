// The tree under a work, or under any level of it (Yee 14).
import {
  captionOf,
  groupsOf,
  restrictionsOf,
  UNGROUPED,
  warningsOf,
} from '../../rules/displays/captions.ts';
import { inSequence, latestFirst, sorted } from '../../rules/displays/sorts.ts';
import type { Sort, Sorted } from '../../rules/displays/sorts.ts';
import { compareText, statementsOf, textOf, textsOf, type Entity } from '../../rules/entity.ts';
import { filingKey } from '../../rules/text/filing.ts';
import { ancestorsOf, LANGUAGE_ELEMENTS } from '../../rules/lineage.ts';
import type { Tree, TreeNode, TreePage } from '../answers/lists.ts';
import { allOf, sql } from '../database/sql.ts';
import type { Stored } from '../views/view.ts';
import { shownLimits } from './limits.ts';
import { tallyPlacements } from '../sets/limits.ts';
import { pageOf, type Paging } from './paging.ts';
import { referenceTo, type Reader } from './reader.ts';
import { IS_EDITION, IS_HELD, matchedIn, survivorsIn, type Selection } from './selection.ts';

export interface TreeQuery extends Paging, Selection {
  sort: Sort;
  /** Left out, the kind of work decides. */
  descending?: boolean | undefined;
  /** Lists the expressions of one group. */
  group?: string | undefined;
  counts?: boolean | undefined;
}

/** Each node comes with this many of its children, so opening it needs no further request. */
const NESTED: Paging = { limit: 10 };

class TreeBuilder {
  readonly work: Stored;
  private readonly matched: Set<string>;
  private readonly survivors: Set<string> | undefined;

  constructor(
    private readonly reader: Reader,
    root: Stored,
    private readonly query: TreeQuery,
  ) {
    this.work = reader.required(ancestorsOf(root, reader.entity)[0]?.id ?? root.id);
    this.matched = matchedIn(reader, this.work, query);
    this.survivors = survivorsIn(reader, this.work, query);
  }

  childrenOf(parent: Entity): Sorted[] {
    const { reader, query, survivors, matched } = this;
    const boundIn =
      parent.type === 'manifestation' ? reader.linkers(parent.id, ['also-contains']) : [];
    const below = new Set([...reader.below(parent), ...boundIn.map((id) => reader.required(id))]);
    const children = [...below].filter(({ id }) => survivors?.has(id) ?? true);
    const top = parent.type === 'work';
    const sort = top && query.sort !== 'language' ? query.sort : 'date';
    const down = top && (query.descending ?? (sort === 'date' && latestFirst(parent)));
    const inOrder = sorted(children, reader, sort, down);
    const serial = ({ entity }: Sorted): boolean => entity.type === 'serial-title';
    return [...inSequence(inOrder.filter(serial)), ...inOrder.filter((one) => !serial(one))].sort(
      (a, b) => Number(matched.has(b.entity.id)) - Number(matched.has(a.entity.id)),
    );
  }

  /** The work's own language comes first, after any group with a match. */
  groups(expressions: Sorted[]): [string, Sorted[]][] {
    const groups = new Map<string, Sorted[]>();
    for (const one of expressions) {
      for (const name of groupsOf(one.entity)) {
        if (!groups.get(name)?.push(one)) groups.set(name, [one]);
      }
    }
    const rank = ([name, members]: [string, Sorted[]]): string =>
      [!this.anyMatch(members), name !== textOf(this.work, 'language'), name === UNGROUPED]
        .map(Number)
        .join('') + filingKey(name);
    return [...groups].sort((a, b) => compareText(rank(a), rank(b)));
  }

  private anyMatch(members: Sorted[]): boolean {
    return members.some(({ entity }) => this.matched.has(entity.id));
  }

  groupNode([label, members]: [string, Sorted[]]): TreeNode {
    const matched = this.anyMatch(members) || undefined;
    return {
      id: this.work.id,
      type: 'group',
      label,
      matched,
      children: this.page(members, NESTED),
    };
  }

  page(all: Sorted[], paging: Paging, parent?: Entity): TreePage {
    const { items, next } = pageOf(all, paging);
    const nodes = items.map((one) => ({
      ...this.line(one, parent),
      children: this.page(this.childrenOf(one.entity), NESTED, one.entity),
    }));
    return { total: all.length, nodes, next };
  }

  line({ entity, under }: Sorted, parent?: Entity): Omit<TreeNode, 'children'> {
    const warnings = warningsOf(entity);
    const { label, detail } = captionOf(entity, this.reader);
    // With no group above it, a row has to say its own language.
    const languages =
      this.query.sort === 'language' || !parent ? [] : textsOf(entity, ...LANGUAGE_ELEMENTS);
    return {
      id: entity.id,
      type: entity.type,
      label,
      detail: [languages.join(', '), detail].filter(Boolean).join('. '),
      under,
      warnings: warnings.length > 0 ? warnings : undefined,
      restrictions: restrictionsOf([entity], this.reader),
      matched: this.matched.has(entity.id) || undefined,
      on: this.carrierOf(entity, parent),
    };
  }

  private carrierOf(manifestation: Entity, parent: Entity | undefined): TreeNode['on'] {
    const [main] = ancestorsOf(manifestation, this.reader.entity);
    const link = statementsOf(manifestation, 'embodies').find((s) => s.target === parent?.id);
    if (!main || !link || main.id === this.work.id) return undefined;
    return { ...referenceTo(main, this.reader.headings), designation: link.designation };
  }
}

function branches(tree: TreeBuilder, reader: Reader, root: Stored, query: TreeQuery): Tree {
  const children = tree.childrenOf(root);
  if (root.type !== 'work') return tree.page(children, query, root);
  if (query.group !== undefined) {
    const members = children.filter(({ entity }) => groupsOf(entity).includes(query.group!));
    return tree.page(members, query);
  }
  const [only] = children;
  if (only && reader.below(root).length === 1) {
    const languages = textsOf(only.entity, ...LANGUAGE_ELEMENTS).join(', ');
    const label = `Its only expression${languages && `, in ${languages}`}`;
    const below = tree.page(tree.childrenOf(only.entity), query, only.entity);
    return { ...below, through: { ...tree.line(only), label } };
  }
  const groups = query.sort === 'language' ? tree.groups(children) : [];
  if (groups.every(([name]) => name === UNGROUPED)) return tree.page(children, query, root);
  const { items, next } = pageOf(groups, query);
  return { total: groups.length, nodes: items.map((group) => tree.groupNode(group)), next };
}

export function treeOf(reader: Reader, id: string, query: TreeQuery): Tree {
  const root = reader.required(id);
  const tree = new TreeBuilder(reader, root, query);
  const copies = allOf(sql`p.work = ${root.n}`, IS_EDITION, query.held ? IS_HELD : undefined);
  const counted = query.counts && root.type === 'work';
  const limits = counted
    ? shownLimits(reader, tallyPlacements(reader.db, copies, query, 'entity'), query)
    : undefined;
  return { ...branches(tree, reader, root, query), limits };
}
