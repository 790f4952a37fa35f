import type { ReactElement, ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import type { EntityAnswer } from '../../projections/answers/entities.ts';
import { useCatalog } from '../api.ts';
import { Field } from '../parts/Field.tsx';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { LoadedPage, Title } from '../parts/Status.tsx';

export interface TaskProps {
  entity: EntityAnswer;
  /** Goes back to the entity's page. */
  leave: () => void;
}

/** The frame of a page that does something to the entity in its address. */
export function HeadingTask({
  name,
  children,
}: {
  name: string;
  children: (props: TaskProps) => ReactNode;
}): ReactElement {
  const page = `/entities/${useParams().id}`;
  const [query, navigate] = [useCatalog<EntityAnswer>(page), useNavigate()];
  return (
    <LoggedIn>
      {() => (
        <LoadedPage query={query}>
          {(entity) => (
            <>
              <Title>{`${name} ${entity.heading}`}</Title>
              <p className="kind">{name}</p>
              <h1 dir="auto">{entity.heading}</h1>
              {children({ entity, leave: () => void navigate(page) })}
            </>
          )}
        </LoadedPage>
      )}
    </LoggedIn>
  );
}

export function KeepVariant({
  kept,
  onChange,
}: {
  kept: boolean;
  onChange: (kept: boolean) => void;
}): ReactElement {
  return (
    <div className="narrow">
      <Field
        type="checkbox"
        label="Let the old heading lead to the new"
        checked={kept}
        onChange={({ target }) => onChange(target.checked)}
      />
    </div>
  );
}
