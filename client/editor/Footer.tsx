import { useMutation } from '@tanstack/react-query';
import { useEffect, useState, useSyncExternalStore, type ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { send } from '../api.ts';
import { Failure } from '../parts/Status.tsx';
import type { SaveStatus } from './connection.ts';
import { useDraft } from './draft-context.ts';
import { PublishDialog } from './PublishDialog.tsx';

const STANDINGS: Record<SaveStatus, string> = {
  connecting: 'Connecting…',
  saving: 'Saving…',
  saved: 'Saved. Readers see nothing until you publish.',
  offline: 'Offline. Your edits are kept in this browser, and will be sent when the line is back.',
  'logged-out': 'Your login has ended. Your edits are kept in this browser until you log in again.',
  discarded: 'Someone has discarded this draft. Reload the page to start another.',
};

export function Footer(): ReactElement {
  const { connection } = useDraft();
  useSyncExternalStore(connection.subscribe, () => connection.version);
  const { draft, status, history } = connection;
  const navigate = useNavigate();
  const [publishing, setPublishing] = useState(false);
  const page = `/entities/${draft.id}`;
  const discard = useMutation({
    mutationFn: () => send('DELETE', `${page}/draft`),
    onSuccess: () => navigate(draft.published ? page : '/drafts'),
  });
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      setPublishing(true);
    };
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  }, []);

  return (
    <footer>
      <Failure error={discard.error} />
      <div className="row small">
        <span role="status">{STANDINGS[status]}</span>
        {status === 'logged-out' && <a href={`/login?next=${page}/edit`}>Log in</a>}
        {connection.others().map(({ client, name, colour }) => (
          <bdi key={client} className={`present colour-${colour}`}>
            {name} is here
          </bdi>
        ))}
      </div>
      <div className="row small">
        <button className="plain" disabled={!history.canUndo()} onClick={() => history.undo()}>
          Undo
        </button>
        <button
          className="plain"
          onClick={() =>
            confirm('Discard everyone’s unpublished edits to this draft?') && discard.mutate()
          }
        >
          Discard draft
        </button>
        <button className="primary" title="Ctrl+Enter" onClick={() => setPublishing(true)}>
          Review and publish
        </button>
      </div>
      {publishing && <PublishDialog onClose={() => setPublishing(false)} />}
    </footer>
  );
}
