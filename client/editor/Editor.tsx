import { useEffect, useMemo, useState, useSyncExternalStore, type ReactElement } from 'react';
import { settingsIn } from '../../events/draft.ts';
import { typeLabel } from '../../rules/entity.ts';
import type { OpenDraft } from '../../server/drafts/answers.ts';
import { ApiError } from '../api.ts';
import { Failure, Loading, Title } from '../parts/Status.tsx';
import { Advice } from './Advice.tsx';
import { DraftConnection } from './connection.ts';
import { DraftContext, HeadingsContext, type Headings } from './draft-context.ts';
import { Footer } from './Footer.tsx';
import { Forms } from './Forms.tsx';
import { usePreview } from './use-preview.ts';

function useConnection(draft: OpenDraft, name: string): DraftConnection {
  const [connection] = useState(() => new DraftConnection(draft, name));
  useSyncExternalStore(connection.subscribe, () => connection.loaded);
  useEffect(() => {
    connection.provider.connect();
    return () => connection.leave();
  }, [connection]);
  return connection;
}

export function Editor({ draft, name }: { draft: OpenDraft; name: string }): ReactElement {
  const connection = useConnection(draft, name);
  const preview = usePreview(connection);
  const [focused, focus] = useState<string>();
  const [learnt, setLearnt] = useState<Record<string, string>>({});
  const previewed = preview.data?.headings;
  // Every field reads this, so it must not be made afresh for each key.
  const context = useMemo(() => ({ connection, focused, focus }), [connection, focused]);
  const headings = useMemo(
    (): Headings => ({
      headingOf: (id) => previewed?.[id] ?? learnt[id],
      learn: (id, heading) => setLearnt((known) => ({ ...known, [id]: heading })),
    }),
    [previewed, learnt],
  );
  const title = draft.published
    ? (headings.headingOf(draft.id) ?? '…')
    : `New ${typeLabel(draft.type)}`;
  const refused = preview.error instanceof ApiError && preview.error.problem.status !== 401;
  const [begin, sameAs] = ['focus', 'sameAs']
    .map((key) => settingsIn(connection.doc).get(key))
    .map((one) => (typeof one === 'string' && !draft.published ? one : undefined));

  return (
    <DraftContext value={context}>
      <HeadingsContext value={headings}>
        <article className="editor" data-fresh={!draft.published || undefined} data-begin={begin}>
          <Title>{`Editing ${title}`}</Title>
          <header>
            <p className="kind">Draft · {typeLabel(draft.type)}</p>
            <h1 dir="auto">{title}</h1>
            <p className="help">Enter moves to the next field. Ctrl+Enter reviews and publishes.</p>
          </header>
          <div className="forms">
            {connection.loaded && (preview.data ?? preview.error) ? (
              <Forms preview={preview.data} />
            ) : (
              <Loading />
            )}
          </div>
          <div className="advice" role="region" aria-label="Preview and advice" tabIndex={0}>
            {refused && <Failure error={preview.error} />}
            {preview.data && <Advice id={draft.id} preview={preview.data} sameAs={sameAs} />}
          </div>
          <Footer />
        </article>
      </HeadingsContext>
    </DraftContext>
  );
}
