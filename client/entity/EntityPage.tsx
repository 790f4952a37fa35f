import type { ReactElement } from 'react';
import { Link, useParams } from 'react-router';
import { isOneOf, LEVEL_TYPES, textOf, typeLabel } from '../../rules/entity.ts';
import type { EntityAnswer } from '../../server/api-types.ts';
import { useSettings } from '../address.ts';
import { useCatalog } from '../api.ts';
import { EntityLink } from '../parts/EntityLink.tsx';
import { Loaded, Title } from '../parts/Status.tsx';
import { Actions } from './Actions.tsx';
import { Arrays } from './Arrays.tsx';
import { Description } from './Description.tsx';
import { Isbd } from './Isbd.tsx';
import { SourceRecords } from './SourceRecords.tsx';
import { Tree } from './Tree.tsx';
import { Warnings } from './Warnings.tsx';

function EntityView({ entity, past }: { entity: EntityAnswer; past: boolean }): ReactElement {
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
          {[typeLabel(type), textOf(entity, 'scheme')].filter(Boolean).join(' · ')}
        </p>
        <h1 dir="auto">{heading}</h1>
        <Warnings terms={entity.warnings} />
        {past ? (
          <p className="notice">
            This is how it stood after an earlier change.{' '}
            <Link to={`/entities/${id}`}>See it now</Link>
          </p>
        ) : (
          <Actions entity={entity} />
        )}
      </header>
      {entity.isbd && <Isbd levels={entity.isbd} />}
      <Description entity={entity} />
      {!past && isOneOf(LEVEL_TYPES, type) && type !== 'item' && <Tree root={entity} />}
      {!past && <Arrays entity={entity} />}
      {!past && type === 'manifestation' && <SourceRecords id={id} />}
    </article>
  );
}

export function EntityPage(): ReactElement {
  const [{ at }] = useSettings();
  const entity = useCatalog<EntityAnswer>(`/entities/${useParams().id}`, { at });
  return (
    <>
      <Loaded query={entity}>
        {(data) => <EntityView entity={data} past={at !== undefined} />}
      </Loaded>
      {entity.error && (
        <p>
          If it has been removed, <Link to="history">its history</Link> says when and why.
        </p>
      )}
    </>
  );
}
