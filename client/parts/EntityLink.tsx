import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { withParameters, type Parameters } from '../api.ts';

interface Props {
  to: { id: string; heading: string };
  /** A heading already on the page. Where this one is built on it, only the rest is drawn. */
  under?: string | undefined;
  parameters?: Parameters | undefined;
}

export function EntityLink({ to: { id, heading }, under, parameters = {} }: Props): ReactElement {
  const lead = under && (/[.?!-]$/.test(under) ? `${under} ` : `${under}. `);
  const repeated = lead && heading.startsWith(lead) ? lead : '';
  return (
    <Link className="heading" to={withParameters(`/entities/${id}`, parameters)} dir="auto">
      {repeated && <span className="unseen">{repeated}</span>}
      {heading.slice(repeated.length)}
    </Link>
  );
}
