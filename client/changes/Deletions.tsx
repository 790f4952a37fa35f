import type { ReactElement } from 'react';
import { countedOfType } from '../../rules/displays/work-lines.ts';
import { isNamed } from '../../rules/statements/equivalence.ts';
import { counted } from '../../rules/text/counted.ts';
import type { ChangePreview } from '../../server/writer/answers.ts';

/** All that a change would take out of the catalog. */
export function Deletions({ preview }: { preview: ChangePreview }): ReactElement | null {
  const { deletes, withdraws, imports = [] } = preview;
  if (deletes.length + withdraws + imports.length === 0) return null;
  return (
    <div className="notice deletions">
      {imports.map((summary) => (
        <p key={summary}>
          It takes back an import: <b dir="auto">{summary}</b>
        </p>
      ))}
      {withdraws > 0 && <p>It withdraws {counted(withdraws, 'imported record')}.</p>}
      {deletes.length > 0 && <p>It deletes:</p>}
      <ul>
        {deletes.map(({ type, count, examples }) => (
          <li key={type}>
            <b>{countedOfType(count, type)}</b>{' '}
            {(isNamed(type) || deletes.length === 1) && (
              <span className="gloss" dir="auto">
                {examples.join(' · ')}
                {count > examples.length && ' · …'}
              </span>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
