import { useState, type ReactElement } from 'react';
import { ChangeForm } from '../changes/ChangeForm.tsx';
import { Deletions } from '../changes/Deletions.tsx';
import { Reach } from '../changes/Reach.tsx';
import { quoted, summaryOf } from '../changes/summary-of.ts';
import type { ChangePreview } from '../../server/writer/answers.ts';
import { counted } from '../../rules/text/counted.ts';

interface Props {
  path: string;
  body?: object;
  onCancel: () => void;
  onDone?: () => void;
  onWritten?: () => void;
}

function summaryFor({ changes, touched, imports = [], differences }: ChangePreview): string {
  if (imports.length === 1 && touched > 1 && changes === 1) return `Revert ${quoted(imports[0]!)}`;
  return changes > 1 ? `Revert ${counted(changes, 'change')}` : summaryOf(differences);
}

export function RevertForm(props: Props): ReactElement {
  return (
    <div className="card">
      <ChangeForm
        method="POST"
        action="Revert"
        resolvable
        autoFocus
        summary={summaryFor}
        {...props}
      >
        {(preview) => (
          <>
            <p>
              This undoes {counted(preview.changes, 'change')} to{' '}
              {counted(preview.touched, 'description')}, and keeps all later work. The history will
              show both.
            </p>
            <Deletions preview={preview} />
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
