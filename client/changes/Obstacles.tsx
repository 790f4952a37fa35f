import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Conflict } from '../../events/schemas/refusal.ts';
import type { Resolution } from '../../events/schemas/requests.ts';
import type { Problem } from '../../server/http/context/answers.ts';
import { ApiError } from '../api.ts';
import { Choice } from '../parts/Choice.tsx';
import { EntityLink } from '../parts/EntityLink.tsx';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { Failure } from '../parts/Status.tsx';
import { counted } from '../../rules/text/counted.ts';

interface Props {
  problem: Problem;
  onResolve: (resolution: Resolution) => void;
  onCancel: () => void;
}

function Question({ conflict, first }: { conflict: Conflict; first: boolean }): ReactElement {
  const { key, entity, cause, change, statement, forcible } = conflict;
  const reading = (value: string | null): ReactElement =>
    value === null ? <i>nothing</i> : <bdi className="text">{value}</bdi>;
  return (
    <fieldset>
      <legend>
        {statement && `${statement.label} of `}
        <EntityLink to={entity} /> {cause}.{' '}
        {change && (
          <Link className="small" to={`/changes/${change}`}>
            See the later change
          </Link>
        )}
      </legend>
      <Choice name={key} value="keep" defaultChecked autoFocus={first}>
        Keep the later work{statement && <>: {reading(statement.now)}</>}
      </Choice>
      {forcible && (
        <Choice name={key} value="revert">
          {statement ? <>Go back to: {reading(statement.reverted)}</> : 'Delete it all the same'}
        </Choice>
      )}
    </fieldset>
  );
}

/** What stands in the way of undoing something, with the means to settle it. */
export function Obstacles({ problem, onResolve, onCancel }: Props): ReactElement {
  const { conflicts = [], conflictCount = 0, claimant = '', qualifiers = [] } = problem;
  const unlisted = conflictCount - conflicts.length;
  const resolution = (fields: ReturnType<typeof fieldsOf>): Resolution =>
    conflicts.length > 0
      ? { choices: fields as Resolution['choices'], keepLater: unlisted > 0 }
      : { qualifiers: { [claimant]: fields.qualifier!.trim() } };
  return (
    <form key={problem.detail} onSubmit={(event) => onResolve(resolution(fieldsOf(event)))}>
      {conflicts.length > 0 ? (
        <>
          <p className="notice" role="alert">
            Later work is in the way in {counted(conflictCount, 'place')}. Choose what should stand.
            {unlisted > 0 && ` It is kept in the ${counted(unlisted, 'place')} not listed here.`}
          </p>
          {conflicts.map((conflict, i) => (
            <Question key={conflict.key} conflict={conflict} first={i === 0} />
          ))}
        </>
      ) : (
        <div className="narrow">
          <Failure error={new ApiError(problem)} />
          <Field
            name="qualifier"
            label="Qualifier for the heading that comes back"
            defaultValue={qualifiers[0]}
            required
            autoFocus
          />
        </div>
      )}
      <div className="row">
        <button className="primary">Continue</button>
        <button type="button" className="plain" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </form>
  );
}
