import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Title } from '../parts/Status.tsx';

export function MissingPage(): ReactElement {
  return (
    <>
      <Title>No such page</Title>
      <h1>No such page</h1>
      <p>
        Check the address, or <Link to="/search">search the catalog</Link>.
      </p>
    </>
  );
}
