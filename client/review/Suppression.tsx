// Suppressing a change, batch, comment or proposal, and saying that one is suppressed.
import { useState, type ReactElement } from 'react';
import type { Suppression } from '../../projections/answers/privacy.ts';
import { useAccount, useWrite } from '../api.ts';
import { Credit } from '../history/ChangeList.tsx';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { Failure } from '../parts/Status.tsx';

const WAIT = 'Going through the whole catalog. Other changes wait meanwhile.';

interface Props {
  /** Such as `/changes/ID`. */
  path: string;
  label: string;
  /** What it alters has not been reverted. */
  stands?: boolean;
  className?: string;
}

export function SuppressButton({ path, label, stands, className }: Props): ReactElement | null {
  const [open, setOpen] = useState(false);
  const suppress = useWrite((body: object) => ['POST', `${path}/suppression`, body]);
  if (useAccount()?.role !== 'maintainer') return null;
  if (!open) {
    return (
      <button className={className} onClick={() => setOpen(true)}>
        {label}
      </button>
    );
  }
  return (
    <form
      className="card"
      onSubmit={(event) => suppress.mutate(fieldsOf(event))}
      onKeyDown={({ key }) => key === 'Escape' && setOpen(false)}
    >
      <p>
        Its text will be hidden from all but maintainers, wherever it is shown. You can undo this.
        {stands &&
          ' It has not been reverted, so readers will find “[Suppressed]” in place of each value.'}
      </p>
      <Field name="reason" label="Reason, which anyone can read" required autoFocus />
      <Failure error={suppress.error} />
      <p role="status">{suppress.isPending && WAIT}</p>
      <div className="row">
        <button className="primary" disabled={suppress.isPending}>
          Suppress
        </button>
        <button type="button" onClick={() => setOpen(false)}>
          Cancel
        </button>
      </div>
    </form>
  );
}

export function SuppressionNotice(props: { id: string; suppression: Suppression }): ReactElement {
  const { by, at, reason, batch } = props.suppression;
  const path = batch ? `/batches/${batch}` : `/changes/${props.id}`;
  const lift = useWrite(() => ['DELETE', `${path}/suppression`]);
  return (
    <div className="notice">
      <p>
        Suppressed <Credit authors={[by]} at={at} />: <bdi>{reason}</bdi>
      </p>
      {useAccount()?.role === 'maintainer' && (
        <p>
          Only maintainers see its text.{' '}
          <button className="plain" disabled={lift.isPending} onClick={() => lift.mutate()}>
            {batch ? 'Show the whole batch again' : 'Show it again'}
          </button>{' '}
          <span role="status">{lift.isPending && WAIT}</span>
        </p>
      )}
      <Failure error={lift.error} />
    </div>
  );
}
