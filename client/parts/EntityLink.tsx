import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { withParameters, type Parameters } from '../api.ts';

interface Props {
  to: { id: string; heading: string };
  parameters?: Parameters | undefined;
}

export function EntityLink({ to, parameters = {} }: Props): ReactElement {
  return (
    <Link className="heading" to={withParameters(`/entities/${to.id}`, parameters)} dir="auto">
      {to.heading}
    </Link>
  );
}
