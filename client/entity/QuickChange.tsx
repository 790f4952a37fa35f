import type { ReactElement } from 'react';
import { ChangeForm } from '../changes/ChangeForm.tsx';
import { Reach } from '../changes/Reach.tsx';
import { Differences } from '../history/Differences.tsx';

const TASKS = {
  delete: ['DELETE', '', 'Delete it', 'It can be brought back from the history.'],
  protect: [
    'PUT',
    '/protection',
    'Protect it',
    'A cataloger’s change to this heading will wait for a reviewer.',
  ],
  unprotect: [
    'DELETE',
    '/protection',
    'Lift the protection',
    'Catalogers will be able to change this heading.',
  ],
  restore: [
    'POST',
    '/restore',
    'Restore',
    'This is a new change, and the history keeps all that came between.',
  ],
} as const;

export type QuickTask = keyof typeof TASKS;

interface Props {
  id: string;
  task: QuickTask;
  body?: object;
  onClose: () => void;
}

/** A change to an entity that needs only a reason. */
export default function QuickChange({ id, task, body, onClose }: Props): ReactElement {
  const [method, path, action, explanation] = TASKS[task];
  const restoring = task === 'restore';
  return (
    <div className="card">
      <ChangeForm
        key={task}
        method={method}
        path={`/entities/${id}${path}`}
        body={body}
        action={action}
        resolvable={restoring}
        autoFocus
        onCancel={onClose}
        onDone={path === '/protection' ? onClose : undefined}
      >
        {(preview) => (
          <>
            <p>{explanation}</p>
            {restoring && <Differences all={preview.differences} />}
            <Reach preview={preview} />
          </>
        )}
      </ChangeForm>
    </div>
  );
}
