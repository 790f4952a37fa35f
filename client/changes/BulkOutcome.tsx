import type { ReactElement } from 'react';
import type { Warning } from '../../projections/answers/batches.ts';
import type { ChangePreview } from '../../server/writer/answers.ts';
import { EntityLink } from '../parts/EntityLink.tsx';

const figure = (count: number): string => count.toLocaleString('en');

/** A cause often repeats, so it is given once, over all that it is true of. */
export function WarningList({ warnings }: { warnings: Warning[] }): ReactElement {
  const causes = [...new Set(warnings.map(({ message }) => message))];
  return (
    <ul className="warnings">
      {causes.map((cause) => (
        <li key={cause}>
          <p dir="auto">{cause}</p>
          <ul>
            {warnings
              .filter(({ message }) => message === cause)
              .map(({ entity, title, origin }, i) => (
                <li key={i}>
                  {entity ? (
                    <EntityLink to={{ ...entity, heading: title ?? entity.heading }} />
                  ) : (
                    <bdi>{title}</bdi>
                  )}{' '}
                  <bdi className="gloss">{origin}</bdi>
                </li>
              ))}
          </ul>
        </li>
      ))}
    </ul>
  );
}

/** How many of those selected would change, and which cannot, and why. */
export function BulkOutcome({
  preview: { bulk },
}: {
  preview: ChangePreview;
}): ReactElement | null {
  if (!bulk) return null;
  const { selected, changed, refused, warnings } = bulk;
  const already = selected - changed - refused;
  return (
    <>
      <p>
        <b>
          {figure(changed)} of {figure(selected)} will be done.
        </b>
        {already > 0 && ` ${figure(already)} ${already > 1 ? 'need' : 'needs'} no change.`}
      </p>
      {refused > 0 && (
        <section aria-label="What cannot be done">
          <h2>{figure(refused)} cannot be done, and will be passed over</h2>
          <div className="picking" tabIndex={0} role="group" aria-label="The reasons">
            <WarningList warnings={warnings} />
          </div>
          {refused > warnings.length && (
            <p className="gloss">And {figure(refused - warnings.length)} more.</p>
          )}
        </section>
      )}
    </>
  );
}
