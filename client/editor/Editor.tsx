import { useEffect, useState, useSyncExternalStore, type ReactElement } from 'react';
import { materialIn, extraEntitiesIn, settingsIn } from '../../events/draft.ts';
import { isOneOf, LEVEL_TYPES, typeLabel } from '../../rules/entity.ts';
import type { DraftPreview } from '../../server/writer/answers.ts';
import type { OpenDraft } from '../../server/drafts/answers.ts';
import { ApiError } from '../api.ts';
import { MATERIAL_CHOICES } from '../pages/kinds.ts';
import { Picker } from '../parts/Picker.tsx';
import { Failure, Loading, Title } from '../parts/Status.tsx';
import { Advice } from './Advice.tsx';
import { Conflicts } from './Conflicts.tsx';
import { DraftConnection } from './connection.ts';
import { DraftContext, useDraft } from './draft-context.ts';
import { EntityForm } from './EntityForm.tsx';
import { Footer } from './Footer.tsx';
import { dropEntity } from './statements.ts';
import { usePreview } from './use-preview.ts';

function useConnection(draft: OpenDraft, name: string): DraftConnection {
  const [connection] = useState(() => new DraftConnection(draft, name));
  useSyncExternalStore(connection.subscribe, () => connection.content);
  useEffect(() => {
    connection.provider.connect();
    return () => connection.leave();
  }, [connection]);
  return connection;
}

function Forms({ preview }: { preview: DraftPreview | undefined }): ReactElement {
  const { connection } = useDraft();
  const { doc, draft } = connection;
  // What the form offers is settled when it opens, so that it does not shift under someone's hands.
  const [guessed] = useState(preview?.material ?? 'book');
  const material = materialIn(doc) ?? guessed;
  const changed = (id: string) => preview?.entities.some((one) => one.id === id && one.changed);
  const [settled] = useState(() =>
    extraEntitiesIn(doc).flatMap(({ id, published }) => (published ? id : [])),
  );
  const others = extraEntitiesIn(doc).filter(
    ({ id, dropped }) => !dropped && (!settled.includes(id) || changed(id)),
  );

  return (
    <>
      {isOneOf(LEVEL_TYPES, draft.type) && (
        <div className="controls">
          <Picker
            label="Kind of material"
            value={material}
            choices={MATERIAL_CHOICES}
            onChange={(to) => settingsIn(doc).set('material', to)}
          />
        </div>
      )}
      {[{ ...draft, dropped: false }, ...others].map(({ id, type, published }) => (
        <section
          key={id}
          aria-label={
            id === draft.id
              ? typeLabel(type)
              : `${typeLabel(type)} ${others.findIndex((one) => one.id === id) + 1}`
          }
        >
          {others.length > 0 && (
            <div className="row">
              <h2>{published ? `The ${typeLabel(type)}` : `New ${typeLabel(type)}`}</h2>
              {id !== draft.id && !published && (
                <button className="plain small" onClick={() => dropEntity(connection, id)}>
                  Leave out
                </button>
              )}
            </div>
          )}
          <EntityForm id={id} type={type} material={material} />
        </section>
      ))}
    </>
  );
}

export function Editor({ draft, name }: { draft: OpenDraft; name: string }): ReactElement {
  const connection = useConnection(draft, name);
  const preview = usePreview(connection);
  const [focused, focus] = useState<string>();
  const [learnt, setLearnt] = useState<Record<string, string>>({});
  const headingOf = (id: string): string | undefined => preview.data?.headings[id] ?? learnt[id];
  const learn = (id: string, heading: string): void => setLearnt({ ...learnt, [id]: heading });
  const title = draft.published ? (headingOf(draft.id) ?? '…') : `New ${typeLabel(draft.type)}`;
  const refused = preview.error instanceof ApiError && preview.error.problem.status !== 401;

  return (
    <DraftContext value={{ connection, headingOf, learn, focused, focus }}>
      <article className="editor">
        <Title>{`Editing ${title}`}</Title>
        <header>
          <p className="kind">Draft · {typeLabel(draft.type)}</p>
          <h1 dir="auto">{title}</h1>
          <p className="help">Enter moves to the next field. Ctrl+Enter reviews and publishes.</p>
        </header>
        <div className="forms">
          <Conflicts />
          {connection.loaded && (preview.data ?? preview.error) ? (
            <Forms preview={preview.data} />
          ) : (
            <Loading />
          )}
        </div>
        <div className="advice" role="region" aria-label="Preview and advice" tabIndex={0}>
          {refused && <Failure error={preview.error} />}
          {preview.data && <Advice id={draft.id} preview={preview.data} />}
        </div>
        <Footer />
      </article>
    </DraftContext>
  );
}
