import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import type { OpenDraft } from '../../server/drafts/answers.ts';
import { send } from '../api.ts';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { LoadedPage } from '../parts/Status.tsx';
import { Editor } from './Editor.tsx';

function Opening({ name }: { name: string }): ReactElement {
  const { id } = useParams();
  const draft = useQuery({
    queryKey: ['draft', id],
    queryFn: () => send<OpenDraft>('POST', `/entities/${id}/draft`),
    staleTime: Infinity,
    gcTime: 0,
  });
  return (
    <LoadedPage query={draft}>
      {(data) => <Editor key={data.room} draft={data} name={name} />}
    </LoadedPage>
  );
}

export default function EditPage(): ReactElement {
  return <LoggedIn>{({ name }) => <Opening name={name} />}</LoggedIn>;
}
