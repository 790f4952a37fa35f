import type { ReactElement } from 'react';
import { Link, Navigate, useLocation, useParams } from 'react-router';
import { CREATOR_TYPES, isOneOf, LEVEL_TYPES, textOf, typeLabel } from '../../rules/entity.ts';
import type { EntityAnswer } from '../../projections/answers/entities.ts';
import { useSettings } from '../address.ts';
import { useCatalog } from '../api.ts';
import { EntityLink } from '../parts/EntityLink.tsx';
import { ExportLinks } from '../parts/ExportLinks.tsx';
import { LoadedPage, Title } from '../parts/Status.tsx';
import { moment } from '../format-time.ts';
import { Actions, PastNotice } from './Actions.tsx';
import { Arrays } from './Arrays.tsx';
import { AsMarc } from './AsMarc.tsx';
import { Cite } from './Cite.tsx';
import { Description } from './Description.tsx';
import { Isbd } from './Isbd.tsx';
import { Joins } from './Joins.tsx';
import { MainWorks, Shelf } from './Overviews.tsx';
import { WorkView } from './WorkView.tsx';
import { SourceRecords } from './SourceRecords.tsx';
import { Tree } from './Tree.tsx';
import { Warnings } from './Warnings.tsx';

const MERGED = 'merged';

function EntityView({
  entity,
  at,
}: {
  entity: EntityAnswer;
  at: string | undefined;
}): ReactElement {
  const past = at !== undefined;
  const redirected = useLocation().state === MERGED;
  const { id, type, heading, ancestors } = entity;
  return (
    <article>
      <Title>{heading}</Title>
      <header className="entity">
        {ancestors.length > 0 && (
          <nav aria-label="Levels above">
            <ol className="levels">
              {ancestors.map((above) => (
                <li key={above.id}>
                  <span className="kind">{typeLabel(above.type)}</span> <EntityLink to={above} />
                </li>
              ))}
            </ol>
          </nav>
        )}
        <p className="kind">
          {[
            typeLabel(type),
            textOf(entity, 'scheme'),
            entity.records && `from ${entity.records} records`,
          ]
            .filter(Boolean)
            .join(' · ')}
        </p>
        <h1 dir="auto">{heading}</h1>
        <Warnings of={entity} />
        {redirected && (
          <p className="gloss">
            The address that you followed is that of an entity merged into this one.
          </p>
        )}
        {entity.after && (
          <p className="gloss">
            As of {moment(entity.after.at)}, after “<bdi>{entity.after.summary}</bdi>”
          </p>
        )}
        {past ? <PastNotice id={id} at={at} /> : <Actions entity={entity} />}
      </header>
      {entity.isbd && <Isbd levels={entity.isbd} />}
      {!past && isOneOf(CREATOR_TYPES, type) && <MainWorks creator={entity} />}
      {!past && type === 'work' ? <WorkView entity={entity} /> : <Description entity={entity} />}
      {!past && type === 'manifestation' && <Cite id={id} heading={heading} />}
      {!past &&
        isOneOf(LEVEL_TYPES, type) &&
        type !== 'work' &&
        (type === 'item' ? <Shelf id={id} /> : <Tree root={entity} />)}
      {!past && <Arrays entity={entity} />}
      {!past && (type === 'manifestation' || isOneOf(CREATOR_TYPES, type)) && (
        <Joins key={id} id={id} />
      )}
      {!past && type === 'manifestation' && <AsMarc id={id} />}
      {!past && <SourceRecords id={id} />}
      {!past && <ExportLinks parameters={{ entity: id }} />}
    </article>
  );
}

export function EntityPage(): ReactElement {
  const [{ at }] = useSettings();
  const [{ id }, { search }] = [useParams(), useLocation()];
  const entity = useCatalog<EntityAnswer>(`/entities/${id}`, { at });
  if (entity.data && entity.data.id !== id && at === undefined && !entity.isFetching) {
    return <Navigate replace to={`/entities/${entity.data.id}${search}`} state={MERGED} />;
  }
  return (
    <>
      <LoadedPage query={entity} missing="No such entity">
        {(data) => <EntityView entity={data} at={at} />}
      </LoadedPage>
      {entity.error && (
        <p>
          If it has been removed, <Link to="history">its history</Link> says when and why.
        </p>
      )}
    </>
  );
}
