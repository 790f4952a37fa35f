import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { CREATOR_TYPES, SUBJECT_TYPES, type EntityType } from '../../rules/entity.ts';
import { AddButton } from '../entity/AddButton.tsx';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Title } from '../parts/Status.tsx';

const GROUPS: [string, readonly EntityType[]][] = [
  ['A work', ['work']],
  ['A name', CREATOR_TYPES],
  ['A subject, genre or class number', [...SUBJECT_TYPES, 'genre-form', 'discipline']],
];

export function NewPage(): ReactElement {
  return (
    <LoggedIn>
      {() => (
        <>
          <Title>Add</Title>
          <h1>Add to the catalog</h1>
          <p>
            <Link to="/search">Search first</Link>. If the work is here, add your edition or copy
            from its page.
          </p>
          {GROUPS.map(([label, types]) => (
            <section key={label}>
              <h2>{label}</h2>
              <div className="row">
                {types.map((type) => (
                  <AddButton key={type} type={type} />
                ))}
              </div>
            </section>
          ))}
        </>
      )}
    </LoggedIn>
  );
}
