import { useState, type ReactElement } from 'react';
import { Link } from 'react-router';
import { isNamed } from '../../rules/doubles.ts';
import { ELEMENTS, type Element } from '../../rules/elements/index.ts';
import type { EntityAnswer, ShownStatement } from '../../server/api-types.ts';
import { glossOf, StatementValue } from '../parts/StatementValue.tsx';

const USUALLY_SHOWN = 3;
const LONG_TEXT = 420;

/** These links are shown in the arrays below, together with the links that point back. */
const IN_ARRAYS = [
  'related-work',
  'contains',
  'contained-in',
  'broader',
  'see-also',
  'related-manifestation',
  'related-item',
];
/** Ways to find an entity matter less to a reader who has found it, so they come last. */
const LAST = ['variant-title', 'variant-name', 'identifier'];

function Row({ row, values }: { row: Element; values: ShownStatement[] }): ReactElement {
  const [all, setAll] = useState(false);
  const many = values.length > USUALLY_SHOWN + 1;
  const long = values.some(
    ({ text = '' }) => text.length > LONG_TEXT || text.split('\n').length > 6,
  );
  return (
    <div>
      <dt>{row.label}</dt>
      <dd>
        <ul className={long && !all ? 'clipped' : undefined}>
          {values.slice(0, many && !all ? USUALLY_SHOWN : undefined).map((statement) => (
            <li key={statement.id}>
              <StatementValue statement={statement} />
            </li>
          ))}
        </ul>
        {(many || long) && (
          <button className="plain small" aria-expanded={all} onClick={() => setAll(!all)}>
            {all ? 'Show less' : `Show all${many ? ` ${values.length}` : ''}`}
          </button>
        )}
      </dd>
    </div>
  );
}

export function Description({ entity }: { entity: EntityAnswer }): ReactElement {
  const named = isNamed(entity.type);
  const saysMore = (row: Element, statement: ShownStatement): boolean => {
    if (glossOf(statement) || statement.supplied) return true;
    if (row.parent) return statement.target !== entity.ancestors.at(-1)?.id;
    return !(named && row.heading && row.kind !== 'link');
  };
  const rows = ELEMENTS[entity.type]
    .filter(({ key }) => !IN_ARRAYS.includes(key))
    .toSorted((a, b) => LAST.indexOf(a.key) - LAST.indexOf(b.key));
  return (
    <dl className="description">
      {rows.map((row) => {
        const values = entity.statements.filter((s) => s.element === row.key && saysMore(row, s));
        return values.length > 0 && <Row key={row.key} row={row} values={values} />;
      })}
      {entity.merged && (
        <div>
          <dt>Merged into this</dt>
          <dd>
            <ul>
              {entity.merged.map(({ id, heading, change }) => (
                <li key={id}>
                  <bdi>{heading}</bdi>{' '}
                  <Link className="gloss" to={`/changes/${change}`}>
                    see the merge
                  </Link>
                </li>
              ))}
            </ul>
          </dd>
        </div>
      )}
    </dl>
  );
}
