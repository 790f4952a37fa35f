import type { ReactElement } from 'react';
import type { EntityAnswer, Reference } from '../../projections/answers/entities.ts';
import type { Tree as TreeAnswer } from '../../projections/answers/lists.ts';
import { limitsIn, useSettings } from '../address.ts';
import { useCatalog } from '../api.ts';
import { Limits } from '../parts/Limits.tsx';
import { Picker, type Choice } from '../parts/Picker.tsx';
import { Loaded } from '../parts/Status.tsx';
import { HeldInstead } from './EditionList.tsx';
import { HeldLimit } from './HeldLimit.tsx';
import { Branch, Line } from './Branch.tsx';

const SORTS: Choice[] = [
  ['', 'Language'],
  ['date', 'Date, earliest first'],
  ['-date', 'Date, latest first'],
  ['type', 'Type of version'],
  ['version', 'Version or edition number'],
  ['contributor', 'Editor, translator or performer'],
  ['publisher', 'Publisher'],
  ['series', 'Series'],
  ['edition', 'Edition statement'],
];

function headingOf(root: Reference, tree: TreeAnswer): string {
  if (root.type === 'work' && !tree.through) return 'Versions of this work';
  if (root.type === 'manifestation') return 'Copies';
  return tree.nodes.some(({ type }) => type !== 'manifestation') ? 'Titles' : 'Editions';
}

export function Tree({
  root,
  views,
}: {
  root: Reference & Partial<EntityAnswer>;
  views?: ReactElement | undefined;
}): ReactElement {
  const [settings, change] = useSettings();
  const { sort, q, field, expand } = settings;
  const limits = { ...limitsIn(settings), held: settings.held };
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
          if (root.type === 'work') return <p>The catalog has no edition of this work itself.</p>;
          const [work] = root.ancestors ?? [];
          const online = root.statements?.some(({ element }) => element === 'url');
          return (
            root.type === 'manifestation' &&
            work &&
            !online && <HeldInstead id={root.id} work={work} />
          );
        }
        const heading = headingOf(root, tree);
        return (
          <section id="editions" aria-label={heading}>
            <div className="row">
              <h2>{heading}</h2>
              {views}
            </div>
            <div className="controls">
              {root.type === 'work' && !tree.through && (
                <Picker
                  label="Sort by"
                  value={sort}
                  choices={SORTS}
                  onChange={(to) => change({ sort: to })}
                />
              )}
              {root.type === 'work' && (
                <Limits counts={tree.limits}>
                  <HeldLimit />
                </Limits>
              )}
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
            {tree.total === 0 && limited && <p>Nothing meets these limits. Remove one.</p>}
            <Branch page={tree} source={{ id: root.id }} parameters={parameters} />
          </section>
        );
      }}
    </Loaded>
  );
}
