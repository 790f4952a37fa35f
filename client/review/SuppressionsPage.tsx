import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Suppressions } from '../../projections/answers/privacy.ts';
import { usePages } from '../api.ts';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Loaded, More, Title } from '../parts/Status.tsx';
import { SuppressionNotice } from './Suppression.tsx';

function SuppressionList(): ReactElement {
  const pages = usePages<Suppressions>('/suppressions');
  const all = pages.data?.pages.flatMap((page) => page.suppressions) ?? [];
  return (
    <>
      <Loaded query={pages}>
        {() =>
          all.length === 0 && (
            <p>
              Nothing is suppressed. To hide a change or a comment, find it in the{' '}
              <Link to="/history">history</Link> or its discussion.
            </p>
          )
        }
      </Loaded>
      <ol className="changes">
        {all.map(({ change, ...suppression }) => (
          <li key={suppression.id}>
            <Link className="summary" to={`/changes/${change.id}`} dir="auto">
              {change.summary}
            </Link>{' '}
            <span className="kind">{suppression.batch ? 'batch' : change.kind}</span>
            <SuppressionNotice id={change.id} suppression={suppression} />
          </li>
        ))}
      </ol>
      <More pages={pages} />
    </>
  );
}

export default function SuppressionsPage(): ReactElement {
  return (
    <>
      <Title>Suppressed text</Title>
      <h1>Suppressed text</h1>
      <p>
        Suppressed text is still in the log, and maintainers can read it. To remove it for good,
        restore the catalog from <code>collocate backup FILE --erase-suppressed</code>.
      </p>
      <LoggedIn role="maintainer">{() => <SuppressionList />}</LoggedIn>
    </>
  );
}
