import type { ReactElement } from 'react';
import { Link, useParams } from 'react-router';
import { ELEMENTS } from '../../rules/elements/index.ts';
import type { Blame } from '../../projections/answers/history.ts';
import { useCatalog } from '../api.ts';
import { EntityLink } from '../parts/EntityLink.tsx';
import { StatementValue } from '../parts/StatementValue.tsx';
import { LoadedPage, Title } from '../parts/Status.tsx';
import { Credit } from './ChangeList.tsx';

function Statements({ blame }: { blame: Blame }): ReactElement {
  const rows = ELEMENTS[blame.type].flatMap(({ key, label }) =>
    blame.statements.filter(({ element }) => element === key).map((one) => ({ ...one, label })),
  );
  return (
    <table className="difference">
      <thead>
        <tr>
          <th scope="col">Element</th>
          <th scope="col">Value</th>
          <th scope="col">Last changed</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, change, ...statement }) => (
          <tr key={statement.id}>
            <th scope="row">{label}</th>
            <td>
              <StatementValue statement={statement} />
            </td>
            <td>
              <Link className="small" to={`/changes/${change.id}?entity=${blame.id}`} dir="auto">
                {change.summary}
              </Link>
              <div className="gloss">
                <Credit {...change} />
              </div>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export default function BlamePage(): ReactElement {
  const query = useCatalog<Blame>(`/entities/${useParams().id}/blame`);
  return (
    <LoadedPage query={query}>
      {(blame) => (
        <>
          <Title>{`Who wrote ${blame.heading}`}</Title>
          <p className="kind">Who wrote what</p>
          <h1>
            <EntityLink to={blame} />
          </h1>
          <Statements blame={blame} />
        </>
      )}
    </LoadedPage>
  );
}
