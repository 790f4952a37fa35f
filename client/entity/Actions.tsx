import { useMutation } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { Link, useNavigate } from 'react-router';
import { isOneOf, LEVEL_TYPES } from '../../rules/entity.ts';
import type { Editing, EntityAnswer } from '../../server/api-types.ts';
import { send, useAccount, useCatalog } from '../api.ts';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { Failure } from '../parts/Status.tsx';

function DeleteForm({ page, onCancel }: { page: string; onCancel: () => void }): ReactElement {
  const navigate = useNavigate();
  const remove = useMutation({
    mutationFn: (body: object) => send<{ change: string }>('DELETE', page, body),
  });
  const onSuccess = ({ change }: { change: string }): void => void navigate(`/changes/${change}`);
  return (
    <form
      className="card narrow"
      onSubmit={(event) =>
        void remove.mutateAsync(fieldsOf(event)).then(onSuccess, () => undefined)
      }
    >
      <p>It can be deleted if nothing links to it, and brought back from the history.</p>
      <Field
        name="summary"
        label="Summary"
        placeholder="Why it is being deleted"
        required
        autoFocus
      />
      <Failure error={remove.error} />
      <div className="row">
        <button className="primary" disabled={remove.isPending}>
          Delete it
        </button>
        <button type="button" className="plain" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </form>
  );
}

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
      {deleting && <DeleteForm page={page} onCancel={() => setDeleting(false)} />}
    </>
  );
}
