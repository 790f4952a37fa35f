import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import type { OpenDraft } from '../../server/api-types.ts';
import { send } from '../api.ts';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { Failure } from '../parts/Status.tsx';
import type { Connection } from './connection.ts';
import { addStatement } from './statements.ts';

interface Props {
  connection: Connection;
  draft: OpenDraft;
  /** Where to go when the draft is discarded. */
  back: string;
}

export function PublishForm({ connection, draft, back }: Props): ReactElement {
  const navigate = useNavigate();
  const page = `/entities/${draft.id}`;
  const publish = useMutation({
    mutationFn: async (body: object) => {
      await connection.whenSaved();
      return send('POST', `${page}/publish`, body);
    },
    onSuccess: () => navigate(page),
  });
  const discard = useMutation({
    mutationFn: () => send('DELETE', `${page}/draft`),
    onSuccess: () => navigate(back),
  });
  const qualify = (text: string): void => {
    addStatement(connection.doc, draft.id, { element: 'qualifier', text });
    publish.reset();
  };
  const confirmDiscard = (): void => {
    if (confirm('Discard everyone’s unpublished edits to this draft?')) discard.mutate();
  };

  return (
    <form className="publish" onSubmit={(event) => publish.mutate(fieldsOf(event))}>
      <Failure error={publish.error ?? discard.error} onQualifier={qualify} />
      <div className="controls">
        <Field
          name="summary"
          label="Summary of the change"
          placeholder="What changed, and why"
          required
        />
        <button className="primary" disabled={publish.isPending}>
          Publish
        </button>
        <button type="button" className="plain" onClick={confirmDiscard}>
          Discard draft
        </button>
      </div>
    </form>
  );
}
