import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import type { RevertPreview } from '../../server/api-types.ts';
import { send } from '../api.ts';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { Failure } from '../parts/Status.tsx';
import { counted } from '../wording.ts';

/** Asks first what a revert would do, and only then for the reason to do it. */
export function RevertForm({ path, label }: { path: string; label: string }): ReactElement {
  const navigate = useNavigate();
  const preview = useMutation({
    mutationFn: () => send<RevertPreview>('POST', `${path}/revert?preview=true`, {}),
  });
  const revert = useMutation({
    mutationFn: (body: object) => send<{ change: string }>('POST', `${path}/revert`, body),
    onSuccess: ({ change }) => navigate(`/changes/${change}`),
  });
  if (!preview.data) {
    return (
      <div>
        <button disabled={preview.isPending} onClick={() => preview.mutate()}>
          {label}
        </button>
        <Failure error={preview.error} />
      </div>
    );
  }
  const { changes, touched } = preview.data;
  return (
    <form className="card narrow" onSubmit={(event) => revert.mutate(fieldsOf(event))}>
      <p>
        This undoes {counted(changes, 'change')} to {counted(touched, 'description')}, and keeps all
        later work. The history will show both.
      </p>
      <Field
        name="summary"
        label="Summary"
        placeholder="Why it is being reverted"
        required
        autoFocus
      />
      <Failure error={revert.error} />
      <div className="row">
        <button className="primary" disabled={revert.isPending}>
          {revert.isPending ? 'Reverting…' : 'Revert'}
        </button>
        <button type="button" className="plain" onClick={() => preview.reset()}>
          Cancel
        </button>
      </div>
    </form>
  );
}
