import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useNavigate } from 'react-router';
import type { ChangePreview, Written } from '../../server/writer/answers.ts';
import { ApiError, send } from '../api.ts';
import { pageOf } from '../changes/ChangeForm.tsx';
import { SummaryField } from '../changes/SummaryField.tsx';
import { summaryOf } from '../changes/summary-of.ts';
import { Reach } from '../changes/Reach.tsx';
import { Differences } from '../history/Differences.tsx';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { Failure, Loading } from '../parts/Status.tsx';
import { useDraft } from './draft-context.ts';
import { addStatement } from './statements.ts';

/** Shows what publishing would change, as the draft now stands, and asks why. */
export function PublishDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { connection } = useDraft();
  const navigate = useNavigate();
  const dialog = useRef<HTMLDialogElement>(null);
  const [keepVariant, setKeepVariant] = useState(true);
  const page = `/entities/${connection.draft.id}`;
  const post = async <Answer,>(query: string, body: object): Promise<Answer> => {
    const [label] = connection.unpicked.values();
    if (label)
      throw new Error(
        `${label} has text for which nothing is picked, and which would be lost. Pick from its list, or clear it.`,
      );
    await connection.whenSaved();
    return send<Answer>('POST', `${page}/publish${query}`, { ...body, keepVariant });
  };
  const publish = useMutation({
    // Enter may be pressed before the preview, and so the summary, has come.
    mutationFn: async (typed: string | undefined) => {
      const made = async () =>
        summaryOf((await post<ChangePreview>('?preview=true', {})).differences);
      return post<Written>('', { summary: typed || (await made()) });
    },
    onSuccess: (written) => navigate(written.proposal ? pageOf(written) : page),
  });
  const preview = useQuery({
    queryKey: ['publish', page, keepVariant, connection.stored],
    queryFn: () => post<ChangePreview>('?preview=true', {}),
    placeholderData: (earlier) => earlier,
    enabled: !publish.isPending && !publish.isSuccess,
    retry: false,
    gcTime: 0,
  });
  useEffect(() => dialog.current?.showModal(), []);

  const error = preview.error ?? publish.error;
  const qualify = (text: string): void => {
    const entity = (error instanceof ApiError && error.problem.claimant) || connection.draft.id;
    addStatement(connection, entity, { element: 'qualifier', text });
    publish.reset();
  };
  const typists = [
    ...new Set(connection.others().flatMap(({ name, typing }) => (typing ? name : []))),
  ];
  const { differences, renames, needsApproval } = preview.data ?? {};

  return (
    <dialog ref={dialog} aria-labelledby="publishing" onClose={onClose}>
      <form onSubmit={(event) => publish.mutate(fieldsOf(event).summary)}>
        <h2 id="publishing">Publish this draft</h2>
        <div className="controls">
          <SummaryField label="Summary of the change" suggested={summaryOf(differences)} />
          <button className="primary" disabled={publish.isPending}>
            {needsApproval ? 'Propose' : 'Publish'}
          </button>
          <button type="button" className="plain" onClick={() => dialog.current?.close()}>
            Keep editing
          </button>
        </div>
        {typists.length > 0 && (
          <p className="notice" role="alert">
            <bdi>{typists.join(', ')}</bdi> {typists.length > 1 ? 'are' : 'is'} still typing in this
            draft. What they have half typed will be published too.
          </p>
        )}
        <Failure error={error} onQualifier={qualify} />
        {needsApproval && (
          <p className="notice">{needsApproval} Your edits stay in the draft meanwhile.</p>
        )}
        {preview.data && <Reach preview={preview.data} />}
        {renames && (
          <Field
            type="checkbox"
            label="Let the old heading lead to the new"
            checked={keepVariant}
            onChange={(event) => setKeepVariant(event.target.checked)}
          />
        )}
        {differences ? <Differences all={differences} /> : !error && <Loading />}
      </form>
    </dialog>
  );
}
