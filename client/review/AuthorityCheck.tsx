import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { counted } from '../../rules/text/counted.ts';
import type { AuthorityCheck as Checked, SourceListAnswer } from '../../server/sources/answers.ts';
import { useCatalog, useWrite } from '../api.ts';
import { WarningList } from '../changes/BulkOutcome.tsx';
import { Failure } from '../parts/Status.tsx';

/** Asks the Library of Congress about some headings again, or about all of them, a hundred at a time. */
export default function AuthorityCheck({ entities }: { entities?: string[] }): ReactElement | null {
  const { sources = [] } = useCatalog<SourceListAnswer>('/sources').data ?? {};
  const check = useWrite<string | undefined, Checked>((cursor) => [
    'POST',
    '/authority-checks',
    { entities, cursor },
  ]);
  if (!sources.some(({ name }) => name === 'lc-authorities')) return null;
  const { checked, proposals = 0, warnings = [], error, next } = check.data ?? {};
  const label = entities ? 'Check it with' : next ? 'Go on checking with' : 'Check headings with';
  return (
    <div className="small">
      <button disabled={check.isPending} onClick={() => check.mutate(next ?? undefined)}>
        {check.isPending ? 'Checking…' : `${label} the Library of Congress`}
      </button>{' '}
      <span role="status">
        {checked !== undefined && `Checked ${counted(checked, 'heading')}. `}
        {proposals > 0 ? (
          <Link to="/proposals?state=open&authority=true">
            {counted(proposals, 'change')} proposed
          </Link>
        ) : (
          !!checked && 'There is nothing new to decide.'
        )}
      </span>
      <Failure error={error === undefined ? check.error : new Error(error)} />
      {warnings.length > 0 && <WarningList warnings={warnings} />}
    </div>
  );
}
