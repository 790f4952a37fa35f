import { lazy, Suspense, useState, type ReactElement } from 'react';
import { Link } from 'react-router';
import { isNamed } from '../../rules/statements/equivalence.ts';
import { isOneOf, LEVEL_TYPES, REPLACEABLE_TYPES, textsOf } from '../../rules/entity.ts';
import type { Account } from '../../server/accounts/answers.ts';
import type { Comments, Proposals } from '../../projections/answers/history.ts';
import type { Editing } from '../../server/drafts/answers.ts';
import type { EntityAnswer } from '../../projections/answers/entities.ts';
import { useAccount, useIsReviewer, useCatalog, useWrite } from '../api.ts';
import { AddCopy, AddTranslation, CopyEdition } from '../parts/AddButton.tsx';
import { Failure } from '../parts/Status.tsx';
import { counted } from '../../rules/text/counted.ts';
import type { QuickTask } from './QuickChange.tsx';

const AuthorityCheck = lazy(() => import('../review/AuthorityCheck.tsx'));
const QuickChange = lazy(() => import('./QuickChange.tsx'));

function BeingEdited({ page }: { page: string }): ReactElement {
  const { editors = [], unpublished } = useCatalog<Editing>(`${page}/editing`).data ?? {};
  return (
    <span className="gloss" role="status">
      {editors.length > 0
        ? `Being edited now by ${editors.join(', ')}`
        : unpublished && 'It has unpublished edits'}
    </span>
  );
}

function Watch({ page }: { page: string }): ReactElement {
  const { watched = false } = useCatalog<{ watched: boolean }>(`${page}/watch`).data ?? {};
  const toggle = useWrite(() => [watched ? 'DELETE' : 'PUT', `${page}/watch`]);
  return (
    <>
      <button className="plain" onClick={() => toggle.mutate()}>
        {watched ? 'Stop watching' : 'Watch'}
      </button>
      <Failure error={toggle.error} />
    </>
  );
}

function Changing({ entity, account }: { entity: EntityAnswer; account: Account }): ReactElement {
  const [task, setTask] = useState<QuickTask>();
  const { id, type } = entity;
  const page = `/entities/${id}`;
  const subdivided = entity.statements.some(({ element }) => element === 'base');
  const hasLcNumber =
    isNamed(type) &&
    textsOf(entity, 'identifier').some((one) => /id\.loc\.gov|^\(DLC\) ?[gns]/i.test(one));
  const { total: proposed = 0 } =
    useCatalog<Proposals>('/proposals', { entity: id, state: 'open', limit: 1 }).data ?? {};
  return (
    <>
      <nav className="row small" aria-label="Changes">
        <Link to={`${page}/edit`}>Edit</Link>
        {type === 'manifestation' ? (
          <>
            <AddCopy to={id} className="plain" />
            <CopyEdition to={id} className="plain" />
          </>
        ) : (
          isOneOf(LEVEL_TYPES, type) &&
          type !== 'item' && <Link to={`/new?under=${id}`}>Add an edition or copy</Link>
        )}
        {type === 'work' && <AddTranslation to={id} className="plain" />}
        {!subdivided && isNamed(type) && <Link to={`${page}/rename`}>Rename</Link>}
        <Link to={`${page}/merge`}>Merge</Link>
        {isOneOf(REPLACEABLE_TYPES, type) && <Link to={`${page}/replace`}>Replace</Link>}
        <Link to={`${page}/split`}>Split</Link>
        {type === 'manifestation' && <Link to={`${page}/separate`}>Make it a work of its own</Link>}
        {account.role === 'maintainer' && isNamed(type) && (
          <button
            className="plain"
            onClick={() => setTask(entity.protected ? 'unprotect' : 'protect')}
          >
            {entity.protected ? 'Unprotect' : 'Protect'}
          </button>
        )}
        <button className="plain" onClick={() => setTask('delete')}>
          Delete
        </button>
        {entity.protected && <span className="gloss">The heading is protected</span>}
        {proposed > 0 && (
          <Link className="gloss" to={`/proposals?state=open&entity=${id}`}>
            {counted(proposed, 'open proposal')}
          </Link>
        )}
      </nav>
      <Suspense>
        {account.role !== 'cataloger' && hasLcNumber && <AuthorityCheck key={id} entities={[id]} />}
        {task && <QuickChange id={id} task={task} onClose={() => setTask(undefined)} />}
      </Suspense>
    </>
  );
}

export function Actions({ entity }: { entity: EntityAnswer }): ReactElement {
  const account = useAccount();
  const page = `/entities/${entity.id}`;
  const { total = 0 } = useCatalog<Comments>(`${page}/comments`, { limit: 1 }).data ?? {};
  return (
    <>
      <nav className="row small" aria-label="Actions">
        <Link to={`${page}/history`}>History</Link>
        <Link to={`${page}/discussion`}>Discussion{total > 0 && ` (${total})`}</Link>
        {account && <Watch page={page} />}
        <BeingEdited page={page} />
      </nav>
      {account && <Changing entity={entity} account={account} />}
    </>
  );
}

/** In place of the actions, on a page that shows an earlier revision. */
export function PastNotice({ id, at }: { id: string; at: string }): ReactElement {
  const reviewer = useIsReviewer();
  const [restoring, setRestoring] = useState(false);
  return (
    <>
      <p className="notice row">
        This is how it stood after an earlier change.
        <Link to={`/entities/${id}`}>See it now</Link>
        <Link to={`/entities/${id}/compare?from=${at}`}>See what has changed since</Link>
        {reviewer && <button onClick={() => setRestoring(true)}>Restore this revision</button>}
      </p>
      <Suspense>
        {restoring && (
          <QuickChange id={id} task="restore" body={{ at }} onClose={() => setRestoring(false)} />
        )}
      </Suspense>
    </>
  );
}
