import { useMutation } from '@tanstack/react-query';
import { useEffect, useState, useSyncExternalStore, type ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { send } from '../api.ts';
import { Failure } from '../parts/Status.tsx';
import { publishedIn } from '../../events/draft.ts';
import { moment } from '../format-time.ts';
import type { DraftConnection, SaveStatus } from './connection.ts';
import { useDraft } from './draft-context.ts';
import { PublishDialog } from './PublishDialog.tsx';

const STANDINGS: Record<SaveStatus, string> = {
  connecting: 'Connecting…',
  saving: 'Saving…',
  saved: 'Saved. Readers see nothing until you publish.',
  offline: 'Offline. Your edits are kept in this browser, and will be sent when the line is back.',
  'logged-out': 'Your login has ended. Your edits are kept in this browser until you log in again.',
  'too-large':
    'Not saved: your last edits would make the draft larger than it may be. Copy out what you need.',
  discarded: 'Someone has discarded this draft. Reload the page to start another.',
};

function standingOf({ status, unpicked, doc }: DraftConnection): string {
  const [label] = unpicked.values();
  if (status === 'saved' && label)
    return `Saved, but for the text in ${label}, where nothing is picked yet.`;
  return status === 'saved' && publishedIn(doc)
    ? 'Saved. Readers see later edits once they are published.'
    : STANDINGS[status];
}

function News(): ReactElement {
  const { connection } = useDraft();
  const [before] = useState(() => connection.loaded && publishedIn(connection.doc)?.at);
  const published = publishedIn(connection.doc);
  return (
    <div className="news small" aria-live="polite">
      {connection.refusal && <p className="notice">{connection.refusal}</p>}
      {published && published.at !== before && (
        <p className="notice">
          <bdi>{published.by}</bdi> published this draft at {moment(published.at)}: “
          <bdi>{published.summary}</bdi>”. Readers now see all that had been typed in it by then.
        </p>
      )}
    </div>
  );
}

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
      {connection.loaded && <News />}
      <div className="row small">
        <span role="status">{standingOf(connection)}</span>
        {status === 'too-large' && (
          <button
            className="plain"
            onClick={() => void connection.forgetUnsent().then(() => location.reload())}
          >
            Go back to the saved draft
          </button>
        )}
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
