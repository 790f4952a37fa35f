import type { ReactElement } from 'react';
import type { ChangePreview } from '../../server/writer/answers.ts';
import { wordingOf } from '../history/Differences.tsx';
import { Choice } from '../parts/Choice.tsx';

export type LeftOut = string[] | 'doubtful';

interface Props {
  preview: ChangePreview;
  /** Without these it only tells, as for a proposal. */
  leftOut?: LeftOut;
  onChoose?: (leftOut: string[]) => void;
}

/** What the survivors of a merge gain. Whatever is unticked stays with the one that goes. */
export function Gains({ preview: { gains }, leftOut, onChoose }: Props): ReactElement | null {
  if (gains.length === 0) return null;
  const left = Array.isArray(leftOut)
    ? leftOut
    : gains.flatMap(({ kept, statement }) => (kept ? [] : statement.id));
  const survivors = [...new Map(gains.map(({ survivor }) => [survivor.id, survivor])).values()];
  return (
    <div className="picking gains" tabIndex={onChoose ? undefined : 0}>
      {survivors.map(({ id, heading }) => (
        <fieldset key={id}>
          <legend>
            <bdi>{heading}</bdi> gains
          </legend>
          {gains
            .filter(({ survivor }) => survivor.id === id)
            .toSorted((a, b) => +b.doubtful - +a.doubtful)
            .map(({ label, statement, doubtful }) => (
              <Choice
                key={statement.id}
                type="checkbox"
                checked={!left.includes(statement.id)}
                disabled={!onChoose}
                onChange={({ target }) =>
                  onChoose?.(
                    target.checked
                      ? left.filter((one) => one !== statement.id)
                      : [...left, statement.id],
                  )
                }
              >
                <span className="gloss">{label}</span> <bdi>{wordingOf(statement)}</bdi>{' '}
                {doubtful && <i className="see">perhaps not true of the work</i>}
              </Choice>
            ))}
        </fieldset>
      ))}
    </div>
  );
}
