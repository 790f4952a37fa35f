import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { RevertPreview } from '../../server/api-types.ts';
import { send } from '../api.ts';
import { Failure } from '../parts/Status.tsx';
import { SummaryForm } from '../parts/SummaryForm.tsx';
import { counted } from '../wording.ts';

/** Asks first what a revert would do, and only then for the reason to do it. */
export function RevertForm({ path, label }: { path: string; label: string }): ReactElement {
  const preview = useMutation({
    mutationFn: () => send<RevertPreview>('POST', `${path}/revert?preview=true`, {}),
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
    <SummaryForm
      method="POST"
      path={`${path}/revert`}
      action="Revert"
      onCancel={() => preview.reset()}
    >
      This undoes {counted(changes, 'change')} to {counted(touched, 'description')}, and keeps all
      later work. The history will show both.
    </SummaryForm>
  );
}
