import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { History } from '../../projections/answers/history.ts';
import type { Result } from '../../projections/answers/lists.ts';
import { useAccount, useCatalog, withParameters } from '../api.ts';
import { ChangeList } from '../history/ChangeList.tsx';
import { EntityLink } from '../parts/EntityLink.tsx';
import { ExportLinks } from '../parts/ExportLinks.tsx';
import { Gloss } from '../parts/ResultList.tsx';
import { Loaded } from '../parts/Status.tsx';
import { CATALOG_NAME } from '../catalog-name.ts';
import { SearchBox } from '../parts/SearchBox.tsx';
import { KINDS } from '../parts/kinds.ts';

function Highlights(): ReactElement | null {
  const { works = [] } = useCatalog<{ works: Result[] }>('/highlights').data ?? {};
  if (works.length === 0) return null;
  return (
    <section>
      <h2>Works to start from</h2>
      <p>Open one to see its translations, editions and copies, and the works made from it.</p>
      <ul className="index">
        {works.map((work) => (
          <li key={work.id}>
            <EntityLink to={work} /> <Gloss result={work} typed={false} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function Invitation(): ReactElement {
  const account = useAccount();
  return (
    <section className="narrow">
      <h2>Kept like a wiki</h2>
      <p>
        Catalogers write these descriptions together, and can type in one at the same time. The{' '}
        <Link to="/history">history</Link> shows who made each change and why, and any change can be
        undone.{' '}
        {account ? (
          <>
            Choose Edit on any heading’s page, or <Link to="/new">add what you have in hand</Link>.
          </>
        ) : (
          <>
            To take part, <Link to="/login">log in</Link>, or ask the catalog’s maintainer for an
            invitation.
          </>
        )}
      </p>
    </section>
  );
}

export function HomePage(): ReactElement {
  const history = useCatalog<History>('/history', { limit: 4 });
  return (
    <>
      <title>{CATALOG_NAME}</title>
      <section className="opening">
        <h1>Find the work, then choose the edition.</h1>
        <p>
          This catalog gathers every edition, translation and recording of a work under one heading.
          Type any form of a name and a title, in any order.
        </p>
        <SearchBox />
        <p className="row small">
          Or browse
          {KINDS.map(({ key, label }) => (
            <Link key={key} to={withParameters('/browse', { kind: key })}>
              {label.toLowerCase()}
            </Link>
          ))}
        </p>
      </section>
      <Highlights />
      <Invitation />
      <section>
        <h2>Recent changes</h2>
        <Loaded query={history}>
          {({ changes }) =>
            changes.length > 0 ? (
              <ChangeList changes={changes} />
            ) : (
              <p>
                The catalog is empty. Log in, then <Link to="/new">add a work</Link> or{' '}
                <Link to="/import">import MARC records or a spreadsheet</Link>.
              </p>
            )
          }
        </Loaded>
      </section>
      {history.data?.changes.length ? <ExportLinks label="Export the whole catalog" /> : null}
    </>
  );
}
