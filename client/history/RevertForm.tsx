import { useState, type ReactElement } from 'react';
import { ChangeForm } from '../changes/ChangeForm.tsx';
import { Reach } from '../changes/Reach.tsx';
import { counted } from '../../rules/text/counted.ts';

interface Props {
  path: string;
  body?: object;
  onCancel: () => void;
  onDone?: () => void;
}

export function RevertForm(props: Props): ReactElement {
  return (
    <div className="card">
      <ChangeForm method="POST" action="Revert" resolvable autoFocus {...props}>
        {(preview) => (
          <>
            <p>
              This undoes {counted(preview.changes, 'change')} to{' '}
              {counted(preview.touched, 'description')}, and keeps all later work. The history will
              show both.
            </p>
            <Reach preview={preview} own={preview.touched <= preview.differences.length} />
          </>
        )}
      </ChangeForm>
    </div>
  );
}

/** Asks first what a revert would do, and only then for the reason to do it. */
export function RevertButton({
  label,
  ...props
}: Pick<Props, 'path' | 'body'> & { label: string }): ReactElement {
  const [open, setOpen] = useState(false);
  if (open) return <RevertForm {...props} onCancel={() => setOpen(false)} />;
  return <button onClick={() => setOpen(true)}>{label}</button>;
}
