import { useState, type ReactElement } from 'react';
import { Link } from 'react-router';
import { descriptionRows, type DescriptionRow } from '../../rules/displays/description.ts';
import type { EntityAnswer, ShownStatement } from '../../projections/answers/entities.ts';
import { StatementValue } from '../parts/StatementValue.tsx';

const LONG_TEXT = 420;

function Row({ element, lines, first }: DescriptionRow<ShownStatement>): ReactElement {
  const [all, setAll] = useState(false);
  const many = lines.length > first;
  const long = lines.some(
    ({ text = '' }) => text.length > LONG_TEXT || text.split('\n').length > 6,
  );
  return (
    <div>
      <dt>{element.label}</dt>
      <dd>
        <ul className={long && !all ? 'clipped' : undefined}>
          {lines.slice(0, all ? undefined : first).map((statement) => (
            <li key={statement.id}>
              <StatementValue statement={statement} />
              {statement.namesakes?.map(({ id, target, targetHeading, targetScheme }) => (
                <span key={id} className="gloss">
                  {' · '}
                  <Link
                    to={`/entities/${target}`}
                    aria-label={`${targetHeading} in ${targetScheme}`}
                  >
                    {targetScheme}
                  </Link>
                </span>
              ))}
            </li>
          ))}
        </ul>
        {(many || long) && (
          <button className="plain small" aria-expanded={all} onClick={() => setAll(!all)}>
            {all ? 'Show less' : `Show all${many ? ` ${lines.length}` : ''}`}
          </button>
        )}
      </dd>
    </div>
  );
}

export function Description({ entity }: { entity: EntityAnswer }): ReactElement {
  return (
    <dl className="description">
      {descriptionRows(entity).map((row) => (
        <Row key={row.element.key} {...row} />
      ))}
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
