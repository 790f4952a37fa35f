import type { ReactElement } from 'react';
import type { History } from '../../projections/answers/history.ts';
import type { Reference } from '../../projections/answers/entities.ts';
import type { Watchlist } from '../../projections/answers/lists.ts';
import { usePages, useWrite } from '../api.ts';
import { ChangeList } from '../history/ChangeList.tsx';
import { HistoryFilters, useFilters } from '../history/HistoryFilters.tsx';
import { EntityLink } from '../parts/EntityLink.tsx';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Tick } from '../parts/Selecting.tsx';
import { Loaded, More, Title } from '../parts/Status.tsx';
import { CommentList } from './Discussion.tsx';

function Watched({ entity }: { entity: Reference }): ReactElement {
  const unwatch = useWrite(() => ['DELETE', `/entities/${entity.id}/watch`]);
  return (
    <li>
      <Tick {...entity} />
      <EntityLink to={entity} />{' '}
      <button className="plain gloss" onClick={() => unwatch.mutate()}>
        Stop watching
      </button>
    </li>
  );
}

function Lists(): ReactElement {
  const watched = usePages<Watchlist>('/watchlist');
  const history = usePages<History>('/watchlist/history', { ...useFilters(), limit: 20 });
  const entities = watched.data?.pages.flatMap((page) => page.entities) ?? [];
  if (entities.length === 0) {
    return (
      <Loaded query={watched}>
        {() => (
          <p>
            Choose Watch on any page of the catalog, and its changes and comments will show here.
          </p>
        )}
      </Loaded>
    );
  }
  return (
    <>
      <HistoryFilters />
      <Loaded query={history}>
        {({ pages }) => <ChangeList changes={pages.flatMap((page) => page.changes)} />}
      </Loaded>
      <More pages={history} />
      <section>
        <h2>Comments</h2>
        <CommentList path="/watchlist/comments" />
      </section>
      <section>
        <h2>What you watch</h2>
        <ul className="index">
          {entities.map((entity) => (
            <Watched key={entity.id} entity={entity} />
          ))}
        </ul>
        <More pages={watched} />
      </section>
    </>
  );
}

export default function WatchlistPage(): ReactElement {
  return (
    <>
      <Title>Watchlist</Title>
      <h1>Watchlist</h1>
      <LoggedIn>{() => <Lists />}</LoggedIn>
    </>
  );
}
