import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Resolution } from '../../events/schemas/requests.ts';
import type { ChangePreview, Written } from '../../server/writer/answers.ts';
import { ApiError, send } from '../api.ts';
import { fieldsOf } from '../parts/forms.ts';
import { Failure, Loading } from '../parts/Status.tsx';
import { Obstacles } from './Obstacles.tsx';
import { SummaryField } from './SummaryField.tsx';
import { summaryOf } from './summary-of.ts';

interface Props {
  method: string;
  path: string;
  /** Null while there is nothing to ask for yet. */
  body?: object | null;
  action: string;
  /** What to show of the change before it is made. */
  children: (preview: ChangePreview) => ReactNode;
  /** The fields that make up the body. */
  fields?: ReactNode;
  /** Whether a person can answer the conflicts that it meets. */
  resolvable?: boolean;
  /** Whether the body is still being typed. */
  unsettled?: boolean;
  autoFocus?: boolean;
  /** In place of a summary that is made from the first difference. */
  summary?: string | ((preview: ChangePreview) => string) | undefined;
  /** Whether to go on to a batch's page while it is still being made. */
  inSteps?: boolean;
  /** Told once it has been made or proposed. */
  onWritten?: (() => void) | undefined;
  onQualifier?: (qualifier: string) => void;
  onCancel: () => void;
  /** In place of going on to the change that was made. */
  onDone?: () => void;
}

export function pageOf({ change, proposal, batch }: Written): string {
  if (proposal !== undefined) return `/proposals/${proposal}`;
  return batch === undefined ? `/changes/${change}` : `/batches/${batch}`;
}

/** Shows what a change would do, asks why, and then makes or proposes it. */
export function ChangeForm(props: Props): ReactElement {
  const { method, path, body = {}, onDone } = props;
  const navigate = useNavigate();
  const [resolution, setResolution] = useState<Resolution>();
  const asked = { ...body, ...resolution };
  const preview = useQuery({
    queryKey: ['preview', method, path, asked],
    queryFn: () => send<ChangePreview>(method, `${path}?preview=true`, asked),
    enabled: body !== null,
    placeholderData: (earlier) => earlier,
    staleTime: Infinity,
    retry: false,
    gcTime: 0,
  });
  const write = useMutation({
    mutationFn: (summary?: string) =>
      send<Written>(method, path + (props.inSteps ? '?wait=false' : ''), { ...asked, summary }),
    onSuccess(written) {
      props.onWritten?.();
      return onDone && written.change ? onDone() : navigate(pageOf(written));
    },
    onMutate: () => asked,
    // The catalog may have changed since the preview, and a new one says how.
    onError: () => preview.refetch(),
  });

  const stale = JSON.stringify(asked) !== JSON.stringify(write.context ?? asked);
  const error = preview.error ?? (stale ? null : write.error);
  const problem = props.resolvable && error instanceof ApiError ? error.problem : undefined;
  const shown = body && !preview.error ? preview.data : undefined;
  const suggested =
    typeof props.summary === 'function' ? shown && props.summary(shown) : props.summary;
  const hopeless =
    props.resolvable && preview.error instanceof ApiError && preview.error.problem.status < 429;
  const waiting =
    hopeless || body === null || props.unsettled || preview.isFetching || write.isPending;
  const resolve = (more: Resolution): void => {
    const { choices, qualifiers } = resolution ?? {};
    write.reset();
    setResolution({
      ...resolution,
      ...more,
      choices: { ...choices, ...more.choices },
      qualifiers: { ...qualifiers, ...more.qualifiers },
    });
  };

  return (
    <div
      className="changing"
      onKeyDown={({ key }) => key === 'Escape' && !props.fields && props.onCancel()}
    >
      {problem?.conflicts || problem?.claimant ? (
        <Obstacles problem={problem} onResolve={resolve} onCancel={props.onCancel} />
      ) : (
        <form onSubmit={(event) => write.mutate(fieldsOf(event).summary)}>
          {props.fields}
          <div aria-live="polite" aria-busy={preview.isFetching}>
            {shown ? props.children(shown) : preview.isFetching && <Loading />}
            {shown?.needsApproval && <p className="notice">{shown.needsApproval}</p>}
          </div>
          {resolution && (
            <p>
              This follows the choices that you made.{' '}
              <button type="button" className="plain" onClick={() => setResolution(undefined)}>
                Choose again
              </button>
            </p>
          )}
          <Failure error={error} onQualifier={props.onQualifier} />
          <div className="narrow">
            <SummaryField
              label="Summary"
              suggested={suggested ?? summaryOf(shown?.differences)}
              autoFocus={props.autoFocus}
            />
          </div>
          <div className="row">
            <button className="primary" disabled={waiting}>
              {write.isPending ? 'Working…' : shown?.needsApproval ? 'Propose' : props.action}
            </button>
            <button type="button" className="plain" onClick={props.onCancel}>
              Cancel
            </button>
          </div>
        </form>
      )}
    </div>
  );
}
