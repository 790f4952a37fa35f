import { useState, type ReactElement } from 'react';
import { Link } from 'react-router';
import { isOneOf, LEVEL_TYPES } from '../../rules/entity.ts';
import type { Editing, EntityAnswer } from '../../server/api-types.ts';
import { useAccount, useCatalog } from '../api.ts';
import { SummaryForm } from '../parts/SummaryForm.tsx';

function BeingEdited({ page }: { page: string }): ReactElement {
  const { editors = [], unpublished } = useCatalog<Editing>(`${page}/editing`).data ?? {};
  return (
    <span className="gloss" role="status">
      {editors.length > 0
        ? `Being edited now by ${editors.join(', ')}`
        : unpublished && 'It has unpublished edits'}
    </span>
  );
}

export function Actions({ entity }: { entity: EntityAnswer }): ReactElement {
  const account = useAccount();
  const [deleting, setDeleting] = useState(false);
  const page = `/entities/${entity.id}`;
  const level = isOneOf(LEVEL_TYPES, entity.type);
  const subdivided = entity.statements.some(({ element }) => element === 'base');
  return (
    <>
      <nav className="row small" aria-label="Actions">
        {account && <Link to={`${page}/edit`}>Edit</Link>}
        {account && !subdivided && (entity.type === 'work' || !level) && (
          <Link to={`${page}/rename`}>Rename</Link>
        )}
        {account && level && entity.type !== 'item' && (
          <Link to={`/new?under=${entity.id}`}>
            Add {entity.type === 'manifestation' ? 'a copy' : 'an edition or copy'}
          </Link>
        )}
        {account && (
          <button className="plain" onClick={() => setDeleting(true)}>
            Delete
          </button>
        )}
        <Link to={`${page}/history`}>History</Link>
        <BeingEdited page={page} />
      </nav>
      {deleting && (
        <SummaryForm
          method="DELETE"
          path={page}
          action="Delete it"
          onCancel={() => setDeleting(false)}
        >
          It can be deleted if nothing links to it, and brought back from the history.
        </SummaryForm>
      )}
    </>
  );
}
