import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Comment, Comments } from '../../projections/answers/history.ts';
import { useAccount, usePages, useWrite } from '../api.ts';
import { Credit } from '../history/ChangeList.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { Failure, Loaded, More } from '../parts/Status.tsx';
import { SuppressButton, SuppressionNotice } from './Suppression.tsx';

const pageAbout = ({ kind, id }: Comment['topic']): string =>
  kind === 'entity' ? `/entities/${id}/discussion` : `/${kind}s/${id}`;

function Said({ comment, titled }: { comment: Comment; titled: boolean }): ReactElement {
  const { id, author, at, text, topic, suppression } = comment;
  const account = useAccount();
  const withdraw = useWrite(() => ['DELETE', `/comments/${id}`]);
  const mayWithdraw = account && (account.name === author || account.role !== 'cataloger');
  return (
    <li>
      {titled && (
        <Link className="summary" to={pageAbout(topic)} dir="auto">
          {topic.title}
        </Link>
      )}
      <p className={text === null ? 'see' : 'text'} dir="auto">
        {text ?? 'This comment was withdrawn.'}
      </p>
      <div className="gloss">
        <Credit authors={[author]} at={at} />
        {mayWithdraw && text !== null && (
          <>
            {' · '}
            <button className="plain gloss" onClick={() => withdraw.mutate()}>
              Withdraw
            </button>
          </>
        )}
        {account?.role === 'maintainer' && !suppression && (
          <>
            {' · '}
            <SuppressButton path={`/changes/${id}`} label="Suppress" className="plain gloss" />
          </>
        )}
      </div>
      {suppression && <SuppressionNotice id={id} suppression={suppression} />}
      <Failure error={withdraw.error} />
    </li>
  );
}

/** The latest comments on many topics. */
export function CommentList({ path }: { path: string }): ReactElement {
  const pages = usePages<Comments>(path, { limit: 20 });
  const comments = pages.data?.pages.flatMap((page) => page.comments) ?? [];
  return (
    <>
      <Loaded query={pages}>
        {() => comments.length === 0 && <p>There are no comments yet.</p>}
      </Loaded>
      <ol className="changes">
        {comments.map((one) => (
          <Said key={one.id} comment={one} titled />
        ))}
      </ol>
      <More pages={pages} />
    </>
  );
}

interface FormProps {
  path: string;
  /** Given when the form was opened on request, and so should have the focus. */
  onClose?: () => void;
}

export function CommentForm({ path, onClose }: FormProps): ReactElement {
  const post = useWrite((body: object) => ['POST', `${path}/comments`, body]);
  return (
    <form
      className="narrow commenting"
      onSubmit={(event) => {
        const form = event.currentTarget;
        post.mutate(fieldsOf(event), { onSuccess: () => (form.reset(), onClose?.()) });
      }}
      onKeyDown={({ key, ctrlKey, metaKey, currentTarget }) => {
        if (key === 'Escape') onClose?.();
        if (key === 'Enter' && (ctrlKey || metaKey) && !post.isPending)
          currentTarget.requestSubmit();
      }}
    >
      <label className="field">
        <span>Your comment (Ctrl+Enter posts it)</span>
        <textarea name="text" rows={3} dir="auto" required autoFocus={onClose !== undefined} />
      </label>
      <Failure error={post.error} />
      <button disabled={post.isPending}>Post</button>
    </form>
  );
}

/** The comments on one entity, change or proposal, oldest first. */
export function Thread({ path }: { path: string }): ReactElement {
  const pages = usePages<Comments>(`${path}/comments`);
  const comments = pages.data?.pages.flatMap((page) => page.comments).reverse() ?? [];
  return (
    <>
      <Failure error={pages.error} />
      <More pages={pages} />
      <ol className="changes">
        {comments.map((one) => (
          <Said key={one.id} comment={one} titled={false} />
        ))}
      </ol>
    </>
  );
}

export function Discussion({ path }: { path: string }): ReactElement {
  const account = useAccount();
  return (
    <>
      <Thread path={path} />
      {account ? <CommentForm path={path} /> : <p className="gloss">Log in to comment.</p>}
    </>
  );
}
