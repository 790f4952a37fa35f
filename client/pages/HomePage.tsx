import type { ReactElement } from 'react';
import { Link, useNavigate } from 'react-router';
import type { History } from '../../server/api-types.ts';
import { useCatalog, withParameters } from '../api.ts';
import { ChangeList } from '../history/ChangeList.tsx';
import { ExportLinks } from '../parts/ExportLinks.tsx';
import { QueryForm } from '../parts/QueryForm.tsx';
import { Loaded } from '../parts/Status.tsx';
import { KINDS } from './kinds.ts';

export function HomePage(): ReactElement {
  const navigate = useNavigate();
  const history = useCatalog<History>('/history', { limit: 4 });
  return (
    <>
      <title>Collocate</title>
      <section className="opening">
        <h1>Find the work, then choose the edition.</h1>
        <p>
          This catalog gathers every edition, translation and recording of a work under one heading.
          Type any form of a name and a title, in any order.
        </p>
        <QueryForm
          label="Search the catalog"
          action="Search"
          placeholder="A name, a title, or both"
          onSubmit={(q) => void navigate(withParameters('/search', { q }))}
        />
        <p className="row small">
          Or browse
          {KINDS.map(({ key, label }) => (
            <Link key={key} to={withParameters('/browse', { kind: key })}>
              {label.toLowerCase()}
            </Link>
          ))}
        </p>
      </section>
      <section>
        <h2>Recent changes</h2>
        <Loaded query={history}>
          {({ changes }) =>
            changes.length > 0 ? (
              <ChangeList changes={changes} />
            ) : (
              <p>
                The catalog is empty. Log in and choose Add, or bring in MARC records with{' '}
                <code>collocate import</code>.
              </p>
            )
          }
        </Loaded>
      </section>
      {history.data?.changes.length ? <ExportLinks label="Export the whole catalog" /> : null}
    </>
  );
}
