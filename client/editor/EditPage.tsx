import { useQuery } from '@tanstack/react-query';
import { useEffect, useState, useSyncExternalStore, type ReactElement } from 'react';
import { Link, useParams } from 'react-router';
import { typeLabel } from '../../rules/entity.ts';
import type { EntityAnswer, OpenDraft } from '../../server/api-types.ts';
import { send, useCatalog } from '../api.ts';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Loaded, Loading, Title } from '../parts/Status.tsx';
import { Conflicts } from './Conflicts.tsx';
import { Connection, type Standing } from './connection.ts';
import { DraftForm } from './DraftForm.tsx';
import { PublishForm } from './PublishForm.tsx';

const STANDINGS: Record<Standing, string> = {
  connecting: 'Connecting…',
  saving: 'Saving…',
  saved: 'Saved. Readers see nothing until you publish.',
  offline: 'Offline. Keep this page open, and your edits will be sent when the line is back.',
  discarded: 'Someone has discarded this draft. Reload the page to start another.',
};

function useConnection(room: string, name: string): Connection {
  const [connection] = useState(() => new Connection(room, name));
  useSyncExternalStore(connection.subscribe, () => connection.version);
  useEffect(() => {
    const warn = (event: Event): void => void (connection.unsaved && event.preventDefault());
    connection.provider.connect();
    addEventListener('beforeunload', warn);
    return () => {
      removeEventListener('beforeunload', warn);
      connection.leave();
    };
  }, [connection]);
  return connection;
}

function Editor({ draft, name }: { draft: OpenDraft; name: string }): ReactElement {
  const connection = useConnection(draft.room, name);
  const page = `/entities/${draft.id}`;
  const published = useCatalog<EntityAnswer>(page);
  const heading =
    published.data?.heading ?? (published.error ? `New ${typeLabel(draft.type)}` : '');
  return (
    <article className="editor">
      <Title>{`Editing ${heading}`}</Title>
      <p className="kind">Draft · {typeLabel(draft.type)}</p>
      <h1 dir="auto">{published.data ? <Link to={page}>{heading}</Link> : heading}</h1>
      <Conflicts doc={connection.doc} draft={draft} />
      {connection.loaded && !published.isPending ? (
        <DraftForm connection={connection} draft={draft} published={published.data} />
      ) : (
        <Loading />
      )}
      <footer>
        <div className="row small">
          <span role="status">{STANDINGS[connection.standing]}</span>
          {connection.others().map(({ client, name, colour }) => (
            <bdi key={client} className={`present colour-${colour}`}>
              {name} is here
            </bdi>
          ))}
        </div>
        <PublishForm connection={connection} draft={draft} back={published.data ? page : '/new'} />
      </footer>
    </article>
  );
}

function Opening({ name }: { name: string }): ReactElement {
  const { id } = useParams();
  const draft = useQuery({
    queryKey: ['draft', id],
    queryFn: () => send<OpenDraft>('POST', `/entities/${id}/draft`),
    staleTime: Infinity,
    gcTime: 0,
  });
  return (
    <Loaded query={draft}>{(data) => <Editor key={data.room} draft={data} name={name} />}</Loaded>
  );
}

export default function EditPage(): ReactElement {
  return <LoggedIn>{({ name }) => <Opening name={name} />}</LoggedIn>;
}
