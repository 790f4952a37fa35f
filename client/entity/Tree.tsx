import type { ReactElement } from 'react';
import type { Reference } from '../../projections/answers/entities.ts';
import type { Tree as TreeAnswer } from '../../projections/answers/lists.ts';
import { limitsIn, useSettings } from '../address.ts';
import { useCatalog } from '../api.ts';
import { Limits } from '../parts/Limits.tsx';
import { Picker, type Choice } from '../parts/Picker.tsx';
import { Loaded } from '../parts/Status.tsx';
import { Branch, Line } from './Branch.tsx';

const SORTS: Choice[] = [
  ['', 'Language'],
  ['date', 'Date, earliest first'],
  ['-date', 'Date, latest first'],
  ['version', 'Version or edition number'],
  ['contributor', 'Editor, translator or performer'],
  ['publisher', 'Publisher'],
  ['series', 'Series'],
  ['edition', 'Edition statement'],
];

function headingOf(root: Reference, tree: TreeAnswer): string {
  if (root.type === 'work' && !tree.through) return 'Expressions of this work';
  if (root.type === 'manifestation') return 'Copies';
  return tree.nodes.some(({ type }) => type !== 'manifestation') ? 'Titles' : 'Manifestations';
}

export function Tree({ root }: { root: Reference }): ReactElement {
  const [settings, change] = useSettings();
  const { sort, q, field, expand } = settings;
  const limits = limitsIn(settings);
  const descending = sort?.endsWith('date') ? sort === '-date' : undefined;
  const parameters = { sort: sort?.replace('-', ''), descending, q, field, ...limits };
  const query = useCatalog<TreeAnswer>(`/entities/${root.id}/tree`, {
    ...parameters,
    counts: true,
  });
  const expanded = expand === 'all';

  return (
    <Loaded query={query}>
      {(tree) => {
        const limited = Object.values(limits).some(Boolean);
        if (tree.total === 0 && !tree.through && !limited) {
          return root.type === 'work' && <p>The catalog has no edition of this work itself.</p>;
        }
        const heading = headingOf(root, tree);
        return (
          <section id="editions" aria-label={heading}>
            <h2>{heading}</h2>
            <div className="controls">
              {root.type === 'work' && !tree.through && (
                <Picker
                  label="Sort by"
                  value={sort}
                  choices={SORTS}
                  onChange={(to) => change({ sort: to })}
                />
              )}
              <Limits counts={tree.limits} />
              {tree.nodes.some(({ children }) => children.total > 0) && (
                <button
                  onClick={() =>
                    change({ expand: expanded ? 'none' : 'all', open: undefined }, true)
                  }
                >
                  {expanded ? 'Collapse all' : 'Expand all'}
                </button>
              )}
            </div>
            {tree.through && (
              <div className="through">
                <Line node={tree.through} />
              </div>
            )}
            {tree.total === 0 && limited && <p>Nothing meets these limits. Set one back to Any.</p>}
            <Branch page={tree} source={{ id: root.id }} parameters={parameters} />
          </section>
        );
      }}
    </Loaded>
  );
}
