import type { ReactElement } from 'react';
import { Link, useLocation } from 'react-router';
import { textOf, type EntityType } from '../../rules/entity.ts';
import type { EntityAnswer } from '../../projections/answers/entities.ts';
import type { Results } from '../../projections/answers/lists.ts';
import { useSettings } from '../address.ts';
import { usePages, withParameters } from '../api.ts';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { Gloss } from '../parts/ResultList.tsx';
import { Loaded, More } from '../parts/Status.tsx';

interface Props {
  entity: EntityAnswer;
  types: readonly EntityType[];
  label: string;
  /** For a replacement by two, the one that has been picked. The second is `also`. */
  first?: string | undefined;
}

/** Finds the other party to a merge or replacement, and puts it in the address as `into`. */
export function EntityPicker({ entity, types, label, first }: Props): ReactElement {
  const { pathname } = useLocation();
  const [settings, change] = useSettings();
  const own = textOf(entity, 'name') ?? textOf(entity, 'title') ?? entity.ancestors[0]?.heading;
  const { q = own ?? entity.heading } = settings;
  const pages = usePages<Results>('/search', { q, type: types.join(), limit: 20 });
  const found =
    pages.data?.pages
      .flatMap((page) => page.results)
      .filter(({ id }) => id !== entity.id && id !== first) ?? [];
  return (
    <>
      <form className="controls" onSubmit={(event) => change(fieldsOf(event), true)}>
        <Field type="search" name="q" label={label} defaultValue={q} size={40} autoFocus />
        <button>Find</button>
      </form>
      <Loaded query={pages}>
        {() => found.length === 0 && <p>No other heading has those words. Try others.</p>}
      </Loaded>
      <ul className="index">
        {found.map((result) => (
          <li key={result.id}>
            <Link
              to={withParameters(
                pathname,
                first ? { into: first, also: result.id } : { into: result.id },
              )}
              dir="auto"
            >
              {result.heading}
            </Link>{' '}
            <Gloss result={result} typed={types.length > 1} />
            {result.detail && (
              <div className="detail" dir="auto">
                {result.detail}
              </div>
            )}
          </li>
        ))}
      </ul>
      <More pages={pages} />
    </>
  );
}
