import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { typeLabel } from '../../rules/entity.ts';
import type { DraftList } from '../../server/drafts/answers.ts';
import { usePages } from '../api.ts';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Loaded, More, Title } from '../parts/Status.tsx';
import { unsentDrafts } from '../unsent.ts';
import { moment } from '../format-time.ts';

function Drafts({ name }: { name: string }): ReactElement {
  const pages = usePages<DraftList>('/drafts');
  const drafts = pages.data?.pages.flatMap((page) => page.drafts) ?? [];
  return (
    <>
      <Title>Drafts</Title>
      <h1>Drafts</h1>
      {unsentDrafts(name).map((id) => (
        <p key={id} className="notice">
          This browser holds edits that you made offline.{' '}
          <Link to={`/entities/${id}/edit`}>Open their draft to send them</Link>
        </p>
      ))}
      <Loaded query={pages}>
        {() => (
          <p>
            {drafts.length > 0
              ? 'These hold edits that nobody has published. Open one to finish or discard it.'
              : 'Every edit has been published.'}
          </p>
        )}
      </Loaded>
      <ul className="changes">
        {drafts.map(({ id, type, published, heading, authors, editors, at }) => (
          <li key={id}>
            <Link to={`/entities/${id}/edit`} dir="auto">
              {heading}
            </Link>
            <p className="gloss">
              <span className="kind">
                {!published && 'new '}
                {typeLabel(type)}
              </span>{' '}
              by <bdi>{authors.join(', ')}</bdi> · <time dateTime={at}>{moment(at)}</time>
              {editors.length > 0 && ' · open now'}
            </p>
          </li>
        ))}
      </ul>
      <More pages={pages} />
    </>
  );
}

export function DraftsPage(): ReactElement {
  return <LoggedIn>{({ name }) => <Drafts name={name} />}</LoggedIn>;
}
