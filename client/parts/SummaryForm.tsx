import { useMutation } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { send } from '../api.ts';
import { Field } from './Field.tsx';
import { fieldsOf } from './forms.ts';
import { Failure } from './Status.tsx';

interface Props {
  method: string;
  path: string;
  action: string;
  onCancel: () => void;
  /** What the change will do. */
  children: ReactNode;
}

/** Asks why, makes one change, and goes on to show it. */
export function SummaryForm({ method, path, action, onCancel, children }: Props): ReactElement {
  const navigate = useNavigate();
  const write = useMutation({
    mutationFn: (body: object) => send<{ change: string }>(method, path, body),
    onSuccess: ({ change }) => navigate(`/changes/${change}`),
  });
  return (
    <form className="card narrow" onSubmit={(event) => write.mutate(fieldsOf(event))}>
      <p>{children}</p>
      <Field
        name="summary"
        label="Summary"
        placeholder="The reason, for the history"
        required
        autoFocus
      />
      <Failure error={write.error} />
      <div className="row">
        <button className="primary" disabled={write.isPending}>
          {write.isPending ? 'Working…' : action}
        </button>
        <button type="button" className="plain" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </form>
  );
}
