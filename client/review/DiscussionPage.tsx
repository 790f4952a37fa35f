import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import type { History } from '../../projections/answers/history.ts';
import { useCatalog } from '../api.ts';
import { EntityLink } from '../parts/EntityLink.tsx';
import { LoadedPage, Title } from '../parts/Status.tsx';
import { CommentList, Discussion } from './Discussion.tsx';

/** One entity's thread, or without an id the latest comments on anything. */
export default function DiscussionPage(): ReactElement {
  const { id } = useParams();
  // The history still knows the heading of an entity that has been deleted.
  const history = useCatalog<History>(id && `/entities/${id}/history`, { limit: 1 });
  if (!id) {
    return (
      <>
        <Title>Comments</Title>
        <h1>Comments</h1>
        <CommentList path="/comments" />
      </>
    );
  }
  return (
    <LoadedPage query={history}>
      {({ entity }) => (
        <>
          <Title>{`Discussion of ${entity!.heading}`}</Title>
          <p className="kind">Discussion</p>
          <h1>
            <EntityLink to={entity!} />
          </h1>
          <Discussion path={`/entities/${id}`} />
        </>
      )}
    </LoadedPage>
  );
}
