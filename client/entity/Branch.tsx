import { useState, type ReactElement } from 'react';
import { everydayLabel } from '../../rules/displays/work-lines.ts';
import type { TreeNode, TreePage } from '../../projections/answers/lists.ts';
import { useSettings, useToggles } from '../address.ts';
import { usePages, type Parameters } from '../api.ts';
import { Disclosure } from '../parts/Disclosure.tsx';
import { EntityLink } from '../parts/EntityLink.tsx';
import { Tick } from '../parts/Selecting.tsx';
import { Failure } from '../parts/Status.tsx';
import { counted } from '../../rules/text/counted.ts';
import { Cite } from './Cite.tsx';
import { Warnings } from './Warnings.tsx';

function Below({ page: { nodes, total } }: { page: TreePage }): ReactElement | null {
  const type = nodes[0]?.type;
  if (!type || type === 'group') return null;
  // An expression may have some manifestations directly, and others under a title.
  const mixed = nodes.some((one) => one.type !== type);
  return (
    <span className="gloss">
      {counted(
        total,
        mixed ? 'title or edition' : everydayLabel(type),
        mixed ? 'titles and editions' : type === 'item' ? 'copies' : undefined,
      )}
    </span>
  );
}

export function Line({
  node,
}: {
  node: Omit<TreeNode, 'children'> & Partial<TreeNode>;
}): ReactElement {
  const { id, label, detail, under, on, children } = node;
  return (
    <div className="line">
      {under && (
        <div className="kind" dir="auto">
          {under}
        </div>
      )}
      <Tick id={id} heading={label} />
      <EntityLink to={{ id, heading: label }} /> {children && <Below page={children} />}{' '}
      {node.matched && <mark>Matches your search</mark>}
      <Warnings of={node} />
      {on && (
        <div className="detail">
          {on.designation ? `${on.designation} on` : 'In'} <EntityLink to={on} />
        </div>
      )}
      {detail && (
        <div className="detail" dir="auto">
          {detail}
        </div>
      )}
      {node.type === 'manifestation' && <Cite id={id} heading={label} />}
    </div>
  );
}

interface Props {
  page: TreePage;
  /** Where the rest of the page's nodes are to be had. */
  source: { id: string; group?: string | undefined };
  parameters: Parameters;
}

export function Branch({ page, source, parameters }: Props): ReactElement {
  const [{ expand }] = useSettings();
  const [toggled, toggle] = useToggles('open');
  const [wanted, setWanted] = useState(false);
  const path = wanted && page.next ? `/entities/${source.id}/tree` : undefined;
  const rest = usePages<TreePage>(path, { ...parameters, group: source.group, cursor: page.next });
  const later = path && !rest.isPlaceholderData ? (rest.data?.pages ?? []) : [];
  const nodes = [page, ...later].flatMap((one) => one.nodes);
  const left = page.total - nodes.length;

  return (
    <ul className="tree">
      {nodes.map((node, i) => {
        const group = node.type === 'group' ? node.label : undefined;
        const key = group ?? node.id;
        // A serial opens at its latest title, as in Yee's Example 6.
        const usually =
          node.matched ?? (page.total === 1 || (node.type === 'serial-title' && i === 0));
        const open = (expand ? expand === 'all' : usually) !== toggled(key);
        const parent = node.children.total > 0;
        return (
          <li key={key}>
            {group ? (
              <Disclosure open={open} onToggle={() => toggle(key)}>
                <span className="group">{group}</span> <Below page={node.children} />
              </Disclosure>
            ) : (
              <div className="node">
                {parent ? (
                  <Disclosure open={open} label={node.label} onToggle={() => toggle(key)} />
                ) : (
                  <span />
                )}
                <Line node={node} />
              </div>
            )}
            {open && parent && (
              <Branch
                page={node.children}
                source={{ id: node.id, group }}
                parameters={parameters}
              />
            )}
          </li>
        );
      })}
      {left > 0 && (
        <li>
          <Failure error={rest.error} />
          <button
            className="more"
            onClick={() => (wanted ? void rest.fetchNextPage() : setWanted(true))}
          >
            Show more ({left.toLocaleString('en')} left)
          </button>
        </li>
      )}
    </ul>
  );
}
